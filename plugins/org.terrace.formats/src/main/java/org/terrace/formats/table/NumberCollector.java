package org.terrace.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.formats.table.Dialect.DecimalMark;

/** Collects a number column. Values like 1,234 wait until the whole file has shown its decimal mark. */
final class NumberCollector {
    private static final int CHUNK = 1024;

    private final ColumnSpec spec;
    private final DecimalMark chosen;
    private final NumberCell number = new NumberCell();
    private final List<double[]> chunks = new ArrayList<>();
    private final BitSet unsurePoints = new BitSet();
    private final BitSet unsureCommas = new BitSet();
    private double[] chunk = new double[0];
    private int size;
    private DecimalMark shown = DecimalMark.DETECT;
    private String shownBy = "";
    private String firstUnsure = "";
    private String currency = "";

    NumberCollector(ColumnSpec spec, DecimalMark chosen) {
        this.spec = spec;
        this.chosen = chosen;
    }

    void add(Rows rows, int cell) {
        NumberCell.Form form = number.read(rows.bytes, rows.starts[cell], rows.ends[cell], rows.kinds[cell]);
        if (form == NumberCell.Form.TEXT) {
            form = readLedger(rows, cell);
        }
        switch (form) {
            case TEXT ->
                throw new InputException(where(rows, cell) + ", which is not a number. Correct it, leave the cell"
                        + " empty if the value is unknown, or read the column as text.");
            case MISSING -> number.value = Double.NaN;
            case POINT -> show(DecimalMark.POINT, rows, cell);
            case COMMA -> show(DecimalMark.COMMA, rows, cell);
            case UNSURE_POINT, UNSURE_COMMA -> {
                firstUnsure = firstUnsure.isEmpty() ? where(rows, cell) : firstUnsure;
                (form == NumberCell.Form.UNSURE_POINT ? unsurePoints : unsureCommas).set(size);
            }
            case NEUTRAL -> {}
        }
        if (size % CHUNK == 0) {
            chunk = new double[CHUNK];
            chunks.add(chunk);
        }
        chunk[size++ % CHUNK] = number.value;
    }

    /** Returns the mark that this column's own values prove, or DETECT. */
    DecimalMark shown() {
        return shown;
    }

    /** Returns the column, given the marks that the file's number columns prove. */
    NumberColumn build(Set<DecimalMark> inFile, boolean impliesPoint) {
        double[] values = new double[size];
        for (int i = 0; i < chunks.size(); i++) {
            System.arraycopy(chunks.get(i), 0, values, i * CHUNK, Math.min(CHUNK, size - i * CHUNK));
        }
        chunks.clear();
        if (!firstUnsure.isEmpty()) {
            (mark(inFile, impliesPoint) == DecimalMark.POINT ? unsurePoints : unsureCommas)
                    .stream().forEach(row -> values[row] /= 1000);
        }
        return NumberColumn.of(spec, values);
    }

    private NumberCell.Form readLedger(Rows rows, int cell) {
        NumberCell.Form form = number.readLedger(rows.text(cell));
        currency = currency.isEmpty() ? number.currency : currency;
        if (form != NumberCell.Form.TEXT && !number.currency.isEmpty() && !number.currency.equals(currency)) {
            throw new InputException(
                    where(rows, cell) + ", but " + currency + " above it. Convert the amounts to one currency.");
        }
        return form;
    }

    private DecimalMark mark(Set<DecimalMark> inFile, boolean impliesPoint) {
        if (chosen != DecimalMark.DETECT) {
            return chosen;
        }
        if (shown != DecimalMark.DETECT) {
            return shown;
        }
        if (inFile.size() == 1) {
            return inFile.iterator().next();
        }
        if (inFile.isEmpty() && impliesPoint && unsureCommas.isEmpty()) {
            return DecimalMark.POINT;
        }
        throw new InputException(
                firstUnsure + ", and nothing in the file shows whether that mark stands before decimals"
                        + " or between thousands. Set " + SettingMention.to("decimalMark", "point") + ", or "
                        + SettingMention.to("decimalMark", "comma") + ".");
    }

    private void show(DecimalMark mark, Rows rows, int cell) {
        if (mark == shown) {
            return;
        }
        if (chosen != DecimalMark.DETECT && mark != chosen) {
            throw new InputException(where(rows, cell) + ", which is not a number with a decimal "
                    + chosen.name().toLowerCase(Locale.ROOT) + ". Correct the value, or set "
                    + SettingMention.to("decimalMark", mark.name().toLowerCase(Locale.ROOT)) + ".");
        }
        if (shown != DecimalMark.DETECT) {
            throw new InputException(
                    where(rows, cell) + ", but " + shownBy + ". Use one decimal mark in the whole column.");
        }
        shown = mark;
        shownBy = value(rows, cell);
    }

    private String where(Rows rows, int cell) {
        return "Column " + Phrases.quote(spec.name()) + " of " + rows.file + " has " + value(rows, cell);
    }

    private static String value(Rows rows, int cell) {
        return Phrases.quote(rows.text(cell)) + " in " + rows.place(rows.line);
    }
}
