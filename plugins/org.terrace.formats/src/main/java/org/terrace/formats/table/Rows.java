package org.terrace.formats.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.terrace.formats.input.Decoder;
import org.terrace.formats.input.Limits;

/** A cursor over the rows of a CSV file or a sheet. Cells are ranges of one array, so reading allocates nothing. */
abstract class Rows implements Closeable {
    /** A cell without quotes, and without the spaces around it. */
    static final byte BARE = 0;

    static final byte QUOTED = 1;

    /** A workbook's number, which always has a decimal point. */
    static final byte NUMERIC = 2;

    final String file;
    final Decoder decoder;
    byte[] bytes = new byte[1 << 16];
    int[] starts = new int[16];
    int[] ends = new int[16];
    byte[] kinds = new byte[16];
    int count;

    /** The line on which the row starts, counted from 1. */
    long line;

    Rows(String file, Decoder decoder) {
        this.file = file;
        this.decoder = decoder;
    }

    /** Moves to the next row, and tells whether there is one. */
    abstract boolean next() throws IOException;

    /** Returns where a cell starts if the spaces before it count. Those outside quotes never do. */
    abstract int untrimmedStart(int cell);

    /** Returns where a cell ends if the spaces after it count. */
    abstract int untrimmedEnd(int cell);

    /** Names a line in a message. */
    abstract String place(long number);

    /** Tells whether a row may leave out its last cells when they are empty. */
    abstract boolean omitsEmptyCells();

    /** Tells whether 1.234 has decimals when nothing in the file says otherwise. */
    abstract boolean impliesDecimalPoint();

    final void addCell(int start, int end, byte kind) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            kinds = Arrays.copyOf(kinds, 2 * count);
        }
        // Spreadsheets pad rows with empty cells, up to their own limit of 16,384.
        if (count >= (start == end ? 2 * Limits.COLUMNS : Limits.COLUMNS)) {
            throw Limits.exceeded(
                    file, Limits.COLUMNS, "columns in " + place(line), "Export only those that you need.");
        }
        starts[count] = start;
        ends[count] = end;
        kinds[count++] = kind;
    }

    /** Returns the number of cells up to the last that is not empty. */
    final int extent() {
        int extent = count;
        while (extent > 0 && starts[extent - 1] == ends[extent - 1]) {
            extent--;
        }
        return extent;
    }

    final boolean hasQuotedCell() {
        return IntStream.range(0, count).anyMatch(cell -> kinds[cell] == QUOTED);
    }

    final String text(int cell) {
        return decoder.decode(bytes, starts[cell], ends[cell]);
    }
}
