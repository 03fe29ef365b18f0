package org.terrace.nodes.geography.assignment;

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
import org.terrace.nodes.geography.PointParameters;

@LoadDefaultsForAbsentFields
final class PointAssignmentParameters extends PointParameters {
    enum UnmatchedRows {
        @Label(value = "Fail", description = "Stop, and name the count and the first row.")
        FAIL,
        @Label(value = "Drop", description = "Go on without them, warn, and list them in the second output.")
        DROP
    }

    @Widget(title = "Unit", description = "The column of codes in the Units table.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Geometry", description = "The column of polygons, as WKT.")
    @ChoicesProvider(Pick.Text1.class)
    @Guess(Guess.GEOMETRY)
    String geometryColumn = SharedColumns.GEOMETRY;

    @Widget(
            title = "Tolerance in km",
            description = "A point in no unit takes the nearest within this distance. 0 is exact.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = WidestTolerance.class)
    double toleranceKm = 0;

    @Widget(
            title = "Policies not on the map",
            description = "What to do with rows that lie in no unit, or have no coordinates.")
    @ValueSwitchWidget
    UnmatchedRows unmatched = UnmatchedRows.FAIL;

    @Widget(title = "Exposure", description = "Totalled over the rows that are not on the map.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    String exposureColumn = "";

    @Widget(title = "Claims", description = "The number of claims, totalled over the rows that are not on the map.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.CLAIMS)
    String claimsColumn = "";

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.UNIT;

    static final class WidestTolerance extends Limit.Max {
        WidestTolerance() {
            super(100, false);
        }
    }
}
