package org.terrace.engine.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.credibility.FactorsGivenUnits;
import org.terrace.engine.credibility.Variances;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffColumns;

/**
 * Rating factors and a unit effect, fitted together by penalised likelihood. The effect has a structured part, which
 * neighbours share, and an unstructured one (Besag, York and Mollié 1991). It may have {@link MapTerms} too.
 */
public final class SpatialGlm {
    /** The columns of the Fit that hold the degrees of freedom of the structured and unstructured parts, the town and the trend. */
    public static final List<String> DEGREES = List.of("structured_df", "unstructured_df", "town_df", "trend_df");

    public static final String TOWN_EFFECT = "town_effect";

    /** The columns of the Fit that hold the relativity of twice the density, the surrounding density and the area. */
    public static final List<String> DOUBLINGS = List.of("double_density", "double_surrounding_density", "double_area");

    public static final String TARGET = TariffColumns.TARGET;
    public static final String SIGNAL = "signal";
    public static final String DAMPING = "damping";
    public static final String STRUCTURED_EFFECT = "structured_effect";
    static final String DISPERSION = "dispersion";
    static final String PAIR_WEIGHTS = "pair_weights";
    static final String INTERVAL_STRUCTURED = "interval_structured_penalty";
    static final String INTERVAL_UNSTRUCTURED = "interval_unstructured_penalty";
    static final String INTERVAL_TOWN = "interval_town_penalty";
    static final String INTERVAL_TREND = "interval_trend_penalty";

    /** The columns of {@link Result#summary}. */
    public static final Schema SUMMARY = Schema.of(
            ColumnSpec.number("base_rate"),
            ColumnSpec.number(DISPERSION),
            ColumnSpec.text(PAIR_WEIGHTS),
            ColumnSpec.number("structured_penalty"),
            ColumnSpec.number("unstructured_penalty"),
            ColumnSpec.number(DEGREES.get(0)),
            ColumnSpec.number(DEGREES.get(1)),
            ColumnSpec.number("chi2"),
            ColumnSpec.number(SharedColumns.P_VALUE),
            ColumnSpec.text(SIGNAL),
            ColumnSpec.integer("units"),
            ColumnSpec.integer("rows"),
            ColumnSpec.integer("iterations"),
            ColumnSpec.text("converged"),
            ColumnSpec.text(TARGET),
            ColumnSpec.text(SharedColumns.PERIL),
            ColumnSpec.number(DAMPING),
            ColumnSpec.number(INTERVAL_STRUCTURED),
            ColumnSpec.number(INTERVAL_UNSTRUCTURED),
            ColumnSpec.number(INTERVAL_TOWN),
            ColumnSpec.number(INTERVAL_TREND),
            ColumnSpec.number("town_penalty"),
            ColumnSpec.number("trend_penalty"),
            ColumnSpec.number(DEGREES.get(Scales.TOWN)),
            ColumnSpec.number(DEGREES.get(Scales.TREND)),
            ColumnSpec.number(DOUBLINGS.get(0)),
            ColumnSpec.number(DOUBLINGS.get(1)),
            ColumnSpec.number(DOUBLINGS.get(2)));

    /** The columns of {@link #SUMMARY} that version 0.1.0 had too. */
    public static final Schema FIRST_SUMMARY =
            new Schema(SUMMARY.columns().subList(0, SUMMARY.names().indexOf(TARGET)));

    /** The default level of the test for any geography. */
    public static final double SIGNIFICANCE = 0.01;

    private static final double CONVERGED = 1e-9;
    private static final int MOST_SEARCHES = 30;
    private static final int MOST_ROUNDS = 200;

    /** Log-likelihoods this close differ only by where their searches stopped. */
    private static final double TIE = 0.01;

    /** Stands for a dispersion of 0, where the rows of each unit agree exactly. */
    private static final double LEAST_DISPERSION = 1e-8;

    /** The variance of the log effects that the search starts from when the units' moments suggest less. */
    private static final double LEAST_START = 1e-3;

    private final FactorsGivenUnits glm;
    private final Function<PairWeights, Field> fields;
    private final double dispersion;
    private PairWeights pairWeights;
    private Field field;
    private Variances sums;
    private double chi2 = Double.NaN;
    private boolean settled = true;
    private double damping = 1;
    private @Nullable Scales forIntervals;
    private double @Nullable [] intervalVariances;

    /** How the penalties are chosen. */
    public sealed interface Smoothing {}

    /**
     * By marginal likelihood.
     *
     * @param significance the surface is flat unless the test for any geography has a p-value up to this
     * @param candidates of which the likeliest is taken; the test uses the first
     */
    public record Estimated(double significance, List<PairWeights> candidates) implements Smoothing {
        public Estimated(double significance) {
            this(significance, List.of(PairWeights.values()));
        }
    }

    /** By marginal likelihood, and then shrunk the more, the weaker the evidence for any geography is. */
    public record Damped(List<PairWeights> candidates) implements Smoothing {}

    public record Given(Scales scales, PairWeights pairWeights) implements Smoothing {}

    /**
     * The fit.
     *
     * @param columns what a table of units gains
     * @param tariff the GLM's rows, and each unit's own effect
     */
    public record Result(List<Column> columns, Tariff tariff, Table summary) {}

    private SpatialGlm(FactorsGivenUnits glm, Function<PairWeights, Field> fields, PairWeights first) {
        this.glm = glm;
        this.fields = fields;
        pairWeights = first;
        field = fields.apply(first);
        sums = glm.variances();
        // Claim counts often vary more than Poisson's do, and that excess would otherwise pass for geography.
        double least = glm.family().estimatesDispersion() ? LEAST_DISPERSION : 1;
        double within = glm.dispersion();
        dispersion = within > least ? within : least;
        field.fit(sums.weight(), sums.total());
    }

    /** Returns the columns of {@link Result#columns}. */
    public static List<ColumnSpec> columnSpecs(Target target, boolean hasAuxiliaries) {
        Stream<String> names = Stream.of(
                        Stream.of(
                                SharedColumns.MODEL_WEIGHT,
                                SharedColumns.OBSERVED,
                                SharedColumns.CREDIBILITY,
                                STRUCTURED_EFFECT),
                        FactorsGivenUnits.partNames(hasAuxiliaries),
                        Stream.of(
                                SharedColumns.RELATIVITY,
                                SharedColumns.SMOOTHED,
                                SharedColumns.STANDARD_ERROR,
                                TOWN_EFFECT))
                .flatMap(Function.identity());
        return Stream.concat(Experience.totalsSpec(target).stream(), names.map(ColumnSpec::number))
                .toList();
    }

    /**
     * Fits from the GLM with no unit effects.
     *
     * @param unitColumn the name under which the units appear in the tariff
     */
    public static Result fit(
            FactorsGivenUnits glm,
            Adjacency adjacency,
            MapTerms terms,
            String unitColumn,
            Smoothing smoothing,
            Monitor monitor) {
        // A field checks for cancelling all along through its first stage's monitor, which must not set the bar back.
        AtomicReference<Double> share = new AtomicReference<>(0.0);
        Monitor tracked = Monitor.of(done -> monitor.progress(share.accumulateAndGet(done, Math::max)), monitor::warn);

        SpatialGlm fit = new SpatialGlm(
                glm,
                pairWeights -> new Field(adjacency, pairWeights, terms, glm.family(), tracked.stage(0, 0.05)),
                candidates(smoothing).get(0));
        if (!(smoothing instanceof Given flat && flat.scales().isFlat())) {
            fit.sums.requireEstimable();
        }
        Field.Slope slope;
        if (smoothing instanceof Given given) {
            fit.field.fit(given.scales());
            fit.alternate(tracked.stage(0.05, 0.9));
            slope = fit.field.slope(fit.dispersion);
        } else {
            slope = fit.estimate(smoothing, tracked.stage(0.05, 0.9));
        }
        return fit.result(slope, unitColumn, tracked.stage(0.9, 1));
    }

    private static List<PairWeights> candidates(Smoothing smoothing) {
        if (smoothing instanceof Given given) {
            return List.of(given.pairWeights());
        }
        return smoothing instanceof Damped damped ? damped.candidates() : ((Estimated) smoothing).candidates();
    }

    private Field.Slope estimate(Smoothing smoothing, Monitor monitor) {
        if (sums.unitsWithData() < 2) {
            monitor.warn("Only one unit has data, so no geography can be estimated. Every unit's own effect is 1.");
            return field.slope(dispersion);
        }
        double flat = field.marginalLikelihood(dispersion);
        double start = Math.min(1, Math.max(LEAST_START, sums.tau2())) / dispersion;
        MapTerms terms = field.terms();
        field.fit(new Scales(
                start / 2,
                start / 20,
                terms.has(Scales.TOWN) ? start / 20 : 0,
                terms.has(Scales.TREND) ? start / 2 : 0));
        ScaleSearch.Result search = ScaleSearch.run(field, dispersion, monitor.stage(0, 0.4));
        chi2 = Math.max(0, 2 * (search.likelihood() - flat));
        if (smoothing instanceof Estimated options && (probability() > options.significance() || chi2 == 0)) {
            monitor.warn("The data show no spatial signal at the significance level "
                    + Phrases.amount(options.significance())
                    + ": beyond the model's terms, chance could explain how the units differ (p = "
                    + Phrases.amount(probability()) + "). Every unit's own effect is 1."
                    + (glm.family().estimatesDispersion()
                            ? " To keep a weak pattern, set " + SettingMention.to("weakSignals", "damped") + "."
                            : ""));
            damping = 0;
            field.fit(Scales.FLAT);
            return field.slope(dispersion);
        }
        // As in James and Stein's estimator: 1 is what chance alone gives one parameter on average.
        damping = smoothing instanceof Damped ? Math.max(0, 1 - 1 / chi2) : 1;
        if (damping > 0) {
            takeLikeliest(candidates(smoothing), search.likelihood(), monitor.stage(0.4, 0.6));
            int searches = 0;
            do {
                Monitor stage = monitor.stage(1 - 0.4 / ++searches, 1 - 0.4 / (searches + 1));
                alternate(stage.stage(0, 0.5));
                search = ScaleSearch.run(field, dispersion, stage.stage(0.5, 1));
            } while (search.steps() > 0 && searches < MOST_SEARCHES);
            settled = search.steps() == 0;
        }
        Scales fitted = field.scales();
        forIntervals = fitted.allowingForError(search.slope().information()[0][0]);
        if (smoothing instanceof Estimated) {
            return search.slope();
        }
        field.fit(forIntervals);
        intervalVariances = lessShared(field.slope(dispersion).variances());
        field.fit(fitted.times(damping));
        alternate(monitor.stage(1, 1));
        return field.slope(dispersion);
    }

    /** Takes off the variance of the map's mean, which every unit shares and no relativity has. */
    private double[] lessShared(double[] variances) {
        double shared = 1 / StatUtils.sum(field.curvature());
        return Field.each(
                variances.length, unit -> field.scales().isFlat() ? 0 : Math.max(0, variances[unit] - shared));
    }

    private void takeLikeliest(List<PairWeights> candidates, double firstLikelihood, Monitor monitor) {
        double best = firstLikelihood;
        for (PairWeights candidate : candidates.subList(1, candidates.size())) {
            Field other = fields.apply(candidate);
            other.fit(sums.weight(), sums.total());
            other.fit(field.scales());
            double likelihood = ScaleSearch.run(other, dispersion, monitor).likelihood();
            if (likelihood > best + TIE) {
                best = likelihood;
                field = other;
                pairWeights = candidate;
            }
        }
    }

    private void alternate(Monitor monitor) {
        sums = glm.converge(
                units -> {
                    field.fit(units.weight(), units.total());
                    return field.relativities();
                },
                CONVERGED,
                MOST_ROUNDS,
                monitor);
    }

    /**
     * The variances lie on their bound, so χ² is a mixture of 0, 1 and 2 degrees of freedom. The town and the trend seldom come
     * out above 0 by chance, and simulations find the mixture about right with them too.
     */
    private double probability() {
        return chi2 == 0 ? 1 : Erf.erfc(Math.sqrt(chi2 / 2)) / 2 + Math.exp(-chi2 / 2) / 4;
    }

    private Result result(Field.Slope slope, String unitColumn, Monitor monitor) {
        FactorsGivenUnits.Outcome outcome = glm.finish(field.relativities(), unitColumn, monitor);
        double[] curvature = field.curvature();
        boolean flat = field.scales().isFlat();
        Scales uncertain = Objects.requireNonNullElse(forIntervals, field.scales());
        double[] variances = lessShared(slope.variances());
        List<Column> columns = new ArrayList<>(outcome.units().totals());
        // The auxiliaries belong to the surface, so they are put back into what it is compared with.
        double[] described = MathArrays.ebeDivide(outcome.relativities(), field.relativities());
        double power = glm.family().power();
        columns.add(NumberColumn.of(
                SharedColumns.MODEL_WEIGHT,
                Field.each(described.length, unit -> sums.weight()[unit] * Math.pow(described[unit], power - 2))));
        columns.add(NumberColumn.of(SharedColumns.OBSERVED, MathArrays.ebeMultiply(sums.observed(), described)));
        columns.add(NumberColumn.of(SharedColumns.CREDIBILITY, MathArrays.ebeMultiply(curvature, variances)));
        columns.add(NumberColumn.of(STRUCTURED_EFFECT, field.structured()));
        columns.addAll(outcome.parts());
        columns.add(NumberColumn.of(SharedColumns.RELATIVITY, outcome.relativities()));
        columns.add(NumberColumn.of(SharedColumns.SMOOTHED, outcome.relativities()));
        columns.add(NumberColumn.of(
                SharedColumns.STANDARD_ERROR,
                Arrays.stream(Objects.requireNonNullElse(intervalVariances, variances))
                        .map(variance -> Math.sqrt(dispersion * variance))
                        .toArray()));
        columns.add(NumberColumn.of(TOWN_EFFECT, field.town()));

        boolean converged = settled && glm.converged() && field.converged();
        if (!converged) {
            monitor.warn(
                    "The Spatial GLM did not converge, so its estimates are not reliable. With few claims, use fewer terms, or set "
                            + SettingMention.to("penalties", "given") + ".");
        }
        TableBuilder summary = new TableBuilder(SUMMARY);
        summary.addRow(
                outcome.baseRate(),
                dispersion,
                pairWeights.name().toLowerCase(Locale.ROOT),
                penalty(field.scales().structured()),
                penalty(field.scales().unstructured()),
                slope.degrees()[0],
                slope.degrees()[1],
                chi2,
                probability(),
                Boolean.toString(!flat),
                sums.unitsWithData(),
                glm.rowCount(),
                glm.iterations(),
                Boolean.toString(converged),
                glm.response().target().name().toLowerCase(Locale.ROOT),
                glm.response().rules().peril(),
                damping,
                penalty(uncertain.structured()),
                penalty(uncertain.unstructured()),
                penalty(uncertain.town()),
                penalty(uncertain.trend()),
                penalty(field.scales().town()),
                penalty(field.scales().trend()),
                slope.degrees()[Scales.TOWN],
                slope.degrees()[Scales.TREND],
                field.terms().town().ofDoubling(0, field.coefficients()),
                field.terms().town().ofDoubling(1, field.coefficients()),
                field.terms().town().ofDoubling(2, field.coefficients()));
        return new Result(columns, outcome.tariff(), summary.build());
    }

    private static double penalty(double scale) {
        return scale > 0 ? 1 / scale : Double.NaN;
    }
}
