package org.terrace.nodes.model.unitfit;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelFollower;

@LoadDefaultsForAbsentFields
final class UnitFitParameters extends ModelFollower {
    @Widget(title = "Unit of the policy", description = "The policies' column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    @Follows
    @Layout(OwnSettings.class)
    String policyUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Unit", description = "The column of codes in the Units table, if one is connected.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Exposure", description = "The time at risk. With none, each row counts 1.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    @Follows
    @Layout(OwnSettings.class)
    String exposureColumn = SharedColumns.EXPOSURE;

    @Widget(title = "Claims", description = "The actual number of claims.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(Guess.CLAIMS)
    @Follows
    @Layout(OwnSettings.class)
    String claimsColumn = SharedColumns.CLAIMS;

    @Widget(
            title = "Expected claims",
            description = "The expected number of claims, exposure included, as Tariff Predictor gives it.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("expected|predicted|prediction|fitted")
    String expectedColumn = SharedColumns.EXPECTED;
}
