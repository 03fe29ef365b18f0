package org.knime.core.data;

public final class DataColumnSpecCreator {
    public DataColumnSpecCreator(String name, DataType type) {
        throw new UnsupportedOperationException();
    }

    public DataColumnSpec createSpec() {
        throw new UnsupportedOperationException();
    }

    public DataColumnSpecCreator(DataColumnSpec column) {
        throw new UnsupportedOperationException();
    }

    public void setProperties(DataColumnProperties properties) {
        throw new UnsupportedOperationException();
    }
}
