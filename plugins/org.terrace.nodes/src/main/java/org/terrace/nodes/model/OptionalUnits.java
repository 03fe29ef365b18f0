package org.terrace.nodes.model;

import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;

/** For a node with policies at its first port and, optionally, units at its second, which outputs a row for each unit. */
public record OptionalUnits(String policyUnitColumn, String unitColumn) {
    /** The index of the Units input. */
    public static final int INDEX = 1;

    public static final Port INPUT = Port.optional(
            PortKind.UNITS,
            "Units",
            "One row for each unit of the map. Without it, the units are those that the policies name.");

    /** Promises the units with these columns added. */
    public OutputSpec configure(ConfigureContext context, List<ColumnSpec> added) {

        if (!context.isConnected(INDEX)) {
            return OutputSpec.of(Schema.of(ColumnSpec.text(SharedColumns.UNIT)).with(new Schema(added)));
        }

        return context.input(INDEX).with(added);
    }

    public Placement place(ExecuteContext context, Table policies) {
        return context.isConnected(INDEX)
                ? Placement.on(Units.of(context.input(INDEX).read(unitColumn), unitColumn), policies, policyUnitColumn)
                : Placement.within(policies, policyUnitColumn);
    }

    public Output output(ExecuteContext context, Placement placement, List<Column> added) {
        return context.isConnected(INDEX)
                ? context.input(INDEX).append(added)
                : Output.of(Table.of(TextColumn.of(
                                SharedColumns.UNIT, placement.units().codes()))
                        .with(added));
    }

    /** Returns the columns to read from the policies: these, and the codes. */
    public List<String> and(List<String> columns) {
        return Stream.concat(columns.stream(), Stream.of(policyUnitColumn)).toList();
    }
}
