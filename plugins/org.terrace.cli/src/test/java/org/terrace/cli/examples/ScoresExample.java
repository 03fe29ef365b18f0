package org.terrace.cli.examples;

import java.util.List;
import java.util.stream.Stream;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.build.Stages;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.nodes.data.lookup.UnitLookupFactory;
import org.terrace.nodes.data.split.ExposureSplitFactory;
import org.terrace.nodes.evaluation.gini.GiniComparisonFactory;
import org.terrace.nodes.model.glm.GlmLearnerFactory;
import org.terrace.nodes.model.predictor.TariffPredictorFactory;
import org.terrace.nodes.smoothing.car.SpatialFrequencySeverityFactory;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.territories.segments.RiskSegmentationFactory;

/** Shi's study of territorial risk scores in a policy model. */
final class ScoresExample {
    private static final List<String> TARGETS = List.of("frequency", "severity", "premium");

    private ScoresExample() {}

    static Workflow draw(Example e) {
        DataStage data = e.data();
        data.split().set("controlShare", "0.2");
        Stages stages = data.stages();
        Node model = stages.then(SpatialFrequencySeverityFactory.class, "Five models, and the scores of the last")
                .set("target", "premium")
                .set("exposureColumn", "")
                .set("factorColumns", "")
                .set("bands", "")
                .set("frequencyFamily", "binomial")
                .set("covariateColumns", "holder_age,living_area")
                .set("compareModels", "true")
                .set("chains", "2")
                .set("warmUp", "200")
                .set("sweeps", "800")
                .set("draws", "100");
        int column = stages.nextColumn();
        e.write(model.output(PortKind.PARAMETERS), "parameters.csv", column, 0);
        e.write(model.output(PortKind.FIT), "dic.csv", column, 1);
        Node lookup = e.add(
                        UnitLookupFactory.class,
                        "Give the other fifth its scores",
                        column,
                        4,
                        stages.table(PortKind.CONTROL),
                        model.output(PortKind.UNITS))
                .set(
                        "addedColumns",
                        TARGETS.stream()
                                .flatMap(target -> Stream.of("score_" + target, "score_" + target + "_log"))
                                .toList());
        stages.frame(
                "Scores",
                "Four fifths of the policies are summed by unit. The run is kept short, so the node warns that it has not mixed: set 4 chains of 5000 sweeps for real work.");
        int first = column + 1;
        segment(e, model, first);
        Node split = e.add(
                        ExposureSplitFactory.class, "Hold back a quarter", first, 4, lookup.output(PortKind.POLICIES))
                .set("controlShare", "0.25")
                .set("seed", "2");
        TARGETS.forEach(target -> predict(e, split, target, new Place(first + 1, 3 + 2 * TARGETS.indexOf(target))));
        e.builder.frame(
                first,
                first + 5,
                "Segments and policy models",
                "Above, units are segmented on their pure premium score. Below, four GLMs for each target are fitted on policies that had no part in the scores: with no geography, with the unit as a factor, and with the score as a term or as an offset.");
        e.builder.frame(
                first + 6,
                first + 7,
                "Verdict",
                "Gini on policies that neither the scores nor the GLMs have seen. Higher is better.");
        return e.finish(
                "Territorial risk scores in a policy model",
                "The study of Shi. Its models differ on purpose, so each has its own settings. The portfolio is simulated, and the results go to the workflow's data folder.");
    }

    private static void segment(Example e, Node model, int column) {
        Node byMoments =
                e.add(RiskSegmentationFactory.class, "By mean and variance", column, 1, model.output(PortKind.UNITS));
        Node byDraws = e.add(
                        RiskSegmentationFactory.class,
                        "By Jensen-Shannon distance",
                        column + 1,
                        2,
                        byMoments.output(PortKind.UNITS),
                        model.output(PortKind.DRAWS))
                .set("distance", "jensen_shannon")
                .set("outputColumn", "segment_js");
        e.write(byMoments.output(PortKind.GROUPS), "segments.csv", column + 1, 0);
        e.write(byDraws.output(PortKind.GROUPS), "segments_js.csv", column + 2, 2);
        e.write(byDraws.output(PortKind.UNITS), "units.csv", column + 2, 1)
                .set(
                        "columns",
                        "unit,score_frequency,score_odds,score_severity,score_premium,score_premium_low,score_premium_high,score_stability,segment,segment_js");
    }

    private static void predict(Example e, Node split, String target, Place start) {
        List<String> names = List.of("no_geography", "unit_factor", "score_term", "score_offset");
        List<List<String>> settings = List.of(
                List.of("factorColumns", "basement"),
                List.of("factorColumns", "basement,unit"),
                List.of("numericTerms", "score_" + target + "_log=1"),
                List.of("offsetColumn", "score_" + target));
        Outlet scored = split.output(PortKind.CONTROL);
        for (int i = 0; i < names.size(); i++) {
            String label = target + ", " + names.get(i).replace('_', ' ');
            Node glm = e.add(
                            GlmLearnerFactory.class,
                            label,
                            start.column() + i,
                            start.row(),
                            split.output(PortKind.POLICIES))
                    .set("target", target)
                    .set("typeThree", "false")
                    .set(settings.get(i).get(0), settings.get(i).get(1));
            scored = e.add(
                            TariffPredictorFactory.class,
                            names.get(i),
                            start.column() + i + 1,
                            start.row() + 1,
                            scored,
                            glm.output(PortKind.TARIFF))
                    .set("weightColumn", "")
                    .set("unseen", "base_level")
                    .set("outputColumn", names.get(i))
                    .output(PortKind.POLICIES);
        }
        Node gini = e.add(GiniComparisonFactory.class, "Out of sample", start.column() + 5, start.row() + 1, scored)
                .set("target", target)
                .set("predictionColumns", names);
        e.write(Example.figures(gini, 0), "gini_" + target + ".csv", start.column() + 6, start.row() + 1);
    }
}
