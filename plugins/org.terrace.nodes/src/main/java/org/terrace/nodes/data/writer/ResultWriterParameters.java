package org.terrace.nodes.data.writer;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.CheckedByStep;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;

@LoadDefaultsForAbsentFields
final class ResultWriterParameters extends StoredParameters {
    enum Format {
        @Label(value = "From the file name", description = "By its ending: .csv, .csv.gz or .geojson.")
        AUTO,
        @Label(value = "CSV", description = "Comma-separated text.")
        CSV,
        @Label(value = "Gzipped CSV", description = "The same, compressed.")
        CSV_GZ,
        @Label(value = "GeoJSON", description = "A map with one feature for each row.")
        GEOJSON
    }

    static final class FormatReference implements ParameterReference<Format> {}

    static final class MayBeMap extends Condition {
        MayBeMap() {
            super(is(FormatReference.class, Format.AUTO, Format.GEOJSON));
        }
    }

    @Widget(
            title = "File",
            description =
                    "The file to write, absolute or relative to the workflow's folder. An earlier one is replaced only once the new one is complete.")
    String file = "";

    @Widget(title = "Format", description = "The kind of file to write.")
    @ValueReference(FormatReference.class)
    Format format = Format.AUTO;

    @Widget(title = "Columns", description = "The columns to write, in this order. With none chosen, all are written.")
    @ChoicesProvider(Pick.Value0.class)
    @TwinlistWidget
    String[] columns = {};

    @Widget(title = "Geometry", description = "For GeoJSON, the column of WKT. The other columns become properties.")
    @ChoicesProvider(Pick.Text0.class)
    @Guess(Guess.GEOMETRY)
    @Effect(predicate = MayBeMap.class, type = Effect.EffectType.SHOW)
    @CheckedByStep
    String geometryColumn = SharedColumns.GEOMETRY;
}
