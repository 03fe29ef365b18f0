package org.terrace.cli.examples;

import java.util.List;
import java.util.Map;
import org.knime.node.DefaultNodeFactory;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.build.PortfolioColumns;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.nodes.data.split.ExposureSplitFactory;
import org.terrace.nodes.data.vehicles.VehicleSimulatorFactory;
import org.terrace.nodes.evaluation.validation.ValidationTablesFactory;
import org.terrace.nodes.grouping.cart.CartGroupingFactory;
import org.terrace.nodes.grouping.lookup.GroupLookupFactory;
import org.terrace.nodes.grouping.mars.MarsGroupingFactory;
import org.terrace.nodes.grouping.significance.SignificanceGroupingFactory;
import org.terrace.nodes.grouping.ward.WardGroupingFactory;
import org.terrace.nodes.model.glm.GlmLearnerFactory;
import org.terrace.nodes.model.predictor.TariffPredictorFactory;
import org.terrace.nodes.step.PortKind;

/** Mano and Rasa's four groupings of a factor with many levels. */
final class VehiclesExample {
    private static final String LEVEL = "levelColumn";
    private static final String MODEL = "vehicle_model";

    private VehiclesExample() {}

    static Workflow draw(Example e) {
        Node policies = e.add(VehicleSimulatorFactory.class, "300 models in 4 true groups", 0, 2);
        e.write(policies.output(PortKind.GROUPS), "true_groups.csv", 1, 3);
        Node definition = define(e, List.of("use"), new Place(1, 2), policies);
        Node split = e.add(
                        ExposureSplitFactory.class,
                        "Hold back a control sample",
                        2,
                        2,
                        definition.output(PortKind.POLICIES))
                .set("controlShare", "0.25");
        e.builder.frame(
                0,
                2,
                "Data and model",
                "Most vehicle models have few policies. A quarter of the exposure is held back to test the groups.");
        Node chosen = group(e, CartGroupingFactory.class, "cart", split, 1);
        group(e, WardGroupingFactory.class, "ward", split, 4);
        group(e, MarsGroupingFactory.class, "mars", split, 5);
        group(e, SignificanceGroupingFactory.class, "significance", split, 6);
        Outlet levels = chosen.output(PortKind.LEVELS);
        e.write(levels, "vehicle_groups.csv", 5, 1);
        e.builder.frame(
                3,
                4,
                "Four groupings",
                "Each works on actual over expected, given use and age. To price another than CART's, connect its Levels table to the lookups.");
        Node model = e.add(GroupLookupFactory.class, "Model sample", 5, 2, split.output(PortKind.POLICIES), levels)
                .set(LEVEL, MODEL);
        Node control = e.add(GroupLookupFactory.class, "Control sample", 5, 3, split.output(PortKind.CONTROL), levels)
                .set(LEVEL, MODEL);
        Outlet grouped =
                define(e, List.of("use", "group"), new Place(6, 2), model).output(PortKind.POLICIES);
        Outlet tariff = e.add(GlmLearnerFactory.class, "The group as a factor", 7, 1, grouped)
                .output(PortKind.TARIFF);
        e.builder.frame(
                5,
                7,
                "Tariff",
                "Each policy gets its model's group, and a second Model Definition adds that as a factor. A model that the table lacks goes with the rare ones.");
        test(e, grouped, control.output(PortKind.POLICIES), tariff);
        return e.finish(
                "Groups of vehicle models",
                "Mano and Rasa's four ways to group a factor with many levels." + Example.SIMULATED);
    }

    private static void test(Example e, Outlet model, Outlet control, Outlet tariff) {
        e.write(tariff, "tariff.csv", 8, 0);
        Node predictor = e.add(TariffPredictorFactory.class, "Price the control sample", 8, 2, control, tariff);
        e.write(predictor.output(PortKind.POLICIES), "scored.csv", 9, 2);
        Node validation = e.add(
                ValidationTablesFactory.class, "Observed against predicted", 8, 4, model, control.as(PortKind.CONTROL));
        e.write(validation.output(PortKind.DECILES), "deciles.csv", 9, 4);
        e.write(Example.figures(validation, 0), "one_way.csv", 9, 5);
        e.builder.frame(8, 9, "Evidence", "The control sample has had no part in the groups or the tariff.");
    }

    private static Node define(Example e, List<String> factors, Place place, Node policies) {
        PortfolioColumns columns =
                new PortfolioColumns("", "exposure", "claims", "", factors, Map.of("driver_age", "25, 60"), List.of());
        return DataStage.addDefinition(e.builder, columns, place, policies.output(PortKind.POLICIES));
    }

    private static Node group(Example e, Class<? extends DefaultNodeFactory> method, String name, Node split, int row) {
        Node grouping = e.add(method, "Group the models", 3, row, split.output(PortKind.POLICIES))
                .set(LEVEL, MODEL);
        e.write(grouping.output(PortKind.GROUPS), name + "_groups.csv", 4, row == 1 ? 0 : row);
        return grouping;
    }
}
