package org.terrace.nodes.evaluation.gini;

import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.evaluation.GiniComparison;
import org.terrace.engine.rating.Response;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class GiniComparisonStep implements Step<GiniComparisonParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Gini Comparison",
            NodeInfo.Role.MANIPULATOR,
            "Measures how well each of several predictions orders policies by their losses.",
            """
            <p><i>gini</i> is twice the area between the diagonal and the ordered Lorenz curve. Shi (<i>Territorial Risk \
            Classification</i>) compares models out of sample by two figures that his slides do not define. \
            <i>gini_correlation</i> is the correlation of the loss ratio with the prediction's rank. <i>simple_gini</i> is \
            twice their covariance, which is <i>gini</i> times the mean ratio, and so is in claims or money as his appears \
            to be. All are weighted and pool ties, and higher is better.</p>
            <p>The predictions may come from any model. Give the node policies that none of them was fitted on.</p>""",
            List.of(Port.of(PortKind.POLICIES, "Policies", "Held-out policies, with a column for each prediction.")),
            List.of(Port.of(PortKind.FIGURES, "Gini", "One row for each prediction.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<GiniComparisonParameters> parametersClass() {
        return GiniComparisonParameters.class;
    }

    @Override
    public List<OutputSpec> configure(GiniComparisonParameters parameters, ConfigureContext context) {
        parameters.response(context.input(0));
        if (parameters.predictionColumns.length == 0) {
            throw new InputException("There is no prediction to compare. Choose a column under "
                    + SettingMention.of("predictionColumns") + ".");
        }
        return List.of(OutputSpec.of(GiniComparison.SCHEMA));
    }

    @Override
    public List<Output> execute(GiniComparisonParameters parameters, ExecuteContext context) {
        Response response = parameters.response(context.input(0));
        List<String> predictions = List.of(parameters.predictionColumns);
        Table policies = context.input(0)
                .read(Stream.concat(response.columns().stream(), predictions.stream())
                        .toList());
        return List.of(Output.of(GiniComparison.of(policies, response, predictions, context.monitor())));
    }
}
