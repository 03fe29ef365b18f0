package org.terrace.nodes.territories.pricing;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.model.ModelParameters;
import org.terrace.nodes.model.PriceSource;

@LoadDefaultsForAbsentFields
final class TerritoryPricingParameters extends ModelParameters {
    @Widget(title = "Price from", description = "Where the territories' relativities come from.")
    @ValueSwitchWidget
    PriceSource pricing = PriceSource.REFIT;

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

    @Widget(title = "Territory", description = "Each unit's territory. The tariff's factor takes this column's name.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess("territory|zone")
    String territoryColumn = SharedColumns.TERRITORY;

    @Widget(
            title = "Value",
            description =
                    "Each unit's relativity. A refit uses it only for territories with no claims. With none, all units are alike.")
    @ChoicesProvider(Pick.NumberOrNone1.class)
    @Guess(Guess.SURFACE)
    String valueColumn = SharedColumns.SMOOTHED;
}
