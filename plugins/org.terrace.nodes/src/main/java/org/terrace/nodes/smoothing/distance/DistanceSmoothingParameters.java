package org.terrace.nodes.smoothing.distance;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.geography.CoordinateUnit;

@LoadDefaultsForAbsentFields
final class DistanceSmoothingParameters extends StoredParameters {
    @Widget(title = "Unit", description = "The column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Value", description = "The column to smooth.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(SharedColumns.RELATIVITY)
    String valueColumn = SharedColumns.RELATIVITY;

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

    @Widget(
            title = "Maximum distance in km",
            description = "A unit's weight falls in a straight line, to nothing at this distance.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    double maxDistanceKm = 60;

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.SMOOTHED;
}
