package org.terrace.formats.table;

import java.util.regex.Pattern;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Spaces;

/** The spelling of text cells, which the reader and the writer must agree on. */
final class CellSpelling {
    static final String NA = "NA";

    /** A spreadsheet's own missing value. */
    static final String ABSENT = "#N/A";

    private static final Pattern COMMA_NUMBER = Pattern.compile("'*+[+-]?[\\d. ]*+,[\\d., ]*+");

    private CellSpelling() {}

    /** Puts an apostrophe before text that a spreadsheet would run, or that looks as if it had been given one. */
    static String guard(String text) {
        return needsGuard(text) || (text.startsWith("'") && isCommaNumber(text)) ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    static String unguard(String text) {
        return text.startsWith("'") && (needsGuard(text) || isCommaNumber(text)) ? text.substring(1) : text;
    }

    /** Text such as 1,234 needs quotes anyway, so only an apostrophe can show that it is no number. */
    static boolean isCommaNumber(String text) {
        return COMMA_NUMBER.matcher(text).matches();
    }

    /** Tells whether a spreadsheet would run a cell as it stands. It runs no signed number, lone dash or guarded text. */
    static boolean isFormula(String text) {
        return !text.startsWith("'")
                && needsGuard(text)
                && !Spaces.trim(text).equals("-")
                && new NumberCell().read(text) == NumberCell.Form.TEXT;
    }

    private static boolean needsGuard(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        String rest = Spaces.trim(text.substring(at));
        return !rest.isEmpty()
                && "=+-@\uFF1D\uFF0B\uFF0D\uFF20".indexOf(rest.charAt(0)) >= 0
                && Double.isNaN(Numbers.parse(rest));
    }
}
