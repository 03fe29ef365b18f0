package org.terrace.nodes.model.unitfit;

import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.evaluation.UnitFit;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Response;
import org.terrace.engine.table.Table;
import org.terrace.nodes.model.OptionalUnits;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class UnitFitStep implements Step<UnitFitParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Unit Fit",
            NodeInfo.Role.MANIPULATOR,
            "Compares actual with expected claims in each unit, to show whether geography is missing from a model.",
            """
            <p>Sums actual and expected claims by unit, and gives the Poisson probability of so many claims or \
            more, and of so few or fewer (Emanuelsson 2011, section 2.2). Among many units some are extreme by \
            chance, so <i>p_bonferroni</i> multiplies the two-sided probability by the number of units tested.</p>
            <p>Place it after Tariff Predictor, on the model sample or on the control sample.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "Policies with their expected number of claims."),
                    OptionalUnits.INPUT),
            List.of(
                    Port.of(
                            PortKind.UNITS,
                            "Units",
                            "Each unit with its actual and expected claims and its tail probabilities."),
                    Port.of(PortKind.FIGURES, "Tails", "How many units lie beyond each threshold.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<UnitFitParameters> parametersClass() {
        return UnitFitParameters.class;
    }

    @Override
    public List<OutputSpec> configure(UnitFitParameters parameters, ConfigureContext context) {
        return List.of(units(parameters).configure(context, UnitFit.COLUMNS), OutputSpec.of(UnitFit.TAILS));
    }

    @Override
    public List<Output> execute(UnitFitParameters parameters, ExecuteContext context) {
        Response response = parameters.response();
        Table policies = context.input(0)
                .read(Stream.concat(
                                response.columns().stream(),
                                Stream.of(parameters.policyUnitColumn, parameters.expectedColumn))
                        .toList());
        Placement placement = units(parameters).place(context, policies);

        UnitFit fit = new UnitFit(policies, response, parameters.expectedColumn, placement, context.monitor());
        return List.of(units(parameters).output(context, placement, fit.columns()), Output.of(fit.tails()));
    }

    private static OptionalUnits units(UnitFitParameters parameters) {
        return new OptionalUnits(parameters.policyUnitColumn, parameters.unitColumn);
    }
}
