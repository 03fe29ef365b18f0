package org.terrace.engine.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.spatial.Grid;

class CholeskyTest {
    @Property(tries = 60, seed = "1")
    void agreesWithDenseAlgebra(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int size, @ForAll @IntRange(max = 200) int pairs) {
        Random random = new Random(seed);
        SymmetricMatrix matrix = laplacian(TestMaps.randomGraph(random, size, pairs));
        Cholesky cholesky = new Cholesky(matrix, Monitor.silent());
        for (int round = 0; round < 2; round++) {
            double[] added = random.doubles(size, 0.01, 2).toArray();
            double[] right = random.doubles(size).toArray();
            RealMatrix dense =
                    MatrixUtils.createRealDiagonalMatrix(matrix.plus(added).diagonal());
            for (int row = 0; row < size; row++) {
                for (int i = 0; i < matrix.columns()[row].length; i++) {
                    dense.setEntry(row, matrix.columns()[row][i], matrix.values()[row][i]);
                }
            }
            LUDecomposition lu = new LUDecomposition(dense);
            RealMatrix inverse = lu.getSolver().getInverse();

            cholesky.factorise(added, () -> {});

            assertThat(cholesky.solve(right)).containsExactly(inverse.operate(right), within(1e-9));
            assertThat(cholesky.logDeterminant()).isCloseTo(Math.log(lu.getDeterminant()), within(1e-9));
            assertThat(cholesky.inverseDiagonal(() -> {}))
                    .containsExactly(
                            IntStream.range(0, size)
                                    .mapToDouble(i -> inverse.getEntry(i, i))
                                    .toArray(),
                            within(1e-9));
        }
    }

    @Test
    void theOrderKeepsTheFactorOfAGridSparse() {
        // In the order of the rows it would have 100 entries for each of the 10,000 units.
        assertThat(new Cholesky(laplacian(Grid.of(100, 100)), Monitor.silent()).entries())
                .isLessThan(250_000);
    }

    private static SymmetricMatrix laplacian(Adjacency adjacency) {
        int[][] columns = IntStream.range(0, adjacency.size())
                .mapToObj(adjacency::neighbours)
                .toArray(int[][]::new);
        double[][] values = new double[columns.length][];
        Arrays.setAll(
                values,
                row -> Arrays.stream(columns[row])
                        .mapToDouble(column -> -1.0 - (row + column) % 3)
                        .toArray());
        return new SymmetricMatrix(
                Arrays.stream(values)
                        .mapToDouble(row -> -Arrays.stream(row).sum())
                        .toArray(),
                columns,
                values);
    }
}
