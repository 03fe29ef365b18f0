package org.terrace.engine.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;

class SurfaceErrorsTest {
    private static final int SIZE = 7;

    @Property(tries = 20, seed = "1")
    void aContrastsVarianceIsThatOfTheDensePosterior(@ForAll long seed) {
        Random random = new Random(seed);
        Adjacency chain = Adjacency.of(
                SIZE,
                IntStream.range(0, SIZE - 1).toArray(),
                IntStream.range(1, SIZE).toArray());
        double[] information = random.doubles(SIZE, 1, 30).toArray();
        information[3] = 0;
        double[] raw = random.doubles(SIZE).toArray();
        double[] contrast =
                Arrays.stream(raw).map(value -> value - StatUtils.mean(raw)).toArray();
        Scales scales = new Scales(0.01 + random.nextDouble(), 0.01 + random.nextDouble() / 10);

        // The unknowns are the structured parts, which hold the level, and then the units' own.
        RealMatrix precision = MatrixUtils.createRealMatrix(2 * SIZE, 2 * SIZE);
        for (int i = 0; i < SIZE; i++) {
            for (int a : new int[] {i, SIZE + i}) {
                for (int b : new int[] {i, SIZE + i}) {
                    precision.addToEntry(a, b, information[i]);
                }
            }
            precision.addToEntry(SIZE + i, SIZE + i, 1 / scales.unstructured());
            for (int neighbour : chain.neighbours(i)) {
                precision.addToEntry(i, i, 1 / scales.structured());
                precision.addToEntry(i, neighbour, -1 / scales.structured());
            }
        }
        RealVector both = new ArrayRealVector(contrast, contrast);

        assertThat(new SurfaceErrors(chain, PairWeights.EQUAL, Table.of(), scales, 2.5)
                        .given(information, Monitor.silent())
                        .applyAsDouble(contrast))
                .isCloseTo(
                        2.5
                                * both.dotProduct(new LUDecomposition(precision)
                                        .getSolver()
                                        .solve(both)),
                        withinPercentage(1e-7));
    }
}
