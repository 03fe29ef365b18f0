package org.terrace.engine.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a small table row by row. Large ones are better made from arrays. */
public final class TableBuilder {
    private final Schema schema;
    private final List<ColumnBuilder> columns;

    public TableBuilder(Schema schema) {
        this.schema = schema;
        columns = schema.columns().stream().map(ColumnBuilder::new).toList();
    }

    /** Adds a row of strings and numbers in the schema's order. Null and NaN are missing values. */
    public void addRow(@Nullable Object... values) {
        if (values.length != columns.size()) {
            throw new IllegalArgumentException(values.length + " values for " + columns.size() + " columns");
        }
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value == null) {
                columns.get(i).addMissing();
            } else if (value instanceof Number number) {
                columns.get(i).addNumber(number.doubleValue());
            } else {
                columns.get(i).addText((String) value);
            }
        }
    }

    /** Adds the rows of a table that has these columns, in any order. */
    public void addRows(Table table) {
        for (int row = 0; row < table.rowCount(); row++) {
            int at = row;
            addRow(schema.names().stream()
                    .map(table::column)
                    .map(column -> column instanceof NumberColumn numbers ? numbers.get(at) : column.text(at))
                    .toArray());
        }
    }

    public Table build() {
        return Table.of(columns.stream().map(ColumnBuilder::build).toList());
    }
}
