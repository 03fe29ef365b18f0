package org.terrace.nodes.geography.voronoi;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.geography.CoordinateUnit;
import org.terrace.nodes.geography.SecondInputConnected;

@LoadDefaultsForAbsentFields
final class VoronoiUnitsParameters extends StoredParameters {
    enum Source {
        @Label(value = "Geometry", description = "Points as WKT, as Boundary Reader gives them.")
        GEOMETRY,
        @Label(value = "Two columns", description = "A column for each coordinate.")
        COLUMNS
    }

    @Widget(title = "Unit", description = "The column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(title = "Points are in", description = "Where the table has its points.")
    @ValueSwitchWidget
    @ValueReference(SourceValue.class)
    Source source = Source.GEOMETRY;

    @Widget(title = "Geometry", description = "The column of points, as WKT.")
    @ChoicesProvider(Pick.Text0.class)
    @Guess(Guess.GEOMETRY)
    @Effect(predicate = InColumns.class, type = Effect.EffectType.HIDE)
    String geometryColumn = SharedColumns.GEOMETRY;

    @Widget(title = "x or longitude", description = "The point's easting or longitude.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(CoordinateUnit.GUESS_X)
    @Effect(predicate = InColumns.class, type = Effect.EffectType.SHOW)
    String xColumn = SharedColumns.X;

    @Widget(title = "y or latitude", description = "The point's northing or latitude.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(CoordinateUnit.GUESS_Y)
    @Effect(predicate = InColumns.class, type = Effect.EffectType.SHOW)
    String yColumn = SharedColumns.Y;

    @Widget(title = "Coordinates", description = CoordinateUnit.HELP)
    CoordinateUnit coordinates = CoordinateUnit.AUTO;

    @Widget(title = "Geometry of the outline", description = "The column of polygons in the Outline table, as WKT.")
    @ChoicesProvider(Pick.Text1.class)
    @Guess(Guess.GEOMETRY)
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.SHOW)
    String outlineColumn = SharedColumns.GEOMETRY;

    interface SourceValue extends ParameterReference<Source> {}

    static final class InColumns extends Condition {
        InColumns() {
            super(is(SourceValue.class, Source.COLUMNS));
        }
    }
}
