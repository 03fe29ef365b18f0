package org.terrace.formats.map;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** The map that ships with Terrace: the 254 counties of Texas. Its credit is in texas-counties.txt, beside it. */
public final class ExampleMap {
    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.text(SharedColumns.UNIT), ColumnSpec.text(SharedColumns.GEOMETRY), ColumnSpec.text("name"));

    private ExampleMap() {}

    /** Returns each county's FIPS code, its outline in longitude and latitude, and its name. */
    public static Table read() {
        InputStream packed = Objects.requireNonNull(ExampleMap.class.getResourceAsStream("texas-counties.tsv.gz"));
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(new GZIPInputStream(packed), StandardCharsets.UTF_8))) {
            TableBuilder table = new TableBuilder(SCHEMA);
            lines.lines().forEach(line -> table.addRow((Object[]) line.split("\t", -1)));
            return table.build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
