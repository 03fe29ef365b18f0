package org.terrace.engine.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;

/** Columns that describe the units by the map and the exposure alone. The Spatial GLM shrinks the coefficients of each group. */
public final class MapTerms {
    public static final MapTerms NONE = new MapTerms(TownFeatures.NONE, List.of());

    /** The columns of a table of units that the terms are made from, beside the exposure. */
    public static final List<String> COLUMNS = List.of(SharedColumns.AREA, SharedColumns.X, SharedColumns.Y);

    private final TownFeatures town;
    private final List<double[]> trend;

    /**
     * Which terms are wanted, and of which units.
     *
     * @param units has those of {@link #COLUMNS} that the wanted terms need
     */
    public record Source(Table units, boolean hasTown, boolean hasTrend) {
        public static final Source NONE = new Source(Table.of(), false, false);

        public MapTerms terms(Adjacency adjacency, double[] exposure) {
            return new MapTerms(
                    hasTown
                            ? TownFeatures.of(adjacency, exposure, units.numbers(SharedColumns.AREA))
                            : TownFeatures.NONE,
                    hasTrend
                            ? BroadTrend.basis(units.numbers(SharedColumns.X), units.numbers(SharedColumns.Y), exposure)
                            : List.of());
        }
    }

    MapTerms(TownFeatures town, List<double[]> trend) {
        this.town = town;
        this.trend = trend;
    }

    TownFeatures town() {
        return town;
    }

    /** Returns the town's columns, and then the trend's. */
    List<double[]> columns() {
        return Stream.concat(town.columns().stream(), trend.stream()).toList();
    }

    /** Returns the position among the {@link Scales} of the group that a column belongs to. */
    int partOf(int column) {
        return column < town.columns().size() ? Scales.TOWN : Scales.TREND;
    }

    /** Tells whether a part of the effect has anything to fit. */
    boolean has(int part) {
        return switch (part) {
            case Scales.TOWN -> !town.columns().isEmpty();
            case Scales.TREND -> !trend.isEmpty();
            default -> true;
        };
    }

    /** Takes off the weighted mean. A missing value counts as the mean. */
    static double[] centred(double[] values, double[] weights) {
        double[] known = Field.each(values.length, unit -> Double.isFinite(values[unit]) ? weights[unit] : 0);
        double[] filled = Field.each(values.length, unit -> Double.isFinite(values[unit]) ? values[unit] : 0);
        double mean =
                Arrays.stream(known).anyMatch(weight -> weight > 0) ? new Mean().evaluate(filled, known) : Double.NaN;
        return Field.each(values.length, unit -> Double.isFinite(values[unit] - mean) ? values[unit] - mean : 0);
    }

    static double meanSquare(double[] values, double[] weights) {
        return new Mean().evaluate(Field.each(values.length, unit -> values[unit] * values[unit]), weights);
    }
}
