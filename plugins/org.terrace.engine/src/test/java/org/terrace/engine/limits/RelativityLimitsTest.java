package org.terrace.engine.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.engine.limits.RelativityLimits.NO_BASE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.Combinations;
import org.junit.jupiter.api.Test;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;

class RelativityLimitsTest {
    @Test
    void movingTheBasePastAnotherTerritoryIsReported() {
        List<String> warnings = new ArrayList<>();

        double[] limited = new RelativityLimits(0.6, 1.7, Double.POSITIVE_INFINITY)
                .apply(
                        new double[] {1, 1.2, 3.5},
                        new double[] {1, 1, 3},
                        Adjacency.of(3, new int[0], new int[0]),
                        0,
                        Monitor.collecting(warnings::add));

        assertThat(limited[1]).isLessThan(1);
        assertThat(warnings).singleElement().asString().contains("moved past 1 other territory");
    }

    private static final double ANY = Double.POSITIVE_INFINITY;

    private record Problem(RelativityLimits limits, double[] indicated, double[] weights, Adjacency map, int base) {
        double[] solve() {
            return limits.apply(indicated, weights, map, base, Monitor.silent());
        }

        double mean(double[] values) {
            return dot(weights, values) / Arrays.stream(weights).sum();
        }
    }

    @Test
    void boundsAloneClampAndScaleTheOthers() {
        double[] found = new RelativityLimits(0.6, 1.3, ANY)
                .apply(new double[] {0.4, 0.8, 1, 1.8}, new double[] {1, 1, 1, 1}, chain(4), NO_BASE, Monitor.silent());
        assertThat(found).containsExactly(new double[] {0.6, 0.8 * 2.1 / 1.8, 2.1 / 1.8, 1.3}, within(1e-13));
        assertThat(found).startsWith(0.6).endsWith(1.3);
    }

    @Test
    void relativitiesThatMeetTheLimitsComeBackThemselves() {
        double[] indicated = {0.8, 1, 1.2};
        for (RelativityLimits limits : List.of(RelativityLimits.NONE, new RelativityLimits(0.8, 1.2, 0.25))) {
            assertThat(limits.apply(indicated, new double[] {1, 1, 1}, chain(3), NO_BASE, Monitor.silent()))
                    .isSameAs(indicated);
        }
    }

    @Test
    void aTerritoryWithNoWeightFollowsButStillLinksItsNeighbours() {
        double[] found = new RelativityLimits(0, ANY, 0.1)
                .apply(new double[] {0.5, 9, 1.5, 0.1}, new double[] {1, 0, 1, 0}, chain(4), NO_BASE, Monitor.silent());
        double low = 2 / 2.21;
        assertThat(found).containsExactly(new double[] {low, low * 1.1, low * 1.21, low * 1.1}, within(1e-12));
    }

    @Test
    void agreesWithBruteForce() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Problem problem = draw(random, 2 + random.nextInt(4), 2, 0);
            assertThat(problem.solve()).as("trial " + trial).containsExactly(bruteForce(problem), within(1e-8));
        }
    }

    @Test
    void meetsTheLimitsAndNoFeasiblePointIsBetter() {
        Random random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            Problem problem = draw(random, trial < 4 ? 2000 : 2 + random.nextInt(80), 6, 0.2);
            double[] found = problem.solve();
            assertFeasible(problem, found);
            double[] held = atTheMean(problem, found);
            for (int rival = 0; rival < 3; rival++) {
                // Any answer for other weights and nearby relativities is feasible, once it has the same mean.
                double[] nearby = Arrays.stream(found)
                        .map(value -> value * Math.exp(0.05 * random.nextGaussian()))
                        .toArray();
                Problem other = normalised(
                        new Problem(problem.limits(), nearby, problem.weights(), problem.map(), problem.base()));
                double[] feasible = atTheMean(problem, other.solve());
                double[] slopes = new double[held.length];
                Arrays.setAll(slopes, i -> (held[i] / problem.indicated()[i] - 1) * (feasible[i] - held[i]));
                assertThat(problem.mean(slopes)).as("trial " + trial).isGreaterThan(-1e-6 / held.length);
            }
        }
    }

    @Test
    void theOrderOfTheTerritoriesMakesNoDifference() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            Problem problem = draw(random, 2 + random.nextInt(80), 6, 0.2);
            List<Integer> order = new ArrayList<>(
                    IntStream.range(0, problem.map().size()).boxed().toList());
            Collections.shuffle(order, random);
            int[] positions =
                    IntStream.range(0, order.size()).map(order::indexOf).toArray();
            Problem shuffled = new Problem(
                    problem.limits(),
                    pick(problem.indicated(), order),
                    pick(problem.weights(), order),
                    problem.map().between(positions),
                    order.indexOf(problem.base()));
            assertThat(shuffled.solve())
                    .as("trial " + trial)
                    .containsExactly(pick(problem.solve(), order), within(1e-8));
        }
    }

    @Test
    void refusesLimitsThatCannotBeMet() {
        String lowest = SettingMention.of("lowestRelativity");
        String highest = SettingMention.of("highestRelativity");
        assertRefused(1.5, 0.7, ANY, lowest + " is 1.5 and " + highest + " is 0.7, so no relativity can meet both");
        assertRefused(1.1, 2, ANY, lowest + " is 1.1, but the relativities average 1");
        assertRefused(0.5, 0.9, ANY, highest + " is 0.9, but the relativities average 1");
        assertRefused(-1, 2, ANY, lowest + " is -1");
        assertRefused(0, Double.NaN, ANY, highest);
        assertRefused(0, ANY, -0.1, SettingMention.of("largestJump") + " is -0.1");
    }

    @Test
    void canBeCancelled() {
        Monitor cancelled = Monitor.of(
                share -> {
                    throw new CancellationException();
                },
                message -> {});
        assertThatThrownBy(() -> new RelativityLimits(0, ANY, 0)
                        .apply(new double[] {0.5, 1.5}, new double[] {1, 1}, chain(2), NO_BASE, cancelled))
                .isInstanceOf(CancellationException.class);
    }

    private static void assertRefused(double lowest, double highest, double jump, String reason) {
        assertThatThrownBy(() -> new RelativityLimits(lowest, highest, jump))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(reason);
    }

    private static void assertFeasible(Problem problem, double[] found) {
        RelativityLimits limits = problem.limits();
        assertThat(Arrays.stream(found).min().orElseThrow()).isGreaterThanOrEqualTo(limits.lowest());
        assertThat(Arrays.stream(found).max().orElseThrow()).isLessThanOrEqualTo(limits.highest());
        for (int i = 0; i < found.length; i++) {
            for (int j : problem.map().neighbours(i)) {
                assertThat(found[i] / found[j]).isLessThanOrEqualTo(1 + limits.largestJump() + 1e-12);
            }
        }
        if (problem.base() == NO_BASE) {
            assertThat(problem.mean(found)).isCloseTo(1, within(1e-12));
        } else {
            assertThat(found[problem.base()]).isEqualTo(1);
        }
    }

    /** Tries every set of limits as equations beside that of the mean, and keeps the best feasible solution. */
    private static double[] bruteForce(Problem problem) {
        int size = problem.indicated().length;
        List<double[]> limits = inequalities(problem);
        double least = ANY;
        double[] best = {};
        for (int count = 0; count < size && count <= limits.size(); count++) {
            for (int[] chosen : new Combinations(limits.size(), count)) {
                double[] x = nearestOn(
                        problem, Arrays.stream(chosen).mapToObj(limits::get).toList());
                double loss = IntStream.range(0, x.length)
                        .mapToDouble(i -> problem.weights()[i] * x[i] * x[i] / problem.indicated()[i])
                        .sum();
                if (x.length > 0 && loss < least && limits.stream().allMatch(row -> dot(x, row) <= row[size] + 1e-11)) {
                    least = loss;
                    best = x;
                }
            }
        }
        double unit = problem.base() == NO_BASE ? 1 : best[problem.base()];
        return Arrays.stream(best).map(value -> value / unit).toArray();
    }

    /** Returns each limit as a row a with a · x ≤ its last entry. */
    private static List<double[]> inequalities(Problem problem) {
        int size = problem.indicated().length;
        RelativityLimits limits = problem.limits();
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int against = problem.base() == NO_BASE ? size : problem.base();
            rows.add(row(size, i, 1, against, limits.highest()));
            rows.add(row(size, i, -1, against, -limits.lowest()));
            for (int j : problem.map().neighbours(i)) {
                rows.add(row(size, i, 1, j, 1 + limits.largestJump()));
            }
        }
        rows.removeIf(row -> Arrays.stream(row).anyMatch(Double::isInfinite));
        return rows;
    }

    private static double[] row(int size, int left, double sign, int right, double factor) {
        double[] row = new double[size + 1];
        row[left] = sign;
        row[right] += right == size ? factor : -factor;
        return row;
    }

    private static double[] nearestOn(Problem problem, List<double[]> chosen) {
        int size = problem.indicated().length;
        List<double[]> equations = new ArrayList<>(chosen);
        equations.add(Arrays.copyOf(problem.weights(), size + 1));
        equations.get(chosen.size())[size] = dot(problem.weights(), problem.indicated());
        double[][] matrix = new double[size + equations.size()][size + equations.size()];
        double[] right = Arrays.copyOf(problem.weights(), matrix.length);
        for (int i = 0; i < size; i++) {
            matrix[i][i] = problem.weights()[i] / problem.indicated()[i];
            for (int k = 0; k < equations.size(); k++) {
                matrix[i][size + k] = equations.get(k)[i];
                matrix[size + k][i] = equations.get(k)[i];
                right[size + k] = equations.get(k)[size];
            }
        }
        DecompositionSolver solver = new LUDecomposition(MatrixUtils.createRealMatrix(matrix)).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(right)).getSubVector(0, size).toArray()
                : new double[0];
    }

    /** Draws a grid with some borders left out, weights over some orders of magnitude, and a share with none. */
    private static Problem draw(Random random, int size, int orders, double weightless) {
        int width = (int) Math.ceil(Math.sqrt(size));
        double kept = 0.4 + random.nextDouble();
        LongStream pairs = IntStream.range(0, size)
                .boxed()
                .flatMapToLong(i -> IntStream.of(i + 1, i + width, i + width + 1)
                        .filter(j -> j < size && random.nextDouble() < kept)
                        .mapToLong(j -> Adjacency.pair(i, j)));
        Adjacency map = Adjacency.ofPairs(size, pairs);
        double[] weights = new double[size];
        Arrays.setAll(
                weights,
                i -> i > 0 && random.nextDouble() < weightless ? 0 : Math.pow(10, orders * random.nextDouble()));
        double[] indicated = new double[size];
        Arrays.setAll(indicated, i -> Math.exp(0.4 * random.nextGaussian() + 0.5 * Math.sin(3.0 * i / size)));
        RelativityLimits limits = new RelativityLimits(
                oneOf(random, 0, 0, 0.5, 0.7, 0.8, 0.99, 1),
                oneOf(random, ANY, ANY, 2, 1.5, 1.21, 1.01, 1),
                oneOf(random, ANY, 0.5, 0.25, 0.1, 0.01, 0));
        return normalised(
                new Problem(limits, indicated, weights, map, random.nextBoolean() ? NO_BASE : random.nextInt(size)));
    }

    private static Problem normalised(Problem problem) {
        double[] given = problem.indicated();
        double unit = problem.base() == NO_BASE ? problem.mean(given) : given[problem.base()];
        double[] indicated = Arrays.stream(given).map(value -> value / unit).toArray();
        return new Problem(problem.limits(), indicated, problem.weights(), problem.map(), problem.base());
    }

    private static double[] atTheMean(Problem problem, double[] values) {
        double factor = problem.mean(problem.indicated()) / problem.mean(values);
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private static double oneOf(Random random, double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static double[] pick(double[] values, List<Integer> order) {
        return order.stream().mapToDouble(i -> values[i]).toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    private static Adjacency chain(int size) {
        return Adjacency.ofPairs(size, IntStream.range(1, size).mapToLong(i -> Adjacency.pair(i - 1, i)));
    }
}
