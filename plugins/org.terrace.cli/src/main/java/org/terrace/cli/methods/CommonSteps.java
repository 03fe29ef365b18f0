package org.terrace.cli.methods;

import org.knime.node.DefaultNodeFactory;
import org.terrace.cli.build.Stages;
import org.terrace.cli.workflow.Node;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.credibility.residuals.UnitResidualsFactory;
import org.terrace.nodes.smoothing.adjacency.AdjacencySmoothingFactory;
import org.terrace.nodes.smoothing.distance.DistanceSmoothingFactory;
import org.terrace.nodes.territories.closed.ClosedTerritoriesFactory;
import org.terrace.nodes.territories.mvac.MvacFactory;
import org.terrace.nodes.territories.optimiser.TerritoryOptimiserFactory;

/** The nodes that several methods have. */
public final class CommonSteps {
    private CommonSteps() {}

    public static Node smoothByAdjacency(Stages stages) {
        return stages.then(AdjacencySmoothingFactory.class, "Borrow from neighbours");
    }

    public static Node smoothByDistance(Stages stages) {
        return stages.then(DistanceSmoothingFactory.class, "Borrow from nearby units");
    }

    public static Node mergeNeighbours(Stages stages) {
        return stages.then(MvacFactory.class, "Merge similar neighbours");
    }

    static void closeTerritories(Stages stages, String smoothing) {
        stages.then(ClosedTerritoriesFactory.class, "Connected areas of one class");
        stages.frame(
                "Boundaries",
                smoothing + " The smoothed values are classed, and each connected area of one class is a territory.");
        priceByCredibility(stages);
    }

    /**
     * Prices each territory at the mean of its units' credibility estimates. A refit would believe a small territory that chance
     * drew, and the smoothed values have been shrunk twice.
     */
    static void priceByCredibility(Stages stages) {
        stages.priceFrom(SharedColumns.RELATIVITY);
    }

    /** Cuts the surface into connected territories, and prices them from it. */
    static void optimise(Stages stages) {
        stages.then(TerritoryOptimiserFactory.class, "Merge, then move boundaries")
                .set("weightColumn", SharedColumns.MODEL_WEIGHT);
        stages.frame("Boundaries", "Connected territories that lose little of the surface.");
        stages.priceFrom(SharedColumns.SMOOTHED);
    }

    static void groupUnits(Stages stages, Class<? extends DefaultNodeFactory> grouping, String how) {
        stages.backfit();
        stages.then(grouping, "Group the units")
                .set("groupOn", "estimates")
                .set("outputColumn", SharedColumns.TERRITORY)
                .set("relativityColumn", SharedColumns.SMOOTHED);
        stages.countTerritoriesBy("groups");
        stages.frame("Groups", how);
        stages.priceFrom(SharedColumns.SMOOTHED);
    }

    static Node findResiduals(Stages stages, String text) {
        Node residuals = stages.then(UnitResidualsFactory.class, "GLM with no geography");
        stages.frame("Residuals", text);
        return residuals;
    }
}
