package org.terrace.engine.spatial;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.sparse.SymmetricMatrix;

/**
 * Quadratic penalties on a value for each unit. On a map of several components they also draw each component towards
 * 0, since no neighbour ties it to the others.
 */
final class Roughness {
    private Roughness() {}

    /** Returns the matrix of Σ c (fᵢ − fⱼ)² over the pairs of neighbours, with their weights c. */
    static SymmetricMatrix ofDifferences(Adjacency adjacency, PairWeights pairWeights) {
        double[][] weights = pairWeights.of(adjacency);
        return new SymmetricMatrix(
                        Arrays.stream(weights)
                                .mapToDouble(row -> Arrays.stream(row).sum())
                                .toArray(),
                        IntStream.range(0, adjacency.size())
                                .mapToObj(adjacency::neighbours)
                                .toArray(int[][]::new),
                        Arrays.stream(weights)
                                .map(row -> MathArrays.scale(-1, row))
                                .toArray(double[][]::new))
                .plus(ties(adjacency, 1));
    }

    /** Returns the matrix of Σᵢ (Σⱼ (fᵢ − fⱼ))² / nᵢ, where j runs over the nᵢ neighbours of unit i. */
    static SymmetricMatrix ofCurvature(Adjacency adjacency) {
        int size = adjacency.size();
        double[] diagonal = new double[size];
        int[][] columns = new int[size][];
        double[][] values = new double[size][];
        for (int unit = 0; unit < size; unit++) {
            Map<Integer, Double> row = new TreeMap<>();
            for (int neighbour : adjacency.neighbours(unit)) {
                diagonal[unit] += 1 + 1.0 / adjacency.degree(neighbour);
                row.merge(neighbour, -2.0, Double::sum);
                for (int second : adjacency.neighbours(neighbour)) {
                    row.merge(second, 1.0 / adjacency.degree(neighbour), Double::sum);
                }
            }
            row.remove(unit);
            columns[unit] = row.keySet().stream().mapToInt(Integer::intValue).toArray();
            values[unit] =
                    row.values().stream().mapToDouble(Double::doubleValue).toArray();
        }
        return new SymmetricMatrix(diagonal, columns, values).plus(ties(adjacency, 2));
    }

    static boolean isConnected(Adjacency adjacency) {
        return DisjointSets.count(adjacency.components()) == 1;
    }

    /** The roughness of a component's gentlest slope falls with this power of its size, and so does the tie. */
    private static double[] ties(Adjacency adjacency, int power) {
        int[] components = adjacency.components();
        int[] sizes = new int[DisjointSets.count(components)];
        Arrays.stream(components).forEach(component -> sizes[component]++);
        return Arrays.stream(components)
                .mapToDouble(component -> sizes.length == 1 ? 0 : Math.pow(sizes[component], -power))
                .toArray();
    }
}
