package org.terrace.formats.map;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.formats.input.Archive;
import org.terrace.formats.input.Decoder;
import org.terrace.formats.input.InputFile;

/** The files that make one shapefile, side by side in a folder or in a zip archive. */
final class Shapefile {
    private static final Pattern PART = Pattern.compile("(?is).*\\.(shp|shx|dbf|prj|cpg)");
    private static final Pattern CODE_PAGE = Pattern.compile("(?i)(?:ANSI|OEM|CP)?[ -]?(\\d+)");
    private static final int LONGEST_SIDECAR = 1 << 20;

    private final String name;

    /** By ending, in lower case. */
    private final Map<String, InputFile> parts = new TreeMap<>();

    private Shapefile(InputFile named, List<InputFile> neighbours) {
        this.name = named.name();
        neighbours.stream()
                .filter(file -> isPart(file)
                        && file.size() > 0
                        && stem(file.location()).equalsIgnoreCase(stem(named.location())))
                // Where names differ only in letter case, the exact one comes last and stays.
                .sorted(Comparator.comparing(file -> stem(file.location()).equals(stem(named.location()))))
                .forEach(file -> parts.put(ending(file), file));
    }

    /** Finds the shapefile of which a file is a part. */
    static Optional<Shapefile> around(InputFile file) throws IOException {
        if (!isPart(file)) {
            return Optional.empty();
        }
        try (Stream<Path> siblings = Files.list(file.path().toAbsolutePath().getParent())) {
            return Optional.of(new Shapefile(
                    file,
                    siblings.filter(path ->
                                    stem(String.valueOf(path.getFileName())).equalsIgnoreCase(stem(file.name())))
                            .filter(path ->
                                    Files.isRegularFile(path) && path.toFile().length() > 0)
                            .map(InputFile::of)
                            .toList()));
        }
    }

    /** Finds the shapefile in an archive, by its layer's name if there are several. */
    static Optional<Shapefile> in(Archive archive, String file, String layer) {
        List<InputFile> members = archive.members();
        List<InputFile> all =
                members.stream().filter(member -> ending(member).equals("shp")).toList();
        String wanted = layer.replaceFirst("(?i)\\.shp$", "").toLowerCase(Locale.ROOT);
        List<InputFile> chosen = all.stream()
                .filter(shp -> wanted.isEmpty()
                        || ("/" + stem(shp.location()).toLowerCase(Locale.ROOT)).endsWith("/" + wanted))
                .toList();
        if (!all.isEmpty() && chosen.size() != 1) {
            throw new InputException(file + " holds " + Phrases.count(all.size(), "shapefile")
                    + ". Set " + SettingMention.of("layer") + " to one of "
                    + Phrases.examples(
                            all.stream().map(shp -> stem(shp.location())).toList(), 20) + ".");
        }
        return chosen.stream().findFirst().map(shp -> new Shapefile(shp, members));
    }

    Object stamp() {
        return parts.values().stream().map(InputFile::stamp).toList();
    }

    Features read(MapOptions options, boolean withShapes, Monitor monitor) throws IOException {
        InputFile shp = require("shp", "shapes");
        InputFile dbf = require("dbf", "unit codes");
        String encoding = options.dialect().encoding().isBlank()
                ? codePage()
                : options.dialect().encoding();
        DbfReader.Attributes attributes;
        try {
            attributes = DbfReader.read(dbf, encoding, options.unitProperty(), monitor.stage(0, 0.2));
        } catch (IOException e) {
            throw InputFile.cannotRead(dbf.name(), e);
        }
        int[] kept = IntStream.range(0, attributes.records())
                .filter(row -> !attributes.deleted().get(row))
                .toArray();
        List<Geometry> shapes = List.of();
        if (withShapes) {
            List<Geometry> all = ShpReader.read(shp, Optional.ofNullable(parts.get("shx")), monitor.stage(0.2, 1));
            if (all.size() != attributes.records()) {
                throw new InputException(shp.name() + " has " + Phrases.count(all.size(), "shape")
                        + ", but its .dbf has " + Phrases.count(attributes.records(), "row")
                        + ". Copy or export all its files again, together.");
            }
            shapes = Arrays.stream(kept).mapToObj(all::get).toList();
        }
        if (!attributes.deleted().isEmpty()) {
            monitor.warn(dbf.name() + " marks "
                    + Phrases.count(attributes.deleted().cardinality(), "feature") + " as deleted. They are left out.");
        }
        return new Features(
                attributes.table(),
                Features.noIds(kept.length),
                shapes,
                sidecar("prj"),
                "feature",
                ShpReader.holdsPoints(shp));
    }

    private InputFile require(String ending, String content) {
        InputFile part = parts.get(ending);
        if (part == null) {
            throw new InputException(name + " has no ." + ending + " file beside it, which holds a shapefile's "
                    + content + ". Keep its files together, under one name.");
        }
        return part;
    }

    /** Reads the .cpg, which may say UTF-8, 1252, ANSI 1252, 88591 or 65001. */
    private String codePage() throws IOException {
        String text = sidecar("cpg");
        Matcher number = CODE_PAGE.matcher(text);
        String page = number.matches() ? number.group(1) : "";
        List<String> spellings = page.isEmpty()
                ? List.of(text, "ISO-" + text)
                : List.of(
                        page.equals("65001") ? "UTF-8" : "windows-" + page,
                        "cp" + page,
                        page.replaceFirst("^8859", "ISO-8859-"));
        if (text.isEmpty() || text.matches("(?i)system|ansi|oem")) {
            return "";
        }
        return spellings.stream()
                .filter(spelling -> spelling.matches("[A-Za-z0-9][\\w.:-]*") && Charset.isSupported(spelling))
                .map(spelling -> Charset.forName(spelling).name())
                .findFirst()
                .orElseThrow(() -> new InputException("The .cpg of " + name + " names the encoding "
                        + Phrases.quote(text) + ", which is not known. Set " + SettingMention.of("encoding") + "."));
    }

    private String sidecar(String ending) throws IOException {
        InputFile part = parts.get(ending);
        if (part == null) {
            return "";
        }
        Decoder decoder = new Decoder(part.name(), "");
        try (InputStream in = decoder.open(part.open(Monitor.silent()))) {
            byte[] text = in.readNBytes(LONGEST_SIDECAR);
            return decoder.decode(text, 0, text.length).strip();
        }
    }

    private static boolean isPart(InputFile file) {
        return PART.matcher(file.location()).matches();
    }

    private static String stem(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    private static String ending(InputFile file) {
        return file.location().substring(file.location().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
