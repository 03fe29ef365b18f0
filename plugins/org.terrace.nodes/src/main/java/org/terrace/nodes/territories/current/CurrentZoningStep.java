package org.terrace.nodes.territories.current;

import java.util.List;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.revision.FiledRelativities;
import org.terrace.engine.revision.PolicyZones;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class CurrentZoningStep implements Step<CurrentZoningParameters> {
    static final int RELATIVITIES = 2;

    private static final int POLICIES = 0;
    private static final int UNITS = 1;
    private static final Schema SCHEMA =
            Schema.of(ColumnSpec.text(SharedColumns.UNIT), ColumnSpec.text(SharedColumns.TERRITORY));

    private static final NodeInfo INFO = new NodeInfo(
            "Current Zoning",
            NodeInfo.Role.MANIPULATOR,
            "Lists each unit's territory under the zoning in force, from the map or from the policies.",
            """
            <p>Puts the zoning that you use today into the form of Terrace's own, so that Territory Pricing, \
            Territory Comparison and Rate Impact can set the two side by side, as Jennings (2008) does.</p>
            <p>Where the zone is a column of the policies, a unit takes the zone of most of its policies, with \
            a warning if they differ, and a unit with no policy has none.</p>
            <p>With the filed relativities, from a column or a table of their own, the units also get a <i>relativity</i>. \
            Give that to Territory Pricing as the surface, and the current tariff keeps them instead of being refitted.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "Policies that are on the map."),
                    Port.of(PortKind.UNITS, "Units", "One row for each unit."),
                    Port.optional(PortKind.TABLE, "Relativities", "One row for each zone, with its filed relativity.")),
            List.of(Port.of(PortKind.UNITS, "Units", "Each unit's code and current territory.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<CurrentZoningParameters> parametersClass() {
        return CurrentZoningParameters.class;
    }

    @Override
    public List<OutputSpec> configure(CurrentZoningParameters parameters, ConfigureContext context) {
        if (context.input(UNITS).schema().find(parameters.zoneColumn).isEmpty()) {
            context.input(POLICIES).requireColumn(parameters.zoneColumn, "zoneColumn");
            context.input(POLICIES).requireColumn(parameters.policyUnitColumn, "policyUnitColumn");
        }
        boolean byColumn = !context.isConnected(RELATIVITIES) && !parameters.relativityColumn.isEmpty();
        if (byColumn) {
            boolean onMap =
                    context.input(UNITS).schema().find(parameters.zoneColumn).isPresent();
            context.input(onMap ? UNITS : POLICIES).requireNumbers(parameters.relativityColumn, "relativityColumn");
        }
        return List.of(OutputSpec.of(
                byColumn || context.isConnected(RELATIVITIES)
                        ? SCHEMA.with(Schema.of(ColumnSpec.number(SharedColumns.RELATIVITY)))
                        : SCHEMA));
    }

    @Override
    public List<Output> execute(CurrentZoningParameters parameters, ExecuteContext context) {
        boolean onMap =
                context.input(UNITS).schema().find(parameters.zoneColumn).isPresent();
        Table map = context.input(UNITS).read(parameters.unitColumn, onMap ? parameters.zoneColumn : "");
        Units units = Units.of(map, parameters.unitColumn);
        TextColumn zones;
        if (onMap) {
            zones = map.text(parameters.zoneColumn);
        } else {
            Table policies = context.input(POLICIES).read(parameters.policyUnitColumn, parameters.zoneColumn);
            zones = PolicyZones.byUnit(
                    policies,
                    parameters.zoneColumn,
                    Placement.on(units, policies, parameters.policyUnitColumn),
                    context.monitor());
        }
        Table zoned = Table.of(TextColumn.of(SharedColumns.UNIT, units.codes()), zones.named(SharedColumns.TERRITORY));
        boolean byTable = context.isConnected(RELATIVITIES);
        if (!byTable && parameters.relativityColumn.isEmpty()) {
            return List.of(Output.of(zoned));
        }
        String zone = byTable ? parameters.filedZoneColumn : parameters.zoneColumn;
        String relativity = byTable ? parameters.filedRelativityColumn : parameters.relativityColumn;
        Table filed =
                context.input(byTable ? RELATIVITIES : onMap ? UNITS : POLICIES).read(zone, relativity);
        return List.of(Output.of(zoned.with(
                NumberColumn.of(SharedColumns.RELATIVITY, FiledRelativities.byUnit(zones, filed, zone, relativity)))));
    }
}
