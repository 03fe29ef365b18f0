package org.terrace.nodes.geography.voronoi;

import java.util.List;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.geography.tiling.Region;
import org.terrace.engine.geography.tiling.VoronoiCells;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Units;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class VoronoiUnitsStep implements Step<VoronoiUnitsParameters> {
    private static final int OUTLINE = 1;

    private static final NodeInfo INFO = new NodeInfo(
            "Voronoi Units",
            NodeInfo.Role.MANIPULATOR,
            "Gives each unit that has only a point the ground that is nearest to it, as a polygon.",
            """
            <p>With centroids but no boundaries, Voronoi cells stand in for them (Anderson 2003). Adjacency Builder \
            and every other node then work as on a real map. The points are kept as <i>site_x</i> and <i>site_y</i>; \
            prefer them to the cells' centroids for distances.</p>
            <p>The cells end at the outline if one is connected, and else a little beyond the outermost points. \
            Without an outline they reach across bays and straits. Units at one point share a cell.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its point."),
                    Port.optional(PortKind.TABLE, "Outline", "Polygons that together cover the country.")),
            List.of(Port.of(
                    PortKind.UNITS,
                    "Units",
                    "The units with their cell as geometry, and their point as site_x and site_y.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<VoronoiUnitsParameters> parametersClass() {
        return VoronoiUnitsParameters.class;
    }

    @Override
    public List<OutputSpec> configure(VoronoiUnitsParameters parameters, ConfigureContext context) {
        return List.of(context.input(0)
                .with(
                        ColumnSpec.text(SharedColumns.GEOMETRY),
                        ColumnSpec.number(SharedColumns.SITE_X),
                        ColumnSpec.number(SharedColumns.SITE_Y)));
    }

    @Override
    public List<Output> execute(VoronoiUnitsParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Input input = context.input(0);
        Units units = Units.of(input.read(parameters.unitColumn), parameters.unitColumn);
        Coordinates coordinates = parameters.coordinates.forEngine();
        Sites sites = parameters.source == VoronoiUnitsParameters.Source.COLUMNS
                ? Sites.read(
                        input.read(parameters.xColumn, parameters.yColumn),
                        parameters.xColumn,
                        parameters.yColumn,
                        coordinates)
                : Sites.readShapes(
                        input.read(parameters.geometryColumn),
                        units,
                        parameters.geometryColumn,
                        coordinates,
                        monitor.stage(0, 0));
        Region outline = context.isConnected(OUTLINE)
                ? Region.read(
                        context.input(OUTLINE).read(parameters.outlineColumn),
                        parameters.outlineColumn,
                        sites,
                        parameters.coordinates.forEngine(),
                        monitor.stage(0, 0.3))
                : null;
        return List.of(input.append(
                Shapes.toColumn(
                        SharedColumns.GEOMETRY, List.of(VoronoiCells.of(units, sites, outline, monitor.stage(0.3, 1)))),
                NumberColumn.of(SharedColumns.SITE_X, sites.x()),
                NumberColumn.of(SharedColumns.SITE_Y, sites.y())));
    }

    @Override
    public boolean revisesColumns() {
        return true;
    }
}
