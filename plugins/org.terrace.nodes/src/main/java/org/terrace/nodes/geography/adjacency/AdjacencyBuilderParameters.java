package org.terrace.nodes.geography.adjacency;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.CheckedByStep;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.geography.CoordinateUnit;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.geography.SecondInputConnected;

@LoadDefaultsForAbsentFields
final class AdjacencyBuilderParameters extends StoredParameters {
    static final String USUAL_ACTION_COLUMN = "action";

    enum Rule {
        @Label(value = "Queen", description = "Units that touch, if only at a corner, or overlap.")
        QUEEN,
        @Label(value = "Rook", description = "Units that share a stretch of border, or overlap.")
        ROOK
    }

    enum Islands {
        @Label(
                value = "Keep apart",
                description = "Leave them separate. MVAC then gives each at least one territory of its own.")
        KEEP_APART,
        @Label(
                value = "Link",
                description = "Join each to its nearest unit, from border to border, until the map is one.")
        LINK
    }

    enum Action {
        @Label(value = "Add", description = "Make the two neighbours, as for a bridge or a ferry.")
        ADD,
        @Label(value = "Remove", description = "Keep the two from being neighbours, as across a mountain range.")
        REMOVE
    }

    @Widget(title = "Unit", description = "The column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Geometry", description = "The column of polygons, as WKT.")
    @ChoicesProvider(Pick.Text0.class)
    @Guess(Guess.GEOMETRY)
    String geometryColumn = SharedColumns.GEOMETRY;

    @Widget(title = "Coordinates", description = CoordinateUnit.HELP)
    CoordinateUnit coordinates = CoordinateUnit.AUTO;

    @Widget(title = "Neighbours", description = "What makes two units neighbours.")
    @ValueSwitchWidget
    Rule rule = Rule.ROOK;

    @Widget(
            title = "Snapping tolerance in metres",
            description =
                    "Borders this close count as touching, which bridges hairline gaps and slivers. It is measured to the segments, so the borders need no vertex in common. 0 is exact.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class, maxValidation = WidestGap.class)
    double toleranceMetres = 0;

    @Widget(title = "Islands", description = "What to do with islands and other separate parts of the map.")
    @ValueSwitchWidget
    Islands islands = Islands.KEEP_APART;

    @Widget(
            title = "Manual links",
            description =
                    "Pairs to add or remove, as well as those of the Links input. They apply before islands are linked.")
    @ArrayWidget(addButtonText = "Add link", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    ManualLink[] links = {};

    @Widget(title = "Unit of the link", description = "One column of codes in the Links table.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(NeighbourParameters.GUESS_FROM)
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.SHOW)
    String pairUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Neighbour of the link", description = "The other column of codes in the Links table.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(NeighbourParameters.GUESS_TO)
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.SHOW)
    String pairNeighbourColumn = SharedColumns.NEIGHBOUR;

    @Widget(
            title = "Action of the link",
            description = "The column of the Links table that says add or remove. Without one, every link is added.")
    @ChoicesProvider(Pick.AnyOrNone1.class)
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.SHOW)
    @CheckedByStep
    String actionColumn = USUAL_ACTION_COLUMN;

    @LoadDefaultsForAbsentFields
    static final class ManualLink implements NodeParameters {
        @Widget(title = "Unit", description = "The code of one unit.")
        String unit = "";

        @Widget(title = "Neighbour", description = "The code of the other.")
        String neighbour = "";

        @Widget(title = "Action", description = "Whether the two become neighbours or cease to be.")
        Action action = Action.ADD;
    }

    static final class WidestGap extends Limit.Max {
        WidestGap() {
            super(10_000, false);
        }
    }
}
