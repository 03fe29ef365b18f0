package org.terrace.engine.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.clustering.ZoneBands.Spacing;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.run.Monitor;

class ZoneBandsTest {
    private static final double[] ONES = {1, 1, 1, 1};

    private final List<String> warnings = new ArrayList<>();

    @Test
    void leastVarianceIsTheBestOfAllCuts() {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            int size = 4 + random.nextInt(7);
            int k = 1 + random.nextInt(4);
            double[] values = random.ints(size, 0, 15).sorted().asDoubleStream().toArray();
            double[] weights = IntStream.range(0, size)
                    .mapToDouble(unit -> random.nextInt(5) + (unit == 0 ? 1 : 0))
                    .toArray();
            double least = IntStream.range(0, 1 << (size - 1))
                    .filter(cuts -> Integer.bitCount(cuts) < k)
                    .mapToDouble(cuts -> squares(
                            values,
                            weights,
                            IntStream.range(0, size)
                                    .map(unit -> Integer.bitCount(cuts & ((1 << unit) - 1)))
                                    .toArray()))
                    .min()
                    .orElseThrow();

            int[] zones = new ZoneBands(values, weights, Spacing.LEAST_VARIANCE, k, Monitor.silent())
                    .column("zone")
                    .codes();

            assertThat(squares(values, weights, zones)).isCloseTo(least, within(1e-9));
            assertThat(DisjointSets.count(zones)).isLessThanOrEqualTo(k);
        }
    }

    @Test
    void equalExposureAndEqualWidthCutWhereTheyShould() {
        double[] values = {10, 1, 2, 3};

        assertThat(bands(values, new double[] {1, 3, 1, 1}, Spacing.EQUAL_EXPOSURE, 2)
                        .column("zone")
                        .codes())
                .containsExactly(1, 0, 1, 1);
        assertThat(bands(values, ONES, Spacing.EQUAL_WIDTH, 5).column("zone").codes())
                .containsExactly(2, 0, 0, 1);
        assertThat(warnings).singleElement().asString().startsWith("Made 3 territories, not 5");
    }

    @Test
    void aZoneIsPricedAtItsFreshActualOverExpected() {
        ZoneBands zones = bands(new double[] {1, 2, 3, 4}, ONES, Spacing.EQUAL_EXPOSURE, 4);
        double[] expected = {2, 2, 4, 4};
        Monitor monitor = Monitor.collecting(warnings::add);

        assertThat(zones.price(new double[] {1, 3, 3, 8}, expected, false, monitor)
                        .relativities())
                .containsExactly(0.5, 1.5, 0.75, 2);
        assertThat(zones.price(new double[] {1, 3, 3, 8}, expected, true, monitor)
                        .relativities())
                .containsExactly(0.5, 1, 1, 2);
        assertThat(warnings).isEmpty();
        assertThat(zones.price(new double[] {0, 3, 4, 0}, expected, false, monitor)
                        .relativities())
                .containsExactly(0.75, 0.75, 0.5, 0.5);
        assertThat(zones.price(new double[4], expected, false, monitor).relativities())
                .containsOnly(1);
        assertThat(warnings).hasSize(2).first().asString().contains("2 zones: '1', '4'");
    }

    private ZoneBands bands(double[] values, double[] weights, Spacing spacing, int k) {
        return new ZoneBands(values, weights, spacing, k, Monitor.collecting(warnings::add));
    }

    private static double squares(double[] values, double[] weights, int[] zones) {
        double[] means = TerritoryNames.means(zones, values, weights);
        return IntStream.range(0, values.length)
                .mapToDouble(unit -> weights[unit] * Math.pow(values[unit] - means[zones[unit]], 2))
                .sum();
    }
}
