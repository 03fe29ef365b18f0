package org.terrace.engine.banding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

/** Checks each prior's recursions against Gaussian regression with dense matrices. */
class CurveTest {
    private static final int SIZE = 8;
    private static final double SPREAD = 0.3;

    private final Random random = new Random(1);
    private final double[] positions = random.doubles(SIZE).sorted().toArray();
    private final double[] observed = random.doubles(SIZE, -0.4, 0.4).toArray();
    private final double[] precision = random.doubles(SIZE, 1, 200).toArray();

    @Test
    void aWalkIsAGaussianProcess() {
        assertMixture(
                new RandomWalk(positions, 0.4, 2).fit(observed, precision),
                List.of(regression(1, (i, j) -> walk(i, j, 0.4, 2))));
    }

    @Test
    void aJumpIsAveragedOverEveryPlace() {
        List<Curve> parts = new ArrayList<>(List.of(regression(0.7, (i, j) -> walk(i, j, 0, 1.5))));
        for (int bin = 1; bin < SIZE; bin++) {
            int at = bin;
            parts.add(regression(
                    0.3 / (SIZE - 1), (i, j) -> walk(i, j, 0, 1.5) + (Math.min(i, j) >= at ? SPREAD * SPREAD : 0)));
        }
        assertMixture(new RandomWalk(positions, 0, 1.5).fitWithJump(observed, precision, 0.3, SPREAD), parts);
    }

    @Test
    void stepsAreAveragedOverEveryPartition() {
        List<Curve> parts = new ArrayList<>();
        for (int pattern = 0; pattern < 1 << (SIZE - 1); pattern++) {
            int cuts = pattern;
            double chance = Math.pow(0.2, Integer.bitCount(cuts)) * Math.pow(0.8, SIZE - 1 - Integer.bitCount(cuts));
            parts.add(regression(
                    chance,
                    (i, j) -> Integer.bitCount(cuts >> i) == Integer.bitCount(cuts >> j) ? SPREAD * SPREAD : 0));
        }
        assertMixture(Steps.fit(observed, precision, 0.25, SPREAD), parts);
    }

    private double walk(int i, int j, double level, double slope) {
        double near = positions[Math.min(i, j)] - positions[0];
        double far = positions[Math.max(i, j)] - positions[0];
        return 1 + level * level * near + slope * slope * (near * far + near * near * (3 * far - near) / 6);
    }

    private Curve regression(double chance, ToDoubleBiFunction<Integer, Integer> covariance) {
        RealMatrix prior = MatrixUtils.createRealMatrix(SIZE, SIZE);
        for (int entry = 0; entry < SIZE * SIZE; entry++) {
            prior.setEntry(entry / SIZE, entry % SIZE, covariance.applyAsDouble(entry / SIZE, entry % SIZE));
        }
        double[] noise = Arrays.stream(precision).map(value -> 1 / value).toArray();
        LUDecomposition total = new LUDecomposition(prior.add(MatrixUtils.createRealDiagonalMatrix(noise)));
        RealVector values = new ArrayRealVector(observed);
        RealVector solved = total.getSolver().solve(values);
        double logRatio = Math.log(total.getDeterminant())
                - Arrays.stream(noise).map(Math::log).sum();
        return new Curve(
                prior.operate(solved).toArray(), Math.log(chance) - (logRatio + values.dotProduct(solved)) / 2);
    }

    private static void assertMixture(Curve found, List<Curve> parts) {
        double total =
                parts.stream().mapToDouble(part -> Math.exp(part.logEvidence())).sum();
        double[] mean = new double[SIZE];
        Arrays.setAll(
                mean,
                bin -> parts.stream()
                        .mapToDouble(part -> part.values()[bin] * Math.exp(part.logEvidence()) / total)
                        .sum());
        assertThat(found.values()).containsExactly(mean, within(1e-10));
        assertThat(found.logEvidence()).isCloseTo(Math.log(total), within(1e-9));
    }
}
