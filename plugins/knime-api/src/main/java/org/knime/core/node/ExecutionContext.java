package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;

public class ExecutionContext extends ExecutionMonitor {
    public BufferedDataContainer createDataContainer(DataTableSpec spec) {
        throw new UnsupportedOperationException();
    }

    public BufferedDataTable createColumnRearrangeTable(
            BufferedDataTable table, ColumnRearranger rearranger, ExecutionMonitor progress)
            throws CanceledExecutionException {
        throw new UnsupportedOperationException();
    }

    public BufferedDataTable createSpecReplacerTable(BufferedDataTable table, DataTableSpec spec) {
        throw new UnsupportedOperationException();
    }
}
