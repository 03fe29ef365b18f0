package org.terrace.nodes.territories.pricing;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.limits.RelativityLimits;
import org.terrace.engine.pricing.BaseTerritory;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.model.PriceSource;
import org.terrace.nodes.model.TariffModelParameters;

@LoadDefaultsForAbsentFields
final class TerritoryPricingParameters extends TariffModelParameters {
    enum Base {
        @Label(
                value = "Auto",
                description =
                        "A refit takes the largest. From a surface, the relativities average 1 over the exposure.")
        AUTO,
        @Label(value = "Largest", description = "The territory with the most exposure.")
        LARGEST,
        @Label(value = "By name", description = "The territory of a given name.")
        NAMED,
        @Label(value = "By unit", description = "The territory in which a given unit lies.")
        OF_UNIT
    }

    @Widget(title = "Price from", description = "Where the territories' relativities come from.")
    @ValueSwitchWidget
    PriceSource pricing = PriceSource.REFIT;

    @Widget(
            title = "Base territory",
            description = "The territory whose relativity is 1. The choice changes no price, unless there are bounds.")
    @ValueSwitchWidget
    @ValueReference(BaseReference.class)
    Base baseTerritory = Base.AUTO;

    @Widget(title = "Name of the base", description = "The territory's name, or the unit's code.")
    @Effect(predicate = NamesBase.class, type = Effect.EffectType.SHOW)
    String baseName = "";

    @Widget(
            title = "Bound the relativities",
            description =
                    "Keeps every territory's relativity within two limits. With perils, they hold for the relativity for all perils.")
    @ValueReference(BoundedReference.class)
    boolean bounded = false;

    @Widget(title = "Lowest relativity", description = "At most 1.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = IsBounded.class, type = Effect.EffectType.SHOW)
    double lowestRelativity = 0.5;

    @Widget(title = "Highest relativity", description = "At least 1.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = IsBounded.class, type = Effect.EffectType.SHOW)
    double highestRelativity = 2;

    @Widget(
            title = "Limit the jumps between neighbours",
            description = "Limits how much dearer a territory may be than one that it touches.")
    @ValueReference(LimitsJumpsReference.class)
    boolean limitsJumps = false;

    @Widget(title = "Largest jump", description = "As a share of the cheaper territory's relativity: 0.3 is 30%.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = LimitsJumps.class, type = Effect.EffectType.SHOW)
    double largestJump = 0.3;

    @Widget(title = "Unit", description = "The column of codes in the Units table.", advanced = true)
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Territory", description = "Each unit's territory. The tariff's factor takes this column's name.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess("territory|zone")
    String territoryColumn = SharedColumns.TERRITORY;

    @Widget(
            title = "Value",
            description =
                    "Each unit's relativity. A refit uses it only for territories with no claims. With none, all units are alike.")
    @ChoicesProvider(Pick.NumberOrNone1.class)
    @Guess(Guess.SURFACE)
    String valueColumn = SharedColumns.SMOOTHED;

    @Widget(title = "Unit of the pair", description = "One column of codes in the Adjacency table.", advanced = true)
    @ChoicesProvider(Pick.Any2.class)
    @Guess(NeighbourParameters.GUESS_FROM)
    @Effect(predicate = HasAdjacency.class, type = Effect.EffectType.SHOW)
    String pairUnitColumn = SharedColumns.UNIT;

    @Widget(
            title = "Neighbour of the pair",
            description = "The other column of codes in the Adjacency table.",
            advanced = true)
    @ChoicesProvider(Pick.Any2.class)
    @Guess(NeighbourParameters.GUESS_TO)
    @Effect(predicate = HasAdjacency.class, type = Effect.EffectType.SHOW)
    String pairNeighbourColumn = SharedColumns.NEIGHBOUR;

    static final class BaseReference implements ParameterReference<Base> {}

    static final class BoundedReference implements ParameterReference<Boolean> {}

    static final class LimitsJumpsReference implements ParameterReference<Boolean> {}

    static final class NamesBase extends Condition {
        NamesBase() {
            super(is(BaseReference.class, Base.NAMED, Base.OF_UNIT));
        }
    }

    static final class IsBounded extends Condition {
        IsBounded() {
            super(isOn(BoundedReference.class));
        }
    }

    static final class LimitsJumps extends Condition {
        LimitsJumps() {
            super(isOn(LimitsJumpsReference.class));
        }
    }

    static final class HasAdjacency extends Condition {
        HasAdjacency() {
            super(isConnected(TerritoryPricingStep.ADJACENCY));
        }
    }

    Optional<RelativityLimits> limits() {
        return bounded || limitsJumps
                ? Optional.of(new RelativityLimits(
                        bounded ? lowestRelativity : 0,
                        bounded ? highestRelativity : Double.POSITIVE_INFINITY,
                        limitsJumps ? largestJump : Double.POSITIVE_INFINITY))
                : Optional.empty();
    }

    BaseTerritory base() {
        return new BaseTerritory(BaseTerritory.Choice.valueOf(baseTerritory.name()), baseName);
    }
}
