package org.terrace.engine.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.Monitor;

class WhittakerTest {
    private final List<String> warnings = new ArrayList<>();

    @Property(tries = 20, seed = "1")
    void noNudgeLowersFitPlusRoughness(@ForAll long seed, @ForAll Whittaker.Order order) {
        Random random = new Random(seed);
        double[] values = random.doubles(21, -1, 1).toArray();
        double[] weights = random.ints(21, 0, 4).asDoubleStream().toArray();
        double[] fit = smooth(Grid.ADJACENCY, values, weights, order, 3).values();
        ToDoubleFunction<double[]> objective = f -> IntStream.range(0, 21)
                .mapToDouble(unit -> {
                    double[] gaps = Arrays.stream(Grid.ADJACENCY.neighbours(unit))
                            .mapToDouble(other -> f[unit] - f[other])
                            .toArray();
                    double rough = order == Whittaker.Order.FIRST
                            ? StatUtils.sumSq(gaps) / 2
                            : Math.pow(StatUtils.sum(gaps), 2) / gaps.length;
                    return weights[unit] * Math.pow(values[unit] - f[unit], 2) + 3 * rough;
                })
                .sum();

        for (int i = 0; i < 42; i++) {
            double[] nudged = fit.clone();
            nudged[i / 2] += i % 2 == 0 ? 1e-5 : -1e-5;
            assertThat(objective.applyAsDouble(nudged)).isGreaterThan(objective.applyAsDouble(fit));
        }
    }

    @ParameterizedTest
    @EnumSource(Whittaker.Order.class)
    void theCrossValidationErrorIsThatOfLeavingEachUnitOut(Whittaker.Order order) {
        Random random = new Random(1);
        double[] values = random.doubles(21, -1, 1).toArray();
        double[] weights = random.doubles(21, 0.5, 4).toArray();
        double error = 0;
        for (int unit = 0; unit < 21; unit++) {
            double[] others = values.clone();
            others[unit] = Double.NaN;
            error += weights[unit]
                    * Math.pow(
                            values[unit]
                                    - smooth(Grid.ADJACENCY, others, weights, order, 2)
                                            .values()[unit],
                            2);
        }

        assertThat(smooth(Grid.ADJACENCY, values, weights, order, 2).curve().numbers("cv_error")[0])
                .isCloseTo(error / StatUtils.sum(weights), within(1e-10));
    }

    @ParameterizedTest
    @EnumSource(Whittaker.Order.class)
    void theChosenPenaltyRemovesMostOfTheNoise(Whittaker.Order order) {
        Random random = new Random(1);
        double[] truth = Field.each(400, unit -> Math.sin(unit % 20 / 4.0) * Math.cos(unit / 80.0));
        double[] noisy = Field.each(400, unit -> truth[unit] + 0.5 * random.nextGaussian());

        double[] fit = smooth(Grid.of(20, 20), noisy, null, order, 0).values();

        assertThat(MathArrays.distance(fit, truth)).isLessThan(0.4 * MathArrays.distance(noisy, truth));
    }

    @Test
    void valuesThatNeighboursMisleadAboutGetTheMean() {
        double[] fit = smooth(TestMaps.path(20), Field.each(20, unit -> unit % 2), null, Whittaker.Order.SECOND, 0)
                .values();

        assertThat(fit).containsOnly(0.5);
        assertThat(warnings).singleElement().asString().contains("no spatial signal");
    }

    @Property(tries = 100, seed = "1")
    void relativitiesStayAbove0OnAnyMap(
            @ForAll long seed, @ForAll @IntRange(max = 40) int pairs, @ForAll Whittaker.Order order) {
        Random random = new Random(seed);
        double[] values = Field.each(20, unit -> unit == 0 ? 9 : unit == 1 ? Double.NaN : random.nextInt(3) / 2);
        double[] weights = Field.each(20, unit -> unit == 0 ? 1 : random.nextInt(3));

        double[] fit = smooth(TestMaps.randomGraph(random, 20, pairs), values, weights, order, 0.1 * random.nextInt(2))
                .values();

        assertThat(Arrays.stream(fit).boxed()).allMatch(value -> value > 0 && value < 30);
    }

    private Whittaker.Result smooth(
            Adjacency adjacency, double[] values, double[] weights, Whittaker.Order order, double penalty) {
        return Whittaker.smooth(
                TestMaps.units(values.length),
                adjacency,
                values,
                weights,
                order,
                penalty,
                Monitor.collecting(warnings::add));
    }
}
