package org.terrace.nodes.smoothing.credibility;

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
final class CredibilitySmoothingParameters extends PointParameters {
    enum Shape {
        @Label(value = "1 / d^n", description = "The nearest units count most, wherever they lie.")
        POWER,
        @Label(value = "1 / (d^n + b^n)", description = "Units within about b km count alike.")
        SHIFTED,
        @Label(value = "exp(-n d)", description = "Far units fade quickly.")
        EXPONENTIAL
    }

    enum Reach {
        @Label(
                value = "Auto",
                description =
                        "Every unit if at most 2,000 have data, and else the radius within which a typical one has 500 others.")
        AUTO,
        @Label(value = "Radius", description = "The units within a radius.")
        RADIUS,
        @Label(value = "All", description = "Every unit. Time grows with the square of their number.")
        ALL
    }

    enum Loss {
        @Label(value = "Squared", description = "The sum of e (r* - r)².")
        SQUARED,
        @Label(
                value = "Logarithmic",
                description = "The sum of e ln(1 + (r* - r)²), which gives less weight to large gaps.")
        LOGARITHMIC
    }

    @Widget(title = "Unit", description = "The column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Residual", description = "The column to smooth.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("residual|observed|relativity")
    String valueColumn = SharedColumns.RESIDUAL;

    @Widget(title = "Weight", description = "The exposure behind the residual.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("weight|exposure")
    String weightColumn = SharedColumns.WEIGHT;

    @Widget(title = "Kernel", description = "How a unit's weight falls with its distance d in km.")
    @ValueSwitchWidget
    @ValueReference(KernelValue.class)
    Shape kernel = Shape.POWER;

    @Widget(title = "Borrow from", description = "Which units count as neighbours.")
    @ValueSwitchWidget
    @ValueReference(ReachValue.class)
    Reach reach = Reach.AUTO;

    @Widget(title = "Radius in km", description = "Over the ground. Anderson takes 50 km for the French communes.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = ByRadius.class, type = Effect.EffectType.SHOW)
    double radiusKm = 50;

    @Widget(title = "Fit the parameters", description = "Find a, m, n and b from two samples. Otherwise you give them.")
    @ValueReference(FitValue.class)
    boolean fit = true;

    @Widget(title = "First residual", description = "The sample that is smoothed during the fit.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(SharedColumns.FIRST_RESIDUAL)
    @Effect(predicate = Fitting.class, type = Effect.EffectType.SHOW)
    String firstValueColumn = SharedColumns.FIRST_RESIDUAL;

    @Widget(title = "First weight", description = "The exposure behind that residual.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(SharedColumns.FIRST_WEIGHT)
    @Effect(predicate = Fitting.class, type = Effect.EffectType.SHOW)
    String firstWeightColumn = SharedColumns.FIRST_WEIGHT;

    @Widget(
            title = "Second residual",
            description = "The sample that it is scored against. It must share no policy with the first.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(SharedColumns.SECOND_RESIDUAL)
    @Effect(predicate = Fitting.class, type = Effect.EffectType.SHOW)
    String secondValueColumn = SharedColumns.SECOND_RESIDUAL;

    @Widget(title = "Second weight", description = "The exposure behind that residual.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(SharedColumns.SECOND_WEIGHT)
    @Effect(predicate = Fitting.class, type = Effect.EffectType.SHOW)
    String secondWeightColumn = SharedColumns.SECOND_WEIGHT;

    @Widget(title = "Error", description = "What the fit makes least.")
    @ValueSwitchWidget
    @Effect(predicate = Fitting.class, type = Effect.EffectType.SHOW)
    Loss loss = Loss.SQUARED;

    @Widget(
            title = "a",
            description =
                    "The exposure at which Z is one half, if m is 1. With 0, nothing is borrowed by a unit that has data.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = Fitting.class, type = Effect.EffectType.HIDE)
    double a = 1500;

    @Widget(title = "m", description = "The power of the credibility curve.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = Fitting.class, type = Effect.EffectType.HIDE)
    double m = 0.6;

    @Widget(
            title = "n",
            description = "The power of the distance. In exp(-n d) it is a rate for each km, such as 0.05.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = Fitting.class, type = Effect.EffectType.HIDE)
    double n = 2;

    @Widget(title = "b", description = "The distance in km within which units count about alike.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = GivingShift.class, type = Effect.EffectType.SHOW)
    double b = 5;

    @Widget(
            title = "Third coordinate",
            description = "A column such as urban density. Units that differ in it count as further apart.",
            advanced = true)
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @ValueReference(ThirdValue.class)
    String thirdColumn = "";

    @Widget(
            title = "km per unit of the third coordinate",
            description = "Anderson's s: how far apart two units count as when the column differs by 1.",
            advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = HasNoThird.class, type = Effect.EffectType.HIDE)
    double thirdScaleKm = 1;

    @Widget(
            title = "Multiply by",
            description =
                    "A relativity that was divided out of the residuals, such as auxiliary_effect. It suits A / E only.",
            advanced = true)
    @ChoicesProvider(Pick.NumberOrNone0.class)
    String effectColumn = "";

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.SMOOTHED;

    interface KernelValue extends ParameterReference<Shape> {}

    interface ReachValue extends ParameterReference<Reach> {}

    interface FitValue extends ParameterReference<Boolean> {}

    interface ThirdValue extends ParameterReference<String> {}

    static final class ByRadius extends Condition {
        ByRadius() {
            super(is(ReachValue.class, Reach.RADIUS));
        }
    }

    static final class Fitting extends Condition {
        Fitting() {
            super(isOn(FitValue.class));
        }
    }

    static final class GivingShift extends Condition {
        GivingShift() {
            super(both(is(KernelValue.class, Shape.SHIFTED), not(isOn(FitValue.class))));
        }
    }

    static final class HasNoThird extends Condition {
        HasNoThird() {
            super(isEmpty(ThirdValue.class));
        }
    }
}
