package org.terrace.nodes.geography.stations;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.CoordinateUnit;
import org.terrace.nodes.geography.PointParameters;

@LoadDefaultsForAbsentFields
final class StationAveragingParameters extends PointParameters {
    enum Rule {
        @Label(
                value = "Nearest station",
                description = "The nearest that has a reading in the period, as in the thesis.")
        NEAREST,
        @Label(value = "All in reach", description = "The mean of the period's readings within the distance.")
        ALL
    }

    @Widget(title = "Unit", description = "The column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "x of the station", description = "The station's easting or longitude.")
    @ChoicesProvider(Pick.Number1.class)
    @Guess(CoordinateUnit.GUESS_X)
    String stationXColumn = SharedColumns.X;

    @Widget(title = "y of the station", description = "The station's northing or latitude.")
    @ChoicesProvider(Pick.Number1.class)
    @Guess(CoordinateUnit.GUESS_Y)
    String stationYColumn = SharedColumns.Y;

    @Widget(title = "Reading", description = "The measured value, such as precipitation.")
    @ChoicesProvider(Pick.Number1.class)
    @Guess("value|reading|precipitation|rain|rainfall|temperature")
    String valueColumn = "value";

    @Widget(
            title = "Period",
            description = "The year or month of a reading. With none, all readings are of one period.")
    @ChoicesProvider(Pick.AnyOrNone1.class)
    @Guess(Guess.PERIOD)
    String periodColumn = "";

    @Widget(title = "Take", description = "Which stations count.")
    @ValueSwitchWidget
    Rule rule = Rule.NEAREST;

    @Widget(
            title = "Maximum distance in km",
            description = "The thesis needs 110 km to reach every Swedish municipality.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    double maxDistanceKm = 110;

    @Widget(
            title = "Output column",
            description = "The name of the average. The number of periods takes this name with _periods.")
    String outputColumn = "station_mean";
}
