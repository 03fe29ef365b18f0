package org.terrace.engine.claims;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.RowCount;
import org.terrace.engine.table.RowGroups;
import org.terrace.engine.table.Table;

/** Works out how many claims each row of a file that was joined by hand stands for. */
final class JoinedCounts {
    /** Each claim is listed, so a column of amounts that is taken for counts must not fill the memory. */
    private static final int MOST_IN_A_ROW = 10_000;

    private JoinedCounts() {}

    static int[] of(Table table, HandJoin columns, RowGroups groups, Monitor monitor) {
        if (columns.claims().isEmpty()) {
            return fromAmounts(table, columns.amount(), monitor);
        }
        int[] counts = given(table, columns, monitor);
        if (areTotals(table, columns, groups, counts)) {
            monitor.warn("Column " + Phrases.quote(columns.claims()) + " equals each policy's number of rows, so it is"
                    + " taken as the policy's total, and each row as one claim.");
            Arrays.setAll(counts, row -> Math.min(1, counts[row]));
        }
        return counts;
    }

    /** Where blanks mark the policies without claims, a 0 is a nil claim. Otherwise it is what marks them. */
    private static int[] fromAmounts(Table table, String column, Monitor monitor) {
        double[] amounts = table.numbers(column);
        boolean hasBlanks = Arrays.stream(amounts).anyMatch(Double::isNaN);
        RowCount.of(table, row -> amounts[row] == 0)
                .ifAny(rows -> monitor.warn("Column " + Phrases.quote(column) + " has 0 in " + rows
                        + ", which is taken as "
                        + (hasBlanks ? "a nil claim, since other rows are blank" : "no claim, since no row is blank")
                        + ". If a column counts the claims, set " + SettingMention.of("claimsColumn") + "."));
        return Arrays.stream(amounts)
                .mapToInt(amount -> Double.isNaN(amount) || (amount == 0 && !hasBlanks) ? 0 : 1)
                .toArray();
    }

    private static int[] given(Table table, HandJoin columns, Monitor monitor) {
        double[] given = table.numbers(columns.claims());
        double[] amounts = columns.amount().isEmpty() ? new double[given.length] : table.numbers(columns.amount());
        int[] counts = new int[given.length];
        for (int row = 0; row < counts.length; row++) {
            double count = Double.isNaN(given[row]) ? 0 : given[row];
            if (count < 0 || count > MOST_IN_A_ROW || count != Math.rint(count)) {
                throw table.badValue(
                        columns.claims(),
                        row,
                        "but a count of claims is a whole number from 0 to " + Phrases.amount(MOST_IN_A_ROW)
                                + ". Correct it, or choose another column.");
            }
            if (count == 0 && Math.abs(amounts[row]) > 0) {
                throw table.badValue(
                        columns.amount(),
                        row,
                        "where column " + Phrases.quote(columns.claims())
                                + " counts no claim. Correct one of the two.");
            }
            counts[row] = (int) count;
        }
        RowCount.of(table, row -> Double.isNaN(given[row]))
                .ifAny(rows -> monitor.warn("Column " + Phrases.quote(columns.claims()) + " is blank in " + rows
                        + ", which is taken as no claims."));
        return counts;
    }

    /** Fails where most policies repeat a total but some have another count, since neither reading is then safe. */
    private static boolean areTotals(Table table, HandJoin columns, RowGroups groups, int[] counts) {
        IntSummaryStatistics repeatsTotal = new IntSummaryStatistics();
        groups.forEachRepeated(rows -> {
            if (Arrays.stream(rows).anyMatch(row -> counts[row] > 0)) {
                int count = counts[rows[0]];
                repeatsTotal.accept(count > 1 && Arrays.stream(rows).allMatch(row -> counts[row] == count) ? 1 : 0);
            }
        });
        if (repeatsTotal.getAverage() <= 0.5) {
            return false;
        }
        int[] sizes = groups.sizes();
        for (int row = 0; row < counts.length; row++) {
            int size = sizes[groups.ofRow()[row]];
            if (counts[row] > 0 && counts[row] != size) {
                throw table.badValue(
                        columns.claims(),
                        row,
                        "where the policy has " + Phrases.count(size, "row")
                                + ". Most policies with several rows repeat one"
                                + " count on each, so it is not clear whether that is the row's or the policy's. Correct the"
                                + " counts, or clear " + SettingMention.of("claimsColumn")
                                + " to take each row with an amount as one claim.");
            }
        }
        return true;
    }
}
