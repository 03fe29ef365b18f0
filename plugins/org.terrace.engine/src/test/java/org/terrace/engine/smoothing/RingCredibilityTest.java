package org.terrace.engine.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.Monitor;

class RingCredibilityTest {
    private static final int SIZE = 120;
    private static final double[] RADII = {5, 10, 15, 20, 25, 50};

    private final Random random = new Random(2);
    // Whole coordinates put some units exactly on a ring, and some at one point.
    private final double[] x = random.ints(SIZE, 0, 60).asDoubleStream().toArray();
    private final double[] y = random.ints(SIZE, 0, 30).asDoubleStream().toArray();
    private final double[] exposure =
            random.doubles(SIZE, -50, 400).map(e -> Math.max(0, e)).toArray();
    private final double[] claims = Arrays.stream(exposure)
            .map(e -> Math.floor(e * random.nextDouble() / 8))
            .toArray();
    private final RingCredibility rings =
            new RingCredibility(TestMaps.units(SIZE), Points.of(x, y, Coordinates.KILOMETRES), claims, exposure);

    @Test
    void theSquareRootRuleAgreesWithTheSlides() {
        assertAsOnTheSlides(claims, RingCredibility.bySquareRoot(1082), n -> n >= 1082 ? 1 : Math.sqrt(n / 1082));
    }

    @Test
    void thePremiumRuleAgreesWithTheSlides() {
        assertAsOnTheSlides(
                Arrays.stream(exposure).map(e -> 400 * e).toArray(),
                RingCredibility.byPremium(2.5e6),
                p -> p / (p + 2.5e6));
    }

    @Test
    void aGroupsComplementIsItsPooledRatio() {
        int[] groups = IntStream.range(0, SIZE).map(unit -> unit % 3).toArray();

        assertThat(rings.groupMeans(new Factor(groups, List.of("a", "b", "c")), Monitor.silent()))
                .containsExactly(
                        each(i -> sum(claims, j -> j % 3 == i % 3) / sum(exposure, j -> j % 3 == i % 3)),
                        within(1e-13));
    }

    @Test
    void theComplementsByDistanceAgreeWithTheSlides() {
        double[] sigmoid = rings.distanceMeans(new Kernel.Sigmoid(0.3, 12), 40, true, Monitor.silent());
        double[] inverse = rings.distanceMeans(new Kernel.Power(1.5), 40, false, Monitor.silent());

        for (int unit = 0; unit < SIZE; unit++) {
            int i = unit;
            assertThat(sigmoid[i])
                    .isCloseTo(mean(i, j -> exposure[j] / (1 + Math.exp(-0.3 * (20 - km(i, j) - 8)))), within(1e-13));
            if (sum(exposure, j -> j != i && km(i, j) == 0) == 0) {
                assertThat(inverse[i]).isCloseTo(mean(i, j -> Math.pow(km(i, j), -1.5)), within(1e-13));
            }
        }
    }

    @Test
    void aClaimInATinyUnitIsASpikeUnlessCredibilityGoesByItsSize() {
        double[] actual = {1, 0, 1, 300, 98};
        double[] expected = {0.02, 0.02, 0.9, 100, 300};
        assertThat(warnings(actual, expected, actual, RingCredibility.bySquareRoot(1082)))
                .singleElement()
                .asString()
                .contains("spike in 1 unit");
        assertThat(warnings(actual, expected, expected, RingCredibility.byPremium(1)))
                .isEmpty();
    }

    private static List<String> warnings(
            double[] actual, double[] expected, double[] volumes, DoubleUnaryOperator rule) {
        int size = actual.length;
        RingCredibility few = new RingCredibility(
                TestMaps.units(size),
                Points.of(new double[size], new double[size], Coordinates.KILOMETRES),
                actual,
                expected);
        List<String> warnings = new ArrayList<>();
        few.blend(new double[0], volumes, rule, few.overallMean(), Monitor.collecting(warnings::add));
        return warnings;
    }

    @Test
    void radiiMustRise() {
        assertThat(RingCredibility.parseRadii(" ")).isEmpty();
        Stream.of("5, 5", "0, 1", "5, x", "-1")
                .forEach(text -> assertThatThrownBy(() -> RingCredibility.parseRadii(text))
                        .hasMessageContaining("rising distances"));
    }

    private void assertAsOnTheSlides(double[] volumes, DoubleUnaryOperator rule, DoubleUnaryOperator z) {
        RingCredibility.Result result = rings.blend(RADII, volumes, rule, rings.overallMean(), Monitor.silent());

        assertThat(result.smoothed())
                .containsExactly(
                        each(i -> {
                            double used = z.applyAsDouble(volumes[i]);
                            double blend = used == 0 ? 0 : used * claims[i] / exposure[i];
                            for (double radius : RADII) {
                                IntPredicate inside = j -> km(i, j) <= radius;
                                double added = z.applyAsDouble(sum(volumes, inside)) - used;
                                blend += added == 0 ? 0 : added * sum(claims, inside) / sum(exposure, inside);
                                used += added;
                            }
                            return blend + (1 - used) * sum(claims, j -> true) / sum(exposure, j -> true);
                        }),
                        within(1e-13));
        assertThat(result.credibility())
                .containsExactly(Arrays.stream(volumes).map(z).toArray(), within(1e-15));
        assertThat(Arrays.stream(result.rings().numbers("mean_credibility")).sum())
                .isCloseTo(1, within(1e-12));
    }

    private double mean(int i, IntToDoubleFunction lambda) {
        IntPredicate lends = j -> j != i && exposure[j] > 0 && km(i, j) <= 40;
        return sum(each(j -> lambda.applyAsDouble(j) * claims[j] / exposure[j]), lends) / sum(each(lambda), lends);
    }

    private double km(int i, int j) {
        return Math.sqrt(Math.pow(x[i] - x[j], 2) + Math.pow(y[i] - y[j], 2));
    }

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, SIZE).mapToDouble(value).toArray();
    }

    private static double sum(double[] values, IntPredicate wanted) {
        return IntStream.range(0, SIZE)
                .filter(wanted)
                .mapToDouble(j -> values[j])
                .sum();
    }
}
