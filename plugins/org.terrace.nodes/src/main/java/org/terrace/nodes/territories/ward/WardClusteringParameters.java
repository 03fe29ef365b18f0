package org.terrace.nodes.territories.ward;

import org.knime.node.parameters.Widget;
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
final class WardClusteringParameters extends NeighbourParameters {
    enum Method {
        @Label(value = "Ward", description = "Merge the clusters that add least to the sum of squares.")
        WARD,
        @Label(value = "Single", description = "Merge by the nearest units. It tends to chain.")
        SINGLE,
        @Label(value = "Complete", description = "Merge by the furthest units. At most 10,000 units.")
        COMPLETE,
        @Label(value = "Average", description = "Merge by the mean distance. At most 10,000 units.")
        AVERAGE
    }

    @Widget(title = "Value", description = "The column in which a territory's units should be alike.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(Guess.SURFACE)
    String valueColumn = SharedColumns.SMOOTHED;

    @Widget(title = "x or longitude", description = "The centroid's easting or longitude.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(CoordinateUnit.GUESS_X)
    String xColumn = SharedColumns.X;

    @Widget(title = "y or latitude", description = "The centroid's northing or latitude.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(CoordinateUnit.GUESS_Y)
    String yColumn = SharedColumns.Y;

    @Widget(title = "Coordinates", description = CoordinateUnit.HELP)
    CoordinateUnit coordinates = CoordinateUnit.AUTO;

    @Widget(title = "Territories", description = "The number of territories to make.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    int territories = 30;

    @Widget(title = "Linkage", description = "How far apart two clusters are.")
    @ValueSwitchWidget
    Method linkage = Method.WARD;

    @Widget(
            title = "Search for the km per unit of relativity",
            description =
                    "Find the value at which territories begin to break apart on the map, as in the thesis's Table 8, and use the last one before it. It needs the Adjacency input.")
    @ValueReference(SearchValue.class)
    boolean search = false;

    @Widget(
            title = "km per unit of relativity",
            description =
                    "How far apart two units count as when their values differ by 1. At 210, a difference of 0.1 counts as 21 km. With more, territories are more uniform and less compact.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    @Effect(predicate = Searching.class, type = Effect.EffectType.HIDE)
    double kmPerRelativity = 210;

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.TERRITORY;

    interface SearchValue extends ParameterReference<Boolean> {}

    static final class Searching extends Condition {
        Searching() {
            super(isOn(SearchValue.class));
        }
    }
}
