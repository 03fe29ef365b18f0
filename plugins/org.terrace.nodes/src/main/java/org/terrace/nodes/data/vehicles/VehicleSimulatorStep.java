package org.terrace.nodes.data.vehicles;

import java.util.List;
import org.terrace.engine.simulation.MotorFleet;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class VehicleSimulatorStep implements Step<VehicleSimulatorParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Vehicle Simulator",
            NodeInfo.Role.SOURCE,
            "Simulates a motor portfolio whose many vehicle models fall into a few known groups.",
            """
            <p>Makes simulated policies on which to try the grouping methods of Mano and Rasa. The i-th most common \
            model has a share proportional to 1 / i, so most models have little data. Claim counts are Poisson and \
            amounts Gamma.</p>
            <p>Frequency depends on <tt>use</tt>, on <tt>driver_age</tt> in bands up to 25 and 60, and on the \
            model's group. Severity depends on nothing.</p>""",
            List.of(),
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The simulated policies."),
                    Port.of(PortKind.GROUPS, "Models", "Each model's true group and relativity.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<VehicleSimulatorParameters> parametersClass() {
        return VehicleSimulatorParameters.class;
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public List<OutputSpec> configure(VehicleSimulatorParameters parameters, ConfigureContext context) {
        return List.of(OutputSpec.of(MotorFleet.POLICIES), OutputSpec.of(MotorFleet.MODELS));
    }

    @Override
    public List<Output> execute(VehicleSimulatorParameters parameters, ExecuteContext context) {
        MotorFleet.Result result = new MotorFleet(
                        parameters.policies, parameters.models, parameters.trueGroups, parameters.step, parameters.seed)
                .simulate(context.monitor());
        return List.of(Output.of(result.policies()), Output.of(result.models()));
    }
}
