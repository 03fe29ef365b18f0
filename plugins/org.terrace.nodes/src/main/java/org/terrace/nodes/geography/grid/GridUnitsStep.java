package org.terrace.nodes.geography.grid;

import java.util.List;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.geography.tiling.Region;
import org.terrace.engine.geography.tiling.SquareGrid;
import org.terrace.engine.run.Monitor;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class GridUnitsStep implements Step<GridUnitsParameters> {
    private static final int OUTLINE = 1;

    private static final NodeInfo INFO = new NodeInfo(
            "Grid Units",
            NodeInfo.Role.MANIPULATOR,
            "Lays a grid of square cells over some points, to serve as units.",
            """
            <p>With geocoded policies and no postcodes, squares can be the units (Emanuelsson 2011, section 8). \
            Point Assignment then gives each policy its cell. With an outline, the grid is every cell that shares \
            ground with it.</p>
            <p>A cell's code counts rows and columns from the origin of the coordinates, as in N563E31, so it stays \
            the same when the data changes. In degrees, cells are square at one latitude and narrower towards the \
            pole; fix that latitude to keep the codes.</p>""",
            List.of(
                    Port.of(PortKind.TABLE, "Points", "Policies or other rows with coordinates."),
                    Port.optional(PortKind.TABLE, "Outline", "Polygons that together cover the country.")),
            List.of(Port.of(PortKind.UNITS, "Units", "Each cell with its code, its polygon, and its column and row.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<GridUnitsParameters> parametersClass() {
        return GridUnitsParameters.class;
    }

    @Override
    public List<OutputSpec> configure(GridUnitsParameters parameters, ConfigureContext context) {
        return List.of(OutputSpec.of(SquareGrid.SCHEMA));
    }

    @Override
    public List<Output> execute(GridUnitsParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Sites sites = parameters.sites(context.input(0).read(parameters.xColumn, parameters.yColumn));
        SquareGrid grid =
                new SquareGrid(sites, parameters.cellSizeKm, parameters.fixLatitude ? parameters.latitude : Double.NaN);
        if (context.isConnected(OUTLINE)) {
            Region outline = Region.read(
                    context.input(OUTLINE).read(parameters.outlineColumn),
                    parameters.outlineColumn,
                    sites,
                    parameters.coordinates.forEngine(),
                    monitor.stage(0, 0.3));
            return List.of(Output.of(grid.covering(outline, monitor.stage(0.3, 1))));
        }
        return List.of(Output.of(
                parameters.cover == GridUnitsParameters.Cover.HULL ? grid.hull(monitor) : grid.occupied(monitor)));
    }
}
