package org.terrace.engine.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.rating.Grouping;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;

/** How much each unit's territory and price depend on the data that they were drawn from. */
final class Stability {
    static final List<ColumnSpec> COLUMNS = Stream.of("stability", "mean_price", "price_spread")
            .map(ColumnSpec::number)
            .toList();

    private final List<int[]> zonings = new ArrayList<>();
    private final List<double[]> prices = new ArrayList<>();

    /** Adds a fold's territory and price for each unit. The prices are scaled to a mean of 1 over the weights. */
    void add(int[] groups, double[] unitPrices, double[] weights) {
        double mean = StatUtils.sum(MathArrays.ebeMultiply(unitPrices, weights)) / StatUtils.sum(weights);
        zonings.add(groups);
        prices.add(Arrays.stream(unitPrices).map(price -> price / mean).toArray());
    }

    List<Column> columns() {
        int size = zonings.get(0).length;
        double[] overlaps = new double[size];
        int pairs = 0;
        for (int first = 0; first < zonings.size(); first++) {
            for (int second = 0; second < first; second++) {
                addOverlaps(zonings.get(first), zonings.get(second), overlaps);
                pairs++;
            }
        }
        double[] means = new double[size];
        double[] spreads = new double[size];
        for (int unit = 0; unit < size; unit++) {
            int at = unit;
            double[] own = prices.stream().mapToDouble(fold -> fold[at]).toArray();
            overlaps[unit] /= pairs;
            means[unit] = StatUtils.mean(own);
            spreads[unit] = Math.sqrt(StatUtils.variance(own));
        }
        return List.of(
                NumberColumn.of(COLUMNS.get(0), overlaps),
                NumberColumn.of(COLUMNS.get(1), means),
                NumberColumn.of(COLUMNS.get(2), spreads));
    }

    /** Adds Jaccard's index of each unit's two territories: the units in both over those in either. */
    private static void addOverlaps(int[] first, int[] second, double[] overlaps) {
        Grouping both = new Grouping(first.length);
        both.split(first, DisjointSets.count(first));
        both.split(second, DisjointSets.count(second));
        both.finish();
        int[] shared = sizes(both.groups());
        int[] firstSizes = sizes(first);
        int[] secondSizes = sizes(second);
        for (int unit = 0; unit < first.length; unit++) {
            double common = shared[both.groups()[unit]];
            overlaps[unit] += common / (firstSizes[first[unit]] + secondSizes[second[unit]] - common);
        }
    }

    private static int[] sizes(int[] groups) {
        int[] sizes = new int[DisjointSets.count(groups)];
        Arrays.stream(groups).forEach(group -> sizes[group]++);
        return sizes;
    }
}
