package org.terrace.formats.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.input.Decoder;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.input.Limits;

/** Streams a GeoJSON feature collection, a single feature, or features one after another. */
final class GeoJsonReader {
    private static final Pattern JSON_START = Pattern.compile("\\s*(\\{|\\[\\s*\\{|//|/\\*)");
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.LINE_BYTES)
                    .build())
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build();

    private final JsonParser json;
    private final boolean withShapes;
    private final ShapeMaker maker;
    private final PropertyColumns properties;
    private final List<@Nullable String> ids = new ArrayList<>();
    private final List<Geometry> shapes = new ArrayList<>();
    private String crs = "";
    private Geometry firstShape = Shapes.empty();

    private GeoJsonReader(JsonParser json, String file, String unitProperty, boolean withShapes) {
        this.json = json;
        this.withShapes = withShapes;
        this.maker = new ShapeMaker(file);
        this.properties = new PropertyColumns(file, unitProperty);
    }

    static boolean accepts(InputFile file, String encoding) throws IOException {
        try (InputStream in = new Decoder(file.name(), encoding).open(file.open(Monitor.silent()))) {
            return JSON_START
                    .matcher(new String(in.readNBytes(4096), StandardCharsets.UTF_8))
                    .lookingAt();
        }
    }

    static Features read(InputFile file, MapOptions options, boolean withShapes, Monitor monitor) throws IOException {
        Decoder decoder = new Decoder(file.name(), options.dialect().encoding());
        try (JsonParser json = JSON.createParser(decoder.openReader(file.open(monitor)))) {
            GeoJsonReader reader = new GeoJsonReader(json, file.name(), options.unitProperty(), withShapes);
            try {
                Features features = reader.readAll();
                decoder.report(monitor);
                return features;
            } catch (JsonProcessingException e) {
                StringBuilder encoding = new StringBuilder();
                decoder.report(Monitor.collecting(note -> encoding.append(" ").append(note)));
                JsonLocation at = json.currentLocation();
                // Jackson goes on to name its own classes and options.
                String problem = e.getOriginalMessage().split("\\R|: enable |, from `| \\(start marker| \\(for ", 2)[0];
                throw new InputException(
                        file.name() + " cannot be read as GeoJSON at line " + at.getLineNr() + ", column "
                                + at.getColumnNr()
                                + ", near feature " + (reader.ids.size() + 1) + ": " + problem
                                + (problem.contains("exceeds the maximum") ? ")" : "")
                                + ". Correct it, or export the map again as GeoJSON." + encoding,
                        e);
            }
        }
    }

    private Features readAll() throws IOException {
        while (json.nextToken() != null) {
            if (json.isExpectedStartArrayToken()) {
                readFeatures();
            } else {
                readObject(false);
            }
        }
        return new Features(
                properties.build(ids.size()),
                TextColumn.of("id", ids),
                shapes,
                crs,
                "feature",
                firstShape.getDimension() == 0);
    }

    private void readFeatures() throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            readObject(true);
        }
    }

    /** Reads a feature or a collection. A collection's own properties come to light only once it has no features. */
    private void readObject(boolean inCollection) throws IOException {
        if (!json.isExpectedStartObjectToken()) {
            throw new JsonParseException(json, "a feature must be an object");
        }
        boolean isFeature = inCollection;
        boolean isCollection = false;
        String id = null;
        Geometry shape = Shapes.empty();
        List<Property> own = List.of();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            if (name.equals("features") && token == JsonToken.START_ARRAY && !inCollection) {
                isCollection = true;
                readFeatures();
            } else if (name.equals("properties") && token == JsonToken.START_OBJECT) {
                own = readProperties();
            } else if (name.equals("geometry")) {
                isFeature = true;
                shape = withShapes || firstShape.isEmpty() ? new GeoJsonShapes(json, maker).read() : shape;
                firstShape = firstShape.isEmpty() ? shape : firstShape;
            } else if (name.equals("id") && token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                id = token.isNumeric() ? PropertyColumns.code(json.getText()) : json.getText();
            } else if (name.equals("crs") && token != JsonToken.VALUE_NULL) {
                readCrs();
            } else if (name.equals("arcs") || (inCollection && name.equals("attributes"))) {
                throw new JsonParseException(json, name.equals("arcs") ? "this is TopoJSON" : "this is Esri JSON");
            }
            json.skipChildren();
        }
        if (isFeature && !isCollection) {
            own.forEach(property -> properties.put(ids.size(), property.name(), property.text(), property.isNumber()));
            ids.add(id);
            maker.checkFeatures(ids.size());
            shapes.add(shape);
        }
    }

    private record Property(String name, @Nullable String text, boolean isNumber) {}

    private List<Property> readProperties() throws IOException {
        List<Property> own = new ArrayList<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            JsonToken token = json.nextToken();
            boolean missing = token == JsonToken.VALUE_NULL || (token.isNumeric() && json.isNaN());
            own.add(new Property(name.strip(), missing ? null : valueText(), token.isNumeric()));
            if (own.size() > Limits.COLUMNS) {
                throw new JsonParseException(
                        json, "it has more than " + Phrases.amount(Limits.COLUMNS) + " properties");
            }
        }
        return own;
    }

    private String valueText() throws IOException {
        if (json.currentToken().isScalarValue()) {
            return json.getText();
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = JSON.createGenerator(text)) {
            copy.copyCurrentStructure(json);
        }
        return text.toString();
    }

    /** Takes the name or code out of the "crs" member of GeoJSON 2008. */
    private void readCrs() throws IOException {
        String text = valueText();
        Matcher name = Pattern.compile("\"(?:name|code|href)\":\"?([^\"}]++)").matcher(text);
        String stated = name.find() ? name.group(1) : text;
        if (!crs.isEmpty() && !crs.equals(stated)) {
            throw new JsonParseException(json, "it states two coordinate systems");
        }
        crs = stated;
    }
}
