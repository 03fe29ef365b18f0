package org.terrace.nodes.territories.zones;

import java.util.ArrayList;
import java.util.List;
import org.terrace.engine.clustering.WardZoning;
import org.terrace.engine.clustering.ZoneBands;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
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
import org.terrace.nodes.step.Step;

final class ZoneBandingStep implements Step<ZoneBandingParameters> {
    private static final String RELATIVITY = "zone_relativity";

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
            List.of(Port.of("Units", "One row for each unit, with its smoothed value.")),
            List.of(
                    Port.of("Units", "The units with their zone and, with fresh data, that zone's relativity."),
                    Port.of("Zones", "Each zone with its range of values, its totals and its relativity.")));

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
        InputSpec units = context.input(0);
        units.requireColumn(parameters.unitColumn, "Unit");
        units.requireNumbers(parameters.valueColumn, "Value");
        units.optionalNumbers(parameters.weightColumn, "Weight");
        List<ColumnSpec> added = new ArrayList<>(List.of(ColumnSpec.text(NewColumn.name(parameters.outputColumn))));
        if (parameters.priced) {
            units.requireNumbers(parameters.actualColumn, "Fresh actual");
            units.requireNumbers(parameters.expectedColumn, "Fresh expected");
            added.add(ColumnSpec.number(RELATIVITY));
        }
        return List.of(units.with(added), OutputSpec.of(ZoneBands.ZONES));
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
                input.append(names, NumberColumn.of(RELATIVITY, zones.byUnit(prices))),
                Output.of(zones.toTable(prices)));
    }
}
