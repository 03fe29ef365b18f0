package org.terrace.nodes.territories.zones;

import java.util.ArrayList;
import java.util.List;
import org.terrace.engine.clustering.WardZoning;
import org.terrace.engine.clustering.ZoneBands;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.NewColumn;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class ZoneBandingStep implements Step<ZoneBandingParameters> {

    private static final NodeInfo INFO = new NodeInfo(
            "Zone Banding",
            NodeInfo.Role.LEARNER,
            "Cuts the smoothed values into bands, and prices each band as a zone on fresh data.",
            """
            <p>A zone is every unit whose value lies in one band, wherever it is on the map (Anderson 2003). The \
            bands have equal exposure, equal width, or the least weighted variance within them. Zones are named 1 to \
            k from the lowest values up.</p>
            <p>Smoothing squashes the residuals, and the claims that drew a zone would flatter it. So each zone's \
            relativity is its actual over its expected in the fresh sample of Unit Residuals. To put these into a \
            tariff, give Territory Pricing <i>zone_relativity</i> as its value, and price from the surface.</p>""",
            List.of(Port.of(PortKind.UNITS, "Units", "One row for each unit, with its smoothed value.")),
            List.of(
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "The units with their zone and, with fresh data, that zone's relativity."),
                    Port.of(
                            PortKind.GROUPS,
                            "Zones",
                            "Each zone with its range of values, its totals and its relativity.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<ZoneBandingParameters> parametersClass() {
        return ZoneBandingParameters.class;
    }

    @Override
    public List<OutputSpec> configure(ZoneBandingParameters parameters, ConfigureContext context) {
        List<ColumnSpec> added = new ArrayList<>(List.of(ColumnSpec.text(NewColumn.name(parameters.outputColumn))));
        if (parameters.priced) {
            added.add(ColumnSpec.number(SharedColumns.ZONE_RELATIVITY));
        }
        return List.of(context.input(0).with(added), OutputSpec.of(ZoneBands.ZONES));
    }

    @Override
    public List<Output> execute(ZoneBandingParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Input input = context.input(0);
        Table table = input.read(parameters.unitColumn, parameters.valueColumn, parameters.weightColumn);
        double[] values = UnitValues.read(
                table,
                parameters.valueColumn,
                Units.of(table, parameters.unitColumn),
                WardZoning.MISSING_VALUES,
                monitor);
        ZoneBands zones = new ZoneBands(
                values,
                UnitValues.weights(table, parameters.weightColumn),
                ZoneBands.Spacing.valueOf(parameters.spacing.name()),
                parameters.territories,
                monitor);
        Column names = zones.column(NewColumn.name(parameters.outputColumn));
        if (!parameters.priced) {
            return List.of(input.append(names), Output.of(zones.toTable(null)));
        }
        Table fresh = input.read(parameters.actualColumn, parameters.expectedColumn);
        ZoneBands.Prices prices = zones.price(
                fresh.nonNegativeNumbers(parameters.actualColumn),
                fresh.nonNegativeNumbers(parameters.expectedColumn),
                parameters.rising,
                monitor);
        return List.of(
                input.append(names, NumberColumn.of(SharedColumns.ZONE_RELATIVITY, zones.byUnit(prices))),
                Output.of(zones.toTable(prices)));
    }
}
