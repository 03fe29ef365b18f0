package org.terrace.nodes.geography.map;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.geography.CoordinateUnit;

@LoadDefaultsForAbsentFields
final class TerritoryMapParameters extends StoredParameters {
    enum ColourScale {
        @Label(
                value = "Auto",
                description = "Categories for text, around 1 for relativities, and otherwise light to dark.")
        AUTO,
        @Label(value = "Around 1", description = "Blue below 1 and orange above, in classes of equal ratio.")
        DIVERGING,
        @Label(value = "Light to dark", description = "Classes with about equally many units.")
        SEQUENTIAL,
        @Label(value = "Categories", description = "A colour for each value.")
        CATEGORIES
    }

    @Widget(title = "Unit", description = "The column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Geometry", description = "The column of polygons or points, as WKT.")
    @ChoicesProvider(Pick.Text0.class)
    @Guess(Guess.GEOMETRY)
    String geometryColumn = SharedColumns.GEOMETRY;

    @Widget(title = "Value", description = "The column that colours the units.")
    @ChoicesProvider(Pick.Value0.class)
    @Guess(Guess.SURFACE + "|territory|exposure")
    String valueColumn = SharedColumns.SMOOTHED;

    @Widget(title = "Colours", description = "The colour scale.")
    ColourScale colours = ColourScale.AUTO;

    @Widget(title = "Territory", description = "The column of territories to outline and name.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Guess("territory|cluster")
    String territoryColumn = "";

    @Widget(
            title = "Exposure",
            description =
                    "Units where this is 0 are marked as having no data. With none, only those with a missing value are.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    String exposureColumn = "";

    @Widget(
            title = "Details",
            description = "More columns to show for the unit under the pointer. Their text can be searched for.")
    @ChoicesProvider(Pick.Value0.class)
    String[] detailColumns = {};

    @Widget(title = "Title", description = "The map's heading. If empty, the name of the value column.")
    String title = "";

    @Widget(
            title = "File",
            description =
                    "A file to write as well: .png, .svg, or .html for the interactive map. An absolute path, or one relative to the workflow's folder. If empty, none.")
    String file = "";

    @Widget(title = "Image width", description = "The width of the PNG, in pixels.", advanced = true)
    @NumberInputWidget(minValidation = Narrowest.class, maxValidation = Widest.class)
    int imageWidth = 1600;

    @Widget(title = "Coordinates", description = CoordinateUnit.HELP, advanced = true)
    CoordinateUnit coordinates = CoordinateUnit.AUTO;

    static final class Narrowest extends Limit.Min {
        Narrowest() {
            super(200, false);
        }
    }

    static final class Widest extends Limit.Max {
        Widest() {
            super(6000, false);
        }
    }
}
