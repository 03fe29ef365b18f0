package org.terrace.engine.clustering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/**
 * The merges of an agglomerative clustering, in order. It is a forest where some units never join. A merge names each of
 * its two clusters by the cluster's first unit, which then names the merged cluster too.
 */
public final class Dendrogram {
    public static final String STEP = "step";
    public static final String FIRST_UNIT = "first_unit";
    public static final String SECOND_UNIT = "second_unit";
    public static final String COST = "cost";

    /** The columns of a Merges table from which it can be read back. */
    public static final List<String> REQUIRED_COLUMNS = List.of(STEP, FIRST_UNIT, SECOND_UNIT, COST);

    /** The Merges table. {@code k} is the number of clusters after the step. */
    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.integer(STEP),
            ColumnSpec.integer(SharedColumns.K),
            ColumnSpec.text(FIRST_UNIT),
            ColumnSpec.text(SECOND_UNIT),
            ColumnSpec.number(COST),
            ColumnSpec.number(SharedColumns.R_SQUARED));

    private static final String FIX =
            "Connect the Merges and Units tables of one clustering node, with all their rows.";

    private final int unitCount;
    private final int[] first;
    private final int[] second;
    private final double[] costs;

    /** Takes merges that name each cluster by any of its units. */
    private Dendrogram(int unitCount, int[] a, int[] b, double[] costs, IntFunction<RuntimeException> joinedAlready) {
        this.unitCount = unitCount;
        this.first = new int[a.length];
        this.second = new int[a.length];
        this.costs = costs.clone();
        DisjointSets clusters = new DisjointSets(unitCount);
        for (int step = 0; step < a.length; step++) {
            first[step] = Math.min(clusters.find(a[step]), clusters.find(b[step]));
            second[step] = Math.max(clusters.find(a[step]), clusters.find(b[step]));
            if (!clusters.join(a[step], b[step])) {
                throw joinedAlready.apply(step);
            }
        }
    }

    /** Returns the dendrogram in which step i joins the cluster that holds unit a[i] to the one that holds b[i]. */
    public static Dendrogram of(int unitCount, int[] a, int[] b, double[] costs) {
        return new Dendrogram(
                unitCount, a, b, costs, step -> new IllegalArgumentException("Step " + step + " joins nothing"));
    }

    /** Reads a Merges table. Its rows, and those of the units, may be in any order. */
    public static Dendrogram fromTable(Table merges, Units units) {
        double[] steps = merges.finiteNumbers(STEP);
        Table ordered = merges.select(IntStream.range(0, steps.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> steps[row]))
                .mapToInt(Integer::intValue)
                .toArray());
        double[] sorted = ordered.numbers(STEP);
        for (int row = 0; row < sorted.length; row++) {
            if (sorted[row] != row + 1) {
                throw ordered.badValue(STEP, row, "where step " + (row + 1) + " should follow. " + FIX);
            }
        }
        return new Dendrogram(
                units.size(),
                units.require(ordered, FIRST_UNIT, FIX),
                units.require(ordered, SECOND_UNIT, FIX),
                ordered.numbers(COST),
                row -> ordered.badValue(SECOND_UNIT, row, "but an earlier step has joined these clusters. " + FIX));
    }

    /** Returns the Merges table, with the R² of {@link #rSquared}. */
    public Table toTable(Units units, double[] values, double @Nullable [] weights) {
        return Table.of(
                NumberColumn.ofIntegers(STEP, IntStream.rangeClosed(1, steps()).toArray()),
                NumberColumn.ofIntegers(
                        SharedColumns.K,
                        IntStream.rangeClosed(1, steps())
                                .map(step -> unitCount - step)
                                .toArray()),
                TextColumn.ofCodes(FIRST_UNIT, first, units.codes()),
                TextColumn.ofCodes(SECOND_UNIT, second, units.codes()),
                NumberColumn.of(COST, costs),
                NumberColumn.of(SharedColumns.R_SQUARED, rSquared(values, weights)));
    }

    public int unitCount() {
        return unitCount;
    }

    public int steps() {
        return first.length;
    }

    /** Returns the number of clusters after the last step. */
    public int fewestClusters() {
        return unitCount - steps();
    }

    /** Returns the first unit of the cluster that lives on at a step, counted from 0. */
    public int first(int step) {
        return first[step];
    }

    /** Returns the first unit of the cluster that is absorbed at a step, counted from 0. */
    public int second(int step) {
        return second[step];
    }

    public double cost(int step) {
        return costs[step];
    }

    /**
     * Returns each unit's cluster, numbered from 0 in the order of their first units. A k outside
     * {@link #fewestClusters()} to {@link #unitCount()} counts as the nearer of those.
     */
    public int[] cut(int k) {
        DisjointSets clusters = new DisjointSets(unitCount);
        for (int step = 0; step < Math.min(steps(), unitCount - k); step++) {
            clusters.join(first[step], second[step]);
        }
        return clusters.labels();
    }

    /**
     * Returns, after each step, the share of the values' variance that lies between clusters; 1 if they do not vary.
     * Missing values are left out.
     *
     * @param weights null for equal weights
     */
    public double[] rSquared(double[] values, double @Nullable [] weights) {
        double[] weight = new double[unitCount];
        Arrays.setAll(weight, i -> Double.isNaN(values[i]) ? 0 : weights == null ? 1 : weights[i]);
        double[] mean = values.clone();
        double[] within = new double[steps()];
        double total = 0;
        for (int step = 0; step < within.length; step++) {
            total += pool(mean, weight, first[step], second[step]);
            within[step] = total;
        }
        // Pooling the trees of the forest brings the sum up to the total sum of squares.
        for (int unit = 1; unit < unitCount; unit++) {
            total += pool(mean, weight, 0, unit);
        }
        double all = total;
        return Arrays.stream(within).map(sum -> all > 0 ? 1 - sum / all : 1).toArray();
    }

    /** Moves b's weight to a, and returns the rise in the sum of squares. */
    private static double pool(double[] mean, double[] weight, int a, int b) {
        double rise = 0;
        if (weight[a] == 0) {
            mean[a] = mean[b];
        } else if (weight[b] > 0) {
            double share = weight[b] / (weight[a] + weight[b]);
            double gap = mean[b] - mean[a];
            rise = weight[a] * share * gap * gap;
            mean[a] += share * gap;
        }
        weight[a] += weight[b];
        weight[b] = 0;
        return rise;
    }
}
