package org.terrace.engine.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.Monitor;

class MvacTest {
    @Test
    void everyStepIsTheCheapestAdjacentPairAndEveryClusterIsConnected() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            int size = 2 + random.nextInt(30);
            Adjacency graph = TestMaps.randomGraph(random, size, random.nextInt(3 * size));
            boolean ties = round % 2 == 0;
            double[][] variables = new double[1 + round % 3][];
            Arrays.setAll(
                    variables,
                    i -> random.doubles(size)
                            .map(v -> ties ? Math.floor(3 * v) : v)
                            .toArray());
            double[] weights =
                    random.doubles(size).map(v -> ties ? Math.floor(3 * v) : v).toArray();
            double[] exposures = random.doubles(size).toArray();
            double minimum = round % 5 == 0 ? 1.5 : 0;
            Dendrogram tree = Mvac.cluster(graph, variables, weights, exposures, minimum, Monitor.silent())
                    .dendrogram();
            assertThat(tree.cut(1)).isEqualTo(graph.components());
            for (int step = 0; step < tree.steps(); step++) {
                int[] groups = tree.cut(size - step);
                assertThat(graph.parts(groups)).isEqualTo(groups);
                double[] totals = new double[size];
                IntStream.range(0, size).forEach(unit -> totals[groups[unit]] += exposures[unit]);
                double[] cheapest = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
                for (int i = 0; i < size * size; i++) {
                    int a = groups[i / size];
                    int b = groups[i % size];
                    if (a < b && graph.areNeighbours(i / size, i % size)) {
                        int turn = Math.min(totals[a], totals[b]) < minimum ? 0 : 1;
                        cheapest[turn] = Math.min(cheapest[turn], rise(variables, weights, groups, a, b));
                    }
                }
                double chosen = rise(variables, weights, groups, groups[tree.first(step)], groups[tree.second(step)]);
                assertThat(chosen).isCloseTo(cheapest[Double.isFinite(cheapest[0]) ? 0 : 1], within(1e-11));
                assertThat(tree.cost(step)).isCloseTo(chosen, within(1e-11));
            }
        }
    }

    private static double rise(double[][] variables, double[] weights, int[] groups, int a, int b) {
        return Arrays.stream(variables)
                .mapToDouble(values -> squares(values, weights, unit -> groups[unit] == a || groups[unit] == b)
                        - squares(values, weights, unit -> groups[unit] == a)
                        - squares(values, weights, unit -> groups[unit] == b))
                .sum();
    }

    private static double squares(double[] values, double[] weights, IntPredicate member) {
        int[] units = IntStream.range(0, values.length)
                .filter(member)
                .filter(i -> weights[i] > 0)
                .toArray();
        double mean =
                Arrays.stream(units).mapToDouble(i -> weights[i] * values[i]).sum()
                        / Arrays.stream(units).mapToDouble(i -> weights[i]).sum();
        return Arrays.stream(units)
                .mapToDouble(i -> weights[i] * Math.pow(values[i] - mean, 2))
                .sum();
    }

    @Test
    void aWeightlessUnitJoinsTheNeighbourNearestInValue() {
        assertThat(Mvac.cluster(TestMaps.path(3), new double[] {1, 4, 5}, new double[] {1, 0, 1}, Monitor.silent())
                        .cut(2))
                .containsExactly(0, 1, 1);
    }

    @Test
    void equalValuesGrowEvenly() {
        assertThat(Mvac.cluster(TestMaps.path(8), new double[8], Centroids.ones(8), Monitor.silent())
                        .cut(4))
                .containsExactly(0, 0, 1, 1, 2, 2, 3, 3);
    }
}
