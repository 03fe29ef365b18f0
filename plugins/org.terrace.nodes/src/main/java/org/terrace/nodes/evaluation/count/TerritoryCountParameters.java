package org.terrace.nodes.evaluation.count;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.model.ModelParameters;

@LoadDefaultsForAbsentFields
final class TerritoryCountParameters extends ModelParameters {
    @Widget(title = "Unit of the policy", description = "The policies' column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    @Follows
    @Layout(OwnSettings.class)
    String policyUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Unit", description = "The column of codes in the Units table.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Value", description = "The unit values that R² is taken of, usually those that were clustered.")
    @ChoicesProvider(Pick.Number1.class)
    @Guess(Guess.SURFACE)
    String valueColumn = SharedColumns.RELATIVITY;

    @Widget(
            title = "Most territories",
            description = "The GLM is fitted once for every number of territories up to this.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    int maxTerritories = 100;
}
