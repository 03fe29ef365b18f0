package org.terrace.engine.pricing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.glm.Model;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Response;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.spatial.SurfaceErrors;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;

/** Fits the rating factors of each peril, and gives its territories their relativities before any are limited. */
final class Drafter {
    private final PlacedPolicies all;
    private final ModelPlan plan;
    private final Totals totals;
    private final Zones zones;
    private final Surfaces surfaces;

    Drafter(PlacedPolicies all, ModelPlan plan, Totals totals, Zones zones, Surfaces surfaces) {
        this.all = all;
        this.plan = plan;
        this.totals = totals;
        this.zones = zones;
        this.surfaces = surfaces;
        TerritoryPricing.requirePositive(all.placement(), surfaces.values());
    }

    /** Takes the base territory, or {@link BaseTerritory#NONE} to leave it to the one GLM. */
    List<Draft> refitted(int base, Monitor monitor) {
        if (plan.perils().isEmpty()) {
            return List.of(split(pricing(all, plan.whole(), surfaces.values()).refitted(base, monitor), totals.cost()));
        }
        return eachPeril(monitor, (peril, stage) -> {
            Tariff frequency = pricing(all, peril.frequency(), surfaces.frequency(plan, peril))
                    .refitted(base, peril.about(peril.frequency(), stage.stage(0, 0.5)));
            Tariff severity = pricing(all.forSeverity(peril), peril.severity(), surfaces.severity(plan, peril))
                    .refitted(base, peril.about(peril.severity(), stage.stage(0.5, 1)));
            return split(product(peril).of(frequency, severity), peril.cost());
        });
    }

    /**
     * Prices each territory at its mean of the surface.
     *
     * @param reference the territories' weights in the mean that intervals are measured against
     * @param errors the Spatial GLM's for a response, or null for no intervals
     */
    List<Draft> fromSurface(
            double[] reference, @Nullable Function<Response, Optional<SurfaceErrors>> errors, Monitor monitor) {
        Function<Model, Optional<SurfaceErrors>> errorsOf =
                model -> errors == null ? Optional.empty() : errors.apply(model.response());
        if (plan.perils().isEmpty()) {
            TerritoryPricing.GivenSurface fit =
                    pricing(all, plan.whole(), surfaces.values()).givenSurface(monitor.stage(0, 0.8));
            double[] parts = parts(fit.expected(), surfaces.values());
            Draft draft = averaged(
                    fit.factors(), fit.units(), fit.expected(), zones.means(parts, surfaces.values()), totals.cost());
            if (errors == null) {
                return List.of(draft);
            }
            TerritoryIntervals intervals = new TerritoryIntervals(zones, parts, reference);
            intervals.add(fit, errorsOf.apply(plan.whole()), monitor.stage(0.8, 1));
            return List.of(draft.changing(intervals::applyTo));
        }
        return eachPeril(monitor, (peril, stage) -> {
            double[] counts = surfaces.frequency(plan, peril);
            double[] sizes = surfaces.severity(plan, peril);
            TerritoryPricing.GivenSurface frequency = pricing(all, peril.frequency(), counts)
                    .givenSurface(peril.about(peril.frequency(), stage.stage(0, 0.4)));
            TerritoryPricing.GivenSurface severity = pricing(all.forSeverity(peril), peril.severity(), sizes)
                    .givenSurface(peril.about(peril.severity(), stage.stage(0.4, 0.8)));
            Tariff factors = product(peril).of(frequency.factors(), severity.factors());
            double[] expected = all.charged(factors, totals.weights());
            double[] surface = MathArrays.ebeMultiply(counts, sizes);
            double[] parts = parts(expected, surface);
            Draft draft = averaged(factors, frequency.units(), expected, zones.means(parts, surface), peril.cost());
            if (errors == null) {
                return draft;
            }
            TerritoryIntervals intervals = new TerritoryIntervals(zones, parts, reference);
            intervals.add(frequency, errorsOf.apply(peril.frequency()), stage.stage(0.8, 0.9));
            intervals.addCapped(
                    severity, sizes, peril.shareBelowCap(), errorsOf.apply(peril.severity()), stage.stage(0.9, 1));
            return draft.changing(intervals::applyTo);
        });
    }

    private List<Draft> eachPeril(Monitor monitor, BiFunction<ModelPlan.Peril, Monitor, Draft> draft) {
        int count = plan.perils().size();
        return IntStream.range(0, count)
                .mapToObj(i -> plan.perils().get(i).cost() == 0
                        ? ofNothing(plan.perils().get(i))
                        : draft.apply(plan.perils().get(i), monitor.stage((double) i / count, (i + 1.0) / count)))
                .toList();
    }

    private Draft ofNothing(ModelPlan.Peril peril) {
        double[] exposure = zones.sum(totals.units().exposure());
        DoubleFunction<TariffRow.Volume> volume = size -> new TariffRow.Volume(size, size, 0);
        return new Draft(
                product(peril).ofNothing(volume.apply(StatUtils.sum(exposure))),
                IntStream.range(0, zones.count())
                        .mapToObj(territory ->
                                TariffRow.given(zones.key(territory), 1, volume.apply(exposure[territory])))
                        .toList(),
                new double[zones.count()],
                0);
    }

    private Draft averaged(Tariff factors, Experience units, double[] expected, double[] means, double cost) {
        Experience sums = units.sum(zones.ofUnit(), zones.count());
        return new Draft(
                factors,
                IntStream.range(0, means.length)
                        .mapToObj(territory -> TariffRow.given(
                                zones.key(territory), means[territory], TariffRow.Volume.of(sums, territory)))
                        .toList(),
                zones.sum(expected),
                cost);
    }

    private Draft split(Tariff tariff, double cost) {
        Map<Boolean, List<TariffRow>> kinds = tariff.rows().stream()
                .collect(Collectors.partitioningBy(row -> row.key().isLevelOf(zones.factor())));
        Tariff factors = tariff.withRows(kinds.getOrDefault(false, List.of()));
        return new Draft(
                factors, kinds.getOrDefault(true, List.of()), zones.sum(all.charged(factors, totals.weights())), cost);
    }

    private double[] parts(double[] expected, double[] surface) {
        return Zones.parts(zones.ofUnit(), zones.count(), expected, surface);
    }

    private TerritoryPricing pricing(PlacedPolicies rows, Model model, double[] surface) {
        return new TerritoryPricing(
                rows.policies(), model, rows.placement(), zones.factor(), zones.asFactor(), surface);
    }

    private PerilProduct product(ModelPlan.Peril peril) {
        return new PerilProduct(all.policies(), plan.whole(), peril);
    }
}
