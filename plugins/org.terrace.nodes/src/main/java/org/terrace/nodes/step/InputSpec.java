package org.terrace.nodes.step;

import java.util.List;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.nodes.marks.ColumnMarks;
import org.terrace.nodes.marks.Header;

/** The columns at one input port. */
public sealed class InputSpec implements Header permits Input {
    private final int index;
    private final Port port;
    private final Header header;

    InputSpec(int index, Port port, Header header) {
        this.index = index;
        this.port = port;
        this.header = header;
    }

    @Override
    public Schema schema() {
        return header.schema();
    }

    @Override
    public ColumnMarks marks() {
        return header.marks();
    }

    /** Checks that the column of the setting with this key exists. Only what {@link ColumnChecks} cannot know needs it. */
    public ColumnSpec requireColumn(String name, String key) {
        if (name.isEmpty()) {
            throw new InputException("No column is chosen for " + SettingMention.of(key) + ". Choose one of "
                    + Phrases.examples(schema().names()) + ".");
        }
        return column(name);
    }

    /** Checks also that the column is numeric. */
    public ColumnSpec requireNumbers(String name, String key) {
        ColumnSpec column = requireColumn(name, key);
        if (!column.type().isNumeric()) {
            throw new InputException("Column " + Phrases.quote(column.name()) + " in " + place() + " holds text, but "
                    + SettingMention.of(key) + " needs numbers. Choose another column, or list this one under "
                    + SettingMention.of("PortfolioReader.numberColumns")
                    + ", which names the first row that is not a number.");
        }
        return column;
    }

    /** Returns a column under the name that the table gives it, and fails if there is none. */
    public ColumnSpec column(String name) {
        return schema().require(name, place());
    }

    /** Promises an output with this input's columns and these added. */
    public OutputSpec with(ColumnSpec... added) {
        return with(List.of(added));
    }

    /** Promises an output with this input's columns and these added. */
    public OutputSpec with(List<ColumnSpec> added) {
        return new OutputSpec(index, new Schema(added));
    }

    public int index() {
        return index;
    }

    public Port port() {
        return port;
    }

    String place() {
        return "the " + port.name() + " table";
    }
}
