package org.terrace.engine.dates;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

/** The dates in some columns of one table, as days since 1970-01-01. Each distinct value is read once. */
public final class Dates {
    /** A blank, or a stand-in for an unknown date, such as 1900-01-01. It is below every date. */
    public static final int MISSING = Integer.MIN_VALUE;

    /** A date from 2099 on, such as 9999-12-31, which stands for no end. It is above every date. */
    public static final int OPEN = Integer.MAX_VALUE;

    /** A column, with the day of each level that occurs under either order. */
    private record Levels(TextColumn text, int[] dayFirst, int[] monthFirst) {}

    private final Map<String, Levels> columns;
    private final DateOrder order;

    private Dates(Map<String, Levels> columns, DateOrder order) {
        this.columns = columns;
        this.order = order;
    }

    /** Reads columns of text or numbers, which settle the order of day and month together. An empty name is passed over. */
    public static Dates read(Table table, DateOrder order, String... columns) {
        return read(table, order, false, List.of(columns));
    }

    /** Returns each row's year, or NaN where the date is missing or open. Day and month may stay ambiguous. */
    public static double[] years(Table table, String column, DateOrder order) {
        return Arrays.stream(read(table, order, true, List.of(column)).days(column))
                .mapToDouble(day -> isDate(day) ? LocalDate.ofEpochDay(day).getYear() : Double.NaN)
                .toArray();
    }

    /** Reads a date that the user typed into the setting with this key. */
    public static int ofSetting(String text, DateOrder order, String key) {
        Reading reading = DateText.read(text);
        int day = reading.in(order == DateOrder.AUTO ? reading.shownOrder() : order);
        boolean isAmbiguous = order == DateOrder.AUTO
                && reading.shownOrder() == DateOrder.AUTO
                && reading.dayFirst() != reading.monthFirst();
        if (day == Reading.NO_DATE || !isDate(day) || isAmbiguous || reading.yearFirst() != null) {
            throw new InputException(SettingMention.of(key) + " is " + Phrases.quote(text)
                    + ", which is not clearly a date. Write it as in 2023-12-31.");
        }
        return day;
    }

    /** Tells whether a day is neither missing nor open. */
    public static boolean isDate(int day) {
        return day != MISSING && day != OPEN;
    }

    /** Spells a day that {@link #isDate} as in 2023-12-31. */
    public static String toText(int day) {
        return LocalDate.ofEpochDay(day).toString();
    }

    /** Spells days, all of which are dates, as in 2023-12-31. The levels are in the order in which they first occur. */
    public static TextColumn toColumn(String name, int[] days) {
        int first = Arrays.stream(days).min().orElse(0);
        int[] codesPlusOne = new int[Arrays.stream(days).max().orElse(0) - first + 1];
        List<String> levels = new ArrayList<>();
        int[] codes = new int[days.length];
        for (int row = 0; row < codes.length; row++) {
            if (codesPlusOne[days[row] - first] == 0) {
                levels.add(toText(days[row]));
                codesPlusOne[days[row] - first] = levels.size();
            }
            codes[row] = codesPlusOne[days[row] - first] - 1;
        }
        return TextColumn.ofCodes(name, codes, levels);
    }

    /** Returns a new array with each row's day, {@link #MISSING} or {@link #OPEN}, for a column that was read. */
    public int[] days(String column) {
        Levels levels = Objects.requireNonNull(columns.get(column), column);
        int[] ofLevel = order == DateOrder.MONTH_FIRST ? levels.monthFirst() : levels.dayFirst();
        return Arrays.stream(levels.text().codes())
                .map(code -> code == TextColumn.MISSING ? MISSING : ofLevel[code])
                .toArray();
    }

    private static Dates read(Table table, DateOrder order, boolean onlyYearsMatter, List<String> names) {
        OrderEvidence evidence = new OrderEvidence(table, onlyYearsMatter);
        Map<String, Levels> columns = new HashMap<>();
        for (String name : names) {
            if (!name.isEmpty()) {
                columns.put(name, levels(table, name, order, evidence));
            }
        }
        return new Dates(columns, order == DateOrder.AUTO ? evidence.order() : order);
    }

    private static Levels levels(Table table, String column, DateOrder order, OrderEvidence evidence) {
        TextColumn text = table.text(column);
        Levels levels = new Levels(
                text, new int[text.levels().size()], new int[text.levels().size()]);
        BitSet seen = new BitSet();
        for (int row = 0; row < text.size(); row++) {
            int code = text.codes()[row];
            if (code != TextColumn.MISSING && !seen.get(code)) {
                seen.set(code);
                Reading reading = DateText.read(text.levels().get(code));
                if (reading.in(order == DateOrder.AUTO ? reading.shownOrder() : order) == Reading.NO_DATE) {
                    throw table.badValue(column, row, whyNoDate(reading, order));
                }
                evidence.see(column, row, reading);
                levels.dayFirst()[code] = reading.dayFirst();
                levels.monthFirst()[code] = reading.monthFirst();
            }
        }
        return levels;
    }

    private static String whyNoDate(Reading reading, DateOrder order) {
        if (reading.shownOrder() == DateOrder.AUTO) {
            return "which is not a date. Write it as in 2023-12-31, or choose another column.";
        }
        return "which is not a date with the " + (order == DateOrder.DAY_FIRST ? "day" : "month")
                + " first. Correct it, or set "
                + SettingMention.to("dateOrder", reading.shownOrder().name().toLowerCase(Locale.ROOT)) + ".";
    }
}
