package org.terrace.nodes.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.nodes.StepRun;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.MarkedTable;
import org.terrace.nodes.step.Step;

/** Small tables for tests, typed as text. */
public final class TypedRows {
    private TypedRows() {}

    /** Takes a header and rows with commas. A name that ends in # is a column of numbers, and an empty cell is missing. */
    public static Table of(String header, String... rows) {
        List<ColumnSpec> columns = Stream.of(header.split(",", -1))
                .map(name -> name.endsWith("#") ? ColumnSpec.number(name.replace("#", "")) : ColumnSpec.text(name))
                .toList();
        TableBuilder table = new TableBuilder(new Schema(columns));
        for (String row : rows) {
            String[] cells = row.split(",", -1);
            table.addRow(IntStream.range(0, cells.length)
                    .mapToObj(i -> cells[i].isEmpty()
                            ? null
                            : columns.get(i).type().isNumeric() ? (Object) Double.valueOf(cells[i]) : cells[i])
                    .toArray());
        }
        return table.build();
    }

    /** Returns the rows of some columns in the same form. */
    public static List<String> in(Table table, String... columns) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> Stream.of(columns)
                        .map(column -> Objects.toString(table.column(column).text(row), ""))
                        .collect(Collectors.joining(",")))
                .toList();
    }

    /** Runs a step as a new node would, after guessing the columns that are not set. */
    public static <P extends StoredParameters> StepRun run(Step<P> step, P parameters, Table... inputs) {
        Map<Integer, MarkedTable> ports = new HashMap<>();
        IntStream.range(0, inputs.length).forEach(port -> ports.put(port, MarkedTable.of(inputs[port])));
        new BoundStep<>(step, parameters).guess(ports);
        return StepRun.of(step, parameters, inputs);
    }
}
