package org.terrace.engine.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.Surfaces;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/**
 * A division of the units into territories. Units with no territory form one of their own.
 *
 * @param territories each unit's territory
 * @param surface each unit's relativity
 * @param isRefitted whether the prices come from a refit, which takes only those of territories with no claims from the
 *     surface
 */
public record Zoning(String name, Factor territories, Surfaces surface, boolean isRefitted) {
    /** Makes a refitted zoning whose units are all alike. */
    public Zoning(String name, Factor territories) {
        this(name, territories, Surfaces.flat(territories.codes().length), true);
    }

    /**
     * Returns the same territories with the surface in a column of their table of units. A refit can do without one, so
     * it passes over a column that does not hold relativities.
     */
    public Zoning pricedFrom(Table units, String surfaceColumn, boolean byRefit) {
        boolean isUnusable = units.schema().find(surfaceColumn).isEmpty()
                || (byRefit && !holdsRelativities(units.column(surfaceColumn)));
        return isUnusable
                ? this
                : new Zoning(name, territories, new Surfaces(units.finiteNumbers(surfaceColumn), units), byRefit);
    }

    private static boolean holdsRelativities(Column column) {
        return column instanceof NumberColumn numbers
                && Arrays.stream(numbers.values()).allMatch(value -> value > 0 && Double.isFinite(value));
    }

    /** Reads a column with one row for each unit. */
    public static Zoning of(String name, Column column) {
        return new Zoning(name, Factor.of(column));
    }

    /**
     * Reads a zoning from another table of the same units, in any order.
     *
     * @param surfaceColumn as in {@link #pricedFrom}
     */
    public static Zoning joined(
            String name,
            Units units,
            Table other,
            String unitColumn,
            String territoryColumn,
            String surfaceColumn,
            boolean byRefit) {
        Units others = Units.of(other, unitColumn);
        List<String> lacking = units.codes().stream()
                .filter(code -> others.indexOf(code) == Units.ABSENT)
                .toList();
        if (!lacking.isEmpty()) {
            throw new InputException(
                    "The zoning " + Phrases.quote(name) + " lacks " + Phrases.count(lacking.size(), "unit")
                            + " of the Units table: " + Phrases.examples(lacking) + ". Compare zonings of one map.");
        }
        Table aligned =
                other.select(units.codes().stream().mapToInt(others::indexOf).toArray());
        return of(name, aligned.column(territoryColumn)).pricedFrom(aligned, surfaceColumn, byRefit);
    }

    /** Takes clusters numbered from 0 to {@code count - 1}. */
    static Zoning ofClusters(int[] clusters, int count) {
        return new Zoning(
                Integer.toString(count),
                new Factor(
                        clusters,
                        IntStream.rangeClosed(1, count)
                                .mapToObj(Integer::toString)
                                .toList()));
    }

    /** Returns a name for the territories' column that the model does not use. */
    static String columnFor(Model model) {
        String name = SharedColumns.TERRITORY;
        while (model.columns().stream().anyMatch(name::equalsIgnoreCase)) {
            name += "'";
        }
        return name;
    }

    long count() {
        return Arrays.stream(territories.codes()).distinct().count();
    }

    /** Returns the territory of each row, given its unit. */
    TextColumn column(String columnName, int[] unitOfRow) {
        return TextColumn.ofCodes(columnName, territories.codes(), territories.levels())
                .select(unitOfRow);
    }

    /** Returns 1 − R²: the share of the values' sum of squares within territories, or 0 if they do not vary. */
    double withinVariance(double[] values) {
        double[] ones =
                Arrays.stream(values).map(value -> Double.isNaN(value) ? 0 : 1).toArray();
        double[] known = Arrays.stream(values)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        Experience within = new Experience(ones, known, ones, known, null, null, null)
                .sum(territories.codes(), territories.levels().size());
        double inside =
                IntStream.range(0, within.size()).mapToDouble(within::scatter).sum();
        boolean varies = Arrays.stream(values)
                        .filter(value -> !Double.isNaN(value))
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
        return varies ? inside / within.sum(new int[within.size()], 1).scatter(0) : 0;
    }
}
