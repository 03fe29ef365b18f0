package org.terrace.cli.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.WorkflowBuilder;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.data.boundary.BoundaryReaderFactory;
import org.terrace.nodes.data.boundary.MapKind;
import org.terrace.nodes.data.lookup.UnitLookupFactory;
import org.terrace.nodes.data.perils.PerilSimulatorFactory;
import org.terrace.nodes.data.portfolio.PortfolioReaderFactory;
import org.terrace.nodes.data.simulator.PortfolioSimulatorFactory;
import org.terrace.nodes.data.split.ExposureSplitFactory;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.geography.adjacency.AdjacencyBuilderFactory;
import org.terrace.nodes.geography.voronoi.VoronoiUnitsFactory;
import org.terrace.nodes.marks.Lines;
import org.terrace.nodes.model.definition.ModelDefinitionFactory;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Workspace;

/**
 * The start that all methods share: a map with neighbours, and policies that carry their model and are split into samples.
 *
 * @param policies the reader, or else the simulator
 */
public record DataStage(
        Node map,
        Node geography,
        Node policies,
        Preparation preparation,
        Node definition,
        Node lookup,
        Node split,
        Stages stages) {
    /** The factors of the simulated portfolio. */
    public static final PortfolioColumns SIMULATED = new PortfolioColumns(
            SharedColumns.UNIT,
            SharedColumns.EXPOSURE,
            SharedColumns.CLAIMS,
            SharedColumns.AMOUNT,
            List.of("basement"),
            Lines.parse("holder_age=40, 60\nbuilding_age=10, 25, 45\nliving_area=100, 150, 200"),
            List.of());

    private static final PortfolioColumns PERIL_COLUMNS = new PortfolioColumns(
            SharedColumns.UNIT, "", "", "paid", List.of("cover"), Map.of("age", "auto"), List.of());
    private static final Records PERIL_RECORDS =
            new Records(null, false, "policy", "start", "end", "", "date", SharedColumns.PERIL);

    /** Adds the stage. It looks into the map, since one of points needs cells drawn round them. */
    public static DataStage addTo(WorkflowBuilder builder, Request request, Workspace workspace) {
        Request.UserFiles files = request.files();
        int column = 0;
        Node map = addMap(builder, request, new Place(column++, Stages.MAP_ROW));
        Outlet shapes = map.output(PortKind.UNITS);
        if (new OptionHints(builder.build(), Map.of())
                .blaming(map, () -> MapKind.isOfPoints(map.step().parameters(), workspace))) {
            shapes = builder.add(
                            VoronoiUnitsFactory.class,
                            "Cells round the centroids",
                            new Place(column++, Stages.MAP_ROW),
                            shapes)
                    .output(PortKind.UNITS);
        }
        Node geography = builder.add(
                        AdjacencyBuilderFactory.class, "Neighbours", new Place(column, Stages.MAP_ROW), shapes)
                .set("islands", "link");
        Outlet units = geography.output(PortKind.UNITS);
        Node policies = files == null
                ? builder.add(
                        request.simulatesPerils() ? PerilSimulatorFactory.class : PortfolioSimulatorFactory.class,
                        request.simulatesPerils() ? "Theft and water" : "Water damage",
                        new Place(++column, Stages.POLICY_ROW),
                        units)
                : builder.add(PortfolioReaderFactory.class, "Policies", new Place(column, Stages.POLICY_ROW))
                        .set("file", absolute(files.policies()))
                        .set("otherColumns", "skip");
        PortfolioColumns columns =
                files != null ? files.columns() : request.simulatesPerils() ? PERIL_COLUMNS : SIMULATED;
        Records records = files != null ? files.records() : request.simulatesPerils() ? PERIL_RECORDS : Records.PLAIN;
        if (files != null) {
            request.assignments().forEach(assignment -> assignment.applyIfItNames(policies));
        }
        Preparation preparation = Preparation.addTo(builder, policies, columns, records, request);
        Node prepared = preparation.last(policies);
        column = Place.of(prepared).column();
        Node definition = addDefinition(
                builder, columns, new Place(++column, Stages.POLICY_ROW), prepared.output(PortKind.POLICIES), units);
        preparation.nameIn(definition, records);
        if (request.simulatesPerils()) {
            definition.set(ModelKeys.TARGET, "premium").set(ModelKeys.PERILS, "theft,water");
        }
        Node lookup = builder.add(
                UnitLookupFactory.class,
                "Check unit codes",
                new Place(++column, Stages.POLICY_ROW),
                definition.output(PortKind.POLICIES),
                units);
        Node split = builder.add(
                ExposureSplitFactory.class,
                "Hold back a control sample",
                new Place(++column, Stages.POLICY_ROW),
                lookup.output(PortKind.POLICIES));
        builder.frame(
                0,
                column,
                "Data and model",
                "Model Definition says what the columns mean and what is modelled, and every later node follows it. Each policy is"
                        + " looked up on the map, and a share of the exposure can be held back to test the result.");
        Stages stages = new Stages(builder, column + 1, List.of(geography, lookup, split));
        return new DataStage(map, geography, policies, preparation, definition, lookup, split, stages);
    }

    public static Node addDefinition(WorkflowBuilder builder, PortfolioColumns columns, Place place, Outlet... inputs) {
        return columns.nameIn(builder.add(ModelDefinitionFactory.class, "Target, columns and factors", place, inputs))
                .set("factorColumns", columns.factors())
                .set(ModelKeys.AUXILIARIES, columns.auxiliaries());
    }

    private static Node addMap(WorkflowBuilder builder, Request request, Place place) {
        Request.UserFiles files = request.files();
        if (files == null) {
            return builder.add(BoundaryReaderFactory.class, "Counties of Texas", place)
                    .set("source", "example");
        }
        Node map = builder.add(BoundaryReaderFactory.class, "Map", place)
                .set("file", absolute(files.map()))
                .set("unitProperty", files.mapUnit());
        request.assignments().forEach(assignment -> assignment.applyIfItNames(map));
        return map;
    }

    static String absolute(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }
}
