package org.terrace.nodes.data.perils;

import java.util.List;
import org.terrace.engine.simulation.SpatialPattern;
import org.terrace.engine.simulation.TwoPerils;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class PerilSimulatorStep implements Step<PerilSimulatorParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Peril Simulator",
            NodeInfo.Role.SOURCE,
            "Simulates policies with dates, and their claims of two perils with known geography, on any map.",
            """
            <p>Makes simulated home policies for the years 2021 to 2023, most of which are renewed, and a table \
            of their claims for theft and water. Earned Exposure and Claims Joiner turn the two into a \
            portfolio to fit.</p>
            <p>Each peril has one surface for frequency and a weaker one for severity, all drawn independently. \
            <tt>cover</tt> affects frequency and severity, and <tt>age</tt> affects frequency along a smooth \
            curve. A tenth of the claims are nil, one in a hundred is a small recovery, and the others are \
            lognormal with a Pareto tail.</p>""",
            List.of(Port.of(PortKind.UNITS, "Units", "One row for each unit, with its centroid.")),
            List.of(
                    Port.of(
                            PortKind.POLICIES,
                            "Policies",
                            "The simulated policies, with a row for each period of cover."),
                    Port.of(PortKind.CLAIMS, "Claims", "The simulated claims, with a row for each."),
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "The units with each peril's true relativities, and the true relativity of the pure premium.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<PerilSimulatorParameters> parametersClass() {
        return PerilSimulatorParameters.class;
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public List<OutputSpec> configure(PerilSimulatorParameters parameters, ConfigureContext context) {
        return List.of(
                OutputSpec.of(TwoPerils.POLICIES),
                OutputSpec.of(TwoPerils.CLAIMS),
                context.input(0).with(TwoPerils.TRUTH.columns()));
    }

    @Override
    public List<Output> execute(PerilSimulatorParameters parameters, ExecuteContext context) {
        Table units = context.input(0).read(parameters.unitColumn, parameters.xColumn, parameters.yColumn);
        TwoPerils.Result result = new TwoPerils(
                        parameters.policies,
                        SpatialPattern.valueOf(parameters.pattern.name()),
                        parameters.strength,
                        parameters.seed)
                .simulate(
                        Units.of(units, parameters.unitColumn),
                        units.finiteNumbers(parameters.xColumn),
                        units.finiteNumbers(parameters.yColumn),
                        context.monitor());
        return List.of(
                Output.of(result.policies()),
                Output.of(result.claims()),
                context.input(0).append(result.truth()));
    }
}
