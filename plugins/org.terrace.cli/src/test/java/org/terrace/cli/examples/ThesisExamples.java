package org.terrace.cli.examples;

import org.terrace.cli.build.Stages;
import org.terrace.cli.methods.CommonSteps;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.nodes.credibility.backfitting.BackfittingFactory;
import org.terrace.nodes.credibility.buhlmann.BuhlmannStraubFactory;
import org.terrace.nodes.credibility.hierarchical.HierarchicalCredibilityFactory;
import org.terrace.nodes.data.bander.FactorBanderFactory;
import org.terrace.nodes.evaluation.comparison.TerritoryComparisonFactory;
import org.terrace.nodes.model.glm.GlmLearnerFactory;
import org.terrace.nodes.model.predictor.TariffPredictorFactory;
import org.terrace.nodes.model.unitfit.UnitFitFactory;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.territories.closed.ClosedTerritoriesFactory;
import org.terrace.nodes.territories.mvac.MvacFactory;
import org.terrace.nodes.territories.ward.WardClusteringFactory;

/** The studies of Emanuelsson's thesis that are no method of their own. */
final class ThesisExamples {
    private ThesisExamples() {}

    static Workflow compare(Example e) {
        Stages stages = e.data().stages();
        stages.backfit();
        CommonSteps.smoothByAdjacency(stages);
        CommonSteps.smoothByDistance(stages).set("reach", "radius").set("outputColumn", "by_distance");
        stages.frame("Smoothing", "Each smoother adds a column to the table of units.");
        stages.then(MvacFactory.class, "mvac").set("outputColumn", "mvac");
        stages.then(WardClusteringFactory.class, "ward").set("outputColumn", "ward");
        stages.then(ClosedTerritoriesFactory.class, "adjacency").set("outputColumn", "adjacency");
        stages.then(ClosedTerritoriesFactory.class, "distance")
                .set("outputColumn", "distance")
                .set("valueColumn", "by_distance");
        stages.frame("Four zonings", "Each method adds its territories as a column of its own.");
        Node comparison = stages.add(
                        TerritoryComparisonFactory.class,
                        "Test on the control sample",
                        new Place(stages.nextColumn(), 1))
                .set("territoryColumns", "mvac,ward,adjacency,distance");
        int column = stages.nextColumn();
        e.write(comparison.output(PortKind.COMPARISON), "comparison.csv", column, 0);
        e.write(comparison.output(PortKind.LIFT), "lift.csv", column, 1);
        e.write(stages.table(PortKind.UNITS), "units.csv", column, 2)
                .set("columns", "unit,relativity,mvac,ward,adjacency,distance");
        stages.frame(
                "Verdict",
                "Judge by the deviance saved on the control sample. The model sample flatters the method that follows its noise best.");
        return e.finish(
                "The methods compared",
                "Table 9 of Emanuelsson (2011), with control deviance, Gini and lift added. Here MVAC and Ward cluster smoothed values, which in the thesis they do not."
                        + Example.SIMULATED);
    }

    static Workflow diagnostics(Example e) {
        Stages stages = e.data().stages();
        Outlet sample = stages.table(PortKind.POLICIES);
        int first = stages.nextColumn();
        Node bander = e.add(FactorBanderFactory.class, "Look for band limits", first, 1, sample)
                .set("mode", "equal_weight")
                .set("columns", "holder_age,building_age,living_area");
        Node raw = e.add(BuhlmannStraubFactory.class, "Credibility with no factors", first, 2, sample);
        Node glm = e.add(GlmLearnerFactory.class, "Model with no geography", first, 3, sample);
        int second = stages.nextColumn();
        e.write(bander.output(PortKind.GROUPS), "bands.csv", second, 1);
        e.write(raw.output(PortKind.UNITS), "credibility.csv", second, 2);
        e.write(Example.figures(glm, 0), "type3.csv", second, 4);
        stages.frame(
                "First look",
                "Where do band limits fall, how credible is each unit by itself, and which rating factors matter?");
        Node predictor = e.add(
                TariffPredictorFactory.class,
                "Price the control sample",
                stages.nextColumn(),
                3,
                stages.table(PortKind.CONTROL),
                glm.output(PortKind.TARIFF));
        Node fit = e.add(
                UnitFitFactory.class,
                "Actual against expected",
                stages.nextColumn(),
                3,
                predictor.output(PortKind.POLICIES));
        int last = stages.nextColumn();
        e.write(fit.output(PortKind.UNITS), "unit_fit.csv", last, 2);
        e.write(Example.figures(fit, 0), "tails.csv", last, 3);
        stages.frame(
                "Does place matter?",
                "If more units lie in the tails of the Poisson distribution than chance allows, the model lacks geography.");
        return e.finish(
                "Before drawing territories",
                "The checks of Emanuelsson (2011), sections 2 and 3.4." + Example.SIMULATED);
    }

    static Workflow hierarchy(Example e) {
        Stages stages = e.data().stages();
        stages.then(WardClusteringFactory.class, "Twelve regions")
                .set("valueColumn", "x")
                .set("kmPerRelativity", "0")
                .set("territories", "12")
                .set("outputColumn", "region");
        stages.frame("Regions", "Made from place alone. Your map may have them already.");
        Outlet[] inputs = {stages.table(PortKind.POLICIES), stages.table(PortKind.UNITS)};
        int column = stages.nextColumn();
        Node alone = e.add(HierarchicalCredibilityFactory.class, "With no rating factors", column, 1, inputs);
        Node backfitted = e.add(BackfittingFactory.class, "With rating factors", column, 2, inputs)
                .set("regionColumn", "region");
        int last = stages.nextColumn();
        e.write(alone.output(PortKind.FIT), "hierarchical_fit.csv", last, 1);
        e.write(backfitted.output(PortKind.UNITS), "units.csv", last, 2)
                .set("columns", "unit,region,credibility,region_relativity,relativity");
        e.write(backfitted.output(PortKind.FIT), "backfitting_fit.csv", last, 3);
        stages.frame(
                "Credibility on two levels",
                "Each unit is drawn towards its region, and each region towards the whole.");
        return e.finish(
                "Region, unit and policy",
                "The hierarchical credibility that Emanuelsson (2011) proposes in section 8." + Example.SIMULATED);
    }
}
