package org.terrace.nodes.smoothing.whittaker;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.NeighbourParameters;

@LoadDefaultsForAbsentFields
final class WhittakerSmoothingParameters extends NeighbourParameters {
    enum Differences {
        @Label(
                value = "First",
                description = "The differences between neighbours. The result stays within the range of the values.")
        FIRST,
        @Label(
                value = "Second",
                description = "The gap between each unit and the mean of its neighbours, so that slopes cost little.")
        SECOND
    }

    @Widget(
            title = "Value",
            description =
                    "The column to smooth: raw experience, such as actual over expected, with no credibility applied.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("observed|relativity")
    String valueColumn = SharedColumns.OBSERVED;

    @Widget(
            title = "Weight",
            description = "How much each unit's value counts, such as its exposure. With none, all count alike.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess("model_weight|" + Guess.EXPOSURE)
    String weightColumn = SharedColumns.EXPOSURE;

    @Widget(title = "Differences", description = "What counts as roughness.")
    @ValueSwitchWidget
    Differences differences = Differences.SECOND;

    @Widget(
            title = "Penalty",
            description =
                    "The weight of roughness against fit, on the scale of the weights. Higher is smoother. 0 chooses it by cross-validation.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    double penalty = 0;

    @Widget(
            title = "Multiply by",
            description =
                    "A relativity that was divided out of the values, such as Backfitting's auxiliary_effect. The result is multiplied by it.",
            advanced = true)
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(SharedColumns.AUXILIARY_EFFECT)
    String effectColumn = "";

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.SMOOTHED;
}
