package org.terrace.engine.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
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

/**
 * Rating factors and a unit effect, fitted together by penalised likelihood. The effect has a structured part, which
 * neighbours share, and an unstructured one (Besag, York and Mollié 1991).
 */
public final class SpatialGlm {
    public static final String STRUCTURED_DF = "structured_df";
    public static final String UNSTRUCTURED_DF = "unstructured_df";

    /** The columns of {@link Result#summary}. */
    public static final Schema SUMMARY = Schema.of(
            ColumnSpec.number("base_rate"),
            ColumnSpec.number("dispersion"),
            ColumnSpec.text("pair_weights"),
            ColumnSpec.number("structured_penalty"),
            ColumnSpec.number("unstructured_penalty"),
            ColumnSpec.number(STRUCTURED_DF),
            ColumnSpec.number(UNSTRUCTURED_DF),
            ColumnSpec.number("chi2"),
            ColumnSpec.number(SharedColumns.P_VALUE),
            ColumnSpec.text("signal"),
            ColumnSpec.integer("units"),
            ColumnSpec.integer("rows"),
            ColumnSpec.integer("iterations"),
            ColumnSpec.text("converged"));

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
        sums = glm.variances().requireEstimable();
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
                                "structured_effect"),
                        FactorsGivenUnits.partNames(hasAuxiliaries),
                        Stream.of(SharedColumns.RELATIVITY, SharedColumns.SMOOTHED, "standard_error"))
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
            FactorsGivenUnits glm, Adjacency adjacency, String unitColumn, Smoothing smoothing, Monitor monitor) {
        // A field checks for cancelling all along through its first stage's monitor, which must not set the bar back.
        AtomicReference<Double> share = new AtomicReference<>(0.0);
        Monitor tracked = Monitor.of(done -> monitor.progress(share.accumulateAndGet(done, Math::max)), monitor::warn);

        SpatialGlm fit = new SpatialGlm(
                glm,
                pairWeights -> new Field(adjacency, pairWeights, glm.family(), tracked.stage(0, 0.05)),
                smoothing instanceof Given given
                        ? given.pairWeights()
                        : ((Estimated) smoothing).candidates().get(0));
        Field.Slope slope;
        if (smoothing instanceof Given given) {
            fit.field.fit(given.scales());
            fit.alternate(tracked.stage(0.05, 0.9));
            slope = fit.field.slope(fit.dispersion);
        } else {
            slope = fit.estimate((Estimated) smoothing, tracked.stage(0.05, 0.9));
        }
        return fit.result(slope, unitColumn, tracked.stage(0.9, 1));
    }

    private Field.Slope estimate(Estimated options, Monitor monitor) {
        if (sums.unitsWithData() < 2) {
            monitor.warn("Only one unit has data, so no geography can be estimated. Every unit's own effect is 1.");
            return field.slope(dispersion);
        }
        double flat = field.marginalLikelihood(dispersion);
        double start = Math.min(1, Math.max(LEAST_START, sums.tau2())) / dispersion;
        field.fit(new Scales(start / 2, start / 20));
        ScaleSearch.Result search = ScaleSearch.run(field, dispersion, monitor.stage(0, 0.4));
        chi2 = Math.max(0, 2 * (search.likelihood() - flat));
        if (probability() > options.significance() || chi2 == 0) {
            monitor.warn("The data show no spatial signal at the significance level "
                    + Phrases.amount(options.significance())
                    + ": beyond the model's terms, chance could explain how the units differ (p = "
                    + Phrases.amount(probability()) + "). Every unit's own effect is 1."
                    + (glm.family().estimatesDispersion()
                            ? " A few large claims can hide a pattern: cap the amounts, or draw the territories on frequency."
                            : ""));
            field.fit(Scales.FLAT);
            return field.slope(dispersion);
        }
        takeLikeliest(options.candidates(), search.likelihood(), monitor.stage(0.4, 0.6));
        int searches = 0;
        do {
            Monitor stage = monitor.stage(1 - 0.4 / ++searches, 1 - 0.4 / (searches + 1));
            alternate(stage.stage(0, 0.5));
            search = ScaleSearch.run(field, dispersion, stage.stage(0.5, 1));
        } while (search.steps() > 0 && searches < MOST_SEARCHES);
        settled = search.steps() == 0;
        return search.slope();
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

    /** Both variances lie on their bound, so χ² has 0, 1 or 2 degrees of freedom, with at most these chances of the last. */
    private double probability() {
        return chi2 == 0 ? 1 : Erf.erfc(Math.sqrt(chi2 / 2)) / 2 + Math.exp(-chi2 / 2) / 4;
    }

    private Result result(Field.Slope slope, String unitColumn, Monitor monitor) {
        FactorsGivenUnits.Outcome outcome = glm.finish(field.relativities(), unitColumn, monitor);
        double[] curvature = field.curvature();
        // Less the variance of the map's mean, which every unit shares and no relativity has.
        double shared = 1 / StatUtils.sum(curvature);
        boolean flat = field.scales().isFlat();
        double[] variances =
                Field.each(curvature.length, unit -> flat ? 0 : Math.max(0, slope.variances()[unit] - shared));
        List<Column> columns = new ArrayList<>(outcome.units().totals());
        // The auxiliaries belong to the surface, so they are put back into what it is compared with.
        double[] described = MathArrays.ebeDivide(outcome.relativities(), field.relativities());
        double power = glm.family().power();
        columns.add(NumberColumn.of(
                SharedColumns.MODEL_WEIGHT,
                Field.each(described.length, unit -> sums.weight()[unit] * Math.pow(described[unit], power - 2))));
        columns.add(NumberColumn.of(SharedColumns.OBSERVED, MathArrays.ebeMultiply(sums.observed(), described)));
        columns.add(NumberColumn.of(SharedColumns.CREDIBILITY, MathArrays.ebeMultiply(curvature, variances)));
        columns.add(NumberColumn.of("structured_effect", field.structured()));
        columns.addAll(outcome.parts());
        columns.add(NumberColumn.of(SharedColumns.RELATIVITY, outcome.relativities()));
        columns.add(NumberColumn.of(SharedColumns.SMOOTHED, outcome.relativities()));
        columns.add(NumberColumn.of(
                "standard_error",
                Arrays.stream(variances)
                        .map(variance -> Math.sqrt(dispersion * variance))
                        .toArray()));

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
                Boolean.toString(converged));
        return new Result(columns, outcome.tariff(), summary.build());
    }

    private static double penalty(double scale) {
        return scale > 0 ? 1 / scale : Double.NaN;
    }
}
