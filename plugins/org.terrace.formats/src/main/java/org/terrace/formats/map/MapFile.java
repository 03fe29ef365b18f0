package org.terrace.formats.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.formats.crs.Conversion;
import org.terrace.formats.crs.CoordinateSystem;
import org.terrace.formats.input.Archive;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.input.Limits;
import org.terrace.formats.input.Memo;
import org.terrace.formats.input.UnusedSettings;
import org.terrace.formats.table.Dialect;

/** Reads a map into a table of units: the code, the geometry as WKT, and then the other properties. */
public final class MapFile {
    private static final Memo<Preview> PREVIEWS = new Memo<>();

    private final InputFile file;
    private final @Nullable Shapefile shapefile;
    private final MapOptions options;

    private record Preview(Schema schema, boolean ofPoints) {}

    private MapFile(InputFile file, @Nullable Shapefile shapefile, MapOptions options) {
        this.file = file;
        this.shapefile = shapefile;
        this.options = options;
    }

    /** Returns the columns that {@link #read} will give. That takes a pass over the properties, which is remembered. */
    public static Schema schema(Path path, MapOptions options) {
        return preview(path, options).schema();
    }

    /** Tells whether the map gives points instead of polygons, from the same pass as {@link #schema}. */
    public static boolean holdsPoints(Path path, MapOptions options) {
        return preview(path, options).ofPoints();
    }

    private static Preview preview(Path path, MapOptions options) {
        MapFile map = open(path, options);
        return PREVIEWS.get(List.of(map.shapefile == null ? map.file.stamp() : map.shapefile.stamp(), options), () -> {
            Features features = map.features(false, Monitor.silent());
            map.system(features);
            return new Preview(
                    UnitKey.of(features, options.unitProperty(), map.file.name(), Monitor.silent())
                            .schema(),
                    features.ofPoints());
        });
    }

    public static Table read(Path path, MapOptions options, Monitor monitor) {
        MapFile map = open(path, options);
        String name = map.file.name();
        Features features = map.features(true, monitor.stage(0, 0.5));
        UnitKey key = UnitKey.of(features, options.unitProperty(), name, monitor);
        Geometry[] shapes = features.shapes().toArray(Geometry[]::new);
        IntFunction<String> label = i -> features.noun() + " " + (i + 1)
                + (key.codes().isMissing(i)
                        ? ""
                        : " (" + Phrases.quote(String.valueOf(key.codes().text(i))) + ")");
        map.checkSize(shapes, label);
        map.system(features).ifPresent(system -> {
            Conversion conversion = new Conversion(system, name);
            map.warnIfOverruled(features, conversion, monitor);
            conversion.apply(shapes, label, monitor.stage(0.5, 0.6));
        });
        return UnitTable.build(key, shapes, name, features.noun(), monitor.stage(0.6, 1));
    }

    private static MapFile open(Path path, MapOptions options) {
        InputFile file = InputFile.of(path);
        try {
            if (!file.isZip()) {
                return new MapFile(file, Shapefile.around(file).orElse(null), options);
            }
            Archive archive = Archive.of(file);
            Optional<Shapefile> shapefile = Shapefile.in(archive, file.name(), options.layer());
            return new MapFile(
                    shapefile.isPresent() || archive.isWorkbook() ? file : archive.only(),
                    shapefile.orElse(null),
                    options);
        } catch (IOException e) {
            throw InputFile.cannotRead(file.name(), e);
        }
    }

    private Features features(boolean withShapes, Monitor monitor) {
        try {
            boolean isGeoJson = shapefile == null
                    && !file.isZip()
                    && GeoJsonReader.accepts(file, options.dialect().encoding());
            warnOfUnusedSettings(isGeoJson, monitor);
            if (shapefile != null) {
                return shapefile.read(options, withShapes, monitor);
            }
            return isGeoJson
                    ? GeoJsonReader.read(file, options, withShapes, monitor)
                    : TableFeatures.read(file, options, withShapes, monitor);
        } catch (IOException e) {
            throw InputFile.cannotRead(file.name(), e);
        }
    }

    private void warnOfUnusedSettings(boolean isGeoJson, Monitor monitor) throws IOException {
        UnusedSettings unused = new UnusedSettings()
                .add(!options.layer().isEmpty() && (shapefile == null || !file.isZip()), SettingMention.of("layer"));
        if (isGeoJson || shapefile != null) {
            Dialect dialect = options.dialect();
            unused.add(!options.geometryColumn().isEmpty(), SettingMention.of("geometryColumn"))
                    .add(!options.xColumn().isEmpty(), SettingMention.of("xColumn"))
                    .add(!options.yColumn().isEmpty(), SettingMention.of("yColumn"))
                    .add(dialect.delimiter() != 0, SettingMention.of("delimiter"))
                    .add(dialect.decimalMark() != Dialect.DecimalMark.DETECT, SettingMention.of("decimalMark"))
                    .add(dialect.headerRow() != 0, SettingMention.of("headerRow"))
                    .add(!dialect.sheet().isEmpty(), SettingMention.of("sheet"))
                    .add(dialect.naText() != Dialect.NaText.DETECT, SettingMention.of("naText"));
        }
        unused.report(
                file.name(), isGeoJson ? "GeoJSON" : shapefile == null ? "a table" : "one shapefile", monitor::warn);
    }

    /** The setting comes first, because it is how users correct a file. */
    private Optional<CoordinateSystem> system(Features features) {
        if (!options.crs().isBlank()) {
            return Optional.of(CoordinateSystem.of(options.crs(), "The setting"));
        }
        return features.crs().isBlank()
                ? Optional.empty()
                : Optional.of(CoordinateSystem.of(features.crs(), file.name()));
    }

    private void warnIfOverruled(Features features, Conversion chosen, Monitor monitor) {
        Optional<Coordinate> point = features.shapes().stream()
                .filter(s -> !s.isEmpty())
                .map(Geometry::getCoordinate)
                .findFirst();
        if (options.crs().isBlank() || features.crs().isBlank() || point.isEmpty()) {
            return;
        }
        CoordinateSystem stated;
        try {
            stated = CoordinateSystem.of(features.crs(), file.name());
        } catch (InputException notUnderstood) {
            // Which is why the user gave the setting.
            return;
        }
        if (!chosen.agreesWith(new Conversion(stated, file.name()), point.get())) {
            monitor.warn(file.name() + " says that it is in " + stated.name() + ", but it was read as "
                    + Phrases.quote(options.crs()) + ", which " + SettingMention.of("crs") + " names.");
        }
    }

    private void checkSize(Geometry[] shapes, IntFunction<String> label) {
        Envelope possible = new Envelope(-Limits.COORDINATE, Limits.COORDINATE, -Limits.COORDINATE, Limits.COORDINATE);
        for (int i = 0; i < shapes.length; i++) {
            if (!Arrays.stream(shapes[i].getCoordinates()).allMatch(possible::covers)) {
                throw new InputException(file.name() + " has a coordinate beyond " + Phrases.amount(Limits.COORDINATE)
                        + " in " + label.apply(i) + ", which is nowhere on Earth. Correct it.");
            }
        }
    }
}
