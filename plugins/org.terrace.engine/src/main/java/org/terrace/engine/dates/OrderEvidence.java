package org.terrace.engine.dates;

import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;

/** Watches the dates of one table, to settle whether the day or the month comes first. */
final class OrderEvidence {
    private static final String CHOOSE =
            SettingMention.to("dateOrder", "day_first") + ", or " + SettingMention.to("dateOrder", "month_first");

    /** Days that were taken for years spread over far more than this many days. */
    private static final int WIDE_SPAN = 3653;

    private record Place(String column, int row, Reading reading) {}

    private final Table table;
    private final boolean onlyYearsMatter;
    private final Map<DateOrder, Place> shown = new EnumMap<>(DateOrder.class);
    private @Nullable Place ambiguous;

    private @Nullable Place shortYear;
    private boolean yearCanBeFirst = true;
    private boolean hyphens;
    private final IntSummaryStatistics withYearFirst = new IntSummaryStatistics();
    private final IntSummaryStatistics withYearLast = new IntSummaryStatistics();

    OrderEvidence(Table table, boolean onlyYearsMatter) {
        this.table = table;
        this.onlyYearsMatter = onlyYearsMatter;
    }

    void see(String column, int row, Reading reading) {
        Place place = new Place(column, row, reading);
        if (reading.shownOrder() != DateOrder.AUTO) {
            shown.putIfAbsent(reading.shownOrder(), place);
        } else if (ambiguous == null && reading.dayFirst() != reading.monthFirst()) {
            ambiguous = place;
        }
        Reading.ShortYear other = reading.yearFirst();
        if (other != null) {
            shortYear = shortYear == null ? place : shortYear;
            yearCanBeFirst &= other.day() != Reading.NO_DATE;
            hyphens |= other.hyphens();
            withYearFirst.accept(other.day());
            withYearLast.accept(reading.in(reading.shownOrder()));
        }
    }

    /** Returns the order that the dates show, or either if it makes no difference. */
    DateOrder order() {
        if (shortYear != null
                && yearCanBeFirst
                && (hyphens || span(withYearLast) > Math.max(WIDE_SPAN, span(withYearFirst)))) {
            throw at(
                    shortYear,
                    "whose year may be the first number or the last. If it is the first, write the years with four digits."
                            + " If it is the last, set " + CHOOSE + ".");
        }
        Place dayFirst = shown.get(DateOrder.DAY_FIRST);
        Place monthFirst = shown.get(DateOrder.MONTH_FIRST);
        if (dayFirst != null && monthFirst != null) {
            throw at(
                    dayFirst,
                    "with the day first, but column " + Phrases.quote(monthFirst.column()) + " has "
                            + Phrases.quote(String.valueOf(
                                    table.column(monthFirst.column()).text(monthFirst.row())))
                            + " in " + table.rowLabel(monthFirst.row())
                            + ", with the month first. Spell all dates in one"
                            + " order. To find the rows that differ, set " + SettingMention.of("dateOrder") + ".");
        }
        if (shown.isEmpty() && ambiguous != null && !onlyYearsMatter) {
            throw at(
                    ambiguous,
                    "which may be " + Dates.toText(ambiguous.reading().dayFirst()) + " or "
                            + Dates.toText(ambiguous.reading().monthFirst())
                            + ", and no date in the table shows whether the day or the month comes first. Set " + CHOOSE
                            + ".");
        }
        return monthFirst == null ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    private static long span(IntSummaryStatistics days) {
        return (long) days.getMax() - days.getMin();
    }

    private InputException at(Place place, String problemAndFix) {
        return table.badValue(place.column(), place.row(), problemAndFix);
    }
}
