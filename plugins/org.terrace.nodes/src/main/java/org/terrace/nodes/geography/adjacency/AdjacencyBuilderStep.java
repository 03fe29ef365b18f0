package org.terrace.nodes.geography.adjacency;

import java.util.Arrays;
import java.util.List;
import org.terrace.engine.geography.borders.Contacts;
import org.terrace.engine.geography.borders.Contiguity;
import org.terrace.engine.geography.borders.LinkedAdjacency;
import org.terrace.engine.geography.borders.ManualLinks;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.shapes.UnitMap;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class AdjacencyBuilderStep implements Step<AdjacencyBuilderParameters> {
    private static final int UNITS = 0;
    private static final int LINKS = 1;

    private static final NodeInfo INFO = new NodeInfo(
            "Adjacency Builder",
            NodeInfo.Role.MANIPULATOR,
            "Finds which units are neighbours, and each unit's centroid and area.",
            """
            <p>Lists the pairs of units whose polygons share a border or overlap, which adjacency smoothing and \
            MVAC work on (Emanuelsson 2011, sections 4.1 and 6.3). Invalid polygons are repaired and \
            reported. A unit with no geometry is reported, and has no neighbours.</p>
            <p>Islands are settled here, once: keep them apart, or link each to its nearest unit. Every \
            later node works either way. Manual links add or remove single pairs.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its polygon as WKT."),
                    Port.optional(PortKind.LINKS, "Links", "Pairs of units to add or remove.")),
            List.of(
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "The units with their centroid (x, y), area_km2, degree (the number of neighbours), component (1 is the largest) and perimeter_km."),
                    Port.of(
                            PortKind.ADJACENCY,
                            "Adjacency",
                            "Each pair of neighbours, once, with the km of border that they share."),
                    Port.of(
                            PortKind.LINKS,
                            "Links",
                            "The links that were made or removed, with the reason and the km from border to border.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<AdjacencyBuilderParameters> parametersClass() {
        return AdjacencyBuilderParameters.class;
    }

    @Override
    public List<OutputSpec> configure(AdjacencyBuilderParameters parameters, ConfigureContext context) {
        if (Arrays.stream(parameters.links).anyMatch(link -> link.unit.isBlank() || link.neighbour.isBlank())) {
            throw new InputException("A manual link lacks a code. Give both units, or remove the link.");
        }
        if (context.isConnected(LINKS)) {
            InputSpec links = context.input(LINKS);
            if (!actionColumn(parameters, links).isEmpty()) {
                links.requireColumn(parameters.actionColumn, "actionColumn");
            }
        }
        return List.of(
                context.input(UNITS)
                        .with(
                                ColumnSpec.number(SharedColumns.X),
                                ColumnSpec.number(SharedColumns.Y),
                                ColumnSpec.number(SharedColumns.AREA),
                                ColumnSpec.integer("degree"),
                                ColumnSpec.integer("component"),
                                ColumnSpec.number(SharedColumns.PERIMETER)),
                OutputSpec.of(Adjacency.SCHEMA.with(Schema.of(ColumnSpec.number(SharedColumns.BORDER)))),
                OutputSpec.of(LinkedAdjacency.LINKS));
    }

    @Override
    public List<Output> execute(AdjacencyBuilderParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Table table = context.input(UNITS).read(parameters.unitColumn, parameters.geometryColumn);
        Units units = Units.of(table, parameters.unitColumn);
        ManualLinks manual = manualLinks(parameters, context, units);
        UnitMap map = UnitMap.read(
                table, units, parameters.geometryColumn, parameters.coordinates.forEngine(), monitor.stage(0, 0.6));
        Adjacency contacts = Contacts.find(
                map, Contiguity.valueOf(parameters.rule.name()), parameters.toleranceMetres, monitor.stage(0.6, 0.75));
        LinkedAdjacency linked = LinkedAdjacency.of(
                map,
                contacts,
                manual,
                parameters.islands == AdjacencyBuilderParameters.Islands.LINK,
                monitor.stage(0.75, 0.8));
        return List.of(
                context.input(UNITS)
                        .append(
                                NumberColumn.of(SharedColumns.X, map.x()),
                                NumberColumn.of(SharedColumns.Y, map.y()),
                                NumberColumn.of(SharedColumns.AREA, map.areasKm2()),
                                NumberColumn.ofIntegers("degree", linked.degrees()),
                                NumberColumn.ofIntegers("component", linked.componentsBySize()),
                                NumberColumn.of(SharedColumns.PERIMETER, map.perimetersKm())),
                Output.of(linked.adjacency()
                        .toTable(units)
                        .with(NumberColumn.of(
                                SharedColumns.BORDER,
                                Contacts.bordersKm(
                                        map, linked.adjacency(), parameters.toleranceMetres, monitor.stage(0.8, 1))))),
                Output.of(linked.linksTable()));
    }

    private static ManualLinks manualLinks(AdjacencyBuilderParameters parameters, ExecuteContext context, Units units) {
        ManualLinks manual = new ManualLinks(units);
        for (AdjacencyBuilderParameters.ManualLink link : parameters.links) {
            manual.request(link.unit, link.neighbour, link.action == AdjacencyBuilderParameters.Action.ADD);
        }
        if (context.isConnected(LINKS)) {
            String action = actionColumn(parameters, context.input(LINKS));
            Table links = context.input(LINKS).read(parameters.pairUnitColumn, parameters.pairNeighbourColumn, action);
            manual.requestAll(links, parameters.pairUnitColumn, parameters.pairNeighbourColumn, action);
        }
        return manual;
    }

    /** The default column may be absent, so that a plain list of pairs needs no setting. */
    private static String actionColumn(AdjacencyBuilderParameters parameters, InputSpec links) {
        boolean usual = parameters.actionColumn.equals(AdjacencyBuilderParameters.USUAL_ACTION_COLUMN);
        return usual && links.schema().find(parameters.actionColumn).isEmpty() ? "" : parameters.actionColumn;
    }
}
