package org.terrace.nodes.geography.grid;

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
import org.terrace.nodes.geography.PointParameters;
import org.terrace.nodes.geography.SecondInputConnected;

@LoadDefaultsForAbsentFields
final class GridUnitsParameters extends PointParameters {
    enum Cover {
        @Label(
                value = "All between the points",
                description =
                        "Every cell within the convex hull of those that hold a point, so that the map has no gaps.")
        HULL,
        @Label(value = "Only with a point", description = "The cells that hold a point.")
        OCCUPIED
    }

    @Widget(title = "Cell size in km", description = "The length of a cell's side.")
    @NumberInputWidget(minValidation = SmallestCell.class, maxValidation = LargestCell.class)
    double cellSizeKm = 10;

    @Widget(title = "Cells", description = "Which cells to make.")
    @ValueSwitchWidget
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.HIDE)
    Cover cover = Cover.HULL;

    @Widget(title = "Geometry of the outline", description = "The column of polygons in the Outline table, as WKT.")
    @ChoicesProvider(Pick.Text1.class)
    @Guess(Guess.GEOMETRY)
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.SHOW)
    String outlineColumn = SharedColumns.GEOMETRY;

    @Widget(
            title = "Fix the latitude",
            description =
                    "Otherwise cells in degrees are square at the whole degree nearest to the middle of the points.",
            advanced = true)
    @ValueReference(FixValue.class)
    boolean fixLatitude = false;

    @Widget(title = "Latitude", description = "Where cells in degrees are square, north or south.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = HighestLatitude.class)
    @Effect(predicate = Fixed.class, type = Effect.EffectType.SHOW)
    double latitude = 45;

    interface FixValue extends ParameterReference<Boolean> {}

    static final class Fixed extends Condition {
        Fixed() {
            super(isOn(FixValue.class));
        }
    }

    static final class SmallestCell extends Limit.Min {
        SmallestCell() {
            super(0.01, false);
        }
    }

    static final class LargestCell extends Limit.Max {
        LargestCell() {
            super(1000, false);
        }
    }

    static final class HighestLatitude extends Limit.Max {
        HighestLatitude() {
            super(85, false);
        }
    }
}
