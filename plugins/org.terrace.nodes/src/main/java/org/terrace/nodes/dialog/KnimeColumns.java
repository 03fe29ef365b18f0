package org.terrace.nodes.dialog;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataTableSpecCreator;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.node.parameters.NodeParametersInput;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.nodes.marks.ColumnMarks;
import org.terrace.nodes.marks.Header;

/** How KNIME's column types appear to a step. Whatever is not a number is text. */
public final class KnimeColumns {
    private KnimeColumns() {}

    public static Schema schemaOf(DataTableSpec table) {
        return new Schema(table.stream().map(KnimeColumns::specOf).toList());
    }

    public static Header headerOf(DataTableSpec table) {
        Map<String, Map<String, String>> marks = new HashMap<>();
        table.stream().forEach(column -> marks.put(column.getName(), properties(column, true)));
        return Header.of(schemaOf(table), new ColumnMarks(marks));
    }

    /** Returns what a dialog knows of one input. */
    public static Optional<Header> headerAt(NodeParametersInput input, int port) {
        return input.getInTableSpec(port).map(KnimeColumns::headerOf);
    }

    /** Returns the same columns with these marks. Other extensions' properties stay. */
    public static DataTableSpec marked(DataTableSpec table, ColumnMarks marks) {
        if (table.stream().allMatch(column -> properties(column, true).equals(marks.of(column.getName())))) {
            return table;
        }
        DataTableSpecCreator creator = new DataTableSpecCreator(table);
        table.stream().forEach(column -> {
            Map<String, String> properties = properties(column, false);
            properties.putAll(marks.of(column.getName()));
            DataColumnSpecCreator changed = new DataColumnSpecCreator(column);
            changed.setProperties(new DataColumnProperties(properties));
            creator.replaceColumn(table.findColumnIndex(column.getName()), changed.createSpec());
        });
        return creator.createSpec();
    }

    private static Map<String, String> properties(DataColumnSpec column, boolean ofTerrace) {
        Map<String, String> properties = new HashMap<>();
        for (String key : Collections.list(column.getProperties().properties())) {
            if (key.startsWith(ColumnMarks.PREFIX) == ofTerrace) {
                properties.put(key, column.getProperties().getProperty(key));
            }
        }
        return properties;
    }

    static ColumnSpec specOf(DataColumnSpec column) {
        if (column.getType().isCompatible(IntValue.class)) {
            return ColumnSpec.integer(column.getName());
        }
        return column.getType().isCompatible(DoubleValue.class)
                ? ColumnSpec.number(column.getName())
                : ColumnSpec.text(column.getName());
    }
}
