package org.terrace.nodes.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.losses.Cap;
import org.terrace.engine.losses.LossRules;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.DeclaredModel;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.marks.ModelSummary;
import org.terrace.nodes.step.InputSpec;

/** What is modelled. The policies are always at the first port. */
@LoadDefaultsForAbsentFields
public abstract class ResponseParameters extends ModelFollower {
    // Model Definition has these settings too.
    public static final String CLAIMS_HELP =
            "The number of claims. Frequency needs it. For the other targets, with none, each row with an amount counts as one claim.";

    /** The choices of {@link Target}, with their labels. */
    public enum Modelled {
        @Label(value = "Frequency", description = "Claims over exposure, weighted by exposure.")
        FREQUENCY,
        @Label(value = "Severity", description = "Amount over claims, weighted by claims.")
        SEVERITY,
        @Label(value = "Pure premium", description = "Amount over exposure, weighted by exposure.")
        PREMIUM
    }

    @Widget(title = "Target", description = "The ratio that is modelled.")
    @ValueSwitchWidget
    @ValueReference(TargetReference.class)
    @Follows
    @Layout(OwnSettings.class)
    public Modelled target = Modelled.FREQUENCY;

    @Widget(
            title = "Exposure",
            description =
                    "The time at risk, such as policy years. With none, each row counts 1. For severity it only picks the base levels and is totalled.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    @Follows
    @Layout(OwnSettings.class)
    public String exposureColumn = SharedColumns.EXPOSURE;

    @Widget(title = "Claims", description = CLAIMS_HELP)
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.CLAIMS)
    @Follows
    @Layout(OwnSettings.class)
    public String claimsColumn = SharedColumns.CLAIMS;

    @Widget(title = "Nil claims", description = LossSettings.NIL_CLAIMS_HELP)
    @ValueSwitchWidget
    @ValueReference(LossSettings.NilClaimsReference.class)
    @Follows
    @Layout(OwnSettings.class)
    public LossSettings.NilClaims nilClaims = LossSettings.NilClaims.COUNTED;

    @Widget(
            title = "Amount",
            description = "The total cost of the row's claims. Frequency uses it only to tell the nil claims.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.AMOUNT)
    @Effect(predicate = LossSettings.IgnoresAmounts.class, type = Effect.EffectType.HIDE)
    @Follows
    @Layout(OwnSettings.class)
    public String amountColumn = SharedColumns.AMOUNT;

    @Widget(title = "List of claims", description = LossSettings.CLAIM_LIST_HELP, advanced = true)
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Effect(predicate = LossSettings.IgnoresAmounts.class, type = Effect.EffectType.HIDE)
    @Follows
    @Layout(OwnSettings.class)
    public String claimListColumn = "";

    @Widget(title = "Cap on large claims", description = LossSettings.CAP_HELP)
    @ValueSwitchWidget
    @ValueReference(LossSettings.CapReference.class)
    @Effect(predicate = IsFrequency.class, type = Effect.EffectType.HIDE)
    @Follows
    @Layout(OwnSettings.class)
    public LossSettings.Capping cap = LossSettings.Capping.NONE;

    @Widget(title = "Percentile of the cap", description = LossSettings.CAP_PERCENTILE_HELP)
    @NumberInputWidget(minValidation = Limit.AboveZero.class, maxValidation = LossSettings.AtMostHundred.class)
    @Effect(predicate = LossSettings.CapsAtPercentile.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    public double capPercentile = LossSettings.FIRST_PERCENTILE;

    @Widget(title = "Amount of the cap", description = LossSettings.CAP_AMOUNT_HELP)
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = LossSettings.CapsAtAmount.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    public double capAmount = LossSettings.FIRST_CAP;

    /** Lets other settings depend on the target. */
    public static final class TargetReference implements ParameterReference<Modelled> {}

    /** Holds when the target is frequency. */
    public static final class IsFrequency extends Condition {
        public IsFrequency() {
            super(is(TargetReference.class, Modelled.FREQUENCY));
        }
    }

    /** Holds when the target is pure premium. */
    public static final class IsPremium extends Condition {
        public IsPremium() {
            super(is(TargetReference.class, Modelled.PREMIUM));
        }
    }

    protected ResponseParameters() {}

    /** Checks the settings against the policies' columns. */
    public Response response(InputSpec policies) {
        boolean frequency = target == Modelled.FREQUENCY;
        boolean hasAmount = !frequency || (nilClaims == LossSettings.NilClaims.LEFT_OUT && !amountColumn.isEmpty());
        return new Response(
                Target.valueOf(target.name()),
                exposureColumn.isEmpty()
                        ? ""
                        : policies.requireNumbers(exposureColumn, "exposureColumn")
                                .name(),
                claimsColumn.isEmpty() && !frequency
                        ? ""
                        : policies.requireNumbers(claimsColumn, "claimsColumn").name(),
                hasAmount
                        ? policies.requireNumbers(amountColumn, "amountColumn").name()
                        : "",
                hasAmount
                        ? new LossRules(
                                nilClaims == LossSettings.NilClaims.LEFT_OUT,
                                frequency ? Cap.NONE : cap(),
                                claimListColumn.isEmpty()
                                        ? ""
                                        : policies.column(claimListColumn).name())
                        : LossRules.NONE);
    }

    private Cap cap() {
        return switch (cap) {
            case AUTO -> Cap.USUAL;
            case PERCENTILE -> new Cap(Cap.Kind.PERCENTILE, capPercentile);
            case AMOUNT -> new Cap(Cap.Kind.AMOUNT, capAmount);
            case NONE -> Cap.NONE;
        };
    }

    @Override
    public ModelSummary summary(Header policies) {
        Map<String, String> parts =
                new LinkedHashMap<>(ModelSummary.ofTarget(target.name()).parts());
        parts.put("exposure", DeclaredModel.declaredName(policies, exposureColumn));
        parts.put("claims", DeclaredModel.declaredName(policies, claimsColumn));
        if (target != Modelled.FREQUENCY) {
            parts.put("amount", DeclaredModel.declaredName(policies, amountColumn));
            parts.put("cap", cap().describe());
        }
        if (!amountColumn.isEmpty() && policies.schema().find(amountColumn).isPresent()) {
            parts.put("nil claims", nilClaims == LossSettings.NilClaims.LEFT_OUT ? "left out" : "counted");
        }
        return new ModelSummary(parts);
    }
}
