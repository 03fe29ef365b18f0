package org.terrace.nodes.evaluation.validation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.terrace.engine.evaluation.ValidationTables;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.table.Table;
import org.terrace.graphics.chart.DecileChart;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class ValidationTablesStep implements Step<ValidationTablesParameters> {
    private static final int POLICIES = 0;
    private static final int CONTROL = 1;

    private static final NodeInfo INFO = new NodeInfo(
            "Validation Tables",
            NodeInfo.Role.LEARNER,
            "Sets a GLM's held-out predictions against what was observed, by decile and by level.",
            """
            <p>Cuts the policies in two at random, and predicts each half by the GLM fitted to the other (Mano and \
            Rasa, "Cross Validation" and appendix 7). With a control sample, the tables describe that instead, \
            predicted by the GLM fitted to the policies.</p>
            <p>Groups or territories that were drawn from these same policies have seen both halves, and so look \
            better than they are. Only a control sample tests them fairly.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "One row for each policy or tariff cell."),
                    Port.optional(
                            PortKind.CONTROL, "Control", "Rows that were held back. An empty table counts as none.")),
            List.of(
                    Port.of(
                            PortKind.DECILES,
                            "Deciles",
                            "Observed and predicted ratios in each tenth of the weight, from the lowest prediction up."),
                    Port.of(
                            PortKind.FIGURES,
                            "One-Way",
                            "Observed, fitted and held-out ratios and relativities for each level of each factor.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<ValidationTablesParameters> parametersClass() {
        return ValidationTablesParameters.class;
    }

    @Override
    public Optional<String> view() {
        return Optional.of("Observed and predicted ratios by decile.");
    }

    @Override
    public boolean drawsPolicies(ValidationTablesParameters parameters) {
        return true;
    }

    @Override
    public List<OutputSpec> configure(ValidationTablesParameters parameters, ConfigureContext context) {
        Model model = parameters.model(context.input(POLICIES));
        InputSpec tabulated = context.input(context.isConnected(CONTROL) ? CONTROL : POLICIES);
        oneWay(parameters, model, context.input(POLICIES));
        oneWay(parameters, parameters.model(tabulated), tabulated);
        return List.of(
                OutputSpec.of(ValidationTables.DECILES),
                OutputSpec.of(ValidationTables.oneWaySchema(model.response().target())));
    }

    @Override
    public List<Output> execute(ValidationTablesParameters parameters, ExecuteContext context) {
        Model given = parameters.model(context.input(POLICIES));
        List<String> columns = Stream.concat(given.columns().stream(), Arrays.stream(parameters.oneWayColumns))
                .toList();
        Table policies = context.input(POLICIES)
                .read(Stream.concat(columns.stream(), Stream.of(parameters.policyColumn))
                        .toList());
        Model model = ModelPlan.settle(policies, given, context.monitor().stage(0, 0));
        List<Terms.Levelled> oneWay = oneWay(parameters, model, context.input(POLICIES));
        Table control = context.isConnected(CONTROL) ? context.input(CONTROL).read(columns) : Table.of();
        boolean hasControl = control.rowCount() > 0;
        ValidationTables tables = hasControl
                ? ValidationTables.onControl(policies, model, control, context.monitor())
                : ValidationTables.crossValidated(
                        policies, model, parameters.policyColumn, parameters.folds, parameters.seed, context.monitor());
        Table deciles = tables.deciles();
        context.host().showView(() -> DecileChart.view(deciles));
        return List.of(
                Output.of(deciles),
                Output.of(tables.oneWay(
                        hasControl ? control : policies,
                        oneWay,
                        model.response().target())));
    }

    private static List<Terms.Levelled> oneWay(ValidationTablesParameters parameters, Model model, InputSpec policies) {
        Map<String, Terms.Levelled> variables = new LinkedHashMap<>();
        for (Terms.Variable variable : model.terms().variables()) {
            if (variable instanceof Terms.Levelled levelled) {
                variables.put(levelled.column(), levelled);
            }
        }
        for (String name : parameters.oneWayColumns) {
            variables.computeIfAbsent(policies.column(name).name(), Terms.Categorical::new);
        }
        return List.copyOf(variables.values());
    }
}
