package org.terrace.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Spaces;
import org.terrace.formats.input.Archive;
import org.terrace.formats.input.Decoder;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.input.Limits;

/** The rows of one sheet. Numbers keep their stored value, but codes and dates read as the sheet shows them. */
final class SheetRows extends Rows {
    private static final int MOST_ROWS = 1 << 20;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
    private static final Pattern STYLES = Pattern.compile("(?i)styles\\w*\\.xml");
    private static final Pattern DATE = Pattern.compile("(?i)[dyh]|mm");
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern ZERO_PADDED = Pattern.compile("0{2,40}");

    private final ReadableWorkbook workbook;
    private final String sheetName;
    private final Iterator<Row> rows;
    private final Monitor monitor;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    /** Where each cell that the row itself has begins, with its spaces, and where the last ends. */
    private int[] bounds = new int[17];

    private int ownCells;

    SheetRows(InputFile file, int index, Monitor monitor) throws IOException {
        super(file.name(), new Decoder(file.name(), ""));
        this.monitor = monitor;
        workbook = open(file);
        try {
            Sheet sheet = workbook.getSheet(index).orElseThrow();
            sheetName = Objects.requireNonNull(sheet.getName());
            rows = sheet.openStream().iterator();
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw damaged(file.name(), e);
        }
    }

    /** The library reads no DTD and resolves no external entity. */
    static ReadableWorkbook open(InputFile file) {
        try {
            // Styles are optional and some exporters write none, but the library fails if asked for absent ones.
            boolean styled = Archive.of(file).members().stream()
                    .anyMatch(part -> STYLES.matcher(part.name()).find());
            return new ReadableWorkbook(file.path().toFile(), new ReadingOptions(styled, false));
        } catch (IOException | RuntimeException e) {
            throw damaged(file.name(), e);
        }
    }

    @Override
    boolean next() {
        monitor.progress(Math.min(1, (double) line / MOST_ROWS));
        try {
            if (!rows.hasNext()) {
                return false;
            }
            Row row = rows.next();
            line = Math.max(line + 1, row.getRowNum());
            count = 0;
            for (Cell cell : row) {
                add(cell);
            }
            ownCells = count;
            return true;
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw damaged(file, e);
        }
    }

    @Override
    int untrimmedStart(int cell) {
        return cell < ownCells ? bounds[cell] : 0;
    }

    @Override
    int untrimmedEnd(int cell) {
        return cell < ownCells ? bounds[cell + 1] : 0;
    }

    @Override
    String place(long number) {
        return "row " + number + " of sheet " + Phrases.quote(sheetName);
    }

    @Override
    boolean omitsEmptyCells() {
        return true;
    }

    @Override
    boolean impliesDecimalPoint() {
        return false;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private void add(@Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null || value == null) {
            // A formula that was never calculated has no value, and must not pass for an empty cell.
            add(cell == null || cell.getFormula() == null ? "" : "=" + cell.getFormula(), BARE);
        } else if (value instanceof BigDecimal number) {
            addNumber(cell, number.doubleValue());
        } else {
            String text = value instanceof Boolean flag ? (flag ? "TRUE" : "FALSE") : unescape(value.toString());
            // Terrace spells the level NA with an escape, which says what quotes say in a CSV file.
            add(
                    text,
                    Spaces.trim(text).equals(CellSpelling.NA)
                                    && value.toString().startsWith("_x")
                            ? QUOTED
                            : BARE);
        }
    }

    /** The format spells a character that XML cannot hold as in _x000D_, and the library leaves that as it is. */
    private static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPED.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }

    private void addNumber(Cell cell, double value) {
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        boolean whole = value == Math.rint(value) && Double.isFinite(value);
        String text = whole ? BigDecimal.valueOf(value).toBigInteger().toString() : Decimals.toText(value);
        if (value >= 0 && value < 3e6 && isDate(cell, format)) {
            LocalDateTime day =
                    workbook.isDate1904() ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
            LocalDateTime time = day.plusSeconds(Math.round(value * 86_400));
            add(
                    time.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? time.toLocalDate().toString()
                            : time.toString(),
                    BARE);
        } else if (whole && value >= 0 && ZERO_PADDED.matcher(format).matches()) {
            add("0".repeat(Math.max(0, format.length() - text.length())) + text, NUMERIC);
        } else {
            add(text, NUMERIC);
        }
    }

    private boolean isDate(Cell cell, String format) {
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return (builtIn >= 14 && builtIn <= 22)
                || dateFormats.computeIfAbsent(
                        format,
                        f -> DATE.matcher(LITERALS.matcher(f).replaceAll("")).find()
                                && !f.contains("0")
                                && !f.equalsIgnoreCase("Standard"));
    }

    private void add(String text, byte kind) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        int start = bounds[count];
        int end = start + encoded.length;
        if (end > Limits.LINE_BYTES) {
            throw Limits.exceeded(file, Limits.LINE_BYTES >> 20, "MB in " + place(line), "Shorten it.");
        }
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * end);
        }
        System.arraycopy(encoded, 0, bytes, start, encoded.length);
        String trimmed = Spaces.trim(text);
        if (trimmed.length() == text.length()) {
            addCell(start, end, kind);
        } else {
            int from = start + byteCount(text.substring(0, text.indexOf(trimmed)));
            addCell(from, from + byteCount(trimmed), kind);
        }
        if (count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * count);
        }
        bounds[count] = end;
    }

    private static int byteCount(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    private static InputException damaged(String file, Exception cause) {
        return new InputException(
                file + " is not a workbook that can be read. Save it again as .xlsx (not Strict Open XML), or as CSV.",
                cause);
    }
}
