package org.terrace.formats.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Spaces;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.files.Content;
import org.terrace.formats.files.StagedFiles;

/**
 * Writes CSV (UTF-8, RFC 4180) that no spreadsheet runs as a formula, and that {@link TableFile} reads back unchanged. A
 * column that was read {@link TableOptions.Others#AS_WRITTEN} gets no marks of its type, as its file had none.
 */
public final class CsvWriter {
    /** More levels than this, as policy numbers have, are spelt row by row to spare the memory. */
    private static final int MOST_SPELT_AHEAD = 1 << 16;

    private static final int BUFFER = 1 << 16;
    private static final String LINE_END = "\r\n";

    private CsvWriter() {}

    /** Writes a file whole or not at all, gzipped if its name ends in .gz. */
    public static void write(Table table, Path file) {
        boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        try (StagedFiles files = new StagedFiles()) {
            files.write(file, packed ? gzipped(table, Monitor.silent()) : content(table, Monitor.silent()));
            files.commit();
        }
    }

    /** Returns the table's bytes, for a workspace or for staged files. */
    public static Content content(Table table, Monitor monitor) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER);
            writeRows(table, writer, monitor);
            writer.flush();
        };
    }

    public static Content gzipped(Table table, Monitor monitor) {
        return out -> {
            GZIPOutputStream packed = new GZIPOutputStream(out, BUFFER);
            content(table, monitor).writeTo(packed);
            packed.finish();
        };
    }

    /** Other programs' delimiters count too, since a reader has to detect ours. */
    static boolean needsQuotes(String text) {
        return text.isEmpty()
                || text.equals(CellSpelling.NA)
                || text.equals(CellSpelling.ABSENT)
                || text.chars().anyMatch(c -> c < ' ' || c == ',' || c == '"' || c == ';' || c == '|')
                || !text.equals(Spaces.trim(text))
                || !text.equals(CellSpelling.guard(text));
    }

    private static void writeRows(Table table, Writer writer, Monitor monitor) throws IOException {
        List<Column> columns = table.columns();
        writer.write(columns.stream().map(column -> cell(column.name(), false)).collect(Collectors.joining(",")));
        writer.write(LINE_END);
        List<IntFunction<String>> cells = columns.stream()
                .map(column -> column instanceof TextColumn text && text.isAsWritten()
                        ? cellsAsWritten(text, columns.size() == 1)
                        : cells(column))
                .toList();
        StringBuilder line = new StringBuilder();
        for (int row = 0; row < table.rowCount(); row++) {
            if (row % 4096 == 0) {
                monitor.progress((double) row / table.rowCount());
            }
            line.setLength(0);
            for (int i = 0; i < cells.size(); i++) {
                line.append(i == 0 ? "" : ",").append(cells.get(i).apply(row));
            }
            if (isBlank(line)) {
                // Readers skip a row that has nothing in it.
                writer.write(CellSpelling.ABSENT);
            }
            writer.append(line).write(LINE_END);
        }
    }

    private static boolean isBlank(StringBuilder line) {
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if (c != ',' && c != ' ' && c != '\t') {
                return false;
            }
        }
        return true;
    }

    /** In a file of one column no comma shows the delimiter, so other programs' delimiters need quotes too. */
    private static IntFunction<String> cellsAsWritten(TextColumn text, boolean alone) {
        String special = alone ? ",\"\r\n;|\t" : ",\"\r\n";
        return row -> {
            String cell = Objects.requireNonNullElse(text.text(row), "");
            if (CellSpelling.isFormula(cell)) {
                return inQuotes(CellSpelling.guard(cell));
            }
            return text.wasQuoted(row) || holdsAny(cell, special) ? inQuotes(cell) : cell;
        };
    }

    private static boolean holdsAny(String text, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            if (text.indexOf(characters.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static IntFunction<String> cells(Column column) {
        if (column instanceof NumberColumn numbers) {
            return row -> number(numbers.get(row));
        }
        TextColumn text = column.asText();
        BitSet used = new BitSet();
        Arrays.stream(text.codes()).filter(code -> code != TextColumn.MISSING).forEach(used::set);
        Supplier<Stream<String>> present = () -> used.stream().mapToObj(text.levels()::get);
        boolean quoted = needsQuotesThroughout(text.name(), present.get().iterator());
        NumberCell number = new NumberCell();
        boolean marked = present.get().allMatch(level -> {
            NumberCell.Form form = number.read(level);
            return form == NumberCell.Form.MISSING
                    || (form != NumberCell.Form.TEXT && CellSpelling.isCommaNumber(level));
        });
        UnaryOperator<String> spelt =
                level -> marked && CellSpelling.isCommaNumber(level) ? "\"'" + level + '"' : cell(level, quoted);
        if (text.levels().size() > MOST_SPELT_AHEAD) {
            return row -> text.isMissing(row) ? "" : spelt.apply(text.levels().get(text.codes()[row]));
        }
        String[] levels = text.levels().stream().map(spelt).toArray(String[]::new);
        return row -> text.isMissing(row) ? "" : levels[text.codes()[row]];
    }

    /** Tells whether only quotes can show a reader that the column is meant as text. */
    private static boolean needsQuotesThroughout(String name, Iterator<String> levels) {
        boolean namedAsCodes = ColumnNames.namesCodes(name);
        NumberCell number = new NumberCell();
        int numbers = 0;
        int words = 0;
        while (levels.hasNext()) {
            String level = levels.next();
            NumberCell.Form form = number.read(level);
            if (form == NumberCell.Form.TEXT) {
                words++;
            } else if (form == NumberCell.Form.MISSING ? !needsQuotes(level) : !(namedAsCodes && number.whole)) {
                numbers++;
            }
        }
        return numbers > 0 && (words == 0 || !namedAsCodes);
    }

    private static String cell(String text, boolean quoted) {
        return quoted || needsQuotes(text) ? inQuotes(CellSpelling.guard(text)) : text;
    }

    private static String inQuotes(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    private static String number(double value) {
        if (Double.isFinite(value)) {
            return Decimals.toText(value);
        }
        if (Double.isNaN(value)) {
            return "";
        }
        return value > 0 ? "Inf" : "-Inf";
    }
}
