package org.terrace.nodes.evaluation.gini;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.model.ResponseParameters;

@LoadDefaultsForAbsentFields
final class GiniComparisonParameters extends ResponseParameters {
    @Widget(
            title = "Predictions",
            description = "Columns of predicted rates, as Tariff Predictor gives them with no weight.")
    @ChoicesProvider(Pick.Number0.class)
    @TwinlistWidget
    String[] predictionColumns = {};
}
