package org.terrace.engine.spatial;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.geography.graph.Adjacency;

/** How much the difference between two neighbours counts in the roughness. */
public enum PairWeights {
    /** Every pair alike: the usual Markov random field. */
    EQUAL,
    /**
     * One over the geometric mean of the two units' numbers of neighbours, scaled to a mean of 1. A large unit with many
     * neighbours, such as a city, is then held no tighter than any other.
     */
    BALANCED;

    /** Returns the weight of each unit's pairs, in the order of its neighbours. */
    double[][] of(Adjacency adjacency) {
        double[][] raw = new double[adjacency.size()][];
        Arrays.setAll(
                raw,
                unit -> Arrays.stream(adjacency.neighbours(unit))
                        .mapToDouble(other -> this == EQUAL
                                ? 1
                                : 1 / Math.sqrt((double) adjacency.degree(unit) * adjacency.degree(other)))
                        .toArray());
        double mean =
                Arrays.stream(raw).flatMapToDouble(Arrays::stream).average().orElse(1);
        return Arrays.stream(raw).map(row -> MathArrays.scale(1 / mean, row)).toArray(double[][]::new);
    }
}
