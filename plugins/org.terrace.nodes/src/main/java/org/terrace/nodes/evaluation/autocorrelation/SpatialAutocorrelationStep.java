package org.terrace.nodes.evaluation.autocorrelation;

import java.util.List;
import org.terrace.engine.evaluation.Autocorrelation;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class SpatialAutocorrelationStep implements Step<SpatialAutocorrelationParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Spatial Autocorrelation",
            NodeInfo.Role.MANIPULATOR,
            "Tests whether neighbours have similar residuals, before and after zoning.",
            """
            <p>Gives Moran's I with its test under randomisation (Cliff and Ord 1981). A small p-value before \
            zoning says that geography matters. A small one after zoning says that the territories leave some of \
            it unpriced.</p>
            <p>Feed it the Units output of Spatial GLM or Backfitting, whose <i>observed</i> is free of the rating \
            factors. Units with no data, and those with no neighbour that has any, take no part.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its value."),
                    NeighbourParameters.ADJACENCY_PORT),
            List.of(Port.of(
                    PortKind.AUTOCORRELATION,
                    "Autocorrelation",
                    "Moran's I and its test, in one row before zoning and one after.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<SpatialAutocorrelationParameters> parametersClass() {
        return SpatialAutocorrelationParameters.class;
    }

    @Override
    public List<OutputSpec> configure(SpatialAutocorrelationParameters parameters, ConfigureContext context) {

        return List.of(OutputSpec.of(Autocorrelation.SCHEMA));
    }

    @Override
    public List<Output> execute(SpatialAutocorrelationParameters parameters, ExecuteContext context) {
        Table table = context.input(NeighbourParameters.UNITS)
                .read(
                        parameters.unitColumn,
                        parameters.valueColumn,
                        parameters.weightColumn,
                        parameters.territoryColumn,
                        parameters.surface());
        Units units = Units.of(table, parameters.unitColumn);
        double[] weights = parameters.weightColumn.isEmpty() ? null : table.nonNegativeNumbers(parameters.weightColumn);
        Autocorrelation residuals = new Autocorrelation(
                parameters.readAdjacency(context, units),
                UnitValues.readWeighted(
                        table, parameters.valueColumn, units, weights, "Such a unit takes no part.", context.monitor()),
                weights,
                parameters.style == SpatialAutocorrelationParameters.Style.ROW);
        return List.of(Output.of(residuals.test(
                parameters.territoryColumn.isEmpty() ? null : Factor.of(table.column(parameters.territoryColumn)),
                parameters.surface().isEmpty() ? null : table.finiteNumbers(parameters.surface()),
                context.monitor())));
    }
}
