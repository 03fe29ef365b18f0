package org.terrace.nodes.step;

import java.util.List;
import org.terrace.engine.table.Table;
import org.terrace.nodes.marks.Header;

/** An input table whose columns are loaded only when a step asks for them. */
public interface TableSource extends Header {
    int rowCount();

    /** Loads columns that the schema has under exactly these distinct names. */
    Table read(List<String> names);

    /** Loads columns only to tell rows apart, so that no value is too long for it. */
    default Table readToCompare(List<String> names) {
        return read(names);
    }
}
