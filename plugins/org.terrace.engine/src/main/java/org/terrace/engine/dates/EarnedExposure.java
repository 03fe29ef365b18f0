package org.terrace.engine.dates;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.RowCount;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

/**
 * The years of cover between two dates.
 *
 * @param valuation the day that takes the place of later, blank and open ends
 */
public record EarnedExposure(DateOrder order, LastDay lastDay, YearLength yearLength, OptionalInt valuation) {
    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.number(SharedColumns.EXPOSURE),
            ColumnSpec.text(SharedColumns.COVER_START),
            ColumnSpec.text(SharedColumns.COVER_END));

    /** A longer row is likelier to hold a stand-in for an open end, or a slip, than a real term. */
    private static final int LONGEST_USUAL_YEARS = 20;

    /** Whether the end date is a day of cover, as in 2023-12-31, or the first day without, as in 2024-01-01. */
    public enum LastDay {
        DETECT,
        COVERED,
        NOT_COVERED
    }

    /** The days that make one year of exposure. */
    public enum YearLength {
        DAYS_365,
        DAYS_365_25,
        /** A day is 1/366 in a leap year, and 1/365 in any other. */
        CALENDAR_YEAR;

        /** Returns the years from the start of one day to the start of another. */
        double between(int from, int to) {
            if (this != CALENDAR_YEAR) {
                return (to - from) / (this == DAYS_365 ? 365 : 365.25);
            }
            LocalDate first = LocalDate.ofEpochDay(from);
            LocalDate last = LocalDate.ofEpochDay(to);
            return (last.getYear() - first.getYear()) + (shareOfYear(last) - shareOfYear(first));
        }

        private static double shareOfYear(LocalDate date) {
            return (date.getDayOfYear() - 1.0) / date.lengthOfYear();
        }
    }

    /** Returns the columns of {@link #SCHEMA}. Cover that starts after the valuation ends the day before it starts. */
    public List<Column> of(Table policies, String startColumn, String endColumn, Monitor monitor) {
        Dates dates = Dates.read(policies, order, startColumn, endColumn);
        int[] start = dates.days(startColumn);
        int[] end = dates.days(endColumn);
        check(policies, startColumn, endColumn, start, end);
        monitor.progress(0.4);
        int extraDay = isLastDayCovered(start, end, monitor) ? 1 : 0;
        valuation.ifPresent(day -> cut(policies, start, end, day, monitor));
        double[] exposure = new double[start.length];
        Arrays.setAll(exposure, row -> end[row] < start[row] ? 0 : yearLength.between(start[row], end[row] + extraDay));
        monitor.progress(0.8);
        RowCount.of(policies, row -> exposure[row] > LONGEST_USUAL_YEARS)
                .ifAny(rows -> monitor.warn("The cover lasts more than " + LONGEST_USUAL_YEARS + " years in " + rows
                        + ". If such an end date stands for no end, set " + SettingMention.of("valuationDate") + "."));
        return List.of(
                NumberColumn.of(SharedColumns.EXPOSURE, exposure),
                sharingCodes(Dates.toColumn(SharedColumns.COVER_START, start), policies.column(startColumn)),
                sharingCodes(Dates.toColumn(SharedColumns.COVER_END, end), policies.column(endColumn)));
    }

    private void check(Table policies, String startColumn, String endColumn, int[] start, int[] end) {
        for (int row = 0; row < start.length; row++) {
            if (!Dates.isDate(start[row])) {
                throw policies.badValue(
                        startColumn,
                        row,
                        "but every row needs the day on which its cover starts. Fill it in, or remove the row.");
            }
            if (!Dates.isDate(end[row]) && valuation.isEmpty()) {
                throw policies.badValue(
                        endColumn,
                        row,
                        "so the cover has no end. Set " + SettingMention.of("valuationDate")
                                + " to the date up to which the claims are known.");
            }
            if (Dates.isDate(end[row]) && end[row] < start[row]) {
                throw policies.badValue(
                        endColumn,
                        row,
                        "so the cover ends on " + Dates.toText(end[row]) + ", before it starts on "
                                + Dates.toText(start[row]) + ". Correct the dates, or remove the row.");
            }
        }
    }

    /** Terms of whole months end either on the day of the month on which they start, or on the day before. */
    private boolean isLastDayCovered(int[] start, int[] end, Monitor monitor) {
        if (lastDay != LastDay.DETECT) {
            return lastDay == LastDay.COVERED;
        }
        int sameDay = 0;
        int dayBefore = 0;
        for (int row = 0; row < start.length; row++) {
            if (Dates.isDate(end[row]) && end[row] > start[row]) {
                int first = dayOfMonth(start[row]);
                sameDay += dayOfMonth(end[row]) == first ? 1 : 0;
                dayBefore += dayOfMonth(end[row] + 1) == first ? 1 : 0;
            }
        }
        if (dayBefore > sameDay) {
            monitor.warn("The end date is taken as a day of cover, since the term is then whole months in "
                    + Phrases.count(dayBefore, "row") + ", as from 1 January to 31 December, and otherwise in "
                    + Phrases.count(sameDay, "row") + ". If that is right, set "
                    + SettingMention.to("lastDay", "covered") + ".");
        }
        return dayBefore > sameDay;
    }

    private static int dayOfMonth(int day) {
        return LocalDate.ofEpochDay(day).getDayOfMonth();
    }

    private static void cut(Table policies, int[] start, int[] end, int valuation, Monitor monitor) {
        String date = "the valuation date, " + Dates.toText(valuation);
        RowCount later = RowCount.of(policies, row -> start[row] > valuation);
        if (later.count() > 0 && later.count() == start.length) {
            throw new InputException("Every row's cover starts after " + date + ", so nothing is earned. Set "
                    + SettingMention.of("valuationDate") + " to a later date.");
        }
        later.ifAny(
                rows -> monitor.warn("The cover starts after " + date + ", in " + rows + ". These earn no exposure."));
        RowCount.of(policies, row -> start[row] <= valuation && !Dates.isDate(end[row]))
                .ifAny(rows ->
                        monitor.warn("The end date is blank or open in " + rows + ". These earn up to " + date + "."));
        Arrays.setAll(
                end,
                row -> start[row] > valuation
                        ? start[row] - 1
                        : end[row] == Dates.MISSING ? valuation : Math.min(end[row], valuation));
    }

    /** Dates that are only respelt have the codes of their source, and need no copy of them. */
    private static TextColumn sharingCodes(TextColumn dates, Column source) {
        return source instanceof TextColumn text && Arrays.equals(text.codes(), dates.codes())
                ? TextColumn.ofCodes(dates.name(), text.codes(), dates.levels())
                : dates;
    }
}
