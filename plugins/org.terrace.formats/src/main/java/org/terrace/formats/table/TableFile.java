package org.terrace.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.input.Memo;
import org.terrace.formats.input.Tally;
import org.terrace.formats.table.Dialect.DecimalMark;

/** Reads a table from delimited text, gzipped or not, or from an .xlsx workbook. {@link CsvWriter} writes one. */
public final class TableFile {
    private static final Memo<ColumnPlan> PLANS = new Memo<>();

    private TableFile() {}

    /** Reads every column: the listed ones as text or numbers, and the others as their values suggest. */
    public static Table read(Path file, List<String> textColumns, List<String> numberColumns, Monitor monitor) {
        return read(file, TableOptions.of(textColumns, numberColumns, TableOptions.Others.GUESS), monitor);
    }

    public static Table read(Path path, TableOptions options, Monitor monitor) {
        return read(path, options, true, monitor);
    }

    /** Reads a table whose lists of columns are not the user's to set, so that no warning suggests them. */
    public static Table readWithFixedLists(Path path, TableOptions options, Monitor monitor) {
        return read(path, options, false, monitor);
    }

    private static Table read(Path path, TableOptions options, boolean userCanList, Monitor monitor) {
        InputFile file = InputFile.of(path);
        ColumnPlan plan = plan(file, options, Monitor.of(share -> monitor.progress(0), monitor::warn));
        plan.doubts().forEach(doubt -> monitor.warn(doubt.warning(userCanList)));
        try {
            return collect(plan, options.dialect(), monitor);
        } catch (IOException e) {
            throw InputFile.cannotRead(file.name(), e);
        }
    }

    /**
     * Reads the first rows alone, with no warnings. Types and the decimal mark go by those rows, so this can fail on a 1,234
     * that the rest of the file would settle.
     */
    public static Table readFirstRows(Path path, TableOptions options, int rows) {
        InputFile file = InputFile.of(path);
        try {
            Grid grid = Grid.of(file, options).endingAfter(rows);
            return collect(ColumnPlan.of(file, grid, options, Monitor.silent()), options.dialect(), Monitor.silent());
        } catch (IOException e) {
            throw InputFile.cannotRead(file.name(), e);
        }
    }

    /** Returns the columns that {@link #read} will give. Guessing types takes a pass over the file, which is remembered. */
    public static Schema schema(Path file, TableOptions options) {
        return plan(InputFile.of(file), options, Monitor.silent()).schema();
    }

    /** Returns the names of all columns, from the head of the file. */
    public static List<String> columnNames(Path file, Dialect dialect) {
        return schema(file, new TableOptions(List.of(), List.of(), TableOptions.Others.TEXT, dialect))
                .names();
    }

    private static ColumnPlan plan(InputFile file, TableOptions options, Monitor monitor) {
        return PLANS.get(List.of(file.stamp(), options), () -> {
            try {
                return ColumnPlan.of(file, Grid.of(file, options), options, monitor);
            } catch (IOException e) {
                throw InputFile.cannotRead(file.name(), e);
            }
        });
    }

    private static Table collect(ColumnPlan plan, Dialect dialect, Monitor monitor) throws IOException {
        List<ColumnSpec> specs = plan.schema().columns();
        int[] cells = plan.cells();
        NumberCollector[] numbers = new NumberCollector[cells.length];
        TextCollector[] texts = new TextCollector[cells.length];
        for (int i = 0; i < cells.length; i++) {
            if (specs.get(i).type().isNumeric()) {
                numbers[i] = new NumberCollector(specs.get(i), dialect.decimalMark());
            } else {
                texts[i] =
                        new TextCollector(specs.get(i).name(), plan.asWritten().contains(cells[i]));
            }
        }
        Grid.Pass pass = plan.grid()
                .forEachRow(
                        rows -> {
                            for (int i = 0; i < cells.length; i++) {
                                if (numbers[i] != null) {
                                    numbers[i].add(rows, cells[i]);
                                } else {
                                    texts[i].add(rows, cells[i]);
                                }
                            }
                        },
                        monitor);
        Set<DecimalMark> marks = Arrays.stream(numbers)
                .filter(Objects::nonNull)
                .map(NumberCollector::shown)
                .filter(mark -> mark != DecimalMark.DETECT)
                .collect(Collectors.toSet());
        Tally nas = new Tally();
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            columns.add(
                    numbers[i] != null
                            ? numbers[i].build(marks, pass.rows().impliesDecimalPoint())
                            : texts[i].build(pass, dialect.naText(), nas::add));
        }
        if (!nas.isEmpty()) {
            monitor.warn(pass.rows().file + " has NA, which may be a level or mean missing, in "
                    + nas.describe("text column") + ". If it was read wrongly, set " + SettingMention.of("naText")
                    + ".");
        }
        pass.rows().decoder.report(monitor);
        return Table.of(columns);
    }
}
