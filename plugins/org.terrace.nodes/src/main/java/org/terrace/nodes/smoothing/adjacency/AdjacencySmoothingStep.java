package org.terrace.nodes.smoothing.adjacency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.terrace.engine.smoothing.AdjacencySmoother;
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

final class AdjacencySmoothingStep implements Step<AdjacencySmoothingParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Adjacency Smoothing",
            NodeInfo.Role.MANIPULATOR,
            "Averages each unit's value with those of its neighbours.",
            """
            <p>The unit has weight 1, and its n neighbours xi/n each, but never more than 1; the weights \
            are then scaled to sum to 1 (Emanuelsson 2011, section 4.1, equations 40 and 41). Outer rings \
            of neighbours follow the same rule, each unit weighing no more than one in the ring before.</p>
            <p>An island keeps its value. A unit with no value lends nothing, and takes the mean of its \
            rings.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with the value to smooth."),
                    NeighbourParameters.ADJACENCY_PORT),
            List.of(Port.of(PortKind.UNITS, "Units", "The units with the smoothed value.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<AdjacencySmoothingParameters> parametersClass() {
        return AdjacencySmoothingParameters.class;
    }

    @Override
    public List<OutputSpec> configure(AdjacencySmoothingParameters parameters, ConfigureContext context) {
        return List.of(context.input(NeighbourParameters.UNITS)
                .with(ColumnSpec.number(NewColumn.name(parameters.outputColumn))));
    }

    @Override
    public List<Output> execute(AdjacencySmoothingParameters parameters, ExecuteContext context) {
        Input input = context.input(NeighbourParameters.UNITS);
        Table table = input.read(parameters.unitColumn, parameters.valueColumn);
        Units units = Units.of(table, parameters.unitColumn);
        double[] values = UnitValues.read(
                table, parameters.valueColumn, units, AdjacencySmoother.MISSING_VALUES, context.monitor());
        double[] xi = DoubleStream.concat(
                        DoubleStream.of(parameters.xi),
                        Arrays.stream(parameters.outerRings).mapToDouble(ring -> ring.xi))
                .toArray();
        double[] smoothed =
                AdjacencySmoother.smooth(parameters.readAdjacency(context, units), values, xi, context.monitor());
        return List.of(input.append(NumberColumn.of(NewColumn.name(parameters.outputColumn), smoothed)));
    }
}
