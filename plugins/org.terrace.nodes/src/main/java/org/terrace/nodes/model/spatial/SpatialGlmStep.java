package org.terrace.nodes.model.spatial;

import java.util.ArrayList;
import java.util.List;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.pricing.PremiumSurfaces;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.spatial.SpatialGlm;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.tariff.Tariff;
import org.terrace.nodes.model.SpatialModelParameters;
import org.terrace.nodes.model.UnitModelParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class SpatialGlmStep implements Step<SpatialGlmParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Spatial GLM",
            NodeInfo.Role.LEARNER,
            "Fits the rating factors and a smooth relativity for every unit together, and finds how much to smooth.",
            """
            <p>Each unit's log effect has a structured part, penalised by its differences from the neighbours', \
            and an unstructured part of its own (Besag, York and Mollié 1991). The two penalties maximise the \
            marginal likelihood. So do those of a broad trend and of the features of town and country, which therefore count \
            only as far as the claims bear them out. A unit with no data takes its effect from its neighbours.</p>
            <p>If the units differ no more than chance would make them, the node warns and every effect is 1. \
            Pass the result to Territory Optimiser, with <i>smoothed</i> as the value and <i>model_weight</i> as \
            the weight.</p>
            <p>For a pure premium that is frequency times severity, each of the two gets a surface, for each peril, and a weak \
            one is damped and not cut off. <i>smoothed</i> is then the sum of the perils' products, weighted by their costs.</p>""",
            SpatialModelParameters.INPUTS,
            List.of(
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "Each unit with its totals, its relativity and the standard error of its logarithm."),
                    Port.of(
                            PortKind.TARIFF,
                            "Tariff",
                            "The rating factors, the auxiliaries and each unit's own effect. Intervals take the units' effects as known."),
                    Port.of(
                            PortKind.SPATIAL_FIT,
                            "Fit",
                            "The penalties, their degrees of freedom and the test for any geography, in a row for each surface.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<SpatialGlmParameters> parametersClass() {
        return SpatialGlmParameters.class;
    }

    @Override
    public List<OutputSpec> configure(SpatialGlmParameters parameters, ConfigureContext context) {
        Target target = parameters.spatialModel(context).response().target();
        List<ColumnSpec> added =
                new ArrayList<>(SpatialGlm.columnSpecs(target, parameters.auxiliaryColumns.length > 0));
        added.addAll(PremiumSurfaces.partSpecs(parameters.form()));
        return List.of(
                parameters.units().configure(context, added),
                OutputSpec.of(Tariff.schema(!parameters.form().perils().isEmpty(), false)),
                OutputSpec.of(SpatialGlm.SUMMARY));
    }

    @Override
    public List<Output> execute(SpatialGlmParameters parameters, ExecuteContext context) {
        UnitModelParameters.Inputs inputs = parameters.readUnsettled(context, parameters.policyColumn);
        Monitor monitor = context.monitor();

        SpatialGlm.Result fit = PremiumSurfaces.fit(
                inputs.policies(),
                ModelPlan.of(
                        inputs.policies(),
                        inputs.model(),
                        parameters.form(),
                        inputs.auxiliaries(),
                        monitor.stage(0, 0.05)),
                inputs.placement(),
                inputs.auxiliaries(),
                parameters.smoother(context, inputs, parameters.policyColumn),
                monitor.stage(0.05, 1));
        return List.of(
                parameters.units().output(context, inputs.placement(), fit.columns()),
                Output.of(fit.tariff().toTable()),
                Output.of(fit.summary()));
    }
}
