package org.terrace.nodes.territories.segments;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.segments.Segmentation;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;

@LoadDefaultsForAbsentFields
final class RiskSegmentationParameters extends StoredParameters {
    enum Distance {
        @Label(
                value = "Mean and variance",
                description = "The Euclidean distance between the scores' posterior means and variances.")
        MEAN_VARIANCE,
        @Label(
                value = "Jensen-Shannon",
                description =
                        "The distance between the scores' whole posterior distributions. It needs the Draws table.")
        JENSEN_SHANNON
    }

    @Widget(
            title = "Unit",
            description = "The column of codes. In the Draws table it has the same name, or else the name unit.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(
            title = "Score",
            description = "The posterior mean of the score. The Draws table has its draws under the same name.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("score_premium|score_frequency|" + Guess.SURFACE)
    String valueColumn = "score_premium";

    @Widget(title = "Distance", description = "What makes two units alike.")
    @ValueSwitchWidget
    @ValueReference(DistanceValue.class)
    Distance distance = Distance.MEAN_VARIANCE;

    @Widget(
            title = "Standard deviation",
            description = "The posterior standard deviation of the score. With none, only the means count.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess("score_premium_sd|score_frequency_sd")
    @Effect(predicate = ByMoments.class, type = Effect.EffectType.SHOW)
    String deviationColumn = "score_premium_sd";

    @Widget(
            title = "Standardise",
            description =
                    "Scale the means and the variances to the same spread. Otherwise the unit of money decides which of them counts.")
    @Effect(predicate = ByMoments.class, type = Effect.EffectType.SHOW)
    boolean standardise = true;

    @Widget(
            title = "Fewest segments",
            description = "The smallest number to try. Set both numbers alike to get just that many.")
    @NumberInputWidget(minValidation = Limit.AtLeastTwo.class, maxValidation = MostSegments.class)
    int minSegments = 2;

    @Widget(
            title = "Most segments",
            description = "The largest number to try. The one with the widest mean silhouette is taken.")
    @NumberInputWidget(minValidation = Limit.AtLeastTwo.class, maxValidation = MostSegments.class)
    int maxSegments = 10;

    @Widget(
            title = "Sample size",
            description =
                    "With more units than this, the medoids are found on a random sample of this size, and the other units join the nearest. Time and memory grow with its square.",
            advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastTwo.class, maxValidation = LargestSample.class)
    int sampleSize = 2000;

    @Widget(title = "Seed", description = "The seed of that sample.", advanced = true)
    long seed = 1;

    @Widget(
            title = "Output column",
            description = "The name of the added column. The silhouettes get this name with _silhouette after it.",
            advanced = true)
    String outputColumn = "segment";

    interface DistanceValue extends ParameterReference<Distance> {}

    static final class ByMoments extends Condition {
        ByMoments() {
            super(is(DistanceValue.class, Distance.MEAN_VARIANCE));
        }
    }

    static final class MostSegments extends Limit.Max {
        MostSegments() {
            super(100, false);
        }
    }

    static final class LargestSample extends Limit.Max {
        LargestSample() {
            super(Segmentation.LARGEST_SAMPLE, false);
        }
    }

    boolean usesDraws() {
        return distance == Distance.JENSEN_SHANNON;
    }
}
