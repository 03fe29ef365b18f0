package org.terrace.nodes.evaluation.impact;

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
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelFollower;

@LoadDefaultsForAbsentFields
final class RateImpactParameters extends ModelFollower {
    enum UnseenLevels {
        @Label(value = "Fail", description = "Stop, and name the count and a few levels.")
        FAIL,
        @Label(value = "Base level", description = "Use the factor's base level, and warn.")
        BASE_LEVEL
    }

    @Widget(title = "Unit of the policy", description = "The policies' column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    @Follows
    @Layout(OwnSettings.class)
    String policyUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Exposure", description = "Multiplies each rate into a premium, and weights the distribution.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(Guess.EXPOSURE)
    @Follows
    @Layout(OwnSettings.class)
    String exposureColumn = SharedColumns.EXPOSURE;

    @Widget(
            title = "Current premium",
            description = "What each policy pays today, over its exposure. It stands in for a current tariff.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess("current_?premium|premium")
    @Effect(predicate = HasCurrentTariff.class, type = Effect.EffectType.HIDE)
    String currentPremiumColumn = "";

    @Widget(
            title = "Cap the change",
            description =
                    "Holds each policy's change within limits, and scales the others so that the total premium stays.")
    @ValueReference(CappedValue.class)
    boolean capped = false;

    @Widget(title = "Largest rise", description = "As a share: 0.2 is 20%.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = IsCapped.class, type = Effect.EffectType.SHOW)
    double largestRise = 0.2;

    @Widget(title = "Largest fall", description = "As a share: 0.2 is 20%.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = Limit.AtMostOne.class)
    @Effect(predicate = IsCapped.class, type = Effect.EffectType.SHOW)
    double largestFall = 0.2;

    @Widget(title = "Unit", description = "The column of codes in both tables of units.", advanced = true)
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(
            title = "Territory",
            description =
                    "The column of territories in both tables of units, and the name of that factor in the tariffs.",
            advanced = true)
    @ChoicesProvider(Pick.Any1.class)
    String territoryColumn = SharedColumns.TERRITORY;

    @Widget(
            title = "Class width",
            description = "The width of the distribution's classes, as a share.",
            advanced = true)
    @NumberInputWidget(minValidation = NarrowestClass.class, maxValidation = Limit.AtMostOne.class)
    double classWidth = 0.05;

    @Widget(title = "Movers", description = "How many units to list.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    int movers = 20;

    @Widget(
            title = "Unseen levels",
            description = "What to do with a policy whose level is not in a tariff.",
            advanced = true)
    @ValueSwitchWidget
    UnseenLevels unseen = UnseenLevels.FAIL;

    interface CappedValue extends ParameterReference<Boolean> {}

    static final class IsCapped extends Condition {
        IsCapped() {
            super(isOn(CappedValue.class));
        }
    }

    static final class HasCurrentTariff extends Condition {
        HasCurrentTariff() {
            super(isConnected(RateImpactStep.CURRENT_TARIFF));
        }
    }

    static final class NarrowestClass extends Limit.Min {
        NarrowestClass() {
            super(0.001, false);
        }
    }
}
