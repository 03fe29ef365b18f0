package org.terrace.nodes.model.glm;

import java.util.List;
import java.util.Optional;
import org.terrace.engine.glm.Family;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.Tariff;
import org.terrace.graphics.chart.TariffCharts;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.model.ResponseParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class GlmLearnerStep implements Step<GlmLearnerParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "GLM Learner",
            NodeInfo.Role.LEARNER,
            "Fits a multiplicative model of frequency, severity or pure premium, and writes it as a tariff table.",
            """
            <p>Fits a generalised linear model by maximum likelihood (Emanuelsson 2011, sections 1.5 and 2.1). \
            The response is a total over its weight, so splitting a row in two moves no coefficient. Rows are \
            first folded into tariff cells; deviance, dispersion and AIC are still those of the rows.</p>
            <p>Intervals are Wald's, with Pearson's dispersion for Gamma, Tweedie and lognormal. A type III test \
            is the rise in scaled deviance when one term is dropped.</p>
            <p>A missing value is a level of its own. A level with no claims, or one that other terms already \
            determine, gets the relativity 1, a status in the tariff and a warning. Rows that cannot be fitted, \
            such as claims on zero exposure, are left out and counted in one warning.</p>""",
            List.of(Port.of(PortKind.POLICIES, "Policies", "One row for each policy or tariff cell.")),
            List.of(
                    Port.of(
                            PortKind.TARIFF,
                            "Tariff",
                            "The base rate and a relativity for each level. Tariff Predictor applies it, edits included."),
                    Port.of(PortKind.FIGURES, "Type III", "A likelihood-ratio test of each term."),
                    Port.of(PortKind.FIT, "Fit", "Deviance, dispersion and AIC, in one row.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<GlmLearnerParameters> parametersClass() {
        return GlmLearnerParameters.class;
    }

    @Override
    public Optional<String> view() {
        return Optional.of("Each factor's relativities and intervals, over bars of exposure.");
    }

    @Override
    public List<OutputSpec> configure(GlmLearnerParameters parameters, ConfigureContext context) {
        model(parameters, context.input(0));
        return List.of(OutputSpec.of(Tariff.SCHEMA), OutputSpec.of(Glm.TYPE_THREE), OutputSpec.of(Glm.SUMMARY));
    }

    @Override
    public List<Output> execute(GlmLearnerParameters parameters, ExecuteContext context) {
        Model model = model(parameters, context.input(0));
        Monitor monitor = context.monitor();
        Table policies = context.input(0).read(model.columns());
        Glm glm = Glm.fit(policies, ModelPlan.settle(policies, model, monitor.stage(0, 0.1)), monitor.stage(0.1, 0.5))
                .checkDispersion(monitor);
        Tariff tariff = glm.tariff(parameters.confidence, monitor.stage(0.5, 0.6));
        context.host().showView(() -> TariffCharts.view(tariff));
        return List.of(
                Output.of(tariff.toTable()),
                Output.of(
                        parameters.typeThree
                                ? glm.typeThree(monitor.stage(0.6, 1))
                                : new TableBuilder(Glm.TYPE_THREE).build()),
                Output.of(glm.summary()));
    }

    private static Model model(GlmLearnerParameters parameters, InputSpec policies) {
        ResponseParameters.Modelled suited =
                switch (parameters.family) {
                    case AUTO -> parameters.target;
                    case POISSON, LOGIT -> ResponseParameters.Modelled.FREQUENCY;
                    case GAMMA, LOGNORMAL -> ResponseParameters.Modelled.SEVERITY;
                    case TWEEDIE -> ResponseParameters.Modelled.PREMIUM;
                };
        if (suited != parameters.target) {
            throw new InputException("The family " + parameters.family + " does not suit the target "
                    + parameters.target + ". Set " + SettingMention.to("target", SettingFormat.format(suited))
                    + ", or choose another family.");
        }
        Model usual = parameters.model(policies);
        return switch (parameters.family) {
            case LOGIT -> usual.with(Family.logit());
            case LOGNORMAL -> usual.with(Family.lognormal());
            case AUTO, POISSON, GAMMA, TWEEDIE -> usual;
        };
    }
}
