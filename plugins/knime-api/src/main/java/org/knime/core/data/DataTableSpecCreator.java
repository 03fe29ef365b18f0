package org.knime.core.data;

public class DataTableSpecCreator {
    public DataTableSpecCreator(DataTableSpec table) {
        throw new UnsupportedOperationException();
    }

    public DataTableSpecCreator replaceColumn(int index, DataColumnSpec column) {
        throw new UnsupportedOperationException();
    }

    public DataTableSpec createSpec() {
        throw new UnsupportedOperationException();
    }
}
