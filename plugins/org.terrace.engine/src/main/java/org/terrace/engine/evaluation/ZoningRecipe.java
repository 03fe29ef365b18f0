package org.terrace.engine.evaluation;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.clustering.Loss;
import org.terrace.engine.clustering.MvacZoning;
import org.terrace.engine.clustering.TerritoryOptimiser;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.credibility.Backfitting;
import org.terrace.engine.credibility.FactorsGivenUnits;
import org.terrace.engine.geography.graph.Footprints;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.pricing.PremiumSurfaces;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.smoothing.AdjacencySmoother;
import org.terrace.engine.spatial.Whittaker;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;

/**
 * The way from policies to territories, as a cross-validation repeats it.
 *
 * @param isRefitted whether the territories are priced by a refit, and not from the surface
 */
public record ZoningRecipe(Smoother smoother, Cutter cutter, boolean isRefitted) {
    /** The policies that are not held out. The plan's terms include the auxiliaries. */
    public record Training(Table policies, ModelPlan plan, Placement placement, Auxiliaries auxiliaries) {}

    /** Turns policies into a table of units. */
    @FunctionalInterface
    public interface Smoother {
        /** Returns at least the columns exposure, claims, model_weight and smoothed. */
        Table smooth(Training training, Monitor monitor);
    }

    /** Turns a {@link Smoother}'s table into each unit's territory, numbered from 0. */
    @FunctionalInterface
    public interface Cutter {
        int[] cut(Table units, Monitor monitor);
    }

    /** The methods on one map, each as its node runs it. */
    public record Methods(Units units, Footprints map, String policyColumn) {
        public Smoother spatialGlm(PremiumSurfaces.Smoother smoother) {
            return (training, monitor) -> Table.of(PremiumSurfaces.fit(
                            training.policies(),
                            training.plan(),
                            training.placement(),
                            training.auxiliaries(),
                            smoother,
                            monitor)
                    .columns());
        }

        public Smoother whittaker() {
            return (training, monitor) -> {
                Table fit = backfit(training, monitor.stage(0, 0.5));
                Whittaker.Result smooth = Whittaker.smooth(
                        units,
                        map.adjacency(),
                        fit.numbers(SharedColumns.OBSERVED),
                        fit.numbers(SharedColumns.MODEL_WEIGHT),
                        Whittaker.Order.SECOND,
                        0,
                        monitor.stage(0.5, 1));
                boolean described =
                        fit.schema().find(SharedColumns.AUXILIARY_EFFECT).isPresent();
                return fit.with(NumberColumn.of(
                        SharedColumns.SMOOTHED,
                        described ? smooth.times(fit.numbers(SharedColumns.AUXILIARY_EFFECT)) : smooth.values()));
            };
        }

        public Smoother adjacencySmoothing(double xi) {
            return (training, monitor) -> {
                Table fit = backfit(training, monitor.stage(0, 0.9));
                return fit.with(NumberColumn.of(
                        SharedColumns.SMOOTHED,
                        AdjacencySmoother.smooth(
                                map.adjacency(),
                                fit.numbers(SharedColumns.RELATIVITY),
                                new double[] {xi},
                                monitor.stage(0.9, 1))));
            };
        }

        /** A minimum of 0 is none. */
        public Cutter optimiser(
                @Nullable Factor regions,
                double compactness,
                double leastExposure,
                double leastClaims,
                TerritoryOptimiser.Count count) {
            return (fit, monitor) -> TerritoryOptimiser.optimise(
                            units,
                            map,
                            regions,
                            TerritoryOptimiser.Surface.of(
                                    units,
                                    fit.numbers(SharedColumns.SMOOTHED),
                                    fit.numbers(SharedColumns.MODEL_WEIGHT),
                                    Loss.DEVIANCE),
                            new TerritoryOptimiser.Shape(
                                    compactness, leastClaims > 0 ? null : fit.numbers(SharedColumns.CLAIMS), false),
                            Stream.of(
                                            new TerritoryOptimiser.Minimum(
                                                    "exposure", leastExposure, fit.numbers(SharedColumns.EXPOSURE)),
                                            new TerritoryOptimiser.Minimum(
                                                    "number of claims", leastClaims, fit.numbers(SharedColumns.CLAIMS)))
                                    .filter(minimum -> minimum.least() > 0)
                                    .toList(),
                            count,
                            monitor)
                    .groups();
        }

        /** Unweighted, as in the thesis. */
        public Cutter mvac(double leastExposure, int territories) {
            return (fit, monitor) -> MvacZoning.of(
                            units,
                            map.adjacency(),
                            new double[][] {fit.numbers(SharedColumns.SMOOTHED)},
                            null,
                            new MvacZoning.Minimum(leastExposure, fit.numbers(SharedColumns.EXPOSURE)),
                            territories,
                            monitor)
                    .groups();
        }

        private Table backfit(Training training, Monitor monitor) {
            FactorsGivenUnits glm = new FactorsGivenUnits(
                            training.policies(),
                            training.plan().whole(),
                            training.placement(),
                            training.auxiliaries(),
                            monitor.stage(0, 0))
                    .byPolicy(policyColumn);
            return Table.of(Backfitting.fit(glm, SharedColumns.UNIT, null, Backfitting.Options.DEFAULT, monitor)
                    .columns());
        }
    }
}
