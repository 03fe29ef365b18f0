package org.terrace.engine.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;

class AgglomerationTest {
    @Test
    void everyLinkageMatchesHclust() throws IOException {
        List<double[]> rows;
        try (InputStream in = getClass().getResourceAsStream("hclust.csv")) {
            rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(2)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
        IntFunction<double[]> column =
                i -> rows.stream().mapToDouble(row -> row[i]).toArray();
        for (Linkage linkage : Linkage.values()) {
            Dendrogram tree = Agglomeration.cluster(
                    new double[][] {column.apply(0), column.apply(1), column.apply(2)}, linkage, Monitor.silent());
            int first = 3 + 3 * linkage.ordinal();
            for (int step = 0; step < rows.size() - 1; step++) {
                double height = linkage == Linkage.WARD ? Math.sqrt(2 * tree.cost(step)) : tree.cost(step);
                assertThat(height).isCloseTo(rows.get(step + 1)[first], within(1e-9));
            }
            assertThat(Arrays.stream(tree.cut(5)).mapToDouble(c -> c + 1).toArray())
                    .isEqualTo(column.apply(first + 1));
            assertThat(Arrays.stream(tree.cut(20)).mapToDouble(c -> c + 1).toArray())
                    .isEqualTo(column.apply(first + 2));
        }
    }

    @Test
    void wardIsMvacWhereEveryUnitIsEveryOthersNeighbour() {
        Random random = new Random(1);
        int size = 500;
        double[][] variables = {
            random.doubles(size).map(v -> v * v * v).toArray(),
            random.doubles(size).toArray()
        };
        Adjacency all = Adjacency.of(
                size,
                IntStream.range(0, size * size).map(i -> i / size).toArray(),
                IntStream.range(0, size * size).map(i -> i % size).toArray());
        double[] ones = Centroids.ones(size);
        Dendrogram greedy =
                Mvac.cluster(all, variables, ones, ones, 0, Monitor.silent()).dendrogram();
        Dendrogram chained = Agglomeration.cluster(variables, Linkage.WARD, Monitor.silent());
        for (int step = 0; step < size - 1; step++) {
            assertThat(List.of(chained.first(step), chained.second(step)))
                    .containsExactly(greedy.first(step), greedy.second(step));
        }
    }

    @Test
    void repeatedPointsOnAGridMergeFirstUnderEveryLinkage() {
        double[][] grid = {
            IntStream.range(0, 300).mapToDouble(i -> i % 10 * 0.1).toArray(),
            IntStream.range(0, 300).mapToDouble(i -> i / 10 % 10 * 0.1).toArray()
        };
        for (Linkage linkage : Linkage.values()) {
            Dendrogram tree = Agglomeration.cluster(grid, linkage, Monitor.silent());
            assertThat(tree.cut(100))
                    .isEqualTo(IntStream.range(0, 300).map(i -> i % 100).toArray());
            assertThat(tree.cut(1)).containsOnly(0);
            assertThat(Agglomeration.cluster(new double[][] {{7}}, linkage, Monitor.silent())
                            .cut(3))
                    .containsExactly(0);
        }
    }

    @Test
    void theMatrixLimitIsCheckedFirst() {
        assertThatThrownBy(() -> Agglomeration.cluster(new double[1][200_000], Linkage.AVERAGE, Monitor.silent()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 10,000 units");
    }
}
