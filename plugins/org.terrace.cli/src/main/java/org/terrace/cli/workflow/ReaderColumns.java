package org.terrace.cli.workflow;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.table.Schema;
import org.terrace.engine.tariff.Tariff;
import org.terrace.formats.table.ColumnNames;
import org.terrace.nodes.dialog.ColumnPicker;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.step.Workspace;

/**
 * Tells a Portfolio Reader how to read the columns that later nodes use: numbers as numbers, and codes and levels as text.
 * Every command reads policies by this one rule.
 */
public final class ReaderColumns {
    private static final String TEXT = "textColumns";
    private static final String NUMBERS = "numberColumns";
    private static final String OTHERS = "otherColumns";

    private final Node reader;
    private final Map<String, Boolean> isNumber = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public ReaderColumns(Node reader) {
        this.reader = reader;
    }

    /** Returns the names of all the file's columns, as the reader's own settings for its format have them. */
    public static Schema header(Node reader, Workspace workspace) {
        return withNoColumns(reader)
                .set(OTHERS, "text")
                .step()
                .configure(Map.of(), workspace)
                .get(0)
                .header()
                .schema();
    }

    /** Returns a reader of the same file and format that lists no column. */
    public static Node withNoColumns(Node reader) {
        Node copy = Node.alone(reader.type());
        reader.settings().forEach(setting -> setting.set(copy.step().parameters(), reader.get(setting.key())));
        return copy.set(TEXT, "").set(NUMBERS, "");
    }

    /** A column that is needed both ways is read as numbers. */
    public ReaderColumns add(String column, boolean needsNumbers) {
        if (!column.isEmpty()) {
            isNumber.merge(column, needsNumbers, Boolean::logicalOr);
        }
        return this;
    }

    /** Adds the columns that settings name, except those that are only copied or shown. */
    public ReaderColumns add(List<ColumnUse> uses) {
        uses.stream()
                .filter(use -> use.picker().kind() != ColumnPicker.Kind.VALUE)
                .forEach(use -> add(use.column(), use.needsNumbers()));
        return this;
    }

    /** Adds the columns that a tariff prices. */
    public ReaderColumns add(Tariff tariff) {
        tariff.columns().forEach(column -> add(column, tariff.numberColumns().contains(column)));
        return this;
    }

    /** Adds the sums of tariff cells, if a file has them. */
    public ReaderColumns addCellSums(Schema header) {
        Aggregates.among(header.names()).forEach(column -> add(column, true));
        return this;
    }

    public ReaderColumns only(Predicate<String> wanted) {
        isNumber.keySet().removeIf(wanted.negate());
        return this;
    }

    /** Adds the columns to the reader's lists. One that the user has listed stays where it is. */
    public void apply() {
        List<String> text = ColumnNames.parseList(reader.text(TEXT));
        List<String> numbers = ColumnNames.parseList(reader.text(NUMBERS));
        Stream.concat(text.stream(), numbers.stream()).forEach(isNumber::remove);
        reader.set(TEXT, listed(text, false)).set(NUMBERS, listed(numbers, true));
    }

    private String listed(List<String> given, boolean asNumbers) {
        return ColumnNames.formatList(Stream.concat(
                        given.stream(),
                        isNumber.entrySet().stream()
                                .filter(column -> column.getValue() == asNumbers)
                                .map(Map.Entry::getKey))
                .toList());
    }
}
