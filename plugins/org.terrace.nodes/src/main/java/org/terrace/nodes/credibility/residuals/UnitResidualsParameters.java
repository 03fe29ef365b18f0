package org.terrace.nodes.credibility.residuals;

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
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.model.UnitModelParameters;

@LoadDefaultsForAbsentFields
final class UnitResidualsParameters extends UnitModelParameters {
    enum Form {
        @Label(
                value = "A / E",
                description = "It suits a multiplicative tariff, but is 0 for every unit with no claims.")
        RATIO,
        @Label(
                value = "(A - E) / exposure",
                description =
                        "It tells a large unit with no claims from a small one. For severity, the divisor is the number of claims.")
        DIFFERENCE
    }

    enum SplitBy {
        @Label(value = "Auto", description = SPLIT_AUTO_HELP)
        AUTO,
        @Label(value = "Row", description = "Draw single rows at random.")
        ROW,
        @Label(value = "Policy", description = "Draw at random, and keep the rows of one policy in one sample.")
        POLICY,
        @Label(
                value = "Time",
                description =
                        "Take the latest periods as the second sample, and those before as the fresh one. It suits claims from weather.")
        TIME
    }

    @Widget(title = "Residual", description = "How actual and expected are compared.")
    @ValueSwitchWidget
    Form form = Form.RATIO;

    @Widget(
            title = "Second share",
            description =
                    "The share of the exposure on which Credibility Smoothing scores its parameters. 0 will do if you give them.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = Limit.BelowOne.class)
    double secondShare = 1.0 / 3;

    @Widget(
            title = "Fresh share",
            description =
                    "The share of the exposure that is kept out of the residuals, for Zone Banding to price the zones on.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = Limit.BelowOne.class)
    double freshShare = 1.0 / 3;

    @Widget(title = "Split by", description = "What is drawn.")
    @ValueSwitchWidget
    @ValueReference(SplitByValue.class)
    SplitBy splitBy = SplitBy.AUTO;

    @Widget(title = "Policy", description = "Rows with the same value stay together.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.POLICY)
    @Effect(predicate = ByPolicy.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    String policyColumn = "policy";

    @Widget(title = "Period", description = "A number, or a date that starts with the year.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.PERIOD)
    @Effect(predicate = ByTime.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    String periodColumn = "year";

    @Widget(title = "Seed", description = "The same seed and rows give the same samples.")
    @Effect(predicate = ByTime.class, type = Effect.EffectType.HIDE)
    long seed = 1;

    /** Returns what is drawn, which is never AUTO. */
    SplitBy drawn() {
        return splitBy != SplitBy.AUTO
                ? splitBy
                : isFollowing() && !policyColumn.isEmpty() ? SplitBy.POLICY : SplitBy.ROW;
    }

    interface SplitByValue extends ParameterReference<SplitBy> {}

    static final class ByPolicy extends Condition {
        ByPolicy() {
            super(is(SplitByValue.class, SplitBy.POLICY));
        }
    }

    static final class ByTime extends Condition {
        ByTime() {
            super(is(SplitByValue.class, SplitBy.TIME));
        }
    }
}
