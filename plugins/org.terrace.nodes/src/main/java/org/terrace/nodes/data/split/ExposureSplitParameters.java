package org.terrace.nodes.data.split;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelFollower;

@LoadDefaultsForAbsentFields
final class ExposureSplitParameters extends ModelFollower {
    enum SplitBy {
        @Label(value = "Auto", description = SPLIT_AUTO_HELP)
        AUTO,
        @Label(value = "Row", description = "Draw single rows at random.")
        ROW,
        @Label(value = "Policy", description = "Draw at random, and keep the rows of one policy in one part.")
        POLICY,
        @Label(
                value = "Time",
                description = "Take the latest periods as the control sample, so that no storm falls into two parts.")
        TIME
    }

    @Widget(title = "Exposure", description = "The shares are shares of this column's total.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(Guess.EXPOSURE)
    @Follows
    @Layout(OwnSettings.class)
    String exposureColumn = SharedColumns.EXPOSURE;

    @Widget(
            title = "Control share",
            description =
                    "The share of the exposure that is held back to test the territories. The thesis takes one seventh. With 0, every row is in the model sample.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = Limit.BelowOne.class)
    double controlShare = 1.0 / 7;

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

    @Widget(title = "Seed", description = "The same seed and rows give the same split.")
    @Effect(predicate = ByTime.class, type = Effect.EffectType.HIDE)
    long seed = 1;

    @Widget(
            title = "Further parts",
            description =
                    "More parts to hold back, such as a third sample to price zones on. They leave by the third port, numbered from 3.",
            advanced = true)
    @ArrayWidget(addButtonText = "Add part", elementTitle = "Part")
    Part[] furtherParts = {};

    @LoadDefaultsForAbsentFields
    static final class Part implements NodeParameters {
        @Widget(title = "Share", description = "This part's share of the whole exposure.")
        @NumberInputWidget(minValidation = Limit.AboveZero.class, maxValidation = Limit.BelowOne.class)
        double share = 0.1;
    }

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
