package org.terrace.formats.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.formats.files.Content;
import org.terrace.formats.table.Decimals;

/** Writes a table with a WKT column as a GeoJSON feature collection (RFC 7946), one feature to a line. */
public final class GeoJsonWriter {
    private static final Envelope WORLD = new Envelope(-180.000001, 180.000001, -90.000001, 90.000001);
    private static final JsonFactory JSON =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private final JsonGenerator json;

    private GeoJsonWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Returns the table's bytes. Every other column becomes a property. */
    public static Content content(Table table, String geometryColumn, Monitor monitor) {
        Column wkt = table.column(geometryColumn);
        Geometry[] shapes = Shapes.read(table, geometryColumn, null, monitor.stage(0, 0.4));
        List<Column> properties = table.columns().stream()
                .filter(column -> !column.name().equals(wkt.name()))
                .toList();
        warn(shapes, properties, wkt.name(), monitor);
        return out -> {
            try (JsonGenerator json = JSON.createGenerator(out)) {
                json.setCharacterEscapes(new TagEscapes());
                json.setPrettyPrinter(new MinimalPrettyPrinter(""));
                json.writeRaw("{\"type\":\"FeatureCollection\",\"features\":[");
                GeoJsonWriter writer = new GeoJsonWriter(json);
                for (int row = 0; row < shapes.length; row++) {
                    monitor.progress(0.4 + 0.6 * row / shapes.length);
                    json.writeRaw(row == 0 ? "\n" : ",\n");
                    writer.feature(properties, row, shapes[row]);
                }
                json.writeRaw("\n]}\n");
            }
        };
    }

    private static void warn(Geometry[] shapes, List<Column> properties, String column, Monitor monitor) {
        long outside = Arrays.stream(shapes)
                .filter(s -> !s.isEmpty() && !WORLD.covers(s.getEnvelopeInternal()))
                .count();
        if (outside > 0) {
            monitor.warn("Column " + Phrases.quote(column) + " is not in degrees in " + Phrases.count(outside, "row")
                    + ", as GeoJSON should be, so other programs will misplace the map. Set "
                    + SettingMention.of("BoundaryReader.crs") + ".");
        }
        long infinite = properties.stream()
                .filter(NumberColumn.class::isInstance)
                .flatMapToDouble(numbers -> Arrays.stream(((NumberColumn) numbers).values()))
                .filter(Double::isInfinite)
                .count();
        if (infinite > 0) {
            monitor.warn(
                    "GeoJSON has no infinity, so it holds null for " + Phrases.count(infinite, "infinite value") + ".");
        }
    }

    private void feature(List<Column> properties, int row, Geometry shape) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (Column column : properties) {
            json.writeFieldName(column.name());
            if (!(column instanceof NumberColumn numbers)) {
                json.writeString(column.text(row));
            } else if (Double.isFinite(numbers.get(row))) {
                json.writeNumber(Decimals.toText(numbers.get(row)));
            } else {
                json.writeNull();
            }
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        if (shape.isEmpty()) {
            json.writeNull();
        } else {
            geometry(shape);
        }
        json.writeEndObject();
    }

    private void geometry(Geometry shape) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", shape instanceof LineString ? "LineString" : shape.getGeometryType());
        if (shape.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            json.writeArrayFieldStart("geometries");
            for (Geometry part : parts(shape)) {
                geometry(part);
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("coordinates");
            coordinates(shape);
        }
        json.writeEndObject();
    }

    private void coordinates(Geometry shape) throws IOException {
        if (shape instanceof Point) {
            position(shape.getCoordinate());
        } else if (shape instanceof LineString) {
            positions(shape.getCoordinates());
        } else if (shape instanceof Polygon polygon) {
            json.writeStartArray();
            ring(polygon.getExteriorRing(), true);
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                ring(polygon.getInteriorRingN(i), false);
            }
            json.writeEndArray();
        } else {
            json.writeStartArray();
            for (Geometry part : parts(shape)) {
                coordinates(part);
            }
            json.writeEndArray();
        }
    }

    private static List<Geometry> parts(Geometry collection) {
        return IntStream.range(0, collection.getNumGeometries())
                .mapToObj(collection::getGeometryN)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private void ring(LinearRing ring, boolean anticlockwise) throws IOException {
        if (ring.isEmpty()) {
            return;
        }
        Coordinate[] points = ring.getCoordinates().clone();
        if (Orientation.isCCWArea(points) != anticlockwise) {
            CoordinateArrays.reverse(points);
        }
        positions(points);
    }

    private void positions(Coordinate[] points) throws IOException {
        json.writeStartArray();
        for (Coordinate point : points) {
            position(point);
        }
        json.writeEndArray();
    }

    private void position(Coordinate point) throws IOException {
        json.writeStartArray();
        json.writeNumber(Decimals.toText(point.x));
        json.writeNumber(Decimals.toText(point.y));
        json.writeEndArray();
    }

    /** Keeps a level such as a script tag inert where the file is pasted into a page. */
    private static final class TagEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] escapes = standardAsciiEscapesForJSON();
            escapes['<'] = ESCAPE_STANDARD;
            return escapes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
