package org.terrace.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.credibility.FactorsGivenUnits;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.glm.Model;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.spatial.MapTerms;
import org.terrace.engine.spatial.PairWeights;
import org.terrace.engine.spatial.Scales;
import org.terrace.engine.spatial.SpatialGlm;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;

/** A Spatial GLM of frequency and one of severity for each peril, and the surface of the pure premium that they add up to. */
public final class PremiumSurfaces {
    /** With fewer rows than this beyond one for each unit, the spread of the claims' sizes is too uncertain to smooth by. */
    private static final int FEWEST_SEVERITIES = 30;

    private static final List<String> MULTIPLIED = Stream.concat(
                    Stream.of(SpatialGlm.STRUCTURED_EFFECT, SpatialGlm.TOWN_EFFECT), FactorsGivenUnits.partNames(true))
            .toList();

    private final Table policies;
    private final ModelPlan plan;
    private final Placement placement;
    private final Auxiliaries auxiliaries;
    private final PlacedPolicies all;
    private final Totals totals;
    private final Smoother smoother;
    private final MapTerms terms;
    private final Map<String, double[]> sums = new HashMap<>();
    private final List<Column> parts = new ArrayList<>();
    private final List<Tariff> tariffs = new ArrayList<>();
    private final TableBuilder fits = new TableBuilder(SpatialGlm.SUMMARY);

    /**
     * The map, and how to smooth on it. The units appear in the tariff under the name of the policies' column.
     *
     * @param policyColumn the policies' numbers, or empty if each row is a policy of its own
     */
    public record Smoother(
            Adjacency adjacency,
            MapTerms.Source terms,
            String unitColumn,
            String policyColumn,
            SpatialGlm.Smoothing smoothing) {}

    private PremiumSurfaces(
            Table policies, ModelPlan plan, Placement placement, Auxiliaries auxiliaries, Smoother smoother) {
        this.smoother = smoother;
        this.policies = policies;
        this.plan = plan;
        this.placement = placement;
        this.auxiliaries = auxiliaries;
        all = new PlacedPolicies(policies, placement);
        totals = Totals.of(all, plan.whole().response());
        terms = smoother.terms().terms(smoother.adjacency(), totals.units().exposure());
    }

    /** Returns the columns that the units gain beside those of one Spatial GLM. */
    public static List<ColumnSpec> partSpecs(PremiumForm form) {
        return form.products().stream()
                .flatMap(peril -> Stream.of(Target.FREQUENCY, Target.SEVERITY)
                        .flatMap(part -> Stream.of(
                                PremiumForm.surfaceColumn(part, peril), PremiumForm.errorColumn(part, peril))))
                .map(ColumnSpec::number)
                .toList();
    }

    /** Fits each part of a plan, or its one GLM if it has none. */
    public static SpatialGlm.Result fit(
            Table policies,
            ModelPlan plan,
            Placement placement,
            Auxiliaries auxiliaries,
            Smoother smoother,
            Monitor monitor) {
        if (plan.perils().isEmpty()) {
            FactorsGivenUnits glm = new FactorsGivenUnits(
                            policies, plan.whole(), placement, auxiliaries, monitor.stage(0, 0.1))
                    .byPolicy(smoother.policyColumn());
            return SpatialGlm.fit(
                    glm,
                    smoother.adjacency(),
                    smoother.terms().terms(smoother.adjacency(), glm.exposure()),
                    smoother.unitColumn(),
                    smoother.smoothing(),
                    monitor.stage(0.1, 1));
        }
        PremiumSurfaces surfaces = new PremiumSurfaces(policies, plan, placement, auxiliaries, smoother);
        int count = plan.perils().size();
        for (int i = 0; i < count; i++) {
            surfaces.add(plan.perils().get(i), monitor.stage((double) i / count, (i + 1.0) / count));
        }
        return surfaces.result();
    }

    private void add(ModelPlan.Peril peril, Monitor monitor) {
        PerilProduct product = new PerilProduct(policies, plan.whole(), peril);
        int size = placement.unitCount();
        if (peril.cost() == 0) {
            for (Target part : List.of(Target.FREQUENCY, Target.SEVERITY)) {
                addPart(part, peril, DoubleStream.generate(() -> 1).limit(size).toArray(), new double[size]);
            }
            double exposure = StatUtils.sum(totals.units().exposure());
            tariffs.add(PerilProduct.marked(
                    product.ofNothing(new TariffRow.Volume(exposure, exposure, 0)), peril.name(), 0));
            return;
        }
        SpatialGlm.Result frequency =
                fitPart(all, peril.frequency(), peril.about(peril.frequency(), monitor.stage(0, 0.45)));
        SpatialGlm.Result severity = fitPart(
                all.forSeverity(peril), peril.severity(), peril.about(peril.severity(), monitor.stage(0.45, 0.9)));
        Tariff tariff = product.of(frequency.tariff(), severity.tariff());
        double balance = peril.cost()
                / StatUtils.sum(new PlacedPolicies(auxiliaries.joinTo(policies, placement), placement)
                        .charged(tariff, totals.weights()));
        tariffs.add(PerilProduct.marked(
                tariff.changing(TariffRow::isBaseRate, row -> row.times(balance)), peril.name(), peril.share()));
        Tariff factors =
                tariff.only(auxiliaries.removedFrom(plan.whole()).terms().columns());
        double[] expected = MathArrays.normalizeArray(all.charged(factors, totals.weights()), 1);
        addSurfaces(peril, Table.of(frequency.columns()), Table.of(severity.columns()), expected);
    }

    private SpatialGlm.Result fitPart(PlacedPolicies rows, Model part, Monitor monitor) {
        FactorsGivenUnits glm = new FactorsGivenUnits(
                        rows.policies(), part, rows.placement(), auxiliaries, monitor.stage(0, 0.1))
                .byPolicy(smoother.policyColumn());
        SpatialGlm.Smoothing smoothing = smoother.smoothing();
        if (part.response().target() == Target.SEVERITY && glm.rowsBeyondUnits() < FEWEST_SEVERITIES) {
            monitor.warn(
                    "Too few units have several rows with claims to tell how much claims vary in size, so it has no surface.");
            smoothing = new SpatialGlm.Given(Scales.FLAT, PairWeights.EQUAL);
        }
        SpatialGlm.Result fit = SpatialGlm.fit(
                glm, smoother.adjacency(), terms, smoother.unitColumn(), smoothing, monitor.stage(0.1, 1));
        fits.addRows(fit.summary());
        return fit;
    }

    /** Severity is scaled so that the product averages 1 over each unit's share of what the rating factors expect. */
    private void addSurfaces(ModelPlan.Peril peril, Table frequency, Table severity, double[] expected) {
        double[] counts = frequency.numbers(SharedColumns.SMOOTHED);
        double[] raw = severity.numbers(SharedColumns.SMOOTHED);
        double[] sizes = MathArrays.scale(1 / mean(MathArrays.ebeMultiply(counts, raw), expected), raw);
        double[] countErrors = frequency.numbers(SharedColumns.STANDARD_ERROR);
        double[] sizeErrors = severity.numbers(SharedColumns.STANDARD_ERROR);
        addPart(Target.FREQUENCY, peril, counts, countErrors);
        addPart(Target.SEVERITY, peril, sizes, sizeErrors);
        double share = peril.share();
        addTo(SharedColumns.SMOOTHED, unit -> share * (counts[unit] * sizes[unit]));
        addTo(SharedColumns.EXPECTED, unit -> peril.cost() * expected[unit]);
        addTo(SharedColumns.CREDIBILITY, valuesTimes(frequency.numbers(SharedColumns.CREDIBILITY), share));
        addTo(
                SharedColumns.STANDARD_ERROR,
                unit -> Math.pow(
                        share * counts[unit] * sizes[unit] * Math.hypot(countErrors[unit], sizeErrors[unit]), 2));
        for (String column : MULTIPLIED) {
            if (frequency.schema().find(column).isPresent()) {
                double[] both = MathArrays.ebeMultiply(frequency.numbers(column), severity.numbers(column));
                addTo(column, valuesTimes(both, share / mean(both, expected)));
            }
        }
    }

    private SpatialGlm.Result result() {
        Experience units = totals.units();
        double[] surface = sumOf(SharedColumns.SMOOTHED);
        double[] expected = sumOf(SharedColumns.EXPECTED);
        Map<String, double[]> values = new HashMap<>(sums);
        values.put(SharedColumns.RELATIVITY, surface);
        // In claims of the average size, so that the weights do not depend on the currency.
        values.put(SharedColumns.MODEL_WEIGHT, MathArrays.normalizeArray(expected, StatUtils.sum(units.claims())));
        values.put(SharedColumns.OBSERVED, MathArrays.ebeDivide(units.total(), expected));
        values.put(
                SharedColumns.STANDARD_ERROR,
                MathArrays.ebeDivide(
                        Arrays.stream(sumOf(SharedColumns.STANDARD_ERROR))
                                .map(Math::sqrt)
                                .toArray(),
                        surface));
        List<Column> columns = new ArrayList<>(units.totals());
        SpatialGlm.columnSpecs(Target.PREMIUM, !auxiliaries.isEmpty()).stream()
                .filter(spec -> values.containsKey(spec.name()))
                .forEach(spec -> columns.add(NumberColumn.of(spec, Objects.requireNonNull(values.get(spec.name())))));
        columns.addAll(parts);
        return new SpatialGlm.Result(columns, Tariff.sumOf(tariffs), fits.build());
    }

    private void addPart(Target part, ModelPlan.Peril peril, double[] surface, double[] errors) {
        parts.add(NumberColumn.of(PremiumForm.surfaceColumn(part, peril.name()), surface));
        parts.add(NumberColumn.of(PremiumForm.errorColumn(part, peril.name()), errors));
    }

    private void addTo(String column, IntToDoubleFunction value) {
        double[] sum = sums.computeIfAbsent(column, name -> new double[placement.unitCount()]);
        Arrays.setAll(sum, unit -> sum[unit] + value.applyAsDouble(unit));
    }

    private double[] sumOf(String column) {
        return Objects.requireNonNull(sums.get(column));
    }

    private static IntToDoubleFunction valuesTimes(double[] values, double factor) {
        return unit -> values[unit] * factor;
    }

    private static double mean(double[] values, double[] weights) {
        return new Mean().evaluate(values, weights);
    }
}
