package org.terrace.engine.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.run.Monitor;

class SmoothersTest {
    private static final double NONE = Double.NaN;

    private static double[] smooth(Adjacency graph, double[] values, double... xi) {
        return AdjacencySmoother.smooth(graph, values, xi, Monitor.silent());
    }

    @Test
    void oneRingIsEquations40And41() {
        Random random = new Random(1);
        Adjacency graph = TestMaps.randomGraph(random, 200, 300);
        double[] values = random.doubles(200).toArray();
        for (double xi : new double[] {0, 0.5, 1, 3, 50}) {
            double[] smoothed = smooth(graph, values, xi);
            for (int unit = 0; unit < 200; unit++) {
                int n = graph.degree(unit);
                double alpha = n == 0 ? 1 : xi <= n ? 1 / (1 + xi) : 1.0 / (1 + n);
                double beta = n == 0 ? 0 : xi <= n ? xi * alpha / n : alpha;
                double around = Arrays.stream(graph.neighbours(unit))
                        .mapToDouble(i -> values[i])
                        .sum();
                assertThat(smoothed[unit]).isCloseTo(alpha * values[unit] + beta * around, within(1e-14));
            }
        }
        assertThat(smooth(graph, values, 0, 2)).isEqualTo(values);
    }

    @Test
    void outerRingsFollowShortestPaths() {
        Random random = new Random(2);
        Adjacency graph = TestMaps.randomGraph(random, 40, 50);
        double[] values = random.doubles(40).toArray();
        int[][] steps = new int[40][40];
        IntStream.range(0, 40)
                .forEach(a -> Arrays.setAll(steps[a], b -> a == b ? 0 : graph.areNeighbours(a, b) ? 1 : 99));
        for (int via = 0; via < 40; via++) {
            for (int[] row : steps) {
                for (int b = 0; b < 40; b++) {
                    row[b] = Math.min(row[b], row[via] + steps[via][b]);
                }
            }
        }
        double[] xi = {2, 3, 0.5};
        double[] smoothed = smooth(graph, values, xi);
        for (int unit = 0; unit < 40; unit++) {
            int[] row = steps[unit];
            double[] b = new double[100];
            b[0] = 1;
            IntStream.rangeClosed(1, 3)
                    .forEach(j -> b[j] = Math.min(
                            xi[j - 1] / Arrays.stream(row).filter(s -> s == j).count(), b[j - 1]));
            double sum = IntStream.range(0, 40)
                    .mapToDouble(i -> b[row[i]] * values[i])
                    .sum();
            assertThat(smoothed[unit])
                    .isCloseTo(sum / Arrays.stream(row).mapToDouble(s -> b[s]).sum(), within(1e-14));
        }
    }

    @Test
    void aMissingValueBorrowsAndLendsNothing() {
        assertThat(smooth(TestMaps.path(5), new double[] {1, NONE, 3, NONE, NONE}, 3))
                .containsExactly(1, 2, 3, 3, 2);
    }

    @Test
    void distanceWeightsFallInAStraightLine() {
        Random random = new Random(3);
        double[] x = random.doubles(300, 1e5, 4e5).toArray();
        double[] y = random.doubles(300, 6e6, 6.3e6).toArray();
        double[] values = random.doubles(300).toArray();
        double[] smoothed = DistanceSmoother.smooth(
                TestMaps.units(300), Points.of(x, y, Coordinates.AUTO), values, 60, Monitor.silent());
        for (int i = 0; i < 300; i++) {
            double sum = 0;
            double total = 0;
            for (int j = 0; j < 300; j++) {
                double beta = Math.max(0, (60 - Math.hypot(x[i] - x[j], y[i] - y[j]) / 1000) / 60);
                sum += beta * values[j];
                total += beta;
            }
            assertThat(smoothed[i]).isCloseTo(sum / total, within(1e-12));
        }
    }

    @Test
    void theErrorOfEachDistanceIsThatOfLeavingEachUnitOut() {
        Random random = new Random(4);
        double[] x = random.doubles(120, 1e5, 4e5).toArray();
        double[] y = random.doubles(120, 6e6, 6.3e6).toArray();
        double[] values = random.doubles(120).toArray();
        values[7] = NONE;
        x[1] = x[0];
        y[1] = y[0];

        DistanceChoice choice = DistanceChoice.of(Points.of(x, y, Coordinates.AUTO), values, Monitor.silent());

        int[] known = IntStream.range(0, 120).filter(i -> i != 7).toArray();
        assertThat(choice.distancesKm()).hasSizeGreaterThan(10).isSorted();
        for (int rung = 0; rung < choice.errors().length; rung++) {
            double error = 0;
            for (int i : known) {
                double sum = 0;
                double total = 0;
                double others = 0;
                for (int j : known) {
                    double km = Math.hypot(x[i] - x[j], y[i] - y[j]) / 1000;
                    double beta = i == j ? 0 : Math.max(0, 1 - km / choice.distancesKm()[rung]);
                    sum += beta * values[j];
                    total += beta;
                    others += i == j ? 0 : values[j] / (known.length - 1);
                }
                error += Math.pow(values[i] - (total > 0 ? sum / total : others), 2);
            }
            assertThat(choice.errors()[rung]).isCloseTo(error, within(1e-9));
        }
    }

    @Test
    void theChosenDistanceFollowsThePatternAndTheScaleOfTheMap() {
        double tight = distanceForWaves(1000, 10);

        assertThat(tight).isBetween(1.5, 5.0);
        assertThat(distanceForWaves(1000, 60)).isGreaterThan(1.5 * tight);
        assertThat(distanceForWaves(10_000, 10)).isCloseTo(10 * tight, within(1e-9));
    }

    /** Lays noisy waves, so many units long, over a grid of 30 by 30. */
    private static double distanceForWaves(double metresApart, double length) {
        Random random = new Random(5);
        double[] x = new double[900];
        double[] y = new double[900];
        double[] values = new double[900];
        for (int i = 0; i < 900; i++) {
            int row = i / 30;
            x[i] = 1e5 + metresApart * (i % 30);
            y[i] = 6e6 + metresApart * row;
            values[i] = Math.sin(2 * Math.PI * row / length) + random.nextGaussian();
        }
        return DistanceChoice.of(Points.of(x, y, Coordinates.AUTO), values, Monitor.silent())
                .bestKm();
    }

    @Test
    void aDistanceIsChosenWhereThereIsNothingToGoBy() {
        for (double[] x : new double[][] {{5}, {5, 5}, {NONE, 5}, {5, 6}}) {
            double[] ones = Arrays.stream(x).map(unused -> 1).toArray();
            assertThat(DistanceChoice.of(Points.of(x, ones, Coordinates.AUTO), ones, Monitor.silent())
                            .bestKm())
                    .isPositive()
                    .isFinite();
        }
    }

    @Test
    void repeatedAndMissingPointsGiveNumbersAndWarnings() {
        List<String> warnings = new ArrayList<>();
        Points points =
                Points.of(new double[] {5, 5, 5, NONE, 20}, new double[] {50, 50, 50, 50, 50}, Coordinates.AUTO);
        assertThat(DistanceSmoother.smooth(
                        TestMaps.units(5),
                        points,
                        new double[] {1, 3, NONE, 8, NONE},
                        60,
                        Monitor.collecting(warnings::add)))
                .containsExactly(2, 2, 2, 8, 4);
        assertThat(String.join(" ", warnings)).contains("No coordinates for 1 unit: 'u3'", "repeat among 3 units");
    }
}
