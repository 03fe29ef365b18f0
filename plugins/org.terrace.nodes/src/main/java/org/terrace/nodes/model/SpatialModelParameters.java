package org.terrace.nodes.model;

import java.util.List;
import java.util.function.BiPredicate;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.PremiumForm;
import org.terrace.engine.pricing.PremiumSurfaces;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.spatial.MapTerms;
import org.terrace.engine.spatial.PairWeights;
import org.terrace.engine.spatial.Scales;
import org.terrace.engine.spatial.SpatialGlm;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Formerly;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.geography.MapMeasures;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.marks.ModelSummary;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;

/** A model of policies on a map, for a node whose inputs are Policies, Units and Adjacency. */
@LoadDefaultsForAbsentFields
public abstract class SpatialModelParameters extends UnitModelParameters {
    private static final int ADJACENCY = 2;

    public static final List<Port> INPUTS = List.of(
            Port.of(PortKind.POLICIES, "Policies", "One row for each policy."),
            Port.of(PortKind.UNITS, "Units", "One row for each unit of the map."),
            NeighbourParameters.ADJACENCY_PORT);

    /** How the Spatial GLM's penalties are chosen. */
    public enum Penalties {
        @Label(value = "Estimated", description = "By marginal likelihood.")
        ESTIMATED,
        @Label(value = "Given", description = "As set below, with no test for geography.")
        GIVEN
    }

    /** The choices of {@link PairWeights}. */
    public enum Pairs {
        @Label(
                value = "Auto",
                description = "Whichever has the higher marginal likelihood. With given penalties, Equal.")
        AUTO,
        @Label(value = "Equal", description = "Every pair alike: the usual Markov random field.")
        EQUAL,
        @Label(
                value = "Balanced",
                description =
                        "The pairs of a unit with many neighbours count less, so that it is held no tighter than any other.")
        BALANCED
    }

    /** What becomes of a pattern for which the evidence is weak. */
    public enum WeakSignals {
        @Label(value = "Auto", description = "Damped in frequency times severity, and otherwise cut off.")
        AUTO,
        @Label(value = "Cut off", description = "The surface is flat unless it passes a test for any geography.")
        CUT_OFF,
        @Label(value = "Damped", description = "The weaker the evidence, the more the surface is shrunk towards 1.")
        DAMPED
    }

    @Widget(title = "Premium model", description = LossSettings.PREMIUM_MODEL_HELP)
    @ValueSwitchWidget
    @ValueReference(LossSettings.PremiumModelReference.class)
    @Effect(predicate = IsPremium.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    public LossSettings.PremiumModel premiumModel = LossSettings.PremiumModel.TWEEDIE;

    @Widget(title = "Perils", description = LossSettings.PERILS_HELP)
    @Effect(predicate = LossSettings.IsProduct.class, type = Effect.EffectType.SHOW)
    @Follows
    @Layout(OwnSettings.class)
    public String perils = "";

    @Widget(title = "Unit of the pair", description = "One column of codes in the Adjacency table.")
    @ChoicesProvider(Pick.Any2.class)
    @Guess(NeighbourParameters.GUESS_FROM)
    public String pairUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Neighbour of the pair", description = "The other column of codes in the Adjacency table.")
    @ChoicesProvider(Pick.Any2.class)
    @Guess(NeighbourParameters.GUESS_TO)
    public String pairNeighbourColumn = SharedColumns.NEIGHBOUR;

    @Widget(title = "Penalties", description = "How much the Spatial GLM smooths.")
    @ValueSwitchWidget
    @ValueReference(PenaltiesReference.class)
    public Penalties penalties = Penalties.ESTIMATED;

    @Widget(
            title = "Town and country",
            description =
                    "Lets the surface follow each unit's exposure per km², the same over its surroundings, and its area, as far as the claims bear them out. It needs area_km2 from Adjacency Builder. Switch it off where a regulator forbids such terms.")
    @Effect(predicate = IsGiven.class, type = Effect.EffectType.HIDE)
    @Migration(Formerly.Off.class)
    public boolean townFeatures = true;

    @Widget(
            title = "Broad trend",
            description =
                    "Gives the surface a part that changes smoothly over the whole map, as far as the claims bear it out. It needs x and y from Adjacency Builder.",
            advanced = true)
    @Effect(predicate = IsGiven.class, type = Effect.EffectType.HIDE)
    @Migration(Formerly.Off.class)
    public boolean broadTrend = true;

    @Widget(title = "Weak signals", description = "What becomes of a pattern that chance might explain.")
    @ValueSwitchWidget
    @ValueReference(WeakSignalsReference.class)
    @Effect(predicate = IsGiven.class, type = Effect.EffectType.HIDE)
    public WeakSignals weakSignals = WeakSignals.AUTO;

    @Widget(
            title = "Significance level",
            description =
                    "The surface is flat unless the test for any geography has a p-value up to this. 1 keeps whatever is estimated.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class, maxValidation = Limit.AtMostOne.class)
    @Effect(predicate = IsTested.class, type = Effect.EffectType.SHOW)
    public double significance = SpatialGlm.SIGNIFICANCE;

    @Widget(
            title = "Structured penalty",
            description =
                    "What the deviance gains for each squared difference between the log effects of two neighbours. Higher is smoother. 0 leaves this part out.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = IsGiven.class, type = Effect.EffectType.SHOW)
    public double structuredPenalty = 50;

    @Widget(
            title = "Unstructured penalty",
            description =
                    "What the deviance gains for the square of each log effect that a unit has by itself. 0 leaves this part out.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = IsGiven.class, type = Effect.EffectType.SHOW)
    public double unstructuredPenalty = 0;

    @Widget(
            title = "Weights of the pairs",
            description = "How much the difference between two neighbours counts in the Spatial GLM's penalty.",
            advanced = true)
    @ValueSwitchWidget
    public Pairs pairWeights = Pairs.AUTO;

    static final class PenaltiesReference implements ParameterReference<Penalties> {}

    static final class IsGiven extends Condition {
        IsGiven() {
            super(is(PenaltiesReference.class, Penalties.GIVEN));
        }
    }

    static final class WeakSignalsReference implements ParameterReference<WeakSignals> {}

    static final class IsTested extends LossSettings.Tests {
        IsTested() {
            super(both(
                    not(is(PenaltiesReference.class, Penalties.GIVEN)),
                    both(
                            not(both(is(WeakSignalsReference.class, WeakSignals.AUTO), isProduct())),
                            not(is(WeakSignalsReference.class, WeakSignals.DAMPED)))));
        }
    }

    protected SpatialModelParameters() {}

    public final PremiumForm form() {
        return LossSettings.form(this, premiumModel, perils);
    }

    @Override
    public ModelSummary summary(Header policies) {
        return LossSettings.withForm(super.summary(policies), this, premiumModel, perils);
    }

    /** Checks the settings against the columns of all three inputs. */
    public final Model spatialModel(ConfigureContext context) {

        form();
        smoothing();
        return unitModel(context);
    }

    public final MapMeasures.Pairs pairs(ExecuteContext context) {
        return new MapMeasures.Pairs(context.input(ADJACENCY), pairUnitColumn, pairNeighbourColumn);
    }

    /** Reads the map, and says which of the wanted terms it has no columns for. */
    public final PremiumSurfaces.Smoother smoother(ExecuteContext context, Inputs inputs, String policyColumn) {
        Input units = context.input(OptionalUnits.INDEX);
        List<String> columns = MapTerms.COLUMNS.stream()
                .filter(name -> MapMeasures.hasNumbers(units, List.of(name)))
                .toList();
        BiPredicate<String, List<String>> isPossible = (key, needed) -> {
            if (!columns.containsAll(needed)) {
                context.monitor()
                        .warn(SettingMention.of(key) + " has no effect, because the Units table lacks "
                                + String.join(" and ", needed) + ". Pass the units through Adjacency Builder, or set "
                                + SettingMention.to(key, "false") + ".");
            }
            return columns.containsAll(needed);
        };
        boolean isEstimated = penalties == Penalties.ESTIMATED;
        return new PremiumSurfaces.Smoother(
                pairs(context).adjacency(inputs.placement().units(), context.monitor()),
                new MapTerms.Source(
                        columns.isEmpty() ? Table.of() : units.read(columns),
                        isEstimated && townFeatures && isPossible.test("townFeatures", List.of(SharedColumns.AREA)),
                        isEstimated
                                && broadTrend
                                && isPossible.test("broadTrend", List.of(SharedColumns.X, SharedColumns.Y))),
                inputs.policies().column(policyUnitColumn).name(),
                policyColumn,
                smoothing());
    }

    private SpatialGlm.Smoothing smoothing() {
        List<PairWeights> candidates = pairWeights == Pairs.AUTO
                ? List.of(PairWeights.values())
                : List.of(PairWeights.valueOf(pairWeights.name()));
        if (penalties == Penalties.GIVEN) {
            return new SpatialGlm.Given(Scales.ofPenalties(structuredPenalty, unstructuredPenalty), candidates.get(0));
        }
        return weakSignals == WeakSignals.DAMPED || (weakSignals == WeakSignals.AUTO && form().isProduct())
                ? new SpatialGlm.Damped(candidates)
                : new SpatialGlm.Estimated(significance, candidates);
    }
}
