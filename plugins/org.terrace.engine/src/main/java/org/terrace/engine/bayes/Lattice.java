package org.terrace.engine.bayes;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.rating.Experience;

/**
 * The matrix D − γW of a field that is constant on each of some blocks of units, and the same for ever larger blocks.
 * On the finest lattice each block is a unit.
 */
final class Lattice {
    /** Where each block's entries start in {@link #neighbours} and {@link #weights}, in ascending order. */
    final int[] starts;

    final int[] neighbours;
    final double[] weights;

    /** The sum of D over each block. */
    final double[] diagonal;

    /** The sum of W within each block. */
    final double[] inner;

    /** Each block's place in the coarser lattice, or −1 if it is a whole component. */
    final int[] parents;

    final @Nullable Lattice coarser;

    private Lattice(List<? extends Map<Integer, Double>> rows, double[] diagonal, double[] inner) {
        this.diagonal = diagonal;
        this.inner = inner;
        starts = new int[rows.size() + 1];
        for (int block = 0; block < rows.size(); block++) {
            starts[block + 1] = starts[block] + rows.get(block).size();
        }
        neighbours = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .mapToInt(Integer::intValue)
                .toArray();
        weights = rows.stream()
                .flatMap(row -> row.values().stream())
                .mapToDouble(Double::doubleValue)
                .toArray();
        int[] pairs = pairUp(rows);
        int[] fours = pairUp(merge(rows, pairs));
        // A pair that is a whole component has no partner, but still needs its joint move.
        int count = Arrays.stream(fours).max().orElse(-1) + 1;
        for (int pair = 0; pair < fours.length; pair++) {
            fours[pair] = fours[pair] < 0 ? count++ : fours[pair];
        }
        parents = Arrays.stream(pairs).map(pair -> pair < 0 ? -1 : fours[pair]).toArray();
        coarser = count == 0
                ? null
                : new Lattice(merge(rows, parents), Experience.sum(diagonal, parents, count), innerSums(count));
    }

    /**
     * Returns the finest lattice. D counts the neighbours. Where a component's level would otherwise be free, its
     * largest unit gets one more, fixed at 0: in the intrinsic model, and on a map with islands or several components.
     */
    static Lattice of(Adjacency adjacency, double[] size, boolean isIntrinsic) {
        double[] diagonal = Vectors.of(size.length, adjacency::degree);
        int[] components = adjacency.components();
        int[] largest = new int[DisjointSets.count(components)];
        if (isIntrinsic || largest.length > 1 || size.length == 1) {
            Arrays.fill(largest, -1);
            for (int unit = 0; unit < size.length; unit++) {
                int best = largest[components[unit]];
                largest[components[unit]] = best < 0 || size[unit] > size[best] ? unit : best;
            }
            Arrays.stream(largest).forEach(unit -> diagonal[unit]++);
        }
        List<Map<Integer, Double>> rows = emptyRows(size.length);
        for (int unit = 0; unit < size.length; unit++) {
            for (int other : adjacency.neighbours(unit)) {
                rows.get(unit).put(other, 1.0);
            }
        }
        return new Lattice(rows, diagonal, new double[size.length]);
    }

    int size() {
        return diagonal.length;
    }

    /** Returns one entry of W times a field. */
    double around(int block, double[] field) {
        double sum = 0;
        for (int i = starts[block]; i < starts[block + 1]; i++) {
            sum += weights[i] * field[neighbours[i]];
        }
        return sum;
    }

    private double[] innerSums(int count) {
        double[] within = inner.clone();
        for (int block = 0; block < within.length; block++) {
            for (int i = starts[block]; i < starts[block + 1]; i++) {
                within[block] += parents[neighbours[i]] == parents[block] ? weights[i] : 0;
            }
        }
        return Experience.sum(within, parents, count);
    }

    /** Pairs each block with its most strongly tied free neighbour. One with none free joins a neighbour's pair. */
    private static int[] pairUp(List<? extends Map<Integer, Double>> rows) {
        int[] pairs = new int[rows.size()];
        Arrays.fill(pairs, -1);
        int count = 0;
        for (int block = 0; block < pairs.length; block++) {
            if (pairs[block] < 0 && !rows.get(block).isEmpty()) {
                int partner = Collections.max(
                                rows.get(block).entrySet(),
                                Comparator.<Map.Entry<Integer, Double>, Boolean>comparing(
                                                tie -> pairs[tie.getKey()] < 0)
                                        .thenComparingDouble(Map.Entry::getValue))
                        .getKey();
                pairs[partner] = pairs[partner] < 0 ? count++ : pairs[partner];
                pairs[block] = pairs[partner];
            }
        }
        return pairs;
    }

    private static List<Map<Integer, Double>> merge(List<? extends Map<Integer, Double>> rows, int[] groups) {
        List<Map<Integer, Double>> merged =
                emptyRows(Arrays.stream(groups).max().orElse(-1) + 1);
        for (int block = 0; block < groups.length; block++) {
            for (Map.Entry<Integer, Double> tie : rows.get(block).entrySet()) {
                if (groups[tie.getKey()] != groups[block]) {
                    merged.get(groups[block]).merge(groups[tie.getKey()], tie.getValue(), Double::sum);
                }
            }
        }
        return merged;
    }

    private static List<Map<Integer, Double>> emptyRows(int count) {
        return Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(count).toList();
    }
}
