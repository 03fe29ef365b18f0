package org.terrace.nodes.territories.optimiser;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.clustering.TerritoryOptimiser;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Applies;
import org.terrace.nodes.dialog.CheckedByStep;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Formerly;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Implies;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.step.InputSpec;

@LoadDefaultsForAbsentFields
final class TerritoryOptimiserParameters extends NeighbourParameters {
    enum Measure {
        @Label(
                value = "Deviance",
                description = "Poisson's deviance of the values about their territory's mean. For relativities.")
        DEVIANCE,
        @Label(value = "Squared error", description = "The sum of squares within territories. For any values.")
        SQUARED
    }

    @Widget(title = "Value", description = "The surface that the territories should follow.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(Guess.SURFACE)
    String valueColumn = SharedColumns.SMOOTHED;

    @Widget(
            title = "Weight",
            description =
                    "How much each unit counts, such as its expected claims or its exposure. With none, all count alike.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess("model_weight|" + Guess.EXPOSURE)
    String weightColumn = SharedColumns.EXPOSURE;

    @Widget(
            title = "Territories",
            description =
                    "The number of territories to make. 0 takes the fewest that keep enough of the surface's gain.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    int territories = 0;

    @Widget(
            title = "Share of the gain to give up",
            description =
                    "Used when the number of territories is 0. The gain is what the surface saves against one value for the whole map.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = Limit.BelowOne.class)
    @Applies(whenZero = "territories")
    double gainGivenUp = TerritoryOptimiser.GAIN_GIVEN_UP;

    @Widget(
            title = "Compactness",
            description =
                    "How much a sprawling shape costs. 1 suits most maps, and more gives rounder territories that follow the surface less closely. Above 0, no territory hangs by a single unit. With 0, shape does not count at all.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Migration(Formerly.Zero.class)
    double compactness = 1;

    @Widget(
            title = "Enough claims to be believed",
            description =
                    "With a compactness above 0 and no minimum of your own, each territory has at least 68 claims. Its frequency is then within 20% of the truth nine times in ten. The rule gives way to a number of territories that you ask for.")
    @Applies(whenPositive = "compactness", whenZero = "minimumClaims")
    boolean enoughClaims = true;

    @Widget(
            title = "Group into rating zones",
            description =
                    "Gives territories of like value one price. The output column then holds the zone, and the column 'place' the connected territory.")
    @ValueReference(ZonedReference.class)
    boolean zoned = false;

    @Widget(title = "Rating zones", description = "The number of prices.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    @Effect(predicate = IsZoned.class, type = Effect.EffectType.SHOW)
    @Implies(key = "zoned", value = "true")
    int zones = 8;

    @Widget(title = "Region", description = "Areas that no territory may cross, such as states.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    String regionColumn = "";

    @Widget(title = "Minimum exposure", description = "The least exposure of a territory. 0 sets no minimum.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    double minimumExposure = 0;

    @Widget(
            title = "Exposure",
            description = "The column that this minimum applies to. It is read only if there is one.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    @Applies(whenPositive = "minimumExposure")
    String exposureColumn = SharedColumns.EXPOSURE;

    @Widget(title = "Minimum claims", description = "The least number of claims in a territory. 0 sets no minimum.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    double minimumClaims = 0;

    @Widget(title = "Claims", description = "Each unit's number of claims. With none, no territory needs any.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.CLAIMS)
    @CheckedByStep
    String claimsColumn = SharedColumns.CLAIMS;

    @Widget(title = "Loss", description = "What the boundaries minimise.", advanced = true)
    @ValueSwitchWidget
    Measure loss = Measure.DEVIANCE;

    @Widget(
            title = "Compare other shapes",
            description =
                    "Draws the same number of territories with no cost of shape, a quarter of it and four times it, so that the report can chart the gain against compactness. It takes longer.",
            advanced = true)
    @Applies(whenPositive = "compactness")
    boolean comparesShapes = true;

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.TERRITORY;

    static final class ZonedReference implements ParameterReference<Boolean> {}

    static final class IsZoned extends Condition {
        IsZoned() {
            super(isOn(ZonedReference.class));
        }
    }

    /** Tells whether the rule of enough claims applies. The usual column of claims may be absent, as from a bare surface. */
    boolean asksForEnoughClaims(InputSpec units) {
        return enoughClaims
                && compactness > 0
                && minimumClaims == 0
                && !claimsColumn.isEmpty()
                && (!claimsColumn.equals(SharedColumns.CLAIMS)
                        || units.schema().find(claimsColumn).isPresent());
    }
}
