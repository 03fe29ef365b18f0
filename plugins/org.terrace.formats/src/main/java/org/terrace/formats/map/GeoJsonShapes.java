package org.terrace.formats.map;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Numbers;

/** Reads GeoJSON geometry objects, whose members may come in any order. */
final class GeoJsonShapes {
    private final JsonParser json;
    private final ShapeMaker maker;

    GeoJsonShapes(JsonParser json, ShapeMaker maker) {
        this.json = json;
        this.maker = maker;
    }

    /** Reads the geometry that starts at the current token. */
    Geometry read() throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return Shapes.empty();
        }
        if (!json.isExpectedStartObjectToken()) {
            throw fault("a geometry must be an object or null");
        }
        String type = "";
        Object coordinates = List.of();
        List<Geometry> members = new ArrayList<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            if (name.equals("type") && token == JsonToken.VALUE_STRING) {
                type = json.getText();
            } else if (name.equals("coordinates") && token != JsonToken.VALUE_NULL) {
                coordinates = coordinates();
            } else if (name.equals("geometries") && token == JsonToken.START_ARRAY) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    maker.countVertices(1);
                    members.add(read());
                }
            } else if (name.equals("rings")) {
                throw fault("this is Esri JSON");
            } else {
                json.skipChildren();
            }
        }
        return coordinates.equals(List.of()) && members.isEmpty() ? Shapes.empty() : shape(type, coordinates, members);
    }

    private Geometry shape(String type, Object coordinates, List<Geometry> members) throws IOException {
        return switch (type.strip().toLowerCase(Locale.ROOT)) {
            case "point" -> Shapes.FACTORY.createPoint(position(coordinates));
            case "multipoint" ->
                Shapes.FACTORY.createMultiPointFromCoords(positions(coordinates).toArray(Coordinate[]::new));
            case "linestring" -> line(coordinates);
            case "multilinestring" -> {
                List<LineString> lines = new ArrayList<>();
                for (Object part : list(coordinates)) {
                    lines.add(line(part));
                }
                yield Shapes.FACTORY.createMultiLineString(lines.toArray(LineString[]::new));
            }
            case "polygon" -> polygon(coordinates);
            case "multipolygon" -> {
                List<Polygon> polygons = new ArrayList<>();
                for (Object part : list(coordinates)) {
                    polygons.add(polygon(part));
                }
                yield Shapes.FACTORY.createMultiPolygon(
                        polygons.stream().filter(p -> !p.isEmpty()).toArray(Polygon[]::new));
            }
            case "geometrycollection" -> Shapes.FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
            default -> throw fault(Phrases.quote(type) + " is not a type of geometry");
        };
    }

    /** Returns a coordinate, or a list of what this returns. */
    private Object coordinates() throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            throw fault("coordinates must be arrays of numbers");
        }
        maker.countVertices(1);
        JsonToken token = json.nextToken();
        if (token.isScalarValue()) {
            double x = number();
            json.nextToken();
            Coordinate position = new Coordinate(x, number());
            while (json.nextToken() != JsonToken.END_ARRAY) {
                if (!json.currentToken().isScalarValue()) {
                    throw fault("a position holds only numbers");
                }
            }
            return position;
        }
        List<Object> items = new ArrayList<>();
        while (json.currentToken() != JsonToken.END_ARRAY) {
            items.add(coordinates());
            json.nextToken();
        }
        return items;
    }

    private double number() throws IOException {
        double value = json.currentToken().isNumeric() ? json.getDoubleValue() : Numbers.parse(json.getText());
        if (!Double.isFinite(value)) {
            throw fault("a position needs two numbers, not " + Phrases.quote(json.getText()));
        }
        return value;
    }

    private Polygon polygon(Object coordinates) throws IOException {
        List<LinearRing> rings = new ArrayList<>();
        for (Object ring : list(coordinates)) {
            rings.add(ShapeMaker.ring(positions(ring)));
        }
        rings.removeIf(LinearRing::isEmpty);
        return rings.isEmpty()
                ? Shapes.FACTORY.createPolygon()
                : Shapes.FACTORY.createPolygon(
                        rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    private LineString line(Object coordinates) throws IOException {
        List<Coordinate> points = positions(coordinates);
        if (points.size() == 1) {
            throw fault("a line needs two positions");
        }
        return Shapes.FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    private List<Coordinate> positions(Object coordinates) throws IOException {
        List<Coordinate> points = new ArrayList<>();
        for (Object item : list(coordinates)) {
            points.add(position(item));
        }
        return points;
    }

    private Coordinate position(Object item) throws IOException {
        if (item instanceof Coordinate position) {
            return position;
        }
        throw fault("the coordinates are nested too deeply for their type");
    }

    private List<?> list(Object item) throws IOException {
        if (item instanceof List<?> items) {
            return items;
        }
        throw fault("the coordinates are not nested deeply enough for their type");
    }

    private JsonParseException fault(String problem) {
        return new JsonParseException(json, problem);
    }
}
