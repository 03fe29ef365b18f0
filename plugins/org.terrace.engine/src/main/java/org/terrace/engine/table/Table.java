package org.terrace.engine.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;

/** Columns of equal length. A row keeps its number through filters, so that messages point into the source. */
public final class Table {
    private final List<ColumnSlot> slots;
    private final Schema schema;
    private final int rowCount;
    private final int @Nullable [] sourceRows;

    private Table(List<ColumnSlot> slots, int rowCount, int @Nullable [] sourceRows) {
        this.slots = slots;
        this.schema = new Schema(slots.stream().map(ColumnSlot::spec).toList());
        this.rowCount = rowCount;
        this.sourceRows = sourceRows;
        for (ColumnSlot slot : slots) {
            if (slot.size() != rowCount) {
                throw new IllegalArgumentException(
                        slot.spec().name() + " has " + slot.size() + " rows, not " + rowCount);
            }
        }
    }

    public static Table of(Column... columns) {
        return of(List.of(columns));
    }

    public static Table of(List<? extends Column> columns) {
        return new Table(
                ColumnSlot.of(columns), columns.isEmpty() ? 0 : columns.get(0).size(), null);
    }

    /** Returns a table whose rows stood at these positions, counted from 0, in the table that they came from. */
    public static Table of(List<? extends Column> columns, int[] sourceRows) {
        return new Table(ColumnSlot.of(columns), sourceRows.length, sourceRows);
    }

    public Schema schema() {
        return schema;
    }

    public int rowCount() {
        return rowCount;
    }

    public List<Column> columns() {
        return slots.stream().map(ColumnSlot::column).toList();
    }

    /** Returns the column that {@link Schema#find} finds. */
    public Column column(String name) {
        return slot(name).column();
    }

    private ColumnSlot slot(String name) {
        return slots.get(schema.columns().indexOf(schema.require(name, "the table")));
    }

    /** Returns a column as levels. */
    public TextColumn text(String name) {
        return column(name).asText();
    }

    /** Returns a column's numbers, NaN where missing. A text column is read as numbers if it holds nothing else. */
    public double[] numbers(String name) {
        Column column = column(name);
        if (column instanceof NumberColumn numbers) {
            return numbers.values();
        }
        TextColumn text = column.asText();
        double[] parsed = text.levels().stream().mapToDouble(Numbers::parse).toArray();
        double[] values = new double[rowCount];
        for (int row = 0; row < rowCount; row++) {
            values[row] = text.isMissing(row) ? Double.NaN : parsed[text.codes()[row]];
            if (Double.isNaN(values[row]) && !text.isMissing(row)) {
                throw badValue(name, row, "which is not a number. Correct it, or choose another column.");
            }
        }
        return values;
    }

    /** Returns a column's numbers after checking that none is missing or infinite. */
    public double[] finiteNumbers(String name) {
        double[] values = numbers(name);
        for (int row = 0; row < rowCount; row++) {
            if (!Double.isFinite(values[row])) {
                throw badValue(name, row, "where a number is needed. Fill it in, or remove the row.");
            }
        }
        return values;
    }

    /** Returns exposures, counts or weights after checking that none is missing, infinite or negative. */
    public double[] nonNegativeNumbers(String name) {
        double[] values = finiteNumbers(name);
        for (int row = 0; row < rowCount; row++) {
            if (values[row] < 0) {
                throw badValue(name, row, "but it cannot be negative. Correct it, or remove the row.");
            }
        }
        return values;
    }

    /** Returns the error "Column 'x' has '-1' in row 7, " followed by what is wrong and how to fix it. */
    public InputException badValue(String name, int row, String problemAndFix) {
        String value = column(name).text(row);
        return new InputException("Column " + Phrases.quote(name) + " has "
                + (value == null ? "no value" : Phrases.quote(value)) + " in " + rowLabel(row) + ", " + problemAndFix);
    }

    /** Returns the row's position, from 0, before any filter or split. */
    public int sourceRow(int row) {
        return sourceRows == null ? row : sourceRows[row];
    }

    /** Names a row in a message: "row 1" is the first row of data in the source. */
    public String rowLabel(int row) {
        return "row " + (sourceRow(row) + 1);
    }

    /** Returns these rows in this order. */
    public Table select(int[] rows) {
        // Columns that share their codes go on doing so.
        IdentityHashMap<int[], TextColumn> byCodes = new IdentityHashMap<>();
        List<Column> picked = new ArrayList<>();
        for (Column column : columns()) {
            picked.add(
                    column instanceof TextColumn text && !text.isAsWritten()
                            ? text.withCodesOf(byCodes.computeIfAbsent(text.codes(), codes -> text.select(rows)))
                            : column.select(rows));
        }
        return of(picked, Arrays.stream(rows).map(this::sourceRow).toArray());
    }

    /**
     * Returns what {@link #select} does, but copies each column only when it is first read. Where most rows are kept and this
     * table is then dropped, the two never fill the memory together. The caller must not change the rows afterwards.
     */
    public Table selectLater(int[] rows) {
        return new Table(
                slots.stream().map(slot -> slot.selectLater(rows)).toList(),
                rows.length,
                sourceRows == null
                        ? rows
                        : Arrays.stream(rows).map(this::sourceRow).toArray());
    }

    /** Returns these columns in this order, each once. */
    public Table keep(Collection<String> names) {
        return new Table(names.stream().map(this::slot).distinct().toList(), rowCount, sourceRows);
    }

    /** Adds columns as {@link Schema#with} does. */
    public Table with(List<? extends Column> added) {
        Map<String, ColumnSlot> merged = new LinkedHashMap<>();
        Stream.concat(slots.stream(), ColumnSlot.of(added).stream())
                .forEach(slot -> merged.put(slot.spec().name(), slot));
        return new Table(List.copyOf(merged.values()), rowCount, sourceRows);
    }

    /** Adds columns as {@link Schema#with} does. */
    public Table with(Column... added) {
        return with(List.of(added));
    }
}
