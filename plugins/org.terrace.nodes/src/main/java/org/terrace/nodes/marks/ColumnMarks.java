package org.terrace.nodes.marks;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Terrace's properties of each column of one table, by the column's name. KNIME keeps them through most of its nodes. */
public record ColumnMarks(Map<String, Map<String, String>> byColumn) {
    public static final ColumnMarks NONE = new ColumnMarks(Map.of());

    /** Starts the key of every property that is Terrace's. */
    public static final String PREFIX = "terrace.";

    public ColumnMarks {
        byColumn = Map.copyOf(byColumn);
    }

    public Map<String, String> of(String column) {
        return byColumn.getOrDefault(column, Map.of());
    }

    /** Returns the marks with these properties set on one column. */
    public ColumnMarks with(String column, Map<String, String> properties) {
        Map<String, String> merged = new HashMap<>(of(column));
        merged.putAll(properties);
        return replacing(column, merged);
    }

    /** Returns the marks with these properties taken off some columns. */
    public ColumnMarks without(Collection<String> columns, Collection<String> keys) {
        ColumnMarks marks = this;
        for (String column : columns) {
            Map<String, String> kept = new HashMap<>(of(column));
            if (kept.keySet().removeAll(keys)) {
                marks = marks.replacing(column, kept);
            }
        }
        return marks;
    }

    private ColumnMarks replacing(String column, Map<String, String> properties) {
        Map<String, Map<String, String>> all = new HashMap<>(byColumn);
        all.put(column, Map.copyOf(properties));
        return new ColumnMarks(all);
    }
}
