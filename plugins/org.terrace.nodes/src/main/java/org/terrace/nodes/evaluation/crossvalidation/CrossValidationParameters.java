package org.terrace.nodes.evaluation.crossvalidation;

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
import org.terrace.engine.clustering.TerritoryOptimiser;
import org.terrace.nodes.dialog.Applies;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Formerly;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.PickAcross;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.model.MostFolds;
import org.terrace.nodes.model.PriceSource;
import org.terrace.nodes.model.RegionColumn;
import org.terrace.nodes.model.SpatialModelParameters;

@LoadDefaultsForAbsentFields
final class CrossValidationParameters extends SpatialModelParameters {
    enum Surface {
        @Label(value = "Spatial GLM", description = "With the penalties set above.")
        SPATIAL_GLM,
        @Label(value = "Whittaker", description = "Backfitting, then Whittaker Smoothing with its defaults.")
        WHITTAKER,
        @Label(value = "Adjacency", description = "Backfitting, then Adjacency Smoothing, as in the thesis.")
        ADJACENCY
    }

    enum Boundaries {
        @Label(value = "Optimiser", description = "Territory Optimiser, weighted by model_weight.")
        OPTIMISER,
        @Label(value = "MVAC", description = "Unweighted, as in the thesis. It needs a number of territories.")
        MVAC
    }

    enum FoldsBy {
        @Label(value = "Random", description = "Folds of about equal exposure.")
        RANDOM,
        @Label(value = "Column", description = "One fold for each value of a column, such as the year.")
        COLUMN
    }

    @Widget(title = "Surface", description = "How each unit gets its relativity.")
    @ValueSwitchWidget
    @ValueReference(SurfaceReference.class)
    Surface surface = Surface.SPATIAL_GLM;

    @Widget(title = "Weight of the neighbours (xi)", description = "As in Adjacency Smoothing. 0 turns smoothing off.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = IsAdjacency.class, type = Effect.EffectType.SHOW)
    double xi = 3;

    @Widget(title = "Boundaries", description = "How the surface is cut into territories.")
    @ValueSwitchWidget
    @ValueReference(BoundariesReference.class)
    Boundaries boundaries = Boundaries.OPTIMISER;

    @Widget(
            title = "Territories",
            description = "The number of territories to make. 0 lets the optimiser choose it in each fold.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    int territories = 0;

    @Widget(title = "Share of the gain to give up", description = "As in Territory Optimiser.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = Limit.BelowOne.class)
    @Effect(predicate = IsOptimiser.class, type = Effect.EffectType.SHOW)
    @Applies(whenZero = "territories")
    double gainGivenUp = TerritoryOptimiser.GAIN_GIVEN_UP;

    @Widget(title = "Compactness", description = "As in Territory Optimiser.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = IsOptimiser.class, type = Effect.EffectType.SHOW)
    @Migration(Formerly.Zero.class)
    double compactness = 1;

    @Widget(title = "Region", description = "Areas that no territory may cross." + RegionColumn.WHERE, advanced = true)
    @ChoicesProvider(PickAcross.AnyOrNone.class)
    @Effect(predicate = IsOptimiser.class, type = Effect.EffectType.SHOW)
    String regionColumn = "";

    @Widget(
            title = "Minimum exposure",
            description = "The least exposure of a territory in the rows that it is drawn on. 0 sets no minimum.",
            advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    double minimumExposure = 0;

    @Widget(title = "Minimum claims", description = "The least number of claims, likewise.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = IsOptimiser.class, type = Effect.EffectType.SHOW)
    double minimumClaims = 0;

    @Widget(
            title = "Price from",
            description = "Where the territories' relativities come from, as in Territory Pricing.")
    @ValueSwitchWidget
    PriceSource pricing = PriceSource.SURFACE;

    @Widget(title = "Folds by", description = "How the rows are divided.")
    @ValueSwitchWidget
    @ValueReference(FoldsByReference.class)
    FoldsBy foldsBy = FoldsBy.RANDOM;

    @Widget(title = "Folds", description = "The number of folds. Each is a whole fit.")
    @NumberInputWidget(minValidation = Limit.AtLeastTwo.class, maxValidation = MostFolds.class)
    @Effect(predicate = IsRandom.class, type = Effect.EffectType.SHOW)
    int folds = 5;

    @Widget(title = "Policy", description = POLICY_HELP + " Random folds keep them together.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Follows
    @Layout(OwnSettings.class)
    String policyColumn = "";

    @Widget(title = "Seed", description = "The same seed gives the same folds.")
    @Effect(predicate = IsRandom.class, type = Effect.EffectType.SHOW)
    long seed = 1;

    @Widget(title = "Fold", description = "The column whose values are the folds.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Guess("fold|year|period")
    @Effect(predicate = IsRandom.class, type = Effect.EffectType.HIDE)
    String foldColumn = "";

    static final class SurfaceReference implements ParameterReference<Surface> {}

    static final class BoundariesReference implements ParameterReference<Boundaries> {}

    static final class FoldsByReference implements ParameterReference<FoldsBy> {}

    static final class IsAdjacency extends Condition {
        IsAdjacency() {
            super(is(SurfaceReference.class, Surface.ADJACENCY));
        }
    }

    static final class IsOptimiser extends Condition {
        IsOptimiser() {
            super(is(BoundariesReference.class, Boundaries.OPTIMISER));
        }
    }

    static final class IsRandom extends Condition {
        IsRandom() {
            super(is(FoldsByReference.class, FoldsBy.RANDOM));
        }
    }

    /** Returns the region's column, unless it is hidden. */
    RegionColumn region() {
        return new RegionColumn(boundaries == Boundaries.OPTIMISER ? regionColumn : "");
    }
}
