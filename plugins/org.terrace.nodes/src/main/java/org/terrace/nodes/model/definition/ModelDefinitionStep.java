package org.terrace.nodes.model.definition;

import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.claims.RepeatedExposure;
import org.terrace.engine.claims.RepeatedPolicies;
import org.terrace.engine.rating.Aggregates;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.follow.DeclaredModel;
import org.terrace.nodes.model.LossSettings;
import org.terrace.nodes.model.UnitModelParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class ModelDefinitionStep implements Step<ModelDefinitionParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Model Definition",
            NodeInfo.Role.MANIPULATOR,
            "Says once what the policies' columns mean and what the model is, for every node that comes after.",
            """
            <p>The policies pass unchanged, and the columns that you choose here carry the model in their column \
            properties. Each later node takes its target, columns and rating factors from them, unless its dialog is \
            switched to its own settings. So a change here reaches the whole workflow.</p>
            <p>The model passes through filters, sorters, joiners and Column Renamer. A column that a node calculates \
            anew under the same name is found by that name. If a column of the model is removed, or all of them are made \
            anew, the next node says so and does not run. Put another Model Definition there.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "One row for each policy or tariff cell."),
                    Port.optional(PortKind.UNITS, "Units", "The map's units, if it holds any of the auxiliaries.")),
            List.of(Port.of(PortKind.POLICIES, "Policies", "The same policies, which now carry the model.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<ModelDefinitionParameters> parametersClass() {
        return ModelDefinitionParameters.class;
    }

    @Override
    public boolean declaresModel() {
        return true;
    }

    @Override
    public List<OutputSpec> configure(ModelDefinitionParameters parameters, ConfigureContext context) {
        // Checked as the nodes that follow it will check it, so that a mistake shows where it can be corrected.
        UnitModelParameters follower = new UnitModelParameters() {};
        follower.follow(DeclaredModel.of(parameters), context::isConnected);
        follower.withAuxiliaries(context);
        LossSettings.form(follower, parameters.premiumModel, parameters.perils);
        return List.of(context.input(0).with());
    }

    @Override
    public List<Output> execute(ModelDefinitionParameters parameters, ExecuteContext context) {
        Input policies = context.input(0);
        // Claims Joiner, which lists the claims, has left one row for each policy and period.
        if (!parameters.policyColumn.isEmpty() && parameters.claimListColumn.isEmpty()) {
            RepeatedExposure.require(
                    policies.read(
                            parameters.policyColumn,
                            parameters.periodColumn,
                            parameters.exposureColumn,
                            parameters.claimsColumn),
                    parameters.policyColumn,
                    parameters.periodColumn,
                    parameters.exposureColumn,
                    parameters.claimsColumn);
        }
        if (parameters.policyColumn.isEmpty() && !Aggregates.areIn(policies.schema())) {
            Guesses.likeliest(Guess.POLICY, policies.schema().names())
                    .filter(column -> Stream.concat(
                                    Stream.of(parameters.policyUnitColumn), Stream.of(parameters.factorColumns))
                            .noneMatch(column::equalsIgnoreCase))
                    .ifPresent(column ->
                            RepeatedPolicies.warnOf(policies.read(column).column(column), context.monitor()));
        }
        return List.of(policies.append());
    }
}
