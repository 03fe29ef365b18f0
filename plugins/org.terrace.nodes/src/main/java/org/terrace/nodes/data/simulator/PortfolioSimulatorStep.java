package org.terrace.nodes.data.simulator;

import java.util.List;
import org.terrace.engine.simulation.SpatialPattern;
import org.terrace.engine.simulation.WaterDamage;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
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

final class PortfolioSimulatorStep implements Step<PortfolioSimulatorParameters> {
    private static final ColumnSpec TRUTH = ColumnSpec.number(SharedColumns.TRUE_RELATIVITY);

    private static final NodeInfo INFO = new NodeInfo(
            "Portfolio Simulator",
            NodeInfo.Role.SOURCE,
            "Simulates a water-damage portfolio with a known spatial pattern on any map.",
            """
            <p>Makes simulated house policies sized like the portfolio of Emanuelsson (2011, section 2), to try \
            a workflow or to test a method against a known truth. Unit sizes are lognormal. Claim counts are \
            Poisson and amounts Gamma.</p>
            <p>Frequency depends on <tt>basement</tt>, on <tt>holder_age</tt> in bands up to 40 and 60, on \
            <tt>building_age</tt> up to 10, 25 and 45, on <tt>living_area</tt> up to 100, 150 and 200, and on \
            the unit's true relativity. Severity depends on <tt>basement</tt> and on the square root of that \
            relativity. <tt>year</tt> has no effect.</p>""",
            List.of(Port.of(PortKind.UNITS, "Units", "One row for each unit, with its centroid.")),
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The simulated policies."),
                    Port.of(PortKind.UNITS, "Units", "The units with their true frequency relativity.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<PortfolioSimulatorParameters> parametersClass() {
        return PortfolioSimulatorParameters.class;
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public List<OutputSpec> configure(PortfolioSimulatorParameters parameters, ConfigureContext context) {
        return List.of(OutputSpec.of(WaterDamage.SCHEMA), context.input(0).with(TRUTH));
    }

    @Override
    public List<Output> execute(PortfolioSimulatorParameters parameters, ExecuteContext context) {
        Table units = context.input(0).read(parameters.unitColumn, parameters.xColumn, parameters.yColumn);
        WaterDamage.Result result = new WaterDamage(
                        parameters.policies,
                        parameters.meanExposure,
                        parameters.frequency,
                        SpatialPattern.valueOf(parameters.pattern.name()),
                        parameters.strength,
                        parameters.seed)
                .simulate(
                        Units.of(units, parameters.unitColumn),
                        units.finiteNumbers(parameters.xColumn),
                        units.finiteNumbers(parameters.yColumn),
                        context.monitor());
        return List.of(
                Output.of(result.policies()), context.input(0).append(NumberColumn.of(TRUTH, result.relativities())));
    }
}
