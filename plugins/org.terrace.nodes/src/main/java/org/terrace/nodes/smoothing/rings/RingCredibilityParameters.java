package org.terrace.nodes.smoothing.rings;

import org.knime.node.parameters.Widget;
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
import org.terrace.nodes.geography.PointParameters;

@LoadDefaultsForAbsentFields
final class RingCredibilityParameters extends PointParameters {
    enum DistanceUnit {
        @Label(value = "Miles", description = "1.609344 km.")
        MILES,
        @Label(value = "Kilometres", description = "1,000 m.")
        KILOMETRES
    }

    enum Rule {
        @Label(value = "Square root", description = "Z = min(1, √(n / standard)), for n claims.")
        SQUARE_ROOT,
        @Label(value = "P / (P + K)", description = "For earned premium P, or another measure of volume.")
        PREMIUM
    }

    enum Complement {
        @Label(value = "Overall mean", description = "The ratio of the whole map, as Jennings's state mean.")
        OVERALL,
        @Label(
                value = "Group mean",
                description = "The ratio of the unit's group, such as its class of population density.")
        GROUP,
        @Label(value = "Inverse distance", description = "The other units' ratios, weighted by 1 / d^p.")
        INVERSE_DISTANCE,
        @Label(
                value = "Sigmoid",
                description = "The other units' ratios, weighted by 1 / (1 + exp(steepness × (d - midpoint))).")
        SIGMOID,
        @Label(
                value = "Column",
                description = "A ratio that you give for each unit, such as one scaled by a cost index.")
        COLUMN
    }

    @Widget(title = "Unit", description = "The column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Numerator", description = "The losses or claims.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("actual|claims|amount|losses")
    String totalColumn = SharedColumns.ACTUAL;

    @Widget(title = "Denominator", description = "The exposure, or the expected losses or claims.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("expected|exposure")
    String weightColumn = SharedColumns.EXPECTED;

    @Widget(
            title = "Rings",
            description =
                    "Rising radii, separated by commas. With none, the unit is blended with the complement alone.")
    String rings = "5, 10, 15, 20, 25, 50";

    @Widget(
            title = "Distances are in",
            description = "The measure of the radii, and of the distances of the complement.")
    @ValueSwitchWidget
    DistanceUnit distanceUnit = DistanceUnit.MILES;

    @Widget(title = "Credibility", description = "How a circle's volume becomes its credibility.")
    @ValueSwitchWidget
    @ValueReference(RuleValue.class)
    Rule rule = Rule.SQUARE_ROOT;

    @Widget(
            title = "Volume",
            description = "The number of claims for the square root, and the earned premium for P / (P + K).")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("claims|premium|earned_?premium")
    String volumeColumn = SharedColumns.CLAIMS;

    @Widget(
            title = "Claims for full credibility",
            description = "1,082 claims put a Poisson count within 5% of its mean nine times in ten.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = ByPremium.class, type = Effect.EffectType.HIDE)
    double fullCredibility = 1082;

    @Widget(title = "K", description = "The volume at which Z is one half.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = ByPremium.class, type = Effect.EffectType.SHOW)
    double k = 2_500_000;

    @Widget(title = "Complement", description = "What gets the weight that the widest circle leaves.")
    @ValueReference(ComplementValue.class)
    Complement complement = Complement.OVERALL;

    @Widget(title = "Group", description = "Each unit's group. Factor Bander makes groups of a number.")
    @ChoicesProvider(Pick.Any0.class)
    @Effect(predicate = ByGroup.class, type = Effect.EffectType.SHOW)
    String groupColumn = "";

    @Widget(title = "Complement column", description = "It must be on the scale of the ratio.")
    @ChoicesProvider(Pick.Number0.class)
    @Effect(predicate = ByColumn.class, type = Effect.EffectType.SHOW)
    String complementColumn = "";

    @Widget(title = "Power p", description = "The higher, the more the nearest units count.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = ByInverse.class, type = Effect.EffectType.SHOW)
    double power = 2;

    @Widget(title = "Midpoint", description = "The distance at which a unit has half weight; b - c in the paper.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = BySigmoid.class, type = Effect.EffectType.SHOW)
    double midpoint = 25;

    @Widget(
            title = "Steepness",
            description = "How quickly the weight falls there, for each mile or km; a in the paper.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = BySigmoid.class, type = Effect.EffectType.SHOW)
    double steepness = 0.2;

    @Widget(title = "Maximum distance", description = "Units further away play no part in the complement.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = ByDistance.class, type = Effect.EffectType.SHOW)
    double maxDistance = 100;

    @Widget(
            title = "Weigh by the denominator too",
            description = "Otherwise a small unit counts as much as a large one, as on the slide.")
    @Effect(predicate = ByDistance.class, type = Effect.EffectType.SHOW)
    boolean weighted = true;

    @Widget(
            title = "Multiply by",
            description = "A relativity that is already in the denominator, such as auxiliary_effect.",
            advanced = true)
    @ChoicesProvider(Pick.NumberOrNone0.class)
    String effectColumn = "";

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.SMOOTHED;

    interface RuleValue extends ParameterReference<Rule> {}

    interface ComplementValue extends ParameterReference<Complement> {}

    static final class ByPremium extends Condition {
        ByPremium() {
            super(is(RuleValue.class, Rule.PREMIUM));
        }
    }

    static final class ByGroup extends Condition {
        ByGroup() {
            super(is(ComplementValue.class, Complement.GROUP));
        }
    }

    static final class ByColumn extends Condition {
        ByColumn() {
            super(is(ComplementValue.class, Complement.COLUMN));
        }
    }

    static final class ByInverse extends Condition {
        ByInverse() {
            super(is(ComplementValue.class, Complement.INVERSE_DISTANCE));
        }
    }

    static final class BySigmoid extends Condition {
        BySigmoid() {
            super(is(ComplementValue.class, Complement.SIGMOID));
        }
    }

    static final class ByDistance extends Condition {
        ByDistance() {
            super(is(ComplementValue.class, Complement.INVERSE_DISTANCE, Complement.SIGMOID));
        }
    }
}
