package org.terrace.engine.banding;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.table.Sorted;

/** A column's finite values among the policies that have weight. It only counts, so no order of rows can show in it. */
final class Distribution {
    private final double[] sorted;
    private final int size;

    /** The policies up to each value, where a row stands for several. */
    private final double @Nullable [] cumulative;

    Distribution(double[] values, Experience rows) {
        sorted = new double[values.length];
        int count = 0;
        for (int row = 0; row < values.length; row++) {
            if (counts(values, rows, row)) {
                sorted[count++] = values[row] + 0.0;
            }
        }
        size = count;
        Arrays.sort(sorted, 0, size);
        cumulative = rows.rows() == null ? null : cumulate(values, rows);
    }

    double policies() {
        return policiesUpTo(Double.POSITIVE_INFINITY);
    }

    /** Returns how many policies have a value at or below a limit. */
    double policiesUpTo(double limit) {
        int entries = entriesUpTo(limit);
        return cumulative == null || entries == 0 ? entries : cumulative[entries - 1];
    }

    /** Returns the least value that has this many policies at or below it. */
    double valueAt(double policies) {
        int rank = (int) Math.max(1, Math.min(policies(), Math.ceil(policies)));
        return sorted[cumulative == null ? rank - 1 : Sorted.firstAtLeast(cumulative, rank)];
    }

    /** Returns the lowest distinct values, up to a number of them. */
    double[] distinct(int most) {
        double[] found = new double[most];
        int count = 0;
        for (int at = 0; at < size && count < most; at = entriesUpTo(sorted[at])) {
            found[count++] = sorted[at];
        }
        return Arrays.copyOf(found, count);
    }

    private int entriesUpTo(double limit) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private double[] cumulate(double[] values, Experience rows) {
        // Each entry holds one policy, and the last of equal values all their others, so that the sums rise strictly.
        double[] sums = new double[size];
        Arrays.fill(sums, 1);
        for (int row = 0; row < values.length; row++) {
            if (counts(values, rows, row)) {
                sums[entriesUpTo(values[row]) - 1] += rows.rows(row) - 1;
            }
        }
        for (int at = 1; at < size; at++) {
            sums[at] += sums[at - 1];
        }
        return sums;
    }

    private static boolean counts(double[] values, Experience rows, int row) {
        return rows.weight()[row] > 0 && Double.isFinite(values[row]);
    }
}
