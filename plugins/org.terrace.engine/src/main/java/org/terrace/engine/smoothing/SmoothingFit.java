package org.terrace.engine.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.smoothing.BoxSearch.Range;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/**
 * Scores the smoothed residuals of one sample against the raw ones of another, and finds the parameters that do best
 * (Anderson 2003). Only n and b need a pass over the neighbours, so a and m are fitted anew within each such pass.
 */
public final class SmoothingFit {
    /** The Parameters table. */
    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.text("kernel"),
            ColumnSpec.number("a"),
            ColumnSpec.number("m"),
            ColumnSpec.number("n"),
            ColumnSpec.number("b"),
            ColumnSpec.number("radius_km"),
            ColumnSpec.number("error"),
            ColumnSpec.number("error_unsmoothed"),
            ColumnSpec.number("error_flat"));

    private static final Range POWERS = new Range(0.25, 10);
    private static final Range EXPONENTS = new Range(0.1, 5);
    private static final double USUAL_PASSES = 15;
    /** A gain of this share of one unit's mean error is lost in the noise, and not worth another pass. */
    private static final double NEGLIGIBLE = 0.02;

    private final CredibilitySmoother smoother;
    private final Observations first;
    private final Observations second;
    private final Loss loss;
    private final Lenders lenders;
    private final int[] scored;
    private final double mean;

    /** What a gap between the two samples costs, for each unit of weight. */
    public enum Loss {
        SQUARED,
        LOGARITHMIC;

        double of(double gap) {
            return this == SQUARED ? gap * gap : Math.log(1 + gap * gap);
        }
    }

    /** A rule with its error, and the errors of no smoothing and of no geography. They are NaN if it was not fitted. */
    public record Result(SmoothingRule rule, double error, double unsmoothedError, double flatError) {
        public static Result given(SmoothingRule rule) {
            return new Result(rule, Double.NaN, Double.NaN, Double.NaN);
        }

        public Table toTable(double radiusKm) {
            TableBuilder table = new TableBuilder(SCHEMA);
            table.addRow(
                    rule.shape().name().toLowerCase(Locale.ROOT),
                    rule.a(),
                    rule.m(),
                    rule.n(),
                    rule.shape() == SmoothingRule.Shape.SHIFTED ? rule.b() : Double.NaN,
                    Double.isFinite(radiusKm) ? radiusKm : Double.NaN,
                    error,
                    unsmoothedError,
                    flatError);
            return table.build();
        }
    }

    public SmoothingFit(CredibilitySmoother smoother, Observations first, Observations second, Loss loss) {
        this.smoother = smoother;
        this.first = first;
        this.second = second;
        this.loss = loss;
        lenders = new Lenders(smoother.points(), first);
        scored = IntStream.range(0, second.weights().length).filter(second::has).toArray();
        mean = first.mean();
    }

    /** Fits the parameters of the given rule's kernel. With an empty sample it warns, and returns that rule. */
    public Result fit(SmoothingRule given, Monitor monitor) {
        if (first.isEmpty() || second.isEmpty()) {
            monitor.warn("The " + (first.isEmpty() ? "first" : "second")
                    + " sample is empty, so the smoothing parameters are not fitted."
                    + " Those of the settings are used. " + (first.isEmpty() ? "Lower " : "Raise ")
                    + SettingMention.of("UnitResiduals.secondShare") + ".");
            return Result.given(given);
        }
        double spacing = lenders.spacingKm();
        List<Range> ranges =
                switch (given.shape()) {
                    case POWER -> List.of(POWERS);
                    case SHIFTED -> List.of(POWERS, new Range(spacing / 10, spacing * 50));
                    case EXPONENTIAL -> List.of(new Range(0.005 / spacing, 10 / spacing));
                };
        List<Result> trials = new ArrayList<>();
        double unsmoothed = error(unit -> first.has(unit) ? first.values()[unit] : mean);
        double flat = error(unit -> mean);
        BoxSearch.minimise(
                at -> {
                    Monitor pass = monitor.stage(share(trials.size()), share(trials.size() + 1));
                    SmoothingRule rule = new SmoothingRule(
                            given.shape(), given.a(), given.m(), at[0], at.length > 1 ? at[1] : given.b());
                    PointValuePair found = bestCredibility(rule, borrowed(rule, pass));
                    trials.add(new Result(
                            rule.withCredibility(found.getPoint()[0], found.getPoint()[1]),
                            found.getValue(),
                            unsmoothed,
                            flat));
                    return found.getValue();
                },
                ranges,
                new SimpleValueChecker(NEGLIGIBLE / scored.length, 0, 25));
        Result best = Collections.min(trials, Comparator.comparingDouble(Result::error));
        if (best.error() >= flat) {
            monitor.warn(
                    "No smoothing of the first sample predicts the second better than no geography does, so zones drawn on it are likely to be noise."
                            + " Use more data, or draw the zones on frequency.");
        }
        return best;
    }

    private PointValuePair bestCredibility(SmoothingRule rule, double[] borrowed) {
        double typical = Arrays.stream(first.weights())
                .filter(weight -> weight > 0)
                .average()
                .orElseThrow();
        return BoxSearch.minimise(
                at -> {
                    SmoothingRule trial = rule.withCredibility(at[0], at[1]);
                    return error(unit -> trial.blend(first.values()[unit], first.weights()[unit], borrowed[unit]));
                },
                List.of(new Range(typical / 1e3, typical * 1e5), EXPONENTS),
                new SimplePointChecker<>(0, 0.003, 60));
    }

    private double[] borrowed(SmoothingRule rule, Monitor monitor) {
        double[] means = lenders.means(rule.kernel(), smoother.radiusKm(), smoother.heightsKm(), second::has, monitor);
        return Arrays.stream(means)
                .map(value -> Double.isNaN(value) ? mean : value)
                .toArray();
    }

    private double error(IntToDoubleFunction estimate) {
        double sum = 0;
        for (int unit : scored) {
            sum += second.weights()[unit] * loss.of(estimate.applyAsDouble(unit) - second.values()[unit]);
        }
        return sum;
    }

    private static double share(int passes) {
        return passes / (passes + USUAL_PASSES);
    }
}
