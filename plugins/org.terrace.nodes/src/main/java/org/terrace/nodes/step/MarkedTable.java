package org.terrace.nodes.step;

import java.util.List;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.nodes.marks.ColumnMarks;

/** A table in memory, with what its columns remember. */
public record MarkedTable(Table table, ColumnMarks marks) implements TableSource {
    public static MarkedTable of(Table table) {
        return new MarkedTable(table, ColumnMarks.NONE);
    }

    @Override
    public Schema schema() {
        return table.schema();
    }

    @Override
    public int rowCount() {
        return table.rowCount();
    }

    @Override
    public Table read(List<String> names) {
        return table.keep(names);
    }
}
