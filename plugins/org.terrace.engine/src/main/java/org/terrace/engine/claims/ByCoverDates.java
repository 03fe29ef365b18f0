package org.terrace.engine.claims;

import org.terrace.engine.dates.DateOrder;
import org.terrace.engine.dates.Dates;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.RowCount;
import org.terrace.engine.table.Table;

/** Gives a claim to the row that started last of those whose cover holds its date, the end date included. */
final class ByCoverDates implements PeriodChoice {
    private final Table policies;
    private final String policyColumn;
    private final int[] start;
    private final int[] end;
    private final boolean hasEnds;
    private final int[] date;
    private final RowCount overlapping;

    ByCoverDates(Table policies, ClaimsJoin.OfPolicies columns, Table claims, String dateColumn, DateOrder order) {
        this.policies = policies;
        policyColumn = columns.policy();
        Dates cover = Dates.read(policies, order, columns.start(), columns.end());
        start = cover.days(columns.start());
        hasEnds = !columns.end().isEmpty();
        end = hasEnds ? cover.days(columns.end()) : new int[start.length];
        for (int row = 0; row < start.length; row++) {
            if (!Dates.isDate(start[row])) {
                throw policies.badValue(
                        columns.start(),
                        row,
                        "but claims are joined by the day on which the cover starts. Fill it in, or remove the row.");
            }
            if (!hasEnds || end[row] == Dates.MISSING) {
                end[row] = Dates.OPEN;
            }
            // Cover that ends the day before it starts is empty, as Earned Exposure writes it.
            if (end[row] < start[row] - 1) {
                throw policies.badValue(
                        columns.end(),
                        row,
                        "so the cover ends before it starts on " + Dates.toText(start[row])
                                + ". Correct the dates, or remove the row.");
            }
        }
        date = Dates.read(claims, order, dateColumn).days(dateColumn);
        overlapping = new RowCount(claims);
    }

    @Override
    public boolean canPlace(int claim) {
        return Dates.isDate(date[claim]);
    }

    @Override
    public int choose(int claim, int[] rows) {
        int day = date[claim];
        int best = NONE;
        for (int row : rows) {
            if (holds(row, day)
                    && (best == NONE
                            || start[row] > start[best]
                            || (start[row] == start[best] && end[row] > end[best]))) {
                best = row;
            }
        }
        boolean overlaps = false;
        for (int row : rows) {
            if (row != best && holds(row, day)) {
                if (start[row] == start[best] && end[row] == end[best]) {
                    throw ClaimsJoin.cannotChoose(
                            policies, policyColumn, best, row, "with the same dates", ClaimsJoin.ONE_ROW_FOR_EACH);
                }
                // A period that ends on the day on which the next starts is only renewed.
                overlaps |= hasEnds && end[row] > start[best];
            }
        }
        if (overlaps) {
            overlapping.add(claim);
        }
        return best;
    }

    @Override
    public Mismatch mismatch() {
        return Mismatch.OUTSIDE_COVER;
    }

    @Override
    public void report(Monitor monitor) {
        overlapping.ifAny(
                rows -> monitor.warn(
                        "Periods of one policy overlap on the date of the claim in " + rows
                                + " of the claims. Each such claim goes to the period that started last, or else to the one that ends last."));
    }

    private boolean holds(int row, int day) {
        return start[row] <= day && day <= end[row];
    }
}
