package org.terrace.engine.simulation;

import java.time.LocalDate;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Simulated periods of cover in the years 2021 to 2023. A policy is renewed each year until it lapses or is cancelled. The end
 * is the first day without cover, and is no later than 2024-01-01.
 *
 * @param policy each row's policy, counted from 0
 * @param start days since 1970-01-01, as are the ends
 */
record Renewals(int[] policy, int[] start, int[] end) {
    private static final int FIRST_DAY = (int) LocalDate.of(2021, 1, 1).toEpochDay();
    private static final int YEAR = 365;
    private static final int LAST_END = FIRST_DAY + 3 * YEAR;
    private static final double FROM_FIRST_YEAR = 0.7;
    private static final double CANCELLED = 0.06;
    private static final double RENEWED = 0.9;

    static Renewals draw(int rows, RandomGenerator random) {
        Renewals drawn = new Renewals(new int[rows], new int[rows], new int[rows]);
        for (int row = 0, policy = 0; row < rows; policy++) {
            int start = FIRST_DAY
                    + (random.nextDouble() < FROM_FIRST_YEAR ? random.nextInt(YEAR) : YEAR + random.nextInt(2 * YEAR));
            boolean goesOn = true;
            while (goesOn && row < rows) {
                boolean isCancelled = random.nextDouble() < CANCELLED;
                int end = Math.min(LAST_END, start + (isCancelled ? 1 + random.nextInt(YEAR - 1) : YEAR));
                drawn.policy[row] = policy;
                drawn.start[row] = start;
                drawn.end[row++] = end;
                goesOn = !isCancelled && end < LAST_END && random.nextDouble() < RENEWED;
                start = end;
            }
        }
        return drawn;
    }

    int policyCount() {
        return policy[policy.length - 1] + 1;
    }

    boolean isRenewal(int row) {
        return row > 0 && policy[row] == policy[row - 1];
    }

    double exposure(int row) {
        return (double) (end[row] - start[row]) / YEAR;
    }
}
