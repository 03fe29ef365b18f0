package org.terrace.nodes.data.query;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.formats.sql.CellQuery;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.StoredParameters;

/** Columns are typed, not picked, because the policies are not in KNIME. */
@LoadDefaultsForAbsentFields
final class CellQueryParameters extends StoredParameters {
    enum Database {
        @Label(value = "Standard", description = "Names in double quotes, as DuckDB has them.")
        STANDARD,
        @Label(value = "Spark", description = "Names in backticks, as Spark SQL has them.")
        SPARK
    }

    @Widget(title = "Dialect", description = "The kind of SQL to write.")
    @ValueSwitchWidget
    Database dialect = Database.STANDARD;

    @Widget(
            title = "Table",
            description =
                    "The table or view of policies, with dots between catalogue, schema and name. #table# stays as it is, for KNIME's query nodes to fill in.")
    String table = CellQuery.KNIME_TABLE;

    @Widget(title = "Unit of the policy", description = "The policies' column of unit codes.")
    String policyUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Exposure", description = "The column of the time at risk.")
    String exposureColumn = SharedColumns.EXPOSURE;

    @Widget(title = "Claims", description = "The column of the number of claims.")
    String claimsColumn = SharedColumns.CLAIMS;

    @Widget(
            title = "Amount",
            description =
                    "The column of the claims' cost, for severity and pure premium. Leave it empty for frequency alone.")
    @ValueReference(AmountReference.class)
    String amountColumn = "";

    @Widget(
            title = "Tweedie power",
            description = "The power of the pure-premium models that will be fitted to the cells.")
    @NumberInputWidget(minValidation = Limit.AboveOne.class, maxValidation = Limit.BelowTwo.class)
    @Effect(predicate = HasNoAmount.class, type = Effect.EffectType.HIDE)
    double tweediePower = 1.5;

    @Widget(
            title = "Kept columns",
            description =
                    "The factors, and any other columns whose values must stay apart, such as numeric terms or the year, separated by commas. Put a name that holds a comma in double quotes.")
    String keptColumns = "";

    @Widget(
            title = "Bands",
            description =
                    "Numbers that are cut into bands. A model of the cells can use these limits, or some of them.")
    @ArrayWidget(addButtonText = "Add banded factor", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Band[] bands = {};

    @Widget(
            title = "Lots",
            description =
                    "The database draws each policy into one of this many lots, from which control samples and folds are made. The draw differs each time the query runs. 1 draws nothing, and gives the fewest cells.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    int lots = 7;

    @LoadDefaultsForAbsentFields
    static final class Band implements NodeParameters {
        @Widget(title = "Column", description = "The number to band.")
        String column = "";

        @Widget(
                title = "Limits",
                description = "Rising limits, such as 25, 30, 35. Each band includes its upper limit.")
        @TextInputWidget(placeholder = "25, 30, 35")
        String limits = "";
    }

    interface AmountReference extends ParameterReference<String> {}

    static final class HasNoAmount extends Condition {
        HasNoAmount() {
            super(isEmpty(AmountReference.class));
        }
    }
}
