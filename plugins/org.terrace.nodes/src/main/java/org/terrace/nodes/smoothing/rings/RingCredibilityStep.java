package org.terrace.nodes.smoothing.rings;

import java.util.Arrays;
import java.util.List;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.smoothing.Kernel;
import org.terrace.engine.smoothing.RingCredibility;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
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
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class RingCredibilityStep implements Step<RingCredibilityParameters> {
    private static final double KM_PER_MILE = 1.609344;

    private static final NodeInfo INFO = new NodeInfo(
            "Ring Credibility",
            NodeInfo.Role.MANIPULATOR,
            "Blends each unit's experience with that of ever wider circles around it.",
            """
            <p>Sums the units whose centroids lie within each radius, the unit itself included, and gives each \
            circle the credibility that it adds to the one inside it (Jennings 2008). What is left goes to a \
            complement. The weights sum to 1: the slide's formula omits the unit's own Z from the complement, and \
            this node subtracts it.</p>
            <p>The ratio may be losses or claims over exposure, as in the paper, or actual over expected from Unit \
            Residuals, which allows for the other rating factors. Jennings takes P / (P + 2,500,000) for pure \
            premium, and the square root of claims / 1,082 for frequency. No borders are needed.</p>""",
            List.of(Port.of(PortKind.UNITS, "Units", "One row for each unit, with its centroid and totals.")),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "The units with their own credibility and the blended ratio."),
                    Port.of(
                            PortKind.FIGURES,
                            "Rings",
                            "The share of the blend that the unit, each ring and the complement give on average.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<RingCredibilityParameters> parametersClass() {
        return RingCredibilityParameters.class;
    }

    @Override
    public List<OutputSpec> configure(RingCredibilityParameters parameters, ConfigureContext context) {
        InputSpec units = context.input(0);

        RingCredibility.parseRadii(parameters.rings);
        return List.of(
                units.with(
                        ColumnSpec.number(SharedColumns.CREDIBILITY),
                        ColumnSpec.number(NewColumn.name(parameters.outputColumn))),
                OutputSpec.of(RingCredibility.RINGS));
    }

    @Override
    public List<Output> execute(RingCredibilityParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Input input = context.input(0);
        Table table = input.read(
                parameters.unitColumn,
                parameters.xColumn,
                parameters.yColumn,
                parameters.totalColumn,
                parameters.weightColumn,
                parameters.volumeColumn,
                parameters.effectColumn);
        double[] totals = table.nonNegativeNumbers(parameters.totalColumn);
        RingCredibility rings = new RingCredibility(
                Units.of(table, parameters.unitColumn),
                parameters.sites(table).points(),
                totals,
                UnitValues.weights(table, parameters.weightColumn));
        double km = parameters.distanceUnit == RingCredibilityParameters.DistanceUnit.MILES ? KM_PER_MILE : 1;
        Monitor first = monitor.stage(0, 0.5);
        double[] complement =
                switch (parameters.complement) {
                    case OVERALL -> rings.overallMean();
                    case GROUP ->
                        rings.groupMeans(
                                Factor.of(input.read(parameters.groupColumn).column(parameters.groupColumn)), first);
                    case INVERSE_DISTANCE ->
                        rings.distanceMeans(
                                new Kernel.Power(parameters.power),
                                parameters.maxDistance * km,
                                parameters.weighted,
                                first);
                    case SIGMOID ->
                        rings.distanceMeans(
                                new Kernel.Sigmoid(parameters.steepness / km, parameters.midpoint * km),
                                parameters.maxDistance * km,
                                parameters.weighted,
                                first);
                    case COLUMN ->
                        input.read(parameters.complementColumn).nonNegativeNumbers(parameters.complementColumn);
                };
        RingCredibility.Result result = rings.blend(
                Arrays.stream(RingCredibility.parseRadii(parameters.rings))
                        .map(radius -> radius * km)
                        .toArray(),
                table.nonNegativeNumbers(parameters.volumeColumn),
                parameters.rule == RingCredibilityParameters.Rule.PREMIUM
                        ? RingCredibility.byPremium(parameters.k)
                        : RingCredibility.bySquareRoot(parameters.fullCredibility),
                complement,
                monitor.stage(0.5, 1));
        return List.of(
                input.append(
                        NumberColumn.of(SharedColumns.CREDIBILITY, result.credibility()),
                        NumberColumn.of(
                                NewColumn.name(parameters.outputColumn),
                                UnitValues.times(result.smoothed(), table, parameters.effectColumn))),
                Output.of(result.rings()));
    }
}
