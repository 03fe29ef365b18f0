package org.terrace.engine.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;

class SamplerPartsTest {
    private final Random random = new Random(5);

    @Test
    void theLogDeterminantIsThatOfTheDenseMatrix() {
        for (Adjacency graph : List.of(
                TestMaps.path(40), TestMaps.randomGraph(random, 60, 50), TestMaps.randomGraph(random, 60, 400))) {
            double[] diagonal = Lattice.of(graph, new double[graph.size()], false).diagonal;
            LogDeterminant table = LogDeterminant.of(graph, diagonal, Monitor.silent());
            for (double gamma : new double[] {1e-9, 0.05, 0.5, 0.9, 0.999, Priors.LARGEST_GAMMA}) {
                RealMatrix matrix = MatrixUtils.createRealDiagonalMatrix(diagonal);
                IntStream.range(0, graph.size())
                        .forEach(unit -> Arrays.stream(graph.neighbours(unit))
                                .forEach(other -> matrix.setEntry(unit, other, -gamma)));
                assertThat(table.at(gamma))
                        .isCloseTo(Math.log(new CholeskyDecomposition(matrix).getDeterminant()), within(1e-6));
            }
        }
    }

    @Test
    void eachLatticeHasAtMostAQuarterOfTheBlocksOrWholeComponents() {
        Adjacency star = Adjacency.of(500, new int[499], IntStream.range(1, 500).toArray());
        for (Adjacency graph : List.of(star, TestMaps.path(1000), TestMaps.randomGraph(random, 1000, 6000))) {
            Lattice finest = Lattice.of(graph, new double[graph.size()], false);
            for (Lattice fine = finest; fine.coarser != null; fine = fine.coarser) {
                Lattice coarse = fine.coarser;
                assertThat(coarse.size()).isLessThanOrEqualTo(Math.max(1, fine.size() / 4));
                assertThat(Vectors.sum(coarse.inner) + Vectors.sum(coarse.weights))
                        .isEqualTo(2.0 * graph.pairCount());
                assertThat(Vectors.sum(coarse.diagonal)).isEqualTo(Vectors.sum(finest.diagonal));
            }
        }
    }

    @Test
    void theEffectiveSizeOfAnAutoregressionIsItsKnownValue() {
        for (double phi : new double[] {0, 0.5, 0.9}) {
            Mixing mixing = Mixing.of(autoregressions(phi));
            assertThat(mixing.effectiveSize() / (40_000 * (1 - phi) / (1 + phi)))
                    .isCloseTo(1, within(0.12));
            assertThat(mixing.rHat()).isCloseTo(1, within(0.01));
        }
    }

    @Test
    void rHatNoticesAChainThatIsApartWiderOrDrifting() {
        List<java.util.function.DoubleBinaryOperator> faults =
                List.of((x, time) -> x + 1, (x, time) -> 3 * x, (x, time) -> x + 4 * (time - 0.5));
        for (java.util.function.DoubleBinaryOperator fault : faults) {
            double[][] chains = autoregressions(0);
            Arrays.setAll(chains[0], i -> fault.applyAsDouble(chains[0][i], i / 10_000.0));
            assertThat(Mixing.of(chains).rHat()).isGreaterThan(1.05);
        }
    }

    @Test
    void theScoresAreTheMomentsOfAPolicysLoss() {
        LogNormalDistribution amount = new LogNormalDistribution(7, 0.5);
        double mean = amount.getNumericalMean();
        double square = amount.getNumericalVariance() + mean * mean;
        double logit = Math.log(0.2 / 0.8);
        assertThat(Arrays.stream(Score.values())
                        .mapToDouble(score -> score.at(true, logit, 7, 4))
                        .toArray())
                .containsExactly(
                        new double[] {
                            0.2, 0.25, mean, 0.2 * mean, 0.2 * mean / Math.sqrt(0.2 * square - 0.04 * mean * mean)
                        },
                        within(1e-9));
        assertThat(Arrays.stream(Score.values())
                        .mapToDouble(score -> score.at(false, Math.log(0.2), 7, 4))
                        .toArray())
                .containsExactly(
                        new double[] {
                            0.2,
                            (1 - Math.exp(-0.2)) / Math.exp(-0.2),
                            mean,
                            0.2 * mean,
                            0.2 * mean / Math.sqrt(0.2 * square)
                        },
                        within(1e-9));
    }

    @Test
    void chainsMixWhenOneSmoothFieldDrivesBothParts() {
        int units = 60;
        double[] size = Vectors.of(units, unit -> 2000);
        double[] count = Vectors.of(
                units,
                unit -> Math.rint(Math.pow(10 * Math.exp(0.3 * Math.sin(unit / 9.0)) + random.nextGaussian() / 2, 2)));
        double[] averages =
                Vectors.of(units, unit -> Math.exp(7 + 0.4 * Math.sin(unit / 9.0) + 0.1 * random.nextGaussian()));
        UnitData data =
                new UnitData(false, size, count, new double[units], UnitData.Severity.ofAverages(averages), List.of());

        Table parameters = Posterior.sample(
                        data,
                        TestMaps.path(units),
                        CarModel.INSEPARABLE,
                        Priors.DEFAULT,
                        new Schedule(4, 200, 1000, 1),
                        Monitor.silent())
                .parameters(0.9);
        assertThat(Arrays.stream(parameters.numbers("ess")).min().orElseThrow()).isGreaterThan(200);
    }

    private double[][] autoregressions(double phi) {
        double[][] chains = new double[4][10_000];
        for (double[] chain : chains) {
            Arrays.setAll(chain, i -> (i == 0 ? 0 : phi * chain[i - 1]) + random.nextGaussian());
        }
        return chains;
    }
}
