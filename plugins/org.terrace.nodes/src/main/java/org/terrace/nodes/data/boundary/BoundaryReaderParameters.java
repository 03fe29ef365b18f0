package org.terrace.nodes.data.boundary;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.nodes.data.file.FileFormatParameters;
import org.terrace.nodes.dialog.Condition;

@LoadDefaultsForAbsentFields
final class BoundaryReaderParameters extends FileFormatParameters {
    enum Source {
        @Label(value = "File", description = "A map of your own.")
        FILE,
        @Label(value = "Example", description = "The 254 counties of Texas, from the US Census Bureau.")
        EXAMPLE
    }

    static final class SourceReference implements ParameterReference<Source> {}

    static final class FromFile extends Condition {
        FromFile() {
            super(is(SourceReference.class, Source.FILE));
        }
    }

    @Widget(title = "Source", description = "Where the map comes from.")
    @ValueSwitchWidget
    @ValueReference(SourceReference.class)
    Source source = Source.FILE;

    @Widget(
            title = "File",
            description =
                    "GeoJSON (gzipped or not), a shapefile (.shp or .zip), or a table (CSV or .xlsx) with WKT or coordinates. The path is absolute, or relative to the workflow's folder.")
    @Effect(predicate = FromFile.class, type = Effect.EffectType.SHOW)
    String file = "";

    @Widget(
            title = "Unit property",
            description =
                    "The property or column that holds the unit codes, in any letter case. Empty takes the feature id, or else a property named unit.")
    @Effect(predicate = FromFile.class, type = Effect.EffectType.SHOW)
    String unitProperty = "";

    @Widget(
            title = "Coordinate system",
            description =
                    "The system that the file's coordinates are in, such as EPSG:31370, or a PROJ string. Empty takes the one that the file states; with neither, coordinates pass through unchanged.")
    @Effect(predicate = FromFile.class, type = Effect.EffectType.SHOW)
    String crs = "";

    @Widget(
            title = "Layer",
            description = "The name of the shapefile to read, if a zip archive holds several.",
            advanced = true)
    @Effect(predicate = FromFile.class, type = Effect.EffectType.SHOW)
    String layer = "";

    @Widget(
            title = "WKT column",
            description = "A table's column of WKT. Empty looks for a usual name, such as geometry or wkt.",
            advanced = true)
    @Effect(predicate = FromFile.class, type = Effect.EffectType.SHOW)
    String geometryColumn = "";

    @Widget(
            title = "X column",
            description = "A table's column of longitudes or eastings. Empty looks for a usual name, such as lon or x.",
            advanced = true)
    @Effect(predicate = FromFile.class, type = Effect.EffectType.SHOW)
    String xColumn = "";

    @Widget(
            title = "Y column",
            description = "A table's column of latitudes or northings. Empty looks for a usual name, such as lat or y.",
            advanced = true)
    @Effect(predicate = FromFile.class, type = Effect.EffectType.SHOW)
    String yColumn = "";
}
