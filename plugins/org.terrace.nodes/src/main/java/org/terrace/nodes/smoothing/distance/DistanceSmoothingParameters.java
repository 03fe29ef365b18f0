package org.terrace.nodes.smoothing.distance;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.migration.Migration;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Formerly;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Implies;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.geography.CoordinateUnit;

@LoadDefaultsForAbsentFields
final class DistanceSmoothingParameters extends StoredParameters {
    enum Reach {
        @Label(
                value = "Automatic",
                description = "The distance at which the other units best predict each unit's value.")
        AUTO,
        @Label(
                value = "Fixed",
                description = "A distance that you give. The thesis takes 60 km for Sweden's municipalities.")
        RADIUS
    }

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

    @Widget(title = "Distance", description = "How far a unit borrows.")
    @ValueSwitchWidget
    @ValueReference(ReachValue.class)
    @Migration(FormerlyFixed.class)
    Reach reach = Reach.AUTO;

    @Widget(
            title = "Maximum distance in km",
            description = "A unit's weight falls in a straight line, to nothing at this distance.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class)
    @Effect(predicate = IsFixed.class, type = Effect.EffectType.SHOW)
    @Implies(key = "reach", value = "radius")
    double maxDistanceKm = 60;

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.SMOOTHED;

    interface ReachValue extends ParameterReference<Reach> {}

    static final class IsFixed extends Condition {
        IsFixed() {
            super(is(ReachValue.class, Reach.RADIUS));
        }
    }

    static final class FormerlyFixed extends Formerly<Reach> {
        FormerlyFixed() {
            super(Reach.RADIUS);
        }
    }
}
