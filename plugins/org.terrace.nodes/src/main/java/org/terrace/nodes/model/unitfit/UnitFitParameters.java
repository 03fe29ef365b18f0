package org.terrace.nodes.model.unitfit;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.engine.losses.Cap;
import org.terrace.engine.losses.LossRules;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.nodes.model.LossSettings;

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

    @Widget(title = "Nil claims", description = LossSettings.NIL_CLAIMS_HELP)
    @ValueSwitchWidget
    @ValueReference(LossSettings.NilClaimsReference.class)
    @Follows
    @Layout(OwnSettings.class)
    LossSettings.NilClaims nilClaims = LossSettings.NilClaims.COUNTED;

    @Widget(title = "Amount", description = "The total cost of the row's claims, which tells the nil ones.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Effect(predicate = LeavesOutNil.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    String amountColumn = "";

    @Widget(title = "List of claims", description = LossSettings.CLAIM_LIST_HELP, advanced = true)
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Effect(predicate = LeavesOutNil.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    String claimListColumn = "";

    @Widget(
            title = "Expected claims",
            description = "The expected number of claims, exposure included, as Tariff Predictor gives it.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("expected|predicted|prediction|fitted")
    String expectedColumn = SharedColumns.EXPECTED;

    static final class LeavesOutNil extends Condition {
        LeavesOutNil() {
            super(is(LossSettings.NilClaimsReference.class, LossSettings.NilClaims.LEFT_OUT));
        }
    }

    /** Counts the claims as the model that expected them did. */
    Response response() {
        return nilClaims == LossSettings.NilClaims.COUNTED || amountColumn.isEmpty()
                ? Response.frequency(exposureColumn, claimsColumn)
                : new Response(
                        Target.FREQUENCY,
                        exposureColumn,
                        claimsColumn,
                        amountColumn,
                        new LossRules(true, Cap.NONE, claimListColumn));
    }
}
