package org.terrace.nodes.knime;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnType;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.nodes.dialog.KnimeColumns;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;

/** Turns a step's output into a KNIME table. Added columns are joined to their input without rewriting it. */
final class KnimeOutput {
    private static final int ROWS_BETWEEN_CHECKS = 4096;

    private final ExecutionContext context;
    private final ExecutionMonitor progress;

    KnimeOutput(ExecutionContext context, ExecutionMonitor progress) {
        this.context = context;
        this.progress = progress;
    }

    static DataTableSpec specOf(BoundStep.Promise promise, DataTableSpec[] inputs) {
        OutputSpec output = promise.spec();
        return KnimeColumns.marked(
                output.hasSource()
                        ? rearranger(inputs[output.source()], output.columns(), List.of())
                                .createSpec()
                        : new DataTableSpec(columnSpecs(output.columns())),
                promise.header().marks());
    }

    BufferedDataTable write(BoundStep.Result result, BufferedDataTable[] inputs) throws CanceledExecutionException {
        BufferedDataTable table = write(result.output(), inputs);
        DataTableSpec marked = KnimeColumns.marked(table.getDataTableSpec(), result.marks());
        return marked.equals(table.getDataTableSpec()) ? table : context.createSpecReplacerTable(table, marked);
    }

    BufferedDataTable write(Output output, BufferedDataTable[] inputs) throws CanceledExecutionException {
        Table added = output.columns();
        if (!output.spec().hasSource()) {
            return newTable(added);
        }
        BufferedDataTable source = inputs[output.source()];
        int[] rows = output.rows();
        if (rows != null && rows.length < source.size()) {
            source = subset(source, rows);
        }
        if (added.columns().isEmpty()) {
            return source;
        }
        return context.createColumnRearrangeTable(
                source, rearranger(source.getDataTableSpec(), added.schema(), added.columns()), progress);
    }

    private BufferedDataTable newTable(Table table) throws CanceledExecutionException {
        BufferedDataContainer container = context.createDataContainer(new DataTableSpec(columnSpecs(table.schema())));
        try {
            for (int row = 0; row < table.rowCount(); row++) {
                report(row, table.rowCount());
                container.addRowToTable(new DefaultRow(RowKey.createRowKey((long) row), cells(table.columns(), row)));
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }

    private BufferedDataTable subset(BufferedDataTable source, int[] rows) throws CanceledExecutionException {
        BufferedDataContainer container = context.createDataContainer(source.getDataTableSpec());
        try (CloseableRowIterator all = source.iterator()) {
            int kept = 0;
            for (int position = 0; kept < rows.length; position++) {
                report(position, source.size());
                DataRow row = all.next();
                if (position == rows[kept]) {
                    container.addRowToTable(row);
                    kept++;
                }
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }

    private void report(int row, long rowCount) throws CanceledExecutionException {
        if (row % ROWS_BETWEEN_CHECKS == 0) {
            context.checkCanceled();
            progress.setProgress((double) row / rowCount);
        }
    }

    private static ColumnRearranger rearranger(DataTableSpec source, Schema added, List<Column> values) {
        ColumnRearranger rearranger = new ColumnRearranger(source);
        if (added.columns().isEmpty()) {
            return rearranger;
        }
        rearranger.remove(added.names().stream()
                .filter(name -> source.findColumnIndex(name) >= 0)
                .toArray(String[]::new));
        rearranger.append(new AbstractCellFactory(columnSpecs(added)) {
            @Override
            public DataCell[] getCells(DataRow row, long index) {
                return cells(values, (int) index);
            }
        });
        rearranger.permute(KnimeColumns.schemaOf(source).with(added).names().toArray(String[]::new));
        return rearranger;
    }

    private static DataColumnSpec[] columnSpecs(Schema schema) {
        return schema.columns().stream()
                .map(column -> new DataColumnSpecCreator(column.name(), typeOf(column.type())).createSpec())
                .toArray(DataColumnSpec[]::new);
    }

    private static DataType typeOf(ColumnType type) {
        return switch (type) {
            case TEXT -> StringCell.TYPE;
            case INTEGER -> IntCell.TYPE;
            case NUMBER -> DoubleCell.TYPE;
        };
    }

    private static DataCell[] cells(List<Column> columns, int row) {
        DataCell[] cells = new DataCell[columns.size()];
        Arrays.setAll(cells, i -> cell(columns.get(i), row));
        return cells;
    }

    private static DataCell cell(Column column, int row) {
        if (column.isMissing(row)) {
            return DataType.getMissingCell();
        }
        if (column instanceof NumberColumn numbers) {
            return column.spec().type() == ColumnType.INTEGER
                    ? new IntCell((int) numbers.get(row))
                    : new DoubleCell(numbers.get(row));
        }
        return new StringCell(Objects.requireNonNull(column.text(row)));
    }
}
