package org.terrace.formats.table;

import java.util.Optional;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.ColumnType;

/** Watches every cell of one column, to tell whether it holds whole numbers, other numbers or text. */
final class TypeGuess {
    private static final int STRAYS_COUNTED = 100;

    private final String name;
    private final NumberCell number = new NumberCell();
    private final Spellings spellings = new Spellings();
    private long numbers;
    private int strays;
    private String firstStray = "";
    private boolean codeLike;
    private boolean integers = true;
    private boolean fractions;
    private boolean quoted = true;
    private boolean quotedNeedlessly;
    private boolean quotedWords;
    private boolean points;
    private boolean commas;

    TypeGuess(String name) {
        this.name = name;
    }

    void see(Rows rows, int cell) {
        if (strays > STRAYS_COUNTED || codeLike) {
            return;
        }
        NumberCell.Form form = number.read(rows.bytes, rows.starts[cell], rows.ends[cell], rows.kinds[cell]);
        if (form == NumberCell.Form.MISSING) {
            quotedWords |= rows.kinds[cell] == Rows.QUOTED;
        } else if (form == NumberCell.Form.TEXT) {
            if (strays++ == 0) {
                firstStray = Phrases.quote(rows.text(cell)) + " in " + rows.place(rows.line);
            }
        } else {
            numbers++;
            spellings.see(rows, cell, number);
            codeLike = number.codeLike;
            integers &= number.whole && Math.abs(number.value) <= Integer.MAX_VALUE;
            fractions |= number.value != Math.rint(number.value)
                    || form == NumberCell.Form.UNSURE_POINT
                    || form == NumberCell.Form.UNSURE_COMMA;
            quoted &= rows.kinds[cell] == Rows.QUOTED;
            quotedNeedlessly = quoted && (quotedNeedlessly || !hasComma(rows, cell));
            points |= form == NumberCell.Form.POINT;
            commas |= form == NumberCell.Form.COMMA;
        }
    }

    /** Quotes that nothing else calls for mark text, as R and Terrace write it. */
    ColumnType type(boolean quotesEverything) {
        if (numbers == 0) {
            return strays > 0 || quotedWords || ColumnNames.namesCodes(name) ? ColumnType.TEXT : ColumnType.NUMBER;
        }
        if (strays > 0 || (points && commas) || isCodes(quotesEverything)) {
            return ColumnType.TEXT;
        }
        return integers ? ColumnType.INTEGER : ColumnType.NUMBER;
    }

    Spellings spellings() {
        return spellings;
    }

    /** Explains why a column that is nearly all numbers is text. */
    Optional<String> doubt(boolean quotesEverything) {
        if (isCodes(quotesEverything) || strays > STRAYS_COUNTED || strays * 4L > numbers) {
            return Optional.empty();
        }
        if (strays > 0) {
            return Optional.of(Phrases.quote(name) + " has " + firstStray);
        }
        return points && commas
                ? Optional.of(Phrases.quote(name) + " mixes decimal points and commas")
                : Optional.empty();
    }

    private boolean isCodes(boolean quotesEverything) {
        return codeLike || (quotedNeedlessly && !quotesEverything) || (!fractions && ColumnNames.namesCodes(name));
    }

    private static boolean hasComma(Rows rows, int cell) {
        for (int at = rows.starts[cell]; at < rows.ends[cell]; at++) {
            if (rows.bytes[at] == ',') {
                return true;
            }
        }
        return false;
    }
}
