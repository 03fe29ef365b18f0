package org.terrace.engine.dates;

import org.jspecify.annotations.Nullable;

/**
 * What one text can mean: each is an epoch day, {@link Dates#MISSING}, {@link Dates#OPEN} or {@link #NO_DATE}. The first two
 * are the same unless the order of day and month matters.
 *
 * @param yearFirst what three numbers of two digits would be, if the first were the year; else null
 */
record Reading(int dayFirst, int monthFirst, @Nullable ShortYear yearFirst) {
    static final int NO_DATE = Integer.MIN_VALUE + 1;

    /**
     * The other meaning of a date such as 23-01-31.
     *
     * @param hyphens whether it is spelt as those who put a short year first do
     */
    record ShortYear(int day, boolean hyphens) {}

    static Reading of(int day) {
        return new Reading(day, day, null);
    }

    int in(DateOrder order) {
        return order == DateOrder.MONTH_FIRST ? monthFirst : dayFirst;
    }

    /** Returns the only order in which this is a date, or AUTO if it is one in both or neither. */
    DateOrder shownOrder() {
        if ((dayFirst == NO_DATE) == (monthFirst == NO_DATE)) {
            return DateOrder.AUTO;
        }
        return dayFirst == NO_DATE ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
    }
}
