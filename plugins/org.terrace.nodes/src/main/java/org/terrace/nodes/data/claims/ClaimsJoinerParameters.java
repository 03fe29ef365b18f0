package org.terrace.nodes.data.claims;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.data.exposure.DateOrderChoice;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;

@LoadDefaultsForAbsentFields
final class ClaimsJoinerParameters extends StoredParameters {
    /** A bare "id" is left out, since among claims it numbers the claims. */
    private static final String POLICY_NUMBER =
            "policy|policy[_ ]?(id|number|no|nr|num|ref)|id_?pol(icy)?|pol_?(id|no|nr|num)|contract|contract[_ ]?(id|number|no|nr)";

    private static final String PERIL = "peril|cause|claim[_ ]?type|loss[_ ]?type|cause_of_loss|claim_?cause";
    private static final String YEAR = "year|period|policy_?year|calendar_?year|accident_?year";

    @Widget(title = "Policy", description = "The policies' column of policy numbers.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(POLICY_NUMBER + "|id")
    String policyColumn = "policy";

    @Widget(title = "Policy of the claim", description = "The claims' column of policy numbers.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(POLICY_NUMBER)
    @Effect(predicate = HasClaims.class, type = Effect.EffectType.SHOW)
    String claimPolicyColumn = "policy";

    @Widget(title = "Amount", description = "What each claim cost. With none, the claims are only counted.")
    @ChoicesProvider(Pick.NumberOrNone1.class)
    @Guess(Guess.AMOUNT)
    @ValueReference(AmountValue.class)
    @Effect(predicate = HasClaims.class, type = Effect.EffectType.SHOW)
    String amountColumn = "";

    @Widget(title = "Peril", description = "The cause of each claim, if perils are to be modelled apart.")
    @ChoicesProvider(Pick.AnyOrNone1.class)
    @Guess(PERIL)
    @Effect(predicate = HasAmounts.class, type = Effect.EffectType.SHOW)
    String perilColumn = "";

    @Widget(
            title = "Exposure",
            description =
                    "The exposure that the rows of a policy repeat, or that one of them carries. It is counted once.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    @Effect(predicate = HasClaims.class, type = Effect.EffectType.HIDE)
    String exposureColumn = "";

    @Widget(
            title = "Claims of the row",
            description =
                    "The policies' own count of claims, in which a blank is 0. With a Claims table it is only checked against the joined count.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.CLAIMS)
    String claimsColumn = "";

    @Widget(
            title = "Amount of the row",
            description = "What the claims of each row cost. With none, they are only counted.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.AMOUNT)
    @Effect(predicate = HasClaims.class, type = Effect.EffectType.HIDE)
    String policyAmountColumn = "";

    @Widget(title = "Peril of the row", description = "The cause of the claims of each row.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Guess(PERIL)
    @Effect(predicate = HasClaims.class, type = Effect.EffectType.HIDE)
    String policyPerilColumn = "";

    @Widget(title = "Date of the claim", description = "The day of the loss, which chooses among the rows of a policy.")
    @ChoicesProvider(Pick.AnyOrNone1.class)
    @Guess(
            "(loss|accident|occurrence|incident|event)[_ ]?date|date[_ ]?(of[_ ])?(loss|accident)|dol|occurred|claim[_ ]?date|date[_ ]?(of[_ ])?claim|date")
    @ValueReference(ClaimDateValue.class)
    @Effect(predicate = HasClaims.class, type = Effect.EffectType.SHOW)
    String claimDateColumn = "";

    @Widget(
            title = "Start date",
            description = "The first day of each row's cover, which tells the periods of a policy apart.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Guess(SharedColumns.COVER_START + "|" + Guess.START)
    @ValueReference(StartValue.class)
    @Effect(predicate = HasUndatedClaims.class, type = Effect.EffectType.HIDE)
    String startColumn = "";

    @Widget(
            title = "End date",
            description =
                    "The last day on which a claim belongs to the row. With none, a period lasts until the next starts.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Guess(SharedColumns.COVER_END + "|" + Guess.END)
    @Effect(predicate = JoinsByDates.class, type = Effect.EffectType.SHOW)
    String endColumn = "";

    @Widget(
            title = "Period",
            description = "The year or other period of each row of the policies, where there are no dates to go by.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Guess(YEAR)
    @ValueReference(PeriodValue.class)
    @Effect(predicate = JoinsByDates.class, type = Effect.EffectType.HIDE)
    String periodColumn = "";

    @Widget(
            title = "Period of the claim",
            description = "The same period among the claims. With none, it is the year of the claim's date.")
    @ChoicesProvider(Pick.AnyOrNone1.class)
    @Guess(YEAR + "|claim_?year|loss_?year")
    @Effect(predicate = JoinsByPeriod.class, type = Effect.EffectType.SHOW)
    String claimPeriodColumn = "";

    @Widget(
            title = "Order of day and month",
            description = "How a date such as 01/02/2023 is read. Auto settles it for each table by itself.",
            advanced = true)
    @ValueSwitchWidget
    @Effect(predicate = HasDatedClaims.class, type = Effect.EffectType.SHOW)
    DateOrderChoice dateOrder = DateOrderChoice.AUTO;

    interface AmountValue extends ParameterReference<String> {}

    interface ClaimDateValue extends ParameterReference<String> {}

    interface StartValue extends ParameterReference<String> {}

    interface PeriodValue extends ParameterReference<String> {}

    /** The tests that the conditions below are made of. */
    abstract static class OnClaims extends Condition {
        static final Test CONNECTED = isConnected(ClaimsJoinerStep.CLAIMS);
        static final Test DATED = both(CONNECTED, not(isEmpty(ClaimDateValue.class)));
        static final Test BY_DATES = both(not(isEmpty(StartValue.class)), DATED);

        OnClaims(Test test) {
            super(test);
        }
    }

    static final class HasClaims extends OnClaims {
        HasClaims() {
            super(CONNECTED);
        }
    }

    static final class HasAmounts extends OnClaims {
        HasAmounts() {
            super(both(CONNECTED, not(isEmpty(AmountValue.class))));
        }
    }

    static final class HasDatedClaims extends OnClaims {
        HasDatedClaims() {
            super(DATED);
        }
    }

    static final class HasUndatedClaims extends OnClaims {
        HasUndatedClaims() {
            super(both(isEmpty(ClaimDateValue.class), CONNECTED));
        }
    }

    static final class JoinsByDates extends OnClaims {
        JoinsByDates() {
            super(BY_DATES);
        }
    }

    static final class JoinsByPeriod extends OnClaims {
        JoinsByPeriod() {
            super(both(CONNECTED, both(not(BY_DATES), not(isEmpty(PeriodValue.class)))));
        }
    }
}
