package org.terrace.engine.clustering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.table.TextColumn;

/** Names groups of units 1 to k, from the lowest mean value up. */
public final class TerritoryNames {
    private TerritoryNames() {}

    /**
     * Returns each unit's territory. Missing values are left out of the means, and a group with none comes last.
     *
     * @param groups each unit's group, numbered from 0 with no gaps
     * @param weights null for equal weights, which also serve for a group that has no weight
     */
    public static TextColumn column(String name, int[] groups, double[] values, double @Nullable [] weights) {
        double[] means = means(groups, values, weights);
        List<Integer> order = IntStream.range(0, means.length)
                .boxed()
                .sorted(Comparator.comparingDouble(group -> means[group]))
                .toList();
        int[] ranks = new int[means.length];
        IntStream.range(0, ranks.length).forEach(rank -> ranks[order.get(rank)] = rank);
        return TextColumn.ofCodes(
                name,
                Arrays.stream(groups).map(group -> ranks[group]).toArray(),
                IntStream.rangeClosed(1, ranks.length)
                        .mapToObj(Integer::toString)
                        .toList());
    }

    /** Returns each group's mean as {@link #column} takes it, NaN if it has no value. */
    public static double[] means(int[] groups, double[] values, double @Nullable [] weights) {
        double[] sums = new double[DisjointSets.count(groups)];
        double[] totals = new double[sums.length];
        for (int unit = 0; unit < groups.length; unit++) {
            if (!Double.isNaN(values[unit])) {
                double weight = weights == null ? 1 : weights[unit];
                sums[groups[unit]] += weight * values[unit];
                totals[groups[unit]] += weight;
            }
        }
        double[] plain = weights == null ? null : means(groups, values, null);
        Arrays.setAll(sums, group -> totals[group] > 0 || plain == null ? sums[group] / totals[group] : plain[group]);
        return sums;
    }
}
