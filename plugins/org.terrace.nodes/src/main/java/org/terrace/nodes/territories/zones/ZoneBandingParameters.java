package org.terrace.nodes.territories.zones;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;

@LoadDefaultsForAbsentFields
final class ZoneBandingParameters extends StoredParameters {
    enum Spacing {
        @Label(value = "Equal exposure", description = "About as much weight in each zone.")
        EQUAL_EXPOSURE,
        @Label(value = "Equal width", description = "Equal steps from the lowest value to the highest.")
        EQUAL_WIDTH,
        @Label(value = "Least variance", description = "The least weighted sum of squares within the zones.")
        LEAST_VARIANCE
    }

    @Widget(title = "Unit", description = "The column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Value", description = "The column to cut into bands.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(Guess.SURFACE)
    String valueColumn = SharedColumns.SMOOTHED;

    @Widget(title = "Weight", description = "How much each unit counts. With none, all count alike.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    String weightColumn = SharedColumns.EXPOSURE;

    @Widget(title = "Zones", description = "The number of zones to make. Anderson reports about 20 as usual.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class, maxValidation = MostZones.class)
    int territories = 20;

    @Widget(title = "Spacing", description = "Where the limits between zones go.")
    @ValueSwitchWidget
    Spacing spacing = Spacing.EQUAL_EXPOSURE;

    @Widget(
            title = "Price on fresh data",
            description = "Give each zone a relativity, from a sample that played no part in the values.")
    @ValueReference(PricedValue.class)
    boolean priced = true;

    @Widget(title = "Fresh actual", description = "That sample's claims or amount.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(SharedColumns.FRESH_ACTUAL)
    @Effect(predicate = Priced.class, type = Effect.EffectType.SHOW)
    String actualColumn = SharedColumns.FRESH_ACTUAL;

    @Widget(title = "Fresh expected", description = "What a model without geography expects of it.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(SharedColumns.FRESH_EXPECTED)
    @Effect(predicate = Priced.class, type = Effect.EffectType.SHOW)
    String expectedColumn = SharedColumns.FRESH_EXPECTED;

    @Widget(
            title = "Never let a higher zone be cheaper",
            description = "Zones that come out in the wrong order share one relativity. Anderson does not do this.")
    @Effect(predicate = Priced.class, type = Effect.EffectType.SHOW)
    boolean rising = false;

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.TERRITORY;

    interface PricedValue extends ParameterReference<Boolean> {}

    static final class Priced extends Condition {
        Priced() {
            super(isOn(PricedValue.class));
        }
    }

    static final class MostZones extends Limit.Max {
        MostZones() {
            super(Bands.MOST_LIMITS, false);
        }
    }
}
