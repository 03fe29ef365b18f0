package org.terrace.nodes.knime;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.ColumnBuilder;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.ColumnType;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.nodes.dialog.KnimeColumns;
import org.terrace.nodes.marks.ColumnMarks;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.step.TableSource;

/** Reads the columns that a step asks for from a KNIME table. */
final class KnimeInput implements TableSource {
    private static final String DEFAULT_KEY_PREFIX = "Row";
    private static final long LARGEST_EXACT = 1L << 53;
    private static final int ROWS_BETWEEN_CHECKS = 4096;

    private final BufferedDataTable table;
    private final Runnable checkCancelled;
    private final Header header;

    KnimeInput(BufferedDataTable table, Runnable checkCancelled) {
        this.table = table;
        this.checkCancelled = checkCancelled;
        this.header = KnimeColumns.headerOf(table.getDataTableSpec());
    }

    @Override
    public Schema schema() {
        return header.schema();
    }

    @Override
    public ColumnMarks marks() {
        return header.marks();
    }

    @Override
    public int rowCount() {
        if (table.size() > Integer.MAX_VALUE - 8) {
            throw new InputException("The table has " + Phrases.count(table.size(), "row")
                    + ", more than the 2 billion that Terrace can hold. Aggregate it first.");
        }
        return (int) table.size();
    }

    @Override
    public Table read(List<String> names) {
        return read(names, index -> schema().columns().get(index));
    }

    @Override
    public Table readToCompare(List<String> names) {
        List<DataColumnSpec> stored = table.getDataTableSpec().stream().toList();
        return read(names, index -> {
            ColumnSpec column = schema().columns().get(index);
            boolean isLong = column.type() == ColumnType.NUMBER
                    && stored.get(index).getType().isCompatible(LongValue.class);
            return isLong ? ColumnSpec.text(column.name()) : column;
        });
    }

    private Table read(List<String> names, IntFunction<ColumnSpec> specs) {
        int[] indices = names.stream()
                .mapToInt(table.getDataTableSpec()::findColumnIndex)
                .toArray();
        List<ColumnBuilder> columns = Arrays.stream(indices)
                .mapToObj(i -> new ColumnBuilder(specs.apply(i)))
                .toList();
        int[] sourceRows = new int[rowCount()];
        try (CloseableRowIterator rows =
                table.filter(TableFilter.materializeCols(indices)).iterator()) {
            for (int position = 0; rows.hasNext(); position++) {
                if (position % ROWS_BETWEEN_CHECKS == 0) {
                    checkCancelled.run();
                }
                DataRow row = rows.next();
                sourceRows[position] = sourceRow(row.getKey().getString(), position);
                for (int i = 0; i < indices.length; i++) {
                    add(columns.get(i), row.getCell(indices[i]), sourceRows[position]);
                }
            }
        }
        return Table.of(columns.stream().map(ColumnBuilder::build).toList(), sourceRows);
    }

    /** KNIME's default row IDs survive filters, so they tell where a row stood in its file. */
    private static int sourceRow(String key, int position) {
        int start = DEFAULT_KEY_PREFIX.length();
        boolean isDefault = key.startsWith(DEFAULT_KEY_PREFIX) && key.length() > start && key.length() <= start + 9;
        for (int i = start; isDefault && i < key.length(); i++) {
            isDefault = key.charAt(i) >= '0' && key.charAt(i) <= '9';
        }
        return isDefault ? Integer.parseInt(key, start, key.length(), 10) : position;
    }

    private static void add(ColumnBuilder column, DataCell cell, int row) {
        if (cell.isMissing()) {
            column.addMissing();
        } else if (!column.spec().type().isNumeric()) {
            column.addText(cell instanceof StringValue text ? text.getStringValue() : cell.toString());
        } else if (cell instanceof LongValue whole
                && (whole.getLongValue() > LARGEST_EXACT || whole.getLongValue() < -LARGEST_EXACT)) {
            throw new InputException("Column " + Phrases.quote(column.spec().name()) + " has " + whole.getLongValue()
                    + " in row " + (row + 1)
                    + ", too many digits to keep as a number. Convert the column with Number to String.");
        } else {
            column.addNumber(((DoubleValue) cell).getDoubleValue());
        }
    }
}
