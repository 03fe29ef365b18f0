package org.terrace.nodes.data.perils;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.data.simulator.PatternChoice;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;

@LoadDefaultsForAbsentFields
final class PerilSimulatorParameters extends StoredParameters {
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

    @Widget(
            title = "Policies",
            description = "The number of rows, each a period of cover. The default gives about 15,000 claims.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class, maxValidation = MostPolicies.class)
    int policies = 200_000;

    @Widget(title = "Pattern", description = "The shape of the true risk.")
    @ValueSwitchWidget
    @ValueReference(PatternValue.class)
    PatternChoice pattern = PatternChoice.SMOOTH;

    @Widget(
            title = "Strength",
            description =
                    "The standard deviation of each peril's true log relativities of frequency. That of severity is half as large.")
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
            super(50_000_000, false);
        }
    }
}
