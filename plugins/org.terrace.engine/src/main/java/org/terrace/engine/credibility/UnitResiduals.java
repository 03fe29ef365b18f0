package org.terrace.engine.credibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Likelihood;
import org.terrace.engine.glm.Model;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;

/**
 * What a GLM without geography leaves unexplained in each unit (Anderson 2003), in the three samples that his method
 * needs: one to smooth, one to fit the smoothing on, and a fresh one to price the zones.
 */
public final class UnitResiduals {
    /** The parts of the rows, as {@link ExposureSplit} numbers them for the second sample's share and the fresh one's. */
    private static final int FIRST = 0;

    private static final int SECOND = 1;
    private static final int FRESH = 2;

    private static final List<String> NAMES = List.of(
            SharedColumns.WEIGHT,
            SharedColumns.ACTUAL,
            SharedColumns.EXPECTED,
            SharedColumns.RESIDUAL,
            SharedColumns.RELATIVITY,
            SharedColumns.AUXILIARY_EFFECT,
            SharedColumns.FIRST_WEIGHT,
            SharedColumns.FIRST_RESIDUAL,
            SharedColumns.SECOND_WEIGHT,
            SharedColumns.SECOND_RESIDUAL,
            SharedColumns.FRESH_ACTUAL,
            SharedColumns.FRESH_EXPECTED);

    private final Experience rows;
    private final Placement placement;
    private final Tariff tariff;
    private final double[] expected;
    private final double[] auxiliaryEffects;

    /** How actual and expected are compared. */
    public enum Form {
        /** A / E. */
        RATIO,
        /** (A − E) / weight. */
        DIFFERENCE
    }

    private record Sums(double[] weight, double[] actual, double[] expected) {
        double[] residuals(Form form) {
            double[] residuals = new double[weight.length];
            Arrays.setAll(
                    residuals,
                    unit -> !(expected[unit] > 0)
                            ? Double.NaN
                            : form == Form.RATIO
                                    ? actual[unit] / expected[unit]
                                    : (actual[unit] - expected[unit]) / weight[unit]);
            return residuals;
        }
    }

    /** Fits the standardising GLM, whose terms include the auxiliaries, on all rows. */
    public UnitResiduals(Table policies, Model model, Placement placement, Auxiliaries auxiliaries, Monitor monitor) {
        this.placement = placement;
        rows = Glm.rowsWithClaims(policies, model.response(), monitor);
        Table joined = auxiliaries.joinTo(policies, placement);
        TariffCells cells = TariffCells.fold(joined, rows, model.terms(), monitor.stage(0, 0.3));
        Glm glm = Glm.fit(cells, model, new Likelihood(model.family(), rows), monitor.stage(0.3, 0.8));
        tariff = glm.tariff(Glm.CONFIDENCE, monitor.stage(0.8, 0.9));
        double[] means = glm.means();
        expected = new double[rows.size()];
        Arrays.setAll(expected, row -> rows.weight()[row] > 0 ? rows.weight()[row] * means[cells.cellOfRow()[row]] : 0);
        auxiliaryEffects = auxiliaries.isEmpty()
                ? DoubleStream.generate(() -> 1).limit(placement.unitCount()).toArray()
                : balanced(auxiliaries.effects(tariff, joined, placement, monitor.stage(0.9, 1)));
    }

    /** Returns the columns of {@link #columns}. */
    public static List<ColumnSpec> columnSpecs(Target target) {
        return Stream.concat(
                        Experience.totalsSpec(target).stream(), NAMES.stream().map(ColumnSpec::number))
                .toList();
    }

    /** Returns each row's exposure, by which the rows are split. */
    public double[] exposure() {
        return rows.exposure();
    }

    public Tariff tariff() {
        return tariff;
    }

    /**
     * Returns the columns that a table of units gains.
     *
     * @param parts each row's sample: 0 for the first, 1 for the second and 2 for the fresh one
     */
    public List<Column> columns(Form form, int[] parts) {
        Sums both = sum(parts, part -> part != FRESH);
        Sums first = sum(parts, part -> part == FIRST);
        Sums second = sum(parts, part -> part == SECOND);
        Sums fresh = sum(parts, part -> part == FRESH);
        double[] relativities = both.residuals(Form.RATIO);
        Arrays.setAll(
                relativities,
                unit -> auxiliaryEffects[unit] * (Double.isNaN(relativities[unit]) ? 1 : relativities[unit]));
        // The zones carry the auxiliaries into the tariff, so they are priced against the rating factors alone.
        Arrays.setAll(fresh.expected, unit -> fresh.expected[unit] / auxiliaryEffects[unit]);
        List<double[]> values = List.of(
                both.weight,
                both.actual,
                both.expected,
                both.residuals(form),
                relativities,
                auxiliaryEffects,
                first.weight,
                first.residuals(form),
                second.weight,
                second.residuals(form),
                fresh.actual,
                fresh.expected);
        List<Column> columns = new ArrayList<>(placement.sum(rows).totals());
        IntStream.range(0, NAMES.size()).forEach(i -> columns.add(NumberColumn.of(NAMES.get(i), values.get(i))));
        return columns;
    }

    /** Scales the effects so that dividing them out leaves the expected total as it is. */
    private double[] balanced(double[] effects) {
        double[] byUnit = Experience.sum(expected, placement.unitOfRow(), effects.length);
        double scale = IntStream.range(0, effects.length)
                        .mapToDouble(unit -> byUnit[unit] / effects[unit])
                        .sum()
                / Arrays.stream(byUnit).sum();
        return Arrays.stream(effects).map(effect -> effect * scale).toArray();
    }

    /** A row of which the model expects nothing says nothing about its unit. */
    private Sums sum(int[] parts, IntPredicate wanted) {
        int[] units = new int[parts.length];
        Arrays.setAll(
                units,
                row -> expected[row] > 0 && wanted.test(parts[row]) ? placement.unitOfRow()[row] : Units.ABSENT);
        int count = placement.unitCount();
        return new Sums(
                Experience.sum(rows.weight(), units, count),
                Experience.sum(rows.total(), units, count),
                Experience.sum(expected, units, count));
    }
}
