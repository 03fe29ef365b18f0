package org.terrace.engine.spatial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.sparse.Cholesky;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/**
 * Whittaker smoothing on a map (Taylor 1996, as Mano and Rasa describe it): the surface that minimises the weighted
 * squared error plus a penalty times its roughness.
 */
public final class Whittaker {
    /** The columns of {@link Result#curve}. */
    public static final Schema CURVE = Schema.of(
            ColumnSpec.number("penalty"),
            ColumnSpec.number("df"),
            ColumnSpec.number("cv_error"),
            ColumnSpec.text("chosen"));

    /** What happens to a unit that has no value. */
    public static final String MISSING_VALUES = "Such a unit has no weight, and takes its value from its neighbours.";

    /** The penalties that are tried are the mean weight times powers of this. */
    private static final double RATIO = Math.sqrt(10);

    private static final int LOWEST_POWER = -6;
    private static final int HIGHEST_POWER = 16;

    /** The least share of their mean that the smooth of values that are not negative may fall to. */
    private static final double FLOOR = 0.05;

    /** A smooth with no more degrees of freedom than this beyond the mean's can beat the flat one only by rounding. */
    private static final double NEXT_TO_FLAT = 1e-4;

    private final Cholesky cholesky;
    private final double[] weights;
    private final double[] deviations;
    private final double mean;
    private final NavigableMap<Double, Trial> trials = new TreeMap<>();

    /** What counts as roughness. */
    public enum Order {
        /** The differences between neighbours. */
        FIRST,
        /** The gap between each unit and the mean of its neighbours. */
        SECOND
    }

    /** Each unit's smoothed value, and the error of cross-validation at each penalty that was tried. */
    public record Result(double[] values, Table curve) {
        /** Returns the values with a known effect put back. */
        public double[] times(double[] effects) {
            return MathArrays.ebeMultiply(values, effects);
        }
    }

    private record Trial(double penalty, double[] fit, double df, double error) {}

    private Whittaker(Adjacency adjacency, Order order, double[] values, double[] weights, Monitor monitor) {
        this.weights = weights;
        double[] filled = UnitValues.filled(values);
        // Measured from one of them, equal values have exactly their own mean.
        mean = filled[0]
                + StatUtils.sum(Field.each(filled.length, unit -> weights[unit] * (filled[unit] - filled[0])))
                        / StatUtils.sum(weights);
        deviations = Field.each(filled.length, unit -> filled[unit] - mean);
        cholesky = new Cholesky(
                order == Order.FIRST
                        ? Roughness.ofDifferences(adjacency, PairWeights.EQUAL)
                        : Roughness.ofCurvature(adjacency),
                monitor);
    }

    /**
     * Smooths values, which may be missing.
     *
     * @param weights null for equal weights
     * @param penalty 0 for the one that best predicts each unit from all the others
     */
    public static Result smooth(
            Units units,
            Adjacency adjacency,
            double[] values,
            double @Nullable [] weights,
            Order order,
            double penalty,
            Monitor monitor) {
        double[] used =
                Field.each(values.length, unit -> Double.isNaN(values[unit]) ? 0 : weights == null ? 1 : weights[unit]);
        long informed = Arrays.stream(used).filter(weight -> weight > 0).count();
        if (informed == 0) {
            throw new InputException("No unit has both a weight above 0 and a value. Choose other columns.");
        }
        double scale = StatUtils.mean(used);
        if (penalty > 0 && !(penalty > 1e-9 * scale && penalty < 1e9 * scale)) {
            throw new InputException("A penalty of " + Phrases.amount(penalty)
                    + " is out of all proportion to the mean weight, " + Phrases.amount(scale)
                    + ". Give one within nine powers of ten of it, or set "
                    + SettingMention.to("WhittakerSmoothing.penalty", "0") + " to have it chosen.");
        }
        Whittaker smoother = new Whittaker(adjacency, order, values, used, monitor.stage(0, 0.05));
        Trial best = informed == 1
                ? smoother.flat()
                : penalty > 0
                        ? smoother.trial(penalty, monitor.stage(0.5, 0.5))
                        : smoother.search(scale, monitor.stage(0.05, 1));
        if (Double.isInfinite(best.penalty())) {
            monitor.warn(
                    "The data show no spatial signal: no smooth predicts a unit better than the mean of the others does. Every unit gets the mean.");
        }
        double floor =
                Arrays.stream(values).anyMatch(value -> value < 0) ? Double.NEGATIVE_INFINITY : smoother.floor(values);
        UnitValues.warn(
                units,
                unit -> smoother.mean + best.fit()[unit] < floor,
                "The smooth falls below " + Phrases.amount(floor) + " in",
                "It is raised to that, so that it can serve as a relativity. Raise "
                        + SettingMention.of("WhittakerSmoothing.penalty") + ", or set "
                        + SettingMention.to("WhittakerSmoothing.differences", "first") + ".",
                monitor);
        TableBuilder curve = new TableBuilder(CURVE);
        smoother.trials.forEach((tried, trial) -> curve.addRow(
                Double.isFinite(tried) ? tried : Double.NaN,
                trial.df(),
                trial.error(),
                Boolean.toString(tried == best.penalty())));
        return new Result(
                Field.each(values.length, unit -> Math.max(floor, smoother.mean + best.fit()[unit])), curve.build());
    }

    /** Values that stay well above 0 keep their own least as the limit, if it is lower. */
    private double floor(double[] values) {
        return Math.min(
                FLOOR * mean,
                Arrays.stream(values).filter(value -> value > 0).min().orElse(0));
    }

    /** Walks downhill on a grid of penalties, then tries the lowest point of the parabola through the last three. */
    private Trial search(double scale, Monitor monitor) {
        IntFunction<Trial> at = power -> {
            double done = trials.size() / (trials.size() + 4.0);
            return trial(scale * Math.pow(RATIO, power), monitor.stage(done, done));
        };
        // Starting from the smooth side finds the smoothest of several minima.
        int power = 4;
        int direction = at.apply(power + 1).error() < at.apply(power).error() ? 1 : -1;
        while (power > LOWEST_POWER
                && power < HIGHEST_POWER
                && at.apply(power + direction).error() < at.apply(power).error()) {
            power += direction;
        }
        double below = at.apply(power - 1).error() - at.apply(power).error();
        double above = at.apply(power + 1).error() - at.apply(power).error();
        if (below > 0 && above > 0) {
            trial(scale * Math.pow(RATIO, power + (below - above) / (2 * (below + above))), monitor.stage(0.9, 0.9));
        }
        flat();
        return trials.descendingMap().values().stream()
                .filter(trial -> Double.isInfinite(trial.penalty()) || trial.df() > 1 + NEXT_TO_FLAT)
                .min(Comparator.comparingDouble(Trial::error))
                .orElseThrow();
    }

    private Trial trial(double penalty, Monitor monitor) {
        Trial known = trials.get(penalty);
        if (known != null) {
            return known;
        }
        double[] relative = Field.each(weights.length, unit -> weights[unit] / penalty);
        cholesky.factorise(relative, () -> monitor.progress(0));
        return keep(
                penalty,
                cholesky.solve(MathArrays.ebeMultiply(relative, deviations)),
                MathArrays.ebeMultiply(relative, cholesky.inverseDiagonal(() -> monitor.progress(0))));
    }

    private Trial flat() {
        return keep(Double.POSITIVE_INFINITY, new double[weights.length], MathArrays.normalizeArray(weights, 1));
    }

    /** A unit's residual over 1 less its leverage is its error when it is left out. */
    private Trial keep(double penalty, double[] fit, double[] leverages) {
        double[] errors = Field.each(
                fit.length,
                unit -> weights[unit] * Math.pow((deviations[unit] - fit[unit]) / (1 - leverages[unit]), 2));
        double error = StatUtils.sum(errors) / StatUtils.sum(weights);
        Trial trial = new Trial(penalty, fit, StatUtils.sum(leverages), Double.isFinite(error) ? error : Double.NaN);
        trials.put(penalty, trial);
        return trial;
    }
}
