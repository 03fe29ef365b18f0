package org.terrace.nodes.data.bander;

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
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.rating.Bands;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.model.BandSetting;

@LoadDefaultsForAbsentFields
final class FactorBanderParameters extends ModelFollower {
    enum Mode {
        @Label(value = "Equal weight", description = "Find limits that give each band about the same exposure.")
        EQUAL_WEIGHT,
        @Label(value = "Given limits", description = "Cut each column at the limits that you list.")
        LIMITS
    }

    @Widget(title = "Limits from", description = "Where the bands' limits come from.")
    @ValueSwitchWidget
    @ValueReference(ModeValue.class)
    Mode mode = Mode.LIMITS;

    @Widget(title = "Bands", description = "The columns to band, each with its limits.")
    @ArrayWidget(addButtonText = "Add column", elementTitle = "Column")
    @Effect(predicate = FindsLimits.class, type = Effect.EffectType.HIDE)
    BandSetting[] bands = {};

    @Widget(title = "Columns", description = "The columns to band.")
    @ChoicesProvider(Pick.Number0.class)
    @TwinlistWidget
    @Effect(predicate = FindsLimits.class, type = Effect.EffectType.SHOW)
    String[] columns = {};

    @Widget(title = "Number of bands", description = "A column gets fewer where one value holds much of the weight.")
    @NumberInputWidget(minValidation = Limit.AtLeastTwo.class, maxValidation = MostBands.class)
    @Effect(predicate = FindsLimits.class, type = Effect.EffectType.SHOW)
    int bandCount = 5;

    @Widget(title = "Weight", description = "Usually the exposure. With none, each row counts once.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    @Follows(ModelKeys.EXPOSURE)
    @Layout(OwnSettings.class)
    String weightColumn = "";

    @Widget(title = "Suffix", description = "Added to a column's name to name its bands.", advanced = true)
    String suffix = "_band";

    interface ModeValue extends ParameterReference<Mode> {}

    static final class FindsLimits extends Condition {
        FindsLimits() {
            super(is(ModeValue.class, Mode.EQUAL_WEIGHT));
        }
    }

    static final class MostBands extends Limit.Max {
        MostBands() {
            super(Bands.MOST_LIMITS, false);
        }
    }
}
