package org.terrace.nodes.geography.density;

import java.util.ArrayList;
import java.util.List;
import org.terrace.engine.geography.measures.DensityMeasures;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NewColumn;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class DensityMeasuresStep implements Step<DensityMeasuresParameters> {
    private static final String PARENT = "_parent";
    private static final String NEIGHBOURS = "_neighbours";
    private static final String RADIUS = "_radius";

    private static final NodeInfo INFO = new NodeInfo(
            "Density Measures",
            NodeInfo.Role.MANIPULATOR,
            "Measures how urban each unit is, in up to four ways.",
            """
            <p>Divides a count, such as population or exposure, by km² (Anderson 2003): for the unit alone, for its \
            parent region, for the unit with its neighbours, and for a circle around its centroid. The last needs no \
            boundaries. Each measure is added if what it needs is given.</p>
            <p>Band one as an auxiliary of Backfitting or Unit Residuals, or take it as the third coordinate of \
            Credibility Smoothing.</p>""",
            List.of(
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "One row for each unit, with its count, and its area or centroid."),
                    Port.optional(
                            PortKind.ADJACENCY,
                            "Adjacency",
                            "Pairs of neighbours, for the density of a unit with its neighbours.")),
            List.of(Port.of(
                    PortKind.UNITS,
                    "Units",
                    "The units with density, density_parent, density_neighbours and density_radius.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<DensityMeasuresParameters> parametersClass() {
        return DensityMeasuresParameters.class;
    }

    @Override
    public List<OutputSpec> configure(DensityMeasuresParameters parameters, ConfigureContext context) {
        InputSpec units = context.input(NeighbourParameters.UNITS);
        String name = NewColumn.name(parameters.outputColumn);
        boolean hasNeighbours = context.isConnected(NeighbourParameters.ADJACENCY);
        List<String> added = new ArrayList<>();
        if (!parameters.areaColumn.isEmpty()
                || !parameters.parentColumn.isEmpty()
                || hasNeighbours
                || !parameters.withinRadius) {
            units.requireNumbers(parameters.areaColumn, "areaColumn");
            added.add(name);
        }
        if (!parameters.parentColumn.isEmpty()) {

            added.add(name + PARENT);
        }
        if (hasNeighbours) {
            added.add(name + NEIGHBOURS);
        }
        if (parameters.withinRadius) {
            added.add(name + RADIUS);
        }
        return List.of(units.with(added.stream().map(ColumnSpec::number).toList()));
    }

    @Override
    public List<Output> execute(DensityMeasuresParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Input input = context.input(NeighbourParameters.UNITS);
        Table table = input.read(
                parameters.unitColumn, parameters.countColumn, parameters.areaColumn, parameters.parentColumn);
        Units units = Units.of(table, parameters.unitColumn);
        DensityMeasures measures =
                new DensityMeasures(units, DensityMeasures.read(table, parameters.countColumn, units, monitor));
        String name = NewColumn.name(parameters.outputColumn);
        List<Column> added = new ArrayList<>();
        if (!parameters.areaColumn.isEmpty()) {
            double[] areas = DensityMeasures.read(table, parameters.areaColumn, units, monitor);
            added.add(NumberColumn.of(name, measures.own(areas, monitor)));
            if (!parameters.parentColumn.isEmpty()) {
                added.add(NumberColumn.of(
                        name + PARENT, measures.ofParents(table, parameters.parentColumn, areas, monitor)));
            }
            if (context.isConnected(NeighbourParameters.ADJACENCY)) {
                added.add(NumberColumn.of(
                        name + NEIGHBOURS, measures.withNeighbours(parameters.readAdjacency(context, units), areas)));
            }
        }
        if (parameters.withinRadius) {
            Points points = Points.read(
                    input.read(parameters.xColumn, parameters.yColumn),
                    parameters.xColumn,
                    parameters.yColumn,
                    parameters.coordinates.forEngine());
            added.add(NumberColumn.of(name + RADIUS, measures.withinRadius(points, parameters.radiusKm, monitor)));
        }
        return List.of(input.append(added));
    }
}
