package org.terrace.nodes.geography;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;

/** The settings of a node whose first input has a point in each row. */
@LoadDefaultsForAbsentFields
public abstract class PointParameters extends StoredParameters {
    @Widget(title = "x or longitude", description = "The easting or longitude of each row of the first input.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(CoordinateUnit.GUESS_X)
    public String xColumn = SharedColumns.X;

    @Widget(title = "y or latitude", description = "The northing or latitude of each row of the first input.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(CoordinateUnit.GUESS_Y)
    public String yColumn = SharedColumns.Y;

    @Widget(title = "Coordinates", description = CoordinateUnit.HELP)
    public CoordinateUnit coordinates = CoordinateUnit.AUTO;

    protected PointParameters() {}

    public final Sites sites(Table table) {
        return Sites.read(table, xColumn, yColumn, coordinates.forEngine());
    }
}
