package org.terrace.formats.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.table.TableFile;
import org.terrace.formats.table.TableOptions;

/** Reads a map from a table file that has a WKT column, or two columns of coordinates. */
final class TableFeatures {
    private static final List<String> WKT_NAMES =
            List.of(SharedColumns.GEOMETRY, "wkt", "geom", "the_geom", "shape", "wkt_geom");
    private static final List<String> LONGITUDES = List.of("longitude", "lon", "long", "lng");
    private static final List<String> LATITUDES = List.of("latitude", "lat");
    private static final Pattern SRID = Pattern.compile("(?i)\\s*SRID=([1-9]\\d*)\\s*;");

    private static final Pattern POINT = Pattern.compile("(?i)\\s*(?:SRID=\\d+\\s*;\\s*)?(?:MULTI)?POINT");

    private TableFeatures() {}

    static Features read(InputFile file, MapOptions options, boolean withShapes, Monitor monitor) {
        Schema header = new Schema(TableFile.columnNames(file.path(), options.dialect()).stream()
                .map(ColumnSpec::text)
                .toList());
        List<String> location = locationColumns(header, options, file.name());
        boolean isWkt = location.size() == 1;
        String unit = options.unitProperty().isEmpty() ? SharedColumns.UNIT : options.unitProperty();
        List<String> texts = new ArrayList<>(isWkt ? location : List.of());
        header.find(unit).or(() -> header.find("id")).ifPresent(column -> texts.add(column.name()));
        Table table = TableFile.readWithFixedLists(
                file.path(),
                new TableOptions(texts, isWkt ? List.of() : location, TableOptions.Others.GUESS, options.dialect()),
                monitor);
        ShapeMaker maker = new ShapeMaker(file.name());
        maker.checkFeatures(table.rowCount());
        List<Geometry> shapes = List.of();
        if (withShapes) {
            try {
                shapes = isWkt
                        ? List.of(Shapes.read(table, location.get(0), null, monitor.stage(1, 1)))
                        : points(table, location);
            } catch (InputException e) {
                throw new InputException(file.name() + ": " + e.getMessage(), e);
            }
            shapes.forEach(shape -> maker.countVertices(shape.getNumPoints()));
        }
        List<String> others = table.schema().names().stream()
                .filter(name -> !isWkt || !location.contains(name))
                .toList();

        return new Features(
                table.keep(others),
                Features.noIds(table.rowCount()),
                shapes,
                crs(table, location, file.name()),
                "row",
                !isWkt || startsWithPoint(table.text(location.get(0))));
    }

    private static boolean startsWithPoint(TextColumn wkt) {
        return wkt.levels().stream()
                .filter(text -> !text.isBlank())
                .limit(1)
                .anyMatch(text -> POINT.matcher(text).lookingAt());
    }

    private static List<String> locationColumns(Schema header, MapOptions options, String file) {
        if (!options.geometryColumn().isEmpty()) {
            return List.of(header.require(options.geometryColumn(), file).name());
        }
        if (options.xColumn().isEmpty() != options.yColumn().isEmpty()) {
            throw new InputException("Only one coordinate column is set. Set both " + SettingMention.of("xColumn")
                    + " and " + SettingMention.of("yColumn") + ".");
        }
        if (!options.xColumn().isEmpty()) {
            return List.of(
                    header.require(options.xColumn(), file).name(),
                    header.require(options.yColumn(), file).name());
        }
        return first(header, WKT_NAMES)
                .map(List::of)
                .or(() -> pair(header, LONGITUDES, LATITUDES))
                .or(() -> pair(header, List.of(SharedColumns.X), List.of(SharedColumns.Y)))
                .or(() -> pair(header, List.of("easting"), List.of("northing")))
                .orElseThrow(
                        () -> new InputException(file + " is not GeoJSON or a shapefile, and as a table it shows no"
                                + " geometry. Set " + SettingMention.of("geometryColumn") + ", or "
                                + SettingMention.of("xColumn") + " and " + SettingMention.of("yColumn") + ","
                                + " from " + Phrases.examples(header.names(), 40) + "."));
    }

    private static Optional<List<String>> pair(Schema header, List<String> xs, List<String> ys) {
        return first(header, xs).flatMap(x -> first(header, ys).map(y -> List.of(x, y)));
    }

    private static Optional<String> first(Schema header, List<String> names) {
        return names.stream()
                .flatMap(name -> header.find(name).stream())
                .map(ColumnSpec::name)
                .findFirst();
    }

    private static List<Geometry> points(Table table, List<String> location) {
        double[] x = table.numbers(location.get(0));
        double[] y = table.numbers(location.get(1));
        List<Geometry> points = new ArrayList<>();
        for (int row = 0; row < x.length; row++) {
            if (Double.isInfinite(x[row]) || Double.isInfinite(y[row])) {
                throw table.badValue(
                        location.get(Double.isInfinite(x[row]) ? 0 : 1), row, "which is no coordinate. Correct it.");
            }
            boolean missing = Double.isNaN(x[row]) || Double.isNaN(y[row]);
            points.add(missing ? Shapes.empty() : Shapes.FACTORY.createPoint(new Coordinate(x[row], y[row])));
        }
        return points;
    }

    /** A table states its system by the SRID of its WKT, or by calling its columns longitude and latitude. */
    private static String crs(Table table, List<String> location, String file) {
        if (location.size() == 2) {
            String x = location.get(0).toLowerCase(Locale.ROOT);
            String y = location.get(1).toLowerCase(Locale.ROOT);
            if (LATITUDES.contains(x) && LONGITUDES.contains(y)) {
                throw new InputException(SettingMention.of("xColumn")
                        + " is the latitude, but x runs east. Swap it with " + SettingMention.of("yColumn") + ".");
            }
            return LONGITUDES.contains(x) && LATITUDES.contains(y) ? "EPSG:4326" : "";
        }
        List<String> codes = table.text(location.get(0)).levels().stream()
                .map(SRID::matcher)
                .filter(Matcher::lookingAt)
                .map(srid -> "EPSG:" + srid.group(1))
                .distinct()
                .toList();
        if (codes.size() > 1) {
            throw new InputException(
                    file + " mixes the coordinate systems " + Phrases.examples(codes) + ". Export it in one.");
        }
        return codes.isEmpty() ? "" : codes.get(0);
    }
}
