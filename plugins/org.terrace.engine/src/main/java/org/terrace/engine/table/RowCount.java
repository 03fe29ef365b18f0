package org.terrace.engine.table;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.terrace.engine.run.Phrases;

/** Counts the rows that a warning is about, and remembers the first. */
public final class RowCount {
    private final Table table;
    private int count;
    private int first = Integer.MAX_VALUE;

    public RowCount(Table table) {
        this.table = table;
    }

    /** Counts the rows of a table that pass a test. */
    public static RowCount of(Table table, IntPredicate test) {
        RowCount rows = new RowCount(table);
        IntStream.range(0, table.rowCount()).filter(test).forEach(rows::add);
        return rows;
    }

    public void add(int row) {
        count++;
        first = Math.min(first, row);
    }

    public int count() {
        return count;
    }

    /** Hands over "1 row (row 7)" or "3 rows (the first is row 7)", unless there is no row. */
    public void ifAny(Consumer<String> action) {
        if (count > 0) {
            action.accept(Phrases.count(count, "row") + (count == 1 ? " (" : " (the first is ") + table.rowLabel(first)
                    + ")");
        }
    }
}
