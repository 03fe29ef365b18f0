package org.terrace.nodes.data.simulator;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;

@LoadDefaultsForAbsentFields
final class PortfolioSimulatorParameters extends StoredParameters {
    @Widget(title = "Unit", description = "The column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "X", description = "The longitude or easting of each unit's centroid, as from Adjacency Builder.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("x|lon|lng|long|longitude|east|easting")
    String xColumn = SharedColumns.X;

    @Widget(title = "Y", description = "The latitude or northing of each unit's centroid.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("y|lat|latitude|north|northing")
    String yColumn = SharedColumns.Y;

    @Widget(title = "Policies", description = "The number of rows. The thesis has 360,000.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class, maxValidation = MostPolicies.class)
    int policies = 360_000;

    @Widget(
            title = "Years a policy",
            description = "The mean exposure of a row. The default gives the thesis's 1.25 million policy years.",
            advanced = true)
    @NumberInputWidget(minValidation = Limit.AboveZero.class, maxValidation = LongestExposure.class)
    double meanExposure = 3.472;

    @Widget(
            title = "Claim frequency",
            description = "Expected claims a policy year. The default gives about the thesis's 15,500 claims.",
            advanced = true)
    @NumberInputWidget(minValidation = Limit.AboveZero.class, maxValidation = Limit.AtMostOne.class)
    double frequency = 0.0124;

    @Widget(title = "Pattern", description = "The shape of the true risk.")
    @ValueSwitchWidget
    @ValueReference(PatternValue.class)
    PatternChoice pattern = PatternChoice.SMOOTH;

    @Widget(title = "Strength", description = "The standard deviation of the true log relativities.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = Limit.BelowTwo.class)
    @Effect(predicate = HasNoPattern.class, type = Effect.EffectType.HIDE)
    double strength = 0.25;

    @Widget(title = "Seed", description = "The same seed and map give the same portfolio on any machine.")
    long seed = 1;

    interface PatternValue extends ParameterReference<PatternChoice> {}

    static final class HasNoPattern extends Condition {
        HasNoPattern() {
            super(is(PatternValue.class, PatternChoice.NONE));
        }
    }

    static final class MostPolicies extends Limit.Max {
        MostPolicies() {
            super(100_000_000, false);
        }
    }

    static final class LongestExposure extends Limit.Max {
        LongestExposure() {
            super(100, false);
        }
    }
}
