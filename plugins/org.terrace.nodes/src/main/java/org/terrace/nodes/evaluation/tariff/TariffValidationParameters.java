package org.terrace.nodes.evaluation.tariff;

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
import org.terrace.nodes.model.MostFolds;
import org.terrace.nodes.model.TariffModelParameters;

@LoadDefaultsForAbsentFields
final class TariffValidationParameters extends TariffModelParameters {
    enum TestOn {
        @Label(value = "Control sample", description = "The rows at the Control input.")
        CONTROL,
        @Label(
                value = "Folds",
                description =
                        "Each fold of the policies in turn. The Terrace nodes that made the territories and the tariff run again without it.")
        FOLDS
    }

    @Widget(title = "Test on", description = "Where the unseen rows come from.")
    @ValueSwitchWidget
    @ValueReference(TestOnReference.class)
    TestOn testOn = TestOn.CONTROL;

    @Widget(title = "Folds", description = "The number of random folds. Each takes as long as the tariff did.")
    @NumberInputWidget(minValidation = Limit.AtLeastTwo.class, maxValidation = MostFolds.class)
    @Effect(predicate = UsesFolds.class, type = Effect.EffectType.SHOW)
    int folds = 5;

    @Widget(title = "Seed", description = "The same seed gives the same folds.")
    @Effect(predicate = UsesFolds.class, type = Effect.EffectType.SHOW)
    long seed = 1;

    @Widget(
            title = "Current premium",
            description =
                    "What each row is charged today for its exposure. Only its relativities are compared, not its level.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Effect(predicate = HasCurrentTariff.class, type = Effect.EffectType.HIDE)
    String currentPremiumColumn = "";

    @Widget(title = "Policy", description = "The policy's number. Folds and standard errors keep its rows together.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Follows
    @Layout(OwnSettings.class)
    String policyColumn = "";

    @Widget(
            title = "Period",
            description = "The year or date of the row, for the territories' stability. Dates count by their year.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Follows
    @Layout(OwnSettings.class)
    String periodColumn = "";

    @Widget(title = "Unit", description = "The column of codes in both tables of units.", advanced = true)
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(
            title = "Territory",
            description = "The column of territories in both tables of units, and that factor's name in both tariffs.",
            advanced = true)
    @ChoicesProvider(Pick.Any1.class)
    @Guess("territory|zone")
    String territoryColumn = SharedColumns.TERRITORY;

    static final class TestOnReference implements ParameterReference<TestOn> {}

    static final class UsesFolds extends Condition {
        UsesFolds() {
            super(is(TestOnReference.class, TestOn.FOLDS));
        }
    }

    static final class HasCurrentTariff extends Condition {
        HasCurrentTariff() {
            super(isConnected(TariffValidationStep.CURRENT_TARIFF));
        }
    }
}
