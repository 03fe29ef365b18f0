package org.terrace.engine.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.run.Monitor;

class ClosedTerritoriesTest {
    private static final double[] VALUES = {0, 1, 2, 9, 3, 1};

    @Test
    void aClassFallsIntoItsConnectedGroupsAndIncludesItsUpperLimit() {
        ClosedTerritories closed =
                ClosedTerritories.withLimits(TestMaps.path(6), VALUES, ClosedTerritories.parseLimits("1, 3"));
        assertThat(closed.groups()).containsExactly(0, 0, 1, 2, 3, 4);
        assertThat(closed.classesTable().numbers("units")).containsExactly(3, 2, 1);
        assertThat(closed.classesTable().numbers("territories")).containsExactly(2, 2, 1);
    }

    @Test
    void limitsAreEvenOrAtQuantiles() {
        Function<ClosedTerritories.Spacing, double[]> upper =
                spacing -> ClosedTerritories.withClasses(TestMaps.path(6), VALUES, spacing, 3)
                        .classesTable()
                        .numbers("upper");
        assertThat(upper.apply(ClosedTerritories.Spacing.EQUAL_WIDTH))
                .startsWith(3, 6)
                .hasSize(3);
        assertThat(upper.apply(ClosedTerritories.Spacing.QUANTILES))
                .startsWith(1, 2)
                .hasSize(3);
        for (String bad : List.of("", "1, 1", "0,9; 1,1", "low", "1, x")) {
            assertThatThrownBy(() -> ClosedTerritories.parseLimits(bad)).hasMessageContaining("rising numbers");
        }
    }

    @Test
    void theSearchFindsTheBestOfEveryNumberOfClasses() {
        Random random = new Random(1);
        Adjacency path = TestMaps.path(80);
        double[] walk = random.doubles(80, -1, 1).toArray();
        Arrays.parallelPrefix(walk, Double::sum);
        for (ClosedTerritories.Spacing spacing : ClosedTerritories.Spacing.values()) {
            int[] counts = IntStream.rangeClosed(1, ClosedTerritories.MOST_CLASSES)
                    .map(classes -> DisjointSets.count(ClosedTerritories.withClasses(path, walk, spacing, classes)
                            .groups()))
                    .toArray();
            for (int k : new int[] {1, 5, 12, 30, 500}) {
                List<String> warnings = new ArrayList<>();
                int found = DisjointSets.count(
                        ClosedTerritories.nearest(path, walk, spacing, k, Monitor.collecting(warnings::add))
                                .groups());
                assertThat(found)
                        .isEqualTo(Arrays.stream(counts)
                                .filter(count -> count <= k)
                                .max()
                                .orElseThrow());
                assertThat(warnings).hasSize(found == k ? 0 : 1);
            }
        }
    }
}
