package org.terrace.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Spaces;
import org.terrace.formats.input.Archive;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.input.Limits;
import org.terrace.formats.input.Tally;
import org.terrace.formats.input.UnusedSettings;

/** The rows under a file's header. It is made from the head of the file alone. */
final class Grid {
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand )?(totals?|sum|summe|summa|totaal|totalt|gesamt):?");

    /** Opens the file at its first row. */
    @FunctionalInterface
    interface Source {
        Rows open(Monitor monitor) throws IOException;
    }

    /**
     * What a pass over all rows saw.
     *
     * @param quotesEverything whether every cell is in quotes, which then say nothing about it
     */
    record Pass(Rows rows, boolean quotesEverything) {}

    private final Source source;
    private final String file;
    private final HeadRow header;

    /** The number of columns at the left that have neither a name nor values. */
    private final int margin;

    private final List<String> names = new ArrayList<>();
    private final Set<String> repeated = new HashSet<>();
    private final List<String> notes = new ArrayList<>();
    private int mostRows = Integer.MAX_VALUE;

    private Grid(Source source, String file, TableOptions options) throws IOException {
        this.source = source;
        this.file = file;
        int headerRow = options.dialect().headerRow();
        try (Rows rows = source.open(Monitor.silent())) {
            List<HeadRow> sample = HeaderFinder.sample(rows, options.dialect());
            if (sample.isEmpty() || (headerRow > 0 && sample.get(0).line() != headerRow)) {
                throw noHeader(options.dialect());
            }
            header = headerRow > 0 ? sample.get(0) : HeaderFinder.header(sample, options.listed());
            List<HeadRow> table = sample.subList(sample.indexOf(header), sample.size());
            margin = table.stream().mapToInt(HeadRow::indent).min().orElse(0);
            String fix = " If that is wrong, set " + SettingMention.of("headerRow") + ".";
            if (sample.indexOf(header) > 0) {
                notes.add(file + " has its column names in " + rows.place(header.line()) + ", so the title above, "
                        + Phrases.count(sample.indexOf(header), "row") + ", was skipped." + fix);
            }
            if (headerRow == 0 && header.numbers() * 2 > header.cells().size()) {
                notes.add(file + " has numbers for column names in " + rows.place(header.line())
                        + ". If that row is data, add a row of names above it.");
            }
        }
        nameColumns();
    }

    static Grid of(InputFile file, TableOptions options) throws IOException {
        if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(
                    file.name() + " is an .xls workbook, or has a password. Save it as .xlsx without one.");
        }
        if (file.isZip()) {
            Archive archive = Archive.of(file);
            if (!archive.isWorkbook()) {
                return of(archive.only(), options);
            }
            List<String> notes = new ArrayList<>();
            new UnusedSettings()
                    .add(!options.dialect().encoding().isEmpty(), SettingMention.of("encoding"))
                    .add(options.dialect().delimiter() != 0, SettingMention.of("delimiter"))
                    .report(file.name(), "a workbook", notes::add);
            Grid grid = new Grid(Workbook.sheet(file, archive, options, notes::add), file.name(), options);
            grid.notes.addAll(notes);
            return grid;
        }
        Dialect dialect = options.dialect();
        char delimiter = dialect.delimiter() == 0 ? HeaderFinder.delimiter(file, dialect) : dialect.delimiter();
        Grid grid =
                new Grid(monitor -> new CsvRows(file, dialect.encoding(), delimiter, monitor), file.name(), options);
        new UnusedSettings()
                .add(!dialect.sheet().isEmpty(), SettingMention.of("sheet"))
                .report(file.name(), "a text file", grid.notes::add);
        return grid;
    }

    /** Makes every pass stop after this many rows. */
    Grid endingAfter(int rows) {
        mostRows = rows;
        return this;
    }

    String name(int cell) {
        return names.get(cell);
    }

    /** Returns the position in a row of each column. */
    IntStream cells() {
        return IntStream.range(margin, names.size());
    }

    /** Returns the position of each of these columns. */
    Set<Integer> locate(List<String> wanted) {
        Schema schema =
                new Schema(cells().mapToObj(names::get).map(ColumnSpec::text).toList());
        Set<Integer> positions = new TreeSet<>();
        for (String name : wanted) {
            String found = schema.require(name, file).name();
            if (repeated.contains(found)) {
                throw new InputException(file + " has more than one column named " + Phrases.quote(found)
                        + ". Rename all" + " but the one that you mean.");
            }
            positions.add(names.indexOf(found));
        }
        return positions;
    }

    /** Hands over each row that is not empty, with a cell for every column, and gives the warnings about the layout. */
    Pass forEachRow(Consumer<Rows> action, Monitor monitor) throws IOException {
        notes.forEach(monitor::warn);
        Tally shortRows = new Tally();
        Tally totals = new Tally();
        boolean quotesEverything = header.quotedByHabit();
        int rowCount = 0;
        try (Rows rows = source.open(monitor)) {
            while (rowCount < mostRows && rows.next()) {
                if (rows.line == header.line()) {
                    // Decoded again, so that a code page that shows only in the names is reported.
                    IntStream.range(0, rows.count).forEach(rows::text);
                }
                if (rows.line <= header.line() || isEmpty(rows)) {
                    continue;
                }
                if (++rowCount > Limits.ROWS) {
                    throw Limits.exceeded(file, Limits.ROWS, "rows", "Sum the policies into tariff cells first.");
                }
                if (rows.count != names.size() || margin > 0) {
                    fit(rows, shortRows);
                }
                quotesEverything = quotesEverything && isAllQuoted(rows);
                if (isTotal(rows)) {
                    totals.add(rows.place(rows.line));
                }
                action.accept(rows);
            }
            if (!shortRows.isEmpty()) {
                monitor.warn(file + " has fewer cells than column names in " + shortRows.describe("row")
                        + ". The last columns are missing there. Check that the file is whole.");
            }
            if (!totals.isEmpty()) {
                monitor.warn(file + " seems to hold totals in " + totals.describe("row")
                        + ", which were read like any other. Remove them if they are not data.");
            }
            return new Pass(rows, quotesEverything);
        }
    }

    private InputException noHeader(Dialect dialect) throws IOException {
        // Sampling passes over a malformed row. If that is why there is no header, this throws its error.
        try (Rows rows = source.open(Monitor.silent())) {
            HeadRow.sample(rows, dialect.headerRow(), new ArrayList<>());
            return new InputException(
                    dialect.headerRow() > 0
                            ? file + " has nothing in " + rows.place(dialect.headerRow()) + ". Set "
                                    + SettingMention.of("headerRow")
                                    + " to the row of column names, or to 0 to detect it."
                            : file + " is empty. Export it again, or choose another file.");
        }
    }

    private void nameColumns() {
        Set<String> taken = new HashSet<>(header.cells());
        Set<String> seen = new HashSet<>();
        Tally renamed = new Tally();
        for (String cell : header.cells()) {
            String name = header.quotedByHabit() ? Spaces.trim(cell) : cell;
            if (name.isBlank() || !seen.add(name)) {
                repeated.add(name);
                name = ColumnNames.claim(name.isBlank() ? "column_" + (names.size() + 1) : name, taken);
                if (names.size() >= margin) {
                    renamed.add("now " + Phrases.quote(name));
                }
            }
            taken.add(name);
            names.add(name);
        }
        if (!renamed.isEmpty()) {
            notes.add(file + " has an empty or repeated name for " + renamed.describe("column")
                    + ". Name each in the file.");
        }
    }

    private boolean isEmpty(Rows rows) {
        if (rows.extent() > 0) {
            return false;
        }
        return header.quotedByHabit() || !rows.hasQuotedCell();
    }

    private void fit(Rows rows, Tally shortRows) {
        for (int cell = 0; cell < Math.min(margin, rows.count); cell++) {
            if (rows.starts[cell] < rows.ends[cell]) {
                throw new InputException(file + " has " + Phrases.quote(rows.text(cell)) + " in "
                        + rows.place(rows.line) + ", to the left of the table. Name its column, or remove it.");
            }
        }
        if (rows.extent() > names.size()) {
            throw new InputException(
                    file + " has " + Phrases.count(rows.extent(), "cell") + " in " + rows.place(rows.line)
                            + ", but " + Phrases.count(names.size(), "column name") + " in " + rows.place(header.line())
                            + ". Name every column, put a value that holds the delimiter in double quotes, or set "
                            + SettingMention.of("delimiter") + " or " + SettingMention.of("headerRow") + ".");
        }
        if (rows.count < names.size() && !rows.omitsEmptyCells()) {
            shortRows.add(rows.place(rows.line));
        }
        while (rows.count < names.size()) {
            rows.addCell(0, 0, Rows.BARE);
        }
    }

    private static boolean isAllQuoted(Rows rows) {
        for (int i = 0; i < rows.count; i++) {
            if (rows.kinds[i] != Rows.QUOTED && rows.starts[i] < rows.ends[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isTotal(Rows rows) {
        int length = rows.ends[0] - rows.starts[0];
        if (length < 3 || length > 13) {
            return false;
        }
        // Two letters rule out nearly every row before any text is made.
        int start = ((rows.bytes[rows.starts[0]] | 32) << 8) | (rows.bytes[rows.starts[0] + 1] | 32);
        return (start == (('t' << 8) | 'o') || start == (('s' << 8) | 'u') || start >> 8 == 'g')
                && TOTAL.matcher(rows.text(0)).matches();
    }
}
