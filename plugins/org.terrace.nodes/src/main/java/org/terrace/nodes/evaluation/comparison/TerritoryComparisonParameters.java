package org.terrace.nodes.evaluation.comparison;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.CheckedByStep;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.model.PriceSource;
import org.terrace.nodes.model.TariffModelParameters;

@LoadDefaultsForAbsentFields
final class TerritoryComparisonParameters extends TariffModelParameters {

    @Widget(title = "Unit", description = "The column of codes in every table of units.")
    @ChoicesProvider(Pick.Any2.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(
            title = "Zonings",
            description =
                    "Columns of the Units table that each give a unit's territory. Each further table of units adds its column named territory.")
    @ChoicesProvider(Pick.Any2.class)
    @TwinlistWidget
    String[] territoryColumns = {SharedColumns.TERRITORY};

    @Widget(
            title = "Names of the zonings",
            description =
                    "Names for the output, separated by commas: first those chosen above, then the further tables. Any that are left out are named after their column or port.")
    @TextInputWidget(placeholder = "MVAC, Ward")
    String zoningNames = "";

    @Widget(
            title = "Value",
            description =
                    "The column of the Units table whose variance within territories is reported. The thesis takes the credibility relativities.")
    @ChoicesProvider(Pick.NumberOrNone2.class)
    String valueColumn = SharedColumns.RELATIVITY;

    @Widget(
            title = "Price from",
            description =
                    "How the territories are priced before they are scored, as in Territory Pricing. The AIC and the type III test are always those of a refit.")
    @ValueSwitchWidget
    PriceSource pricing = PriceSource.REFIT;

    @Widget(
            title = "Surface",
            description =
                    "Each unit's relativity. A refit uses it only for territories with no claims, and can do without. A further table of units is priced from its own column of this name, and refitted if it has none.")
    @ChoicesProvider(Pick.NumberOrNone2.class)
    @Guess(Guess.SURFACE)
    @CheckedByStep
    String surfaceColumn = SharedColumns.SMOOTHED;
}
