package org.terrace.nodes.territories.closed;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.clustering.ClosedTerritories;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.NeighbourParameters;

@LoadDefaultsForAbsentFields
final class ClosedTerritoriesParameters extends NeighbourParameters {
    enum Mode {
        @Label(
                value = "Territories",
                description =
                        "Search the number of classes that comes nearest to a number of territories without going above it.")
        TERRITORIES,
        @Label(value = "Classes", description = "Give the number of classes.")
        CLASSES,
        @Label(value = "Limits", description = "Give the limits of the classes.")
        LIMITS
    }

    enum Spacing {
        @Label(value = "Equal width", description = "Equal steps from the lowest value to the highest.")
        EQUAL_WIDTH,
        @Label(value = "Quantiles", description = "About as many units in each class.")
        QUANTILES
    }

    @Widget(title = "Value", description = "The column in which a territory's units should be alike.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(Guess.SURFACE)
    String valueColumn = SharedColumns.SMOOTHED;

    @Widget(title = "Set the classes by", description = "How the classes of value are chosen.")
    @ValueSwitchWidget
    @ValueReference(ModeValue.class)
    Mode mode = Mode.TERRITORIES;

    @Widget(title = "Territories", description = "The most territories to make.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    @Effect(predicate = ByTerritories.class, type = Effect.EffectType.SHOW)
    int territories = 30;

    @Widget(title = "Classes", description = "The number of classes. A class may fall into many territories.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class, maxValidation = MostClasses.class)
    @Effect(predicate = ByClasses.class, type = Effect.EffectType.SHOW)
    int classes = 5;

    @Widget(title = "Spacing", description = "Where the limits between classes go.")
    @ValueSwitchWidget
    @Effect(predicate = ByLimits.class, type = Effect.EffectType.HIDE)
    Spacing spacing = Spacing.EQUAL_WIDTH;

    @Widget(title = "Limits", description = "Rising numbers, separated by commas. A class includes its upper limit.")
    @Effect(predicate = ByLimits.class, type = Effect.EffectType.SHOW)
    String limits = "0.9, 1, 1.1";

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.TERRITORY;

    interface ModeValue extends ParameterReference<Mode> {}

    static final class ByTerritories extends Condition {
        ByTerritories() {
            super(is(ModeValue.class, Mode.TERRITORIES));
        }
    }

    static final class ByClasses extends Condition {
        ByClasses() {
            super(is(ModeValue.class, Mode.CLASSES));
        }
    }

    static final class ByLimits extends Condition {
        ByLimits() {
            super(is(ModeValue.class, Mode.LIMITS));
        }
    }

    static final class MostClasses extends Limit.Max {
        MostClasses() {
            super(ClosedTerritories.MOST_CLASSES, false);
        }
    }
}
