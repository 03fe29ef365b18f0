package org.terrace.nodes.model.predictor;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.engine.rating.Target;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.DeclaredModel;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.model.LossSettings;

@LoadDefaultsForAbsentFields
final class TariffPredictorParameters extends ModelFollower {
    enum UnseenLevels {
        @Label(value = "Fail", description = "Stop, and name the count and a few levels.")
        FAIL,
        @Label(value = "Base level", description = "Use the factor's base level, and warn.")
        BASE_LEVEL,
        @Label(value = "Missing", description = "Give the row a missing value, and warn.")
        MISSING
    }

    @Widget(
            title = "Weight",
            description =
                    "Multiplies the rate: exposure for a frequency or pure premium tariff, claims for a severity tariff. With none, the result is the rate itself.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    @Follows(ModelKeys.EXPOSURE)
    @Layout(OwnSettings.class)
    String weightColumn = "";

    @Widget(
            title = "Unseen levels",
            description = "What to do with a row whose level, band or unit is not in the tariff.")
    @ValueSwitchWidget
    UnseenLevels unseen = UnseenLevels.FAIL;

    @Widget(title = "Output column", description = "The name of the added column.")
    String outputColumn = SharedColumns.EXPECTED;

    @Widget(
            title = "Perils",
            description =
                    "The tariff's perils that each get a column of their own beside the total, separated by commas. Its name is that of the output column, an underscore and the peril.")
    @Follows
    @Layout(OwnSettings.class)
    String perils = "";

    /** A severity is an amount for each claim, so exposure does not multiply it. */
    @Override
    protected void adaptTo(DeclaredModel model) {
        if (Target.SEVERITY.name().equalsIgnoreCase(model.settings().get(ModelKeys.TARGET))) {
            weightColumn = "";
        }
        if (!Target.PREMIUM.name().equalsIgnoreCase(model.settings().get(ModelKeys.TARGET))
                || LossSettings.PremiumModel.TWEEDIE
                        .name()
                        .equalsIgnoreCase(model.settings().get(ModelKeys.PREMIUM_MODEL))) {
            perils = "";
        }
    }
}
