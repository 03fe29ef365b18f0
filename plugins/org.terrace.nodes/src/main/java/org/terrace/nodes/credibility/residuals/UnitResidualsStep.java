package org.terrace.nodes.credibility.residuals;

import java.util.List;
import org.terrace.engine.credibility.UnitResiduals;
import org.terrace.engine.glm.Model;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.sampling.ExposureSplit;
import org.terrace.engine.table.Column;
import org.terrace.engine.tariff.Tariff;
import org.terrace.nodes.model.OptionalUnits;
import org.terrace.nodes.model.UnitModelParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class UnitResidualsStep implements Step<UnitResidualsParameters> {

    private static final NodeInfo INFO = new NodeInfo(
            "Unit Residuals",
            NodeInfo.Role.LEARNER,
            "Measures what a GLM without geography leaves unexplained in each unit.",
            """
            <p>Fits a GLM to the rating factors, and compares each unit's actual total A with the expected total E, \
            as A / E or as (A - E) over the exposure (Anderson 2003). Leave the current zones out of the factors. A \
            unit with no data has no residual, and stays on the map.</p>
            <p>The rows are split three ways. Credibility Smoothing fits its parameters by smoothing the \
            <b>first</b> sample and scoring it on the <b>second</b>, and then smooths both together. Zone Banding \
            prices the zones on the <b>fresh</b> sample, which took no part in drawing them.</p>
            <p>Auxiliaries, such as urban density, enter the GLM, so the residuals are free of them. Their effect is \
            a column of its own, which Credibility Smoothing can multiply back in.</p>""",
            List.of(Port.of(PortKind.POLICIES, "Policies", "One row for each policy."), OptionalUnits.INPUT),
            List.of(
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "Each unit with its totals; the weight, actual, expected and residual of the first two samples together; and the columns of each sample."),
                    Port.of(PortKind.TARIFF, "Tariff", "The standardising GLM.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<UnitResidualsParameters> parametersClass() {
        return UnitResidualsParameters.class;
    }

    @Override
    public boolean drawsPolicies(UnitResidualsParameters parameters) {
        return key(parameters).isEmpty() && parameters.secondShare + parameters.freshShare > 0;
    }

    @Override
    public List<OutputSpec> configure(UnitResidualsParameters parameters, ConfigureContext context) {
        Model model = parameters.unitModel(context);

        ExposureSplit.checkShares(shares(parameters));
        return List.of(
                parameters
                        .units()
                        .configure(
                                context,
                                UnitResiduals.columnSpecs(model.response().target())),
                OutputSpec.of(Tariff.SCHEMA));
    }

    @Override
    public List<Output> execute(UnitResidualsParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        UnitModelParameters.Inputs inputs = parameters.read(context, key(parameters));
        UnitResiduals residuals = new UnitResiduals(
                inputs.policies(), inputs.model(), inputs.placement(), inputs.auxiliaries(), monitor.stage(0, 0.7));
        ExposureSplit split = new ExposureSplit(
                residuals.exposure(),
                shares(parameters),
                List.of("The second sample", "The fresh sample"),
                monitor.stage(0.7, 1));
        int[] parts =
                switch (parameters.drawn()) {
                    case AUTO, ROW -> split.byRow(inputs.policies(), parameters.seed);
                    case POLICY ->
                        parameters.isOfFirstFormat()
                                ? split.byGroup(inputs.policies(), key(parameters), parameters.seed)
                                : split.byPolicy(inputs.policies(), key(parameters), parameters.seed);
                    case TIME -> split.byTime(inputs.policies(), key(parameters));
                };
        List<Column> columns = residuals.columns(UnitResiduals.Form.valueOf(parameters.form.name()), parts);
        return List.of(
                parameters.units().output(context, inputs.placement(), columns),
                Output.of(residuals.tariff().toTable()));
    }

    private static double[] shares(UnitResidualsParameters parameters) {
        return new double[] {parameters.secondShare, parameters.freshShare};
    }

    private static String key(UnitResidualsParameters parameters) {
        return switch (parameters.drawn()) {
            case AUTO, ROW -> "";
            case POLICY -> parameters.policyColumn;
            case TIME -> parameters.periodColumn;
        };
    }
}
