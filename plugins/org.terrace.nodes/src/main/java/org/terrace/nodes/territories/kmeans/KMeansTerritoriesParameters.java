package org.terrace.nodes.territories.kmeans;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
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
import org.terrace.nodes.geography.CoordinateUnit;
import org.terrace.nodes.geography.NeighbourParameters;

@LoadDefaultsForAbsentFields
final class KMeansTerritoriesParameters extends NeighbourParameters {
    enum Method {
        @Label(value = "k-means", description = "A centre is the mean of its units.")
        MEAN,
        @Label(value = "k-medians", description = "A centre has the median of each variable, which outliers move less.")
        MEDIAN
    }

    enum Scaling {
        @Label(value = "(x - mean) / s", description = "Jennings's first.")
        Z_SCORE,
        @Label(value = "x / s", description = "His second.")
        DEVIATION,
        @Label(value = "x / max", description = "His third, with the largest absolute value.")
        MAXIMUM,
        @Label(value = "x / (max - min)", description = "His fourth.")
        RANGE,
        @Label(value = "(x - min) / (max - min)", description = "His fifth.")
        MIN_MAX,
        @Label(value = "x / sum", description = "His sixth, with the sum of absolute values.")
        SUM,
        @Label(value = "Rank", description = "His seventh. Ties take their mean rank.")
        RANK,
        @Label(value = "None", description = "The variables as they stand.")
        NONE
    }

    enum Distance {
        @Label(value = "Euclidean", description = "The L2 norm.")
        EUCLIDEAN,
        @Label(value = "Manhattan", description = "The L1 norm.")
        MANHATTAN,
        @Label(value = "Ln norm", description = "With the power that you give.")
        MINKOWSKI,
        @Label(value = "Maximum", description = "The largest gap in any variable.")
        MAXIMUM,
        @Label(
                value = "Canberra",
                description =
                        "Gaps relative to the values. It suits variables that are not negative, and ignores their weights.")
        CANBERRA,
        @Label(
                value = "Correlation",
                description = "The centre with the highest correlation across the variables, of which it needs three.")
        CORRELATION,
        @Label(
                value = "Mahalanobis",
                description = "It allows for the variables' covariance, and so ignores their scale and weights.")
        MAHALANOBIS
    }

    enum StartRule {
        @Label(
                value = "Segments",
                description = "The centres of k runs of the sorted units, as in the paper's results.")
        SEGMENTS,
        @Label(
                value = "Every kth",
                description = "The centres of the sorted units 1, 1 + k, 1 + 2k; 2, 2 + k and so on.")
        EVERY_KTH,
        @Label(value = "First k", description = "The first k of the sorted units.")
        FIRST,
        @Label(value = "Last k", description = "The last k of the sorted units.")
        LAST,
        @Label(
                value = "Groups",
                description = "The centres of the groups that a column names, such as the current territories.")
        GROUPS,
        @Label(value = "Random units", description = "k units at random.")
        RANDOM_UNITS,
        @Label(value = "Random partition", description = "The centres of k random groups.")
        RANDOM_PARTITION
    }

    @Widget(title = "Value", description = "The measure of risk, which also names the territories.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(Guess.SURFACE)
    String valueColumn = SharedColumns.SMOOTHED;

    @Widget(
            title = "Weight of the value",
            description =
                    "It multiplies the standardised value; each coordinate has 1. With more, territories are more uniform and less compact.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    double valueWeight = 1;

    @Widget(title = "x or longitude", description = "The centroid's easting or longitude, taken as a plain number.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(CoordinateUnit.GUESS_X)
    String xColumn = SharedColumns.X;

    @Widget(title = "y or latitude", description = "The centroid's northing or latitude, taken as a plain number.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(CoordinateUnit.GUESS_Y)
    String yColumn = SharedColumns.Y;

    @Widget(
            title = "Further variables",
            description = "Other columns to cluster on, such as frequency beside pure premium.")
    @ArrayWidget(addButtonText = "Add variable", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Variable[] furtherVariables = {};

    @Widget(title = "Territories", description = "The number of territories to make.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    int territories = 30;

    @Widget(title = "Method", description = "What stands for a cluster.")
    @ValueSwitchWidget
    Method centre = Method.MEAN;

    @Widget(title = "Standardisation", description = "How the variables are put on one scale.")
    Scaling standardisation = Scaling.Z_SCORE;

    @Widget(title = "Distance", description = "How far a unit is from a centre.")
    @ValueReference(DistanceValue.class)
    Distance distance = Distance.EUCLIDEAN;

    @Widget(title = "Power", description = "The n of the Ln norm.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    @Effect(predicate = ByPower.class, type = Effect.EffectType.SHOW)
    double power = 3;

    @Widget(title = "Starting values", description = "Where the centres start.")
    @ValueReference(StartValue.class)
    StartRule start = StartRule.SEGMENTS;

    @Widget(
            title = "Sort or group by",
            description = "The column that the starting values follow. With none, they follow the units' codes.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Guess(Guess.SURFACE)
    @Effect(predicate = AtRandom.class, type = Effect.EffectType.HIDE)
    String startColumn = SharedColumns.SMOOTHED;

    @Widget(title = "Seed", description = "The same seed and units give the same start.")
    @Effect(predicate = AtRandom.class, type = Effect.EffectType.SHOW)
    long seed = 1;

    @Widget(
            title = "Try a range of territories",
            description = "Cluster once for each number in a range, for the Curve output.")
    @ValueReference(ScanValue.class)
    boolean scan = false;

    @Widget(title = "Fewest territories", description = "The start of the range.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    @Effect(predicate = Scanning.class, type = Effect.EffectType.SHOW)
    int minTerritories = 2;

    @Widget(title = "Most territories", description = "The end of the range.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    @Effect(predicate = Scanning.class, type = Effect.EffectType.SHOW)
    int maxTerritories = 100;

    @Widget(
            title = "Weight of a unit",
            description =
                    "How much each unit counts in the centres and the variances, such as its exposure. With none all count alike, as in the paper.",
            advanced = true)
    @ChoicesProvider(Pick.NumberOrNone0.class)
    String weightColumn = "";

    @Widget(title = "Most iterations", description = "The node warns if units still change by then.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    int maxIterations = 1000;

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.TERRITORY;

    @LoadDefaultsForAbsentFields
    static final class Variable implements NodeParameters {
        @Widget(title = "Column", description = "A column of numbers.")
        @ChoicesProvider(Pick.Number0.class)
        String column = "";

        @Widget(title = "Weight", description = "It multiplies the standardised column.")
        @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
        double weight = 1;
    }

    interface DistanceValue extends ParameterReference<Distance> {}

    interface StartValue extends ParameterReference<StartRule> {}

    interface ScanValue extends ParameterReference<Boolean> {}

    static final class ByPower extends Condition {
        ByPower() {
            super(is(DistanceValue.class, Distance.MINKOWSKI));
        }
    }

    static final class AtRandom extends Condition {
        AtRandom() {
            super(is(StartValue.class, StartRule.RANDOM_UNITS, StartRule.RANDOM_PARTITION));
        }
    }

    static final class Scanning extends Condition {
        Scanning() {
            super(isOn(ScanValue.class));
        }
    }
}
