package org.terrace.nodes.smoothing.whittaker;

import java.util.List;
import org.terrace.engine.spatial.Whittaker;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;
import org.terrace.nodes.geography.NeighbourParameters;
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

final class WhittakerSmoothingStep implements Step<WhittakerSmoothingParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Whittaker Smoothing",
            NodeInfo.Role.MANIPULATOR,
            "Finds the surface that best trades fit to the units' values against roughness.",
            """
            <p>Minimises the weighted squared error plus a penalty times the roughness on the adjacency graph: \
            Taylor's (1996) use of Whittaker graduation, as Mano and Rasa describe it. The penalty is the one that \
            best predicts each unit from all the others, unless you give it.</p>
            <p>A unit with no value or no weight takes its value from its neighbours. If no smooth predicts better \
            than the mean, the node warns and every unit gets the mean.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its value."),
                    NeighbourParameters.ADJACENCY_PORT),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "The units with their smoothed value."),
                    Port.of(
                            PortKind.SMOOTHING_CURVE,
                            "Curve",
                            "The degrees of freedom and the error of cross-validation at each penalty that was tried.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<WhittakerSmoothingParameters> parametersClass() {
        return WhittakerSmoothingParameters.class;
    }

    @Override
    public List<OutputSpec> configure(WhittakerSmoothingParameters parameters, ConfigureContext context) {
        return List.of(
                context.input(NeighbourParameters.UNITS)
                        .with(ColumnSpec.number(NewColumn.name(parameters.outputColumn))),
                OutputSpec.of(Whittaker.CURVE));
    }

    @Override
    public List<Output> execute(WhittakerSmoothingParameters parameters, ExecuteContext context) {
        Input input = context.input(NeighbourParameters.UNITS);
        Table table = input.read(
                parameters.unitColumn, parameters.valueColumn, parameters.weightColumn, parameters.effectColumn);
        Units units = Units.of(table, parameters.unitColumn);
        double[] weights = parameters.weightColumn.isEmpty() ? null : table.nonNegativeNumbers(parameters.weightColumn);
        Whittaker.Result result = Whittaker.smooth(
                units,
                parameters.readAdjacency(context, units),
                UnitValues.readWeighted(
                        table, parameters.valueColumn, units, weights, Whittaker.MISSING_VALUES, context.monitor()),
                weights,
                Whittaker.Order.valueOf(parameters.differences.name()),
                parameters.penalty,
                context.monitor());
        double[] smoothed = parameters.effectColumn.isEmpty()
                ? result.values()
                : result.times(table.nonNegativeNumbers(parameters.effectColumn));
        return List.of(
                input.append(NumberColumn.of(NewColumn.name(parameters.outputColumn), smoothed)),
                Output.of(result.curve()));
    }
}
