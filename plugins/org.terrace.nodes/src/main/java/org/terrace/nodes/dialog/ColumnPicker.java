package org.terrace.nodes.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.terrace.engine.table.ColumnSpec;

/** Offers the columns of one input that suit a setting. {@link Pick} has the ready-made ones. */
public abstract class ColumnPicker {
    private final int port;
    private final Kind kind;

    /** Which columns are offered. */
    public enum Kind {
        /** Every column: any can serve as a code or a factor. */
        ANY,
        /** Every column, to be shown or copied as it is. */
        VALUE,
        NUMBER,
        TEXT
    }

    ColumnPicker(int port, Kind kind) {
        this.port = port;
        this.kind = kind;
    }

    public int port() {
        return port;
    }

    public Kind kind() {
        return kind;
    }

    /** Tells whether the column may lie in any input, and not only in the one at {@link #port}. */
    public final boolean offersEveryInput() {
        return getClass().getEnclosingClass() == PickAcross.class;
    }

    boolean accepts(ColumnSpec column) {
        return kind == Kind.ANY || kind == Kind.VALUE || column.type().isNumeric() == (kind == Kind.NUMBER);
    }

    List<DataColumnSpec> offered(NodeParametersInput input) {
        return input.getInTableSpec(port).stream()
                .flatMap(DataTableSpec::stream)
                .filter(column -> accepts(KnimeColumns.specOf(column)))
                .toList();
    }

    /** Returns the suitable columns of all connected inputs, each name once. */
    List<DataColumnSpec> offeredByAny(NodeParametersInput input) {
        Map<String, DataColumnSpec> byName = new LinkedHashMap<>();
        Stream.of(input.getInTableSpecs())
                .filter(Objects::nonNull)
                .flatMap(DataTableSpec::stream)
                .filter(column -> accepts(KnimeColumns.specOf(column)))
                .forEach(column -> byName.putIfAbsent(column.getName(), column));
        return List.copyOf(byName.values());
    }

    /** A picker of one column that must be chosen, or of a list of columns. */
    public abstract static class Required extends ColumnPicker implements ColumnChoicesProvider {
        protected Required(int port, Kind kind) {
            super(port, kind);
        }

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return offered(input);
        }
    }

    /** A picker that also offers "None", stored as the empty name. */
    public abstract static class OrNone extends ColumnPicker implements StringChoicesProvider {
        protected OrNone(int port, Kind kind) {
            super(port, kind);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return withNone(offered(input));
        }

        static List<StringChoice> withNone(List<DataColumnSpec> columns) {
            return Stream.concat(
                            Stream.of(new StringChoice("", "None")),
                            columns.stream().map(c -> new StringChoice(c.getName(), c.getName())))
                    .toList();
        }
    }
}
