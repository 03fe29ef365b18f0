package org.terrace.nodes.territories.boundaries;

import java.util.List;
import org.terrace.engine.clustering.TerritoryTotals;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class TerritoryBoundariesStep implements Step<TerritoryBoundariesParameters> {
    private static final int UNITS = 0;
    private static final int TARIFF = 1;

    private static final NodeInfo INFO = new NodeInfo(
            "Territory Boundaries",
            NodeInfo.Role.MANIPULATOR,
            "Dissolves the units of each territory into one shape, with its exposure, claims and relativity.",
            """
            <p>Unites the polygons of each territory's units, for a map of the zoning such as Figure 23 \
            of Emanuelsson (2011, section 6.3). Result Writer saves the table as GeoJSON for a GIS.</p>
            <p>The relativity is the tariff's, from the factor that is named like the territory column. \
            With no tariff it is the mean of the units' values, weighted by exposure.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its polygon and territory."),
                    Port.optional(PortKind.TARIFF, "Tariff", "A tariff that has the territory as a factor.")),
            List.of(
                    Port.of(
                            PortKind.TERRITORIES,
                            "Territories",
                            "Each territory's number of units, exposure, claims, relativity, number of separate polygons (parts) and geometry.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TerritoryBoundariesParameters> parametersClass() {
        return TerritoryBoundariesParameters.class;
    }

    @Override
    public List<OutputSpec> configure(TerritoryBoundariesParameters parameters, ConfigureContext context) {
        if (context.isConnected(TARIFF)) {
            Tariff.REQUIRED_COLUMNS.forEach(context.input(TARIFF)::column);
        }
        return List.of(OutputSpec.of(TerritoryTotals.SCHEMA));
    }

    @Override
    public List<Output> execute(TerritoryBoundariesParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        boolean priced = context.isConnected(TARIFF);
        Table table = context.input(UNITS)
                .read(
                        parameters.unitColumn,
                        parameters.territoryColumn,
                        parameters.geometryColumn,
                        parameters.exposureColumn,
                        parameters.claimsColumn,
                        priced ? "" : parameters.valueColumn);
        Units units = Units.of(table, parameters.unitColumn);
        TerritoryTotals territories = new TerritoryTotals(table, units, parameters.territoryColumn, monitor);
        double[] relativities = priced
                ? territories.lookUp(
                        Tariff.fromTable(context.input(TARIFF).readAll()).relativities(parameters.territoryColumn),
                        parameters.territoryColumn,
                        monitor)
                : territories.means(
                        UnitValues.read(
                                table, parameters.valueColumn, units, "Such a unit is left out of the mean.", monitor),
                        parameters.exposureColumn);
        return List.of(Output.of(territories.dissolved(
                units,
                parameters.geometryColumn,
                parameters.exposureColumn,
                parameters.claimsColumn,
                relativities,
                monitor)));
    }
}
