package org.terrace.nodes.data.folder;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.terrace.engine.run.InputException;
import org.terrace.engine.table.Numbers;
import org.terrace.formats.files.Content;
import org.terrace.nodes.step.Version;

/** The content of model.properties: the folder's format, how policies are to be read for scoring, and the model. */
public record ModelDescription(Map<String, String> entries) {
    /** The policies' column of unit codes. */
    public static final String UNIT = "policies.unit";

    /** The policies' column of exposure, which is empty if each row counts 1. */
    public static final String EXPOSURE = "policies.exposure";

    /** What Unit Lookup did with policies that were not on the map. */
    public static final String UNMATCHED = "lookup.unmatched";

    /** The width to which Unit Lookup padded codes. */
    public static final String PAD_WIDTH = "lookup.pad_width";

    /** Starts the key of each setting of the Earned Exposure that gave the exposure, if one did. */
    public static final String DATES = "dates.";

    static final String MODEL = "model.";

    private static final String FORMAT_KEY = "format";
    private static final int FORMAT = 1;

    /** Reads a file whose format this Terrace knows. */
    public static ModelDescription read(Path file) {
        String fix = " Restore it, or delete it and name the columns with --unit and --exposure.";
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            properties.load(in);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("Cannot read " + file + "." + fix, e);
        }
        double format = Numbers.parse(properties.getProperty(FORMAT_KEY, ""));
        if (Double.isNaN(format)) {
            throw new InputException(file + " names no format." + fix);
        }
        if (format > FORMAT) {
            throw new InputException(file + " has format " + Numbers.toText(format)
                    + ", but this Terrace reads models up to format " + FORMAT + ". Update Terrace.");
        }
        return new ModelDescription(properties.stringPropertyNames().stream()
                .collect(Collectors.toMap(key -> key, properties::getProperty)));
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    /** Properties would write the date, and in any order, so it only gets to escape each line. */
    Content content() {
        Map<String, String> all = new LinkedHashMap<>();
        all.put(FORMAT_KEY, Integer.toString(FORMAT));
        all.put("terrace", Version.NUMBER);
        all.putAll(entries);
        return out -> {
            for (Map.Entry<String, String> entry : all.entrySet()) {
                Properties one = new Properties();
                one.setProperty(entry.getKey(), entry.getValue());
                ByteArrayOutputStream stored = new ByteArrayOutputStream();
                one.store(stored, null);
                String line =
                        stored.toString(StandardCharsets.ISO_8859_1).lines().reduce("", (date, last) -> last);
                out.write((line + "\n").getBytes(StandardCharsets.ISO_8859_1));
            }
        };
    }
}
