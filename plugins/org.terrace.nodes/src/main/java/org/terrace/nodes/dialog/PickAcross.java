package org.terrace.nodes.dialog;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;

/** Pickers of the columns of every input, for a setting that may name a column of the policies or of the units. */
public final class PickAcross {
    private PickAcross() {}

    public static final class Any extends ColumnPicker.Required {
        public Any() {
            super(0, Kind.ANY);
        }

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return offeredByAny(input);
        }
    }

    public static final class AnyOrNone extends ColumnPicker.OrNone {
        public AnyOrNone() {
            super(0, Kind.ANY);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return withNone(offeredByAny(input));
        }
    }

    public static final class NumericOrNone extends ColumnPicker.OrNone {
        public NumericOrNone() {
            super(0, Kind.NUMBER);
        }

        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return withNone(offeredByAny(input));
        }
    }

    public static final class Numeric extends ColumnPicker.Required {
        public Numeric() {
            super(0, Kind.NUMBER);
        }

        @Override
        public List<DataColumnSpec> columnChoices(NodeParametersInput input) {
            return offeredByAny(input);
        }
    }
}
