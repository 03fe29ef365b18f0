package org.terrace.nodes.geography.assignment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.geography.shapes.UnitMap;
import org.terrace.engine.geography.tiling.PointLocator;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.UnitJoin;
import org.terrace.engine.table.Units;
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

final class PointAssignmentStep implements Step<PointAssignmentParameters> {
    private static final int POLICIES = 0;
    private static final int UNITS = 1;
    private static final ColumnSpec SOURCE_ROW = ColumnSpec.integer(SharedColumns.SOURCE_ROW);

    private static final NodeInfo INFO = new NodeInfo(
            "Point Assignment",
            NodeInfo.Role.MANIPULATOR,
            "Gives each policy with coordinates the unit in which it lies.",
            """
            <p>Finds the polygon or grid cell that holds each point, so that geocoded policies can be zoned with no \
            postcodes (Anderson 2003). A point on a border, or in two polygons, takes the first in the Units \
            table.</p>
            <p>Coasts are drawn roughly, so a point just outside the map can take the nearest unit within a \
            tolerance. The rest, and rows with no coordinates, stop the run or are listed in the second output.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "One row for each policy, with its coordinates."),
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "One row for each unit, with its polygon as WKT in the same coordinates.")),
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The policies that are on the map, with their unit's code."),
                    Port.of(
                            PortKind.UNMATCHED,
                            "Unmatched",
                            "The policies that are not on the map, with their row numbers.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<PointAssignmentParameters> parametersClass() {
        return PointAssignmentParameters.class;
    }

    @Override
    public List<OutputSpec> configure(PointAssignmentParameters parameters, ConfigureContext context) {
        InputSpec policies = context.input(POLICIES);
        return List.of(
                policies.with(ColumnSpec.text(NewColumn.name(parameters.outputColumn))), policies.with(SOURCE_ROW));
    }

    @Override
    public List<Output> execute(PointAssignmentParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Input input = context.input(POLICIES);
        Table policies =
                input.read(parameters.xColumn, parameters.yColumn, parameters.exposureColumn, parameters.claimsColumn);
        Aggregates.requireOneValue(policies, parameters.xColumn);
        Aggregates.requireOneValue(policies, parameters.yColumn);
        Table map = context.input(UNITS).read(parameters.unitColumn, parameters.geometryColumn);
        Units units = Units.of(map, parameters.unitColumn);
        Geometry[] shapes = UnitMap.polygons(
                map, units, parameters.geometryColumn, "Such a unit gets no policy.", monitor.stage(0, 0.3));
        Sites sites = parameters.sites(policies);
        PointLocator.Result found = new PointLocator(
                        shapes, parameters.coordinates.forEngine().resolve(shapes))
                .locate(sites, parameters.toleranceKm, monitor.stage(0.3, 1));
        int[] located = found.units();
        int[] inside = IntStream.range(0, located.length)
                .filter(row -> located[row] != Units.ABSENT)
                .toArray();
        int[] outside = IntStream.range(0, located.length)
                .filter(row -> located[row] == Units.ABSENT)
                .toArray();
        if (outside.length > 0) {
            String problem = describe(parameters, policies, sites, outside);
            if (parameters.unmatched == PointAssignmentParameters.UnmatchedRows.FAIL) {
                throw new InputException(problem + " Correct the coordinates, set a tolerance, or set "
                        + SettingMention.to("unmatched", "drop") + ".");
            }
            monitor.warn(problem + " These rows are left out, and listed as unmatched.");
        }
        if (found.snapped() > 0) {
            monitor.warn("The nearest unit was taken for " + Phrases.count(found.snapped(), "row") + " up to "
                    + Phrases.amount(parameters.toleranceKm) + " km outside the map.");
        }
        Column codes = TextColumn.ofCodes(
                NewColumn.name(parameters.outputColumn),
                Arrays.stream(inside).map(row -> located[row]).toArray(),
                units.codes());
        Column sourceRows = NumberColumn.ofIntegers(
                SOURCE_ROW.name(),
                Arrays.stream(outside).map(row -> policies.sourceRow(row) + 1).toArray());
        return List.of(input.keep(inside, List.of(codes)), input.keep(outside, List.of(sourceRows)));
    }

    private static String describe(PointAssignmentParameters parameters, Table policies, Sites sites, int[] rows) {
        String totals = UnitJoin.totals(policies, parameters.exposureColumn, parameters.claimsColumn, rows);
        long blank = Arrays.stream(rows).filter(row -> !sites.isPlaced(row)).count();
        int first = rows[0];
        return "No unit holds the point of " + Phrases.count(rows.length, "row")
                + (totals == null ? "" : " (" + totals + ")") + ", first in " + policies.rowLabel(first)
                + (sites.isPlaced(first)
                        ? " at x " + Numbers.toText(sites.x()[first]) + ", y " + Numbers.toText(sites.y()[first])
                        : "")
                + "."
                + (blank == 0 ? "" : " Coordinates are missing in " + Phrases.amount((double) blank) + " of them.");
    }
}
