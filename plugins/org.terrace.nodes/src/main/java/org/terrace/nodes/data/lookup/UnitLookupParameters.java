package org.terrace.nodes.data.lookup;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelFollower;

@LoadDefaultsForAbsentFields
final class UnitLookupParameters extends ModelFollower {
    enum UnmatchedRows {
        @Label(value = "Fail", description = "Stop, and name the count and a few codes.")
        FAIL,
        @Label(value = "Drop", description = "Go on without them, warn, and list them in the second output.")
        DROP
    }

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

    @Widget(
            title = "Columns to add",
            description =
                    "Columns of the Units table to copy to each policy, such as its territory. With none, the node only checks the codes.")
    @ChoicesProvider(Pick.Value1.class)
    @TwinlistWidget
    String[] addedColumns = {};

    @Widget(
            title = "Policies not on the map",
            description = "What to do with rows whose code is missing or is not in the Units table.")
    @ValueSwitchWidget
    UnmatchedRows unmatched = UnmatchedRows.FAIL;

    @Widget(
            title = "Exposure",
            description =
                    "Checked to be zero or more in every row, and totalled over the rows that are not on the map.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    @Follows
    @Layout(OwnSettings.class)
    String exposureColumn = "";

    @Widget(title = "Claims", description = "The number of claims, totalled over the rows that are not on the map.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.CLAIMS)
    @Follows
    @Layout(OwnSettings.class)
    String claimsColumn = "";

    @Widget(
            title = "Pad codes to width",
            description =
                    "Restores leading zeros that a spreadsheet or a number column lost. Codes of digits that are shorter than this are compared as if padded, in both tables, and the policies take the map's spelling. 0 pads nothing.",
            advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = WidestCode.class)
    int padWidth = 0;

    static final class WidestCode extends Limit.Max {
        WidestCode() {
            super(40, false);
        }
    }
}
