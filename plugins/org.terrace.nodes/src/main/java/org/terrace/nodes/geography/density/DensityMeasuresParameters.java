package org.terrace.nodes.geography.density;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.CoordinateUnit;
import org.terrace.nodes.geography.NeighbourParameters;

@LoadDefaultsForAbsentFields
final class DensityMeasuresParameters extends NeighbourParameters {
    @Widget(title = "Count", description = "What is dense: people, homes, vehicles or exposure.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess("population|pop|inhabitants|households|exposure")
    String countColumn = "population";

    @Widget(title = "Area in km²", description = "With none, only the density within a radius can be measured.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess("area_km2|area")
    String areaColumn = SharedColumns.AREA;

    @Widget(title = "Parent", description = "A wider region that holds the unit, such as its county.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    String parentColumn = "";

    @Widget(
            title = "Measure within a radius",
            description = "The count at the centroids within a circle, over that circle's area.")
    @ValueReference(RadiusValue.class)
    boolean withinRadius = true;

    @Widget(title = "Radius in km", description = "It should reach several units.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = ByRadius.class, type = Effect.EffectType.SHOW)
    double radiusKm = 10;

    @Widget(title = "x or longitude", description = "The centroid's easting or longitude.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(CoordinateUnit.GUESS_X)
    @Effect(predicate = ByRadius.class, type = Effect.EffectType.SHOW)
    String xColumn = SharedColumns.X;

    @Widget(title = "y or latitude", description = "The centroid's northing or latitude.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(CoordinateUnit.GUESS_Y)
    @Effect(predicate = ByRadius.class, type = Effect.EffectType.SHOW)
    String yColumn = SharedColumns.Y;

    @Widget(title = "Coordinates", description = CoordinateUnit.HELP)
    @Effect(predicate = ByRadius.class, type = Effect.EffectType.SHOW)
    CoordinateUnit coordinates = CoordinateUnit.AUTO;

    @Widget(
            title = "Output column",
            description = "The name of the first added column, and the start of the others.",
            advanced = true)
    String outputColumn = "density";

    interface RadiusValue extends ParameterReference<Boolean> {}

    static final class ByRadius extends Condition {
        ByRadius() {
            super(isOn(RadiusValue.class));
        }
    }
}
