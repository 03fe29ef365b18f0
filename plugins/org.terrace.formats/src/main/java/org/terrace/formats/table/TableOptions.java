package org.terrace.formats.table;

import java.util.List;
import java.util.stream.Stream;

/** Which columns of a table file to read, and as what. Names match in any letter case. */
public record TableOptions(List<String> textColumns, List<String> numberColumns, Others otherColumns, Dialect dialect) {
    /** Every column, typed by its values. */
    public static final TableOptions GUESS = of(List.of(), List.of(), Others.GUESS);

    /** What becomes of the columns that are not listed. */
    public enum Others {
        /** Numbers where the whole column is numbers and not codes, otherwise text. */
        GUESS,
        /** As {@link #GUESS}, but a column of a few classes is text if numbers would merge two, such as 1.1 and 1.10. */
        GUESS_CODES,
        TEXT,
        /** Text exactly as each cell holds it, which {@link CsvWriter} writes back alike. Only an empty cell is missing. */
        AS_WRITTEN,
        SKIP
    }

    public TableOptions {
        textColumns = List.copyOf(textColumns);
        numberColumns = List.copyOf(numberColumns);
    }

    public static TableOptions of(List<String> textColumns, List<String> numberColumns, Others otherColumns) {
        return new TableOptions(textColumns, numberColumns, otherColumns, Dialect.DETECT);
    }

    List<String> listed() {
        return Stream.concat(textColumns.stream(), numberColumns.stream()).toList();
    }
}
