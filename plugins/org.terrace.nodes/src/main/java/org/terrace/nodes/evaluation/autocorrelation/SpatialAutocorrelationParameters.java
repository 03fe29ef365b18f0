package org.terrace.nodes.evaluation.autocorrelation;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.NeighbourParameters;

@LoadDefaultsForAbsentFields
final class SpatialAutocorrelationParameters extends NeighbourParameters {
    enum Style {
        @Label(value = "Row-standardised", description = "The weights of each unit's neighbours add up to 1.")
        ROW,
        @Label(value = "Binary", description = "Every pair of neighbours has weight 1.")
        BINARY
    }

    @Widget(
            title = "Value",
            description =
                    "Each unit's raw experience, such as actual over expected. Smoothed values are correlated by construction.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(SharedColumns.OBSERVED)
    String valueColumn = SharedColumns.OBSERVED;

    @Widget(
            title = "Weight",
            description =
                    "The precision of each value, such as the expected claims. Residuals are multiplied by its root. With none, all count alike.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess("model_weight|" + Guess.EXPOSURE)
    String weightColumn = SharedColumns.EXPOSURE;

    @Widget(title = "Territory", description = "Each unit's territory, for the test after zoning.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Guess("territory|zone")
    @ValueReference(TerritoryReference.class)
    String territoryColumn = "";

    @Widget(
            title = "Surface",
            description =
                    "A territory is priced at its mean of this column. With none it takes the mean of the value, as a refit does.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Effect(predicate = HasNoTerritory.class, type = Effect.EffectType.HIDE)
    String surfaceColumn = "";

    @Widget(title = "Neighbours' weights", description = "How much each pair of neighbours counts.", advanced = true)
    @ValueSwitchWidget
    Style style = Style.ROW;

    static final class TerritoryReference implements ParameterReference<String> {}

    static final class HasNoTerritory extends Condition {
        HasNoTerritory() {
            super(isEmpty(TerritoryReference.class));
        }
    }

    /** Returns the surface's column, unless it is hidden. */
    String surface() {
        return territoryColumn.isEmpty() ? "" : surfaceColumn;
    }
}
