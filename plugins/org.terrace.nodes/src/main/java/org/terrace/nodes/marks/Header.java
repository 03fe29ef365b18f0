package org.terrace.nodes.marks;

import org.terrace.engine.table.Schema;

/** What is known of a table before its rows are. */
public interface Header {
    Schema schema();

    ColumnMarks marks();

    static Header of(Schema schema, ColumnMarks marks) {
        record Known(Schema schema, ColumnMarks marks) implements Header {}
        return new Known(schema, marks);
    }

    static Header of(Schema schema) {
        return of(schema, ColumnMarks.NONE);
    }
}
