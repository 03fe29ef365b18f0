package org.terrace.formats.table;

import java.io.IOException;
import java.io.InputStream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.formats.input.Decoder;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.input.Limits;

/** Splits delimited text into rows (RFC 4180), with any line ends, and spaces allowed around cells. */
final class CsvRows extends Rows {
    private static final int NEEDS_MORE = -1;

    private final InputStream in;
    private final byte delimiter;
    private int position;
    private int limit;
    private boolean exhausted;
    private long nextLine = 1;
    private int innerBreaks;
    private boolean hasDoubledQuotes;

    CsvRows(InputFile file, String encoding, char delimiter, Monitor monitor) throws IOException {
        super(file.name(), new Decoder(file.name(), encoding));
        this.in = decoder.open(file.open(monitor));
        this.delimiter = (byte) delimiter;
    }

    @Override
    boolean next() throws IOException {
        line = nextLine;
        while (position < limit || !exhausted) {
            int end = split();
            if (end != NEEDS_MORE) {
                position = end;
                nextLine += 1 + innerBreaks;
                if (hasDoubledQuotes) {
                    undoubleQuotes();
                }
                return true;
            }
            refill();
        }
        return false;
    }

    @Override
    int untrimmedStart(int cell) {
        int at = starts[cell];
        while (kinds[cell] == BARE && at > 0 && isPadding(bytes[at - 1])) {
            at--;
        }
        return at;
    }

    @Override
    int untrimmedEnd(int cell) {
        int at = ends[cell];
        // The cells that fill up a short row end at 0, where the spaces belong to another.
        while (kinds[cell] == BARE && at > 0 && at < limit && isPadding(bytes[at])) {
            at++;
        }
        return at;
    }

    @Override
    String place(long number) {
        return "line " + number;
    }

    @Override
    boolean omitsEmptyCells() {
        return false;
    }

    @Override
    boolean impliesDecimalPoint() {
        return delimiter == ',';
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Finds the cells of the row at the position, and returns where the next starts. */
    private int split() {
        byte[] data = bytes;
        int stop = limit;
        byte separator = delimiter;
        count = 0;
        innerBreaks = 0;
        hasDoubledQuotes = false;
        int at = position;
        while (true) {
            at = skipSpaces(at);
            if (at < stop && data[at] == '"') {
                at = quotedCell(at + 1);
                if (at == NEEDS_MORE) {
                    return NEEDS_MORE;
                }
            } else {
                int start = at;
                while (at < stop && data[at] != separator && data[at] != '\n' && data[at] != '\r') {
                    at++;
                }
                int end = at;
                while (end > start && isSpace(data[end - 1])) {
                    end--;
                }
                addCell(start, end, BARE);
            }
            if (at == stop) {
                return exhausted ? at : NEEDS_MORE;
            }
            if (data[at] != separator) {
                return afterLineEnd(at);
            }
            at++;
        }
    }

    private int afterLineEnd(int at) {
        if (bytes[at] == '\n') {
            return at + 1;
        }
        if (bytes[at] != '\r') {
            throw new InputException(file + " has text after a closing quote in " + place(line + innerBreaks)
                    + (innerBreaks > 0 ? "; the quote may be one left open in " + place(line) : "")
                    + ". Close the quote, write a quote inside a value as \"\", or set "
                    + SettingMention.of("delimiter") + ".");
        }
        if (at + 1 == limit) {
            return exhausted ? limit : NEEDS_MORE;
        }
        return bytes[at + 1] == '\n' ? at + 2 : at + 1;
    }

    private int quotedCell(int start) {
        for (int at = start; at < limit; at++) {
            byte b = bytes[at];
            if (b == '"') {
                if (at + 1 == limit || bytes[at + 1] != '"') {
                    addCell(start, at, QUOTED);
                    return skipSpaces(at + 1);
                }
                hasDoubledQuotes = true;
                at++;
            } else if (b == '\r' || (b == '\n' && bytes[at - 1] != '\r')) {
                innerBreaks++;
            }
        }
        if (exhausted) {
            throw new InputException(file + " has a quote in " + place(line) + " that is never closed. Close it, or"
                    + " export the file again if it was cut short.");
        }
        return NEEDS_MORE;
    }

    private int skipSpaces(int from) {
        int at = from;
        while (at < limit && isSpace(bytes[at])) {
            at++;
        }
        return at;
    }

    /** Byte 26 is the end-of-file mark that old Windows programs append. */
    private boolean isSpace(byte b) {
        return b <= ' ' && (b == ' ' || b == '\t' || b == 26) && b != delimiter;
    }

    private boolean isPadding(byte b) {
        return (b == ' ' || b == '\t') && b != delimiter;
    }

    private void undoubleQuotes() {
        for (int cell = 0; cell < count; cell++) {
            if (kinds[cell] == QUOTED) {
                int to = starts[cell];
                int from = to;
                while (from < ends[cell]) {
                    byte b = bytes[from];
                    bytes[to++] = b;
                    from += b == '"' ? 2 : 1;
                }
                ends[cell] = to;
            }
        }
    }

    private void refill() throws IOException {
        int kept = limit - position;
        if (kept >= Limits.LINE_BYTES) {
            throw Limits.exceeded(
                    file,
                    Limits.LINE_BYTES >> 20,
                    "MB in " + place(line),
                    "Look for a quote there that is never closed.");
        }
        byte[] target =
                kept > bytes.length / 2 && bytes.length < Limits.LINE_BYTES ? new byte[2 * bytes.length] : bytes;
        System.arraycopy(bytes, position, target, 0, kept);
        bytes = target;
        position = 0;
        limit = kept + in.readNBytes(bytes, kept, bytes.length - kept);
        exhausted = limit < bytes.length;
    }
}
