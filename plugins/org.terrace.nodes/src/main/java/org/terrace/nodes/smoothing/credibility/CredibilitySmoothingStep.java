package org.terrace.nodes.smoothing.credibility;

import java.util.Arrays;
import java.util.List;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.smoothing.CredibilitySmoother;
import org.terrace.engine.smoothing.Observations;
import org.terrace.engine.smoothing.SmoothingFit;
import org.terrace.engine.smoothing.SmoothingRule;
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

final class CredibilitySmoothingStep implements Step<CredibilitySmoothingParameters> {

    private static final NodeInfo INFO = new NodeInfo(
            "Credibility Smoothing",
            NodeInfo.Role.LEARNER,
            "Blends each unit's residual with those of the units around it, by its exposure and their distance.",
            """
            <p>The smoothed residual is Z r + (1 - Z) times the mean of the other units' residuals, each weighted by \
            its exposure e and by f(d) (Anderson 2003). The credibility is Z = (e / (e + a))^m, and f(d) is 1 / d^n, \
            1 / (d^n + b^n) or exp(-n d), with d in km. No borders are needed.</p>
            <p>Give the parameters, or have them fitted: the node then smooths the first sample of Unit Residuals, \
            and seeks the least error against the raw residuals of the second. Anderson's own fits have n from 1.8 \
            to 2.2, a from 1,000 to 3,500 and m from 0.47 to 0.75.</p>
            <p>Under 1 / d^n, a unit at the very same point counts as half as far away as the nearest one elsewhere. \
            A unit with nobody in reach borrows from the mean of all units.</p>""",
            List.of(Port.of(
                    PortKind.UNITS,
                    "Units",
                    "One row for each unit, with its centroid and the columns of Unit Residuals.")),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "The units with their credibility and smoothed residual."),
                    Port.of(
                            PortKind.PARAMETERS,
                            "Parameters",
                            "The parameters and the radius in one row. After a fit, also its error, and those of no smoothing and of no geography."),
                    Port.of(PortKind.CREDIBILITY_CURVE, "Curve", "Credibility against exposure.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<CredibilitySmoothingParameters> parametersClass() {
        return CredibilitySmoothingParameters.class;
    }

    @Override
    public List<OutputSpec> configure(CredibilitySmoothingParameters parameters, ConfigureContext context) {
        InputSpec units = context.input(0);
        if (parameters.fit) {
            ColumnSpec second = units.column(parameters.secondValueColumn);
            if (units.column(parameters.firstValueColumn).equals(second)) {
                throw new InputException(
                        "Both samples are set to " + Phrases.quote(second.name())
                                + ", and on its own data the best fit is no smoothing. Choose the residuals of two samples, as Unit Residuals gives them.");
            }
        }
        return List.of(
                units.with(
                        ColumnSpec.number(SharedColumns.CREDIBILITY),
                        ColumnSpec.number(NewColumn.name(parameters.outputColumn))),
                OutputSpec.of(SmoothingFit.SCHEMA),
                OutputSpec.of(SmoothingRule.CURVE));
    }

    @Override
    public List<Output> execute(CredibilitySmoothingParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Input input = context.input(0);
        Table table = input.read(
                parameters.unitColumn,
                parameters.xColumn,
                parameters.yColumn,
                parameters.valueColumn,
                parameters.weightColumn,
                parameters.thirdColumn,
                parameters.effectColumn);
        Units units = Units.of(table, parameters.unitColumn);
        Observations data =
                Observations.read(table, parameters.valueColumn, UnitValues.weights(table, parameters.weightColumn));
        CredibilitySmoother smoother = smoother(parameters, table, units, data, monitor);
        SmoothingRule given = new SmoothingRule(
                SmoothingRule.Shape.valueOf(parameters.kernel.name()),
                parameters.a,
                parameters.m,
                parameters.n,
                parameters.b);
        SmoothingFit.Result result = parameters.fit
                ? fit(parameters, input, smoother).fit(given, monitor.stage(0, 0.9))
                : SmoothingFit.Result.given(given);
        SmoothingRule rule = result.rule();
        double[] smoothed = smoother.smooth(units, data, rule, monitor.stage(parameters.fit ? 0.9 : 0, 1));
        return List.of(
                input.append(
                        NumberColumn.of(
                                SharedColumns.CREDIBILITY,
                                Arrays.stream(data.weights())
                                        .map(rule::credibility)
                                        .toArray()),
                        NumberColumn.of(
                                NewColumn.name(parameters.outputColumn),
                                UnitValues.times(smoothed, table, parameters.effectColumn))),
                Output.of(result.toTable(smoother.radiusKm())),
                Output.of(rule.curve(Arrays.stream(data.weights()).max().orElseThrow())));
    }

    private static CredibilitySmoother smoother(
            CredibilitySmoothingParameters parameters, Table table, Units units, Observations data, Monitor monitor) {
        Points points = parameters.sites(table).points();
        double[] heights = parameters.thirdColumn.isEmpty()
                ? null
                : Arrays.stream(UnitValues.filled(UnitValues.read(
                                table,
                                parameters.thirdColumn,
                                units,
                                "Such a unit counts as having the mean.",
                                monitor)))
                        .map(value -> value * parameters.thirdScaleKm)
                        .toArray();
        double radiusKm =
                switch (parameters.reach) {
                    case AUTO -> CredibilitySmoother.usualRadiusKm(points, data);
                    case RADIUS -> parameters.radiusKm;
                    case ALL -> Double.POSITIVE_INFINITY;
                };
        return new CredibilitySmoother(points, heights, radiusKm);
    }

    private static SmoothingFit fit(
            CredibilitySmoothingParameters parameters, Input input, CredibilitySmoother smoother) {
        Table samples = input.read(
                parameters.firstValueColumn,
                parameters.firstWeightColumn,
                parameters.secondValueColumn,
                parameters.secondWeightColumn);
        return new SmoothingFit(
                smoother,
                Observations.read(
                        samples, parameters.firstValueColumn, samples.nonNegativeNumbers(parameters.firstWeightColumn)),
                Observations.read(
                        samples,
                        parameters.secondValueColumn,
                        samples.nonNegativeNumbers(parameters.secondWeightColumn)),
                SmoothingFit.Loss.valueOf(parameters.loss.name()));
    }
}
