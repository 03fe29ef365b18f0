package org.terrace.engine.credibility;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.table.RowGroups;

/**
 * The dispersion among the tariff cells of each unit. Pearson's estimate from the rows is ruled by the few policies that
 * had a claim in a short exposure, which add little to the variance of a unit's total. Here rows are pooled first, and
 * each squared residual counts by its precision. Where a policy has several rows, the policies take the place of the cells.
 */
final class CellDispersion {
    /** With fewer degrees of freedom than this, the rows give the better estimate. */
    private static final int FEWEST_DEGREES = 200;

    /** The estimates from the pooled rows: by their precision, and with each counting alike. */
    private record Estimates(double precise, double plain, long degrees) {}

    private CellDispersion() {}

    /**
     * Returns the estimate, or the plain one from the rows or policies if the units have too few cells.
     *
     * @param means each cell's expected ratio; a cell where it is 0 is passed over
     */
    static double of(Crossing crossing, double[] means, @Nullable RowGroups policies) {
        Variances units = crossing.variances(means);
        Estimates estimates = pooled(
                crossing,
                means,
                units,
                policies == null ? new RowGroups(crossing.cells().cellOfRow(), means.length) : policies);
        if (estimates.degrees() >= FEWEST_DEGREES) {
            return estimates.precise();
        }
        return policies == null || estimates.degrees() == 0 ? units.sigma2() : estimates.plain();
    }

    /** Returns the variances with each policy of a unit as one observation. */
    static Variances amongPolicies(Crossing crossing, double[] means, RowGroups policies) {
        Variances units = crossing.variances(means);
        Estimates estimates = pooled(crossing, means, units, policies);
        return estimates.degrees() == 0
                ? units
                : Variances.given(units.weight(), units.total(), estimates.plain(), false);
    }

    private static Estimates pooled(Crossing crossing, double[] means, Variances units, RowGroups pools) {
        double power = crossing.power();
        double[] toTotal = Arrays.stream(means)
                .map(mean -> mean > 0 ? Math.pow(mean, 1 - power) : 0)
                .toArray();
        // A residual's excess kurtosis is this over its weight.
        double tails = power == 1 ? 1 : power * (2 * power - 1) * units.sigma2();
        Experience rows = crossing.rows();
        int[] cellOfRow = crossing.cells().cellOfRow();
        int[] starts = new int[crossing.placement().unitCount() + 1];
        int[] byUnit = sortedByUnit(crossing.placement().unitOfRow(), starts);
        double[] weights = new double[pools.count()];
        double[] totals = new double[pools.count()];
        int[] used = new int[pools.count()];
        double plainSquares = 0;
        double squares = 0;
        double expected = 0;
        long degrees = 0;
        for (int unit = 0; unit + 1 < starts.length; unit++) {
            int count = 0;
            for (int i = starts[unit]; i < starts[unit + 1]; i++) {
                int cell = cellOfRow[byUnit[i]];
                double weight = rows.weight()[byUnit[i]] * toTotal[cell] * means[cell];
                int pool = pools.ofRow()[byUnit[i]];
                if (weight > 0 && weights[pool] == 0) {
                    used[count++] = pool;
                }
                weights[pool] += weight;
                totals[pool] += rows.total()[byUnit[i]] * toTotal[cell];
            }
            for (int i = 0; i < count; i++) {
                double weight = weights[used[i]];
                double gap = totals[used[i]] / weight - units.total()[unit] / units.weight()[unit];
                double precision = weight / (2 * weight + tails);
                plainSquares += weight * gap * gap;
                squares += precision * weight * gap * gap;
                expected += precision * (1 - weight / units.weight()[unit]);
                weights[used[i]] = 0;
                totals[used[i]] = 0;
            }
            degrees += Math.max(0, count - 1);
        }
        return new Estimates(squares / expected, plainSquares / degrees, degrees);
    }

    /** Returns the rows in the order of their units, and fills in where each unit starts. */
    private static int[] sortedByUnit(int[] unitOfRow, int[] starts) {
        for (int unit : unitOfRow) {
            starts[unit + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        int[] sorted = new int[unitOfRow.length];
        for (int row = 0; row < sorted.length; row++) {
            sorted[next[unitOfRow[row]]++] = row;
        }
        return sorted;
    }
}
