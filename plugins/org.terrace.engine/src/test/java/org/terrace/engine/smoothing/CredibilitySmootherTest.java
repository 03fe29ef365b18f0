package org.terrace.engine.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.smoothing.SmoothingRule.Shape;

class CredibilitySmootherTest {
    private static final int SIZE = 150;
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Random random = new Random(1);
    private final double[] x = random.doubles(SIZE, 0, 100).toArray();
    private final double[] y = random.doubles(SIZE, 0, 100).toArray();
    private final Points points = Points.of(x, y, Coordinates.KILOMETRES);
    private final double[] exposure =
            random.doubles(SIZE, -200, 2000).map(e -> Math.max(0, e)).toArray();

    @ParameterizedTest
    @EnumSource(Shape.class)
    void agreesWithTheSlidesFormula(Shape shape) {
        Observations data = sample(1);
        SmoothingRule rule = new SmoothingRule(shape, 1100, 0.75, shape == Shape.EXPONENTIAL ? 0.1 : 1.9, 7);
        for (double radius : new double[] {6, 30, NO_LIMIT}) {
            for (double[] heights :
                    List.of(new double[SIZE], random.doubles(SIZE, 0, 20).toArray())) {
                double[] smoothed = new CredibilitySmoother(points, heights, radius)
                        .smooth(TestMaps.units(SIZE), data, rule, Monitor.silent());

                assertThat(smoothed).containsExactly(transcription(data, rule, radius, heights), within(1e-12));
            }
        }
    }

    @Test
    void aUnitAtTheSamePointCountsAsHalfAsFarAsTheNearestElsewhere() {
        double[] smoothed = onALine(new double[] {0, 0, 10, 20}, new SmoothingRule(Shape.POWER, 1, 1, 2, 1));

        assertThat(smoothed[0])
                .isCloseTo((1 / 25.0 + 2 / 100.0 + 4 / 400.0) / (1 / 25.0 + 1 / 100.0 + 1 / 400.0), within(1e-12));
        assertThat(onALine(new double[4], new SmoothingRule(Shape.POWER, 1, 1, 2, 1))[0])
                .isCloseTo(7 / 3.0, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void aKernelTooSteepForADoubleLeavesTheNearestUnit(Shape shape) {
        assertThat(onALine(new double[] {0, 900, 2000, 3000}, new SmoothingRule(shape, 1, 1, 5000, 1))[0])
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"POWER,SQUARED", "SHIFTED,SQUARED", "EXPONENTIAL,SQUARED", "POWER,LOGARITHMIC"})
    void theFitBeatsAGridOfParametersAndNoSmoothingOnFreshData(Shape shape, SmoothingFit.Loss loss) {
        Observations first = sample(1);
        Observations second = sample(2);
        Observations fresh = sample(3);
        CredibilitySmoother smoother = new CredibilitySmoother(points, null, NO_LIMIT);

        SmoothingFit.Result fit = new SmoothingFit(smoother, first, second, loss)
                .fit(new SmoothingRule(shape, 1, 1, 1, 1), Monitor.silent());

        double[] smoothed = transcription(first, fit.rule(), NO_LIMIT, new double[SIZE]);
        assertThat(fit.error()).isCloseTo(error(smoothed, second, loss), withinPercentage(1e-8));
        assertThat(fit.unsmoothedError()).isCloseTo(error(first.values(), second, loss), withinPercentage(1e-8));
        for (double a : new double[] {300, 1500, 8000}) {
            for (double n : new double[] {1, 2, 3, 4}) {
                SmoothingRule rule = new SmoothingRule(shape, a, 0.75, shape == Shape.EXPONENTIAL ? n / 15 : n, 8);
                assertThat(fit.error())
                        .isLessThan(error(transcription(first, rule, NO_LIMIT, new double[SIZE]), second, loss));
            }
        }
        double[] flat = DoubleStream.generate(first::mean).limit(SIZE).toArray();
        assertThat(error(smoothed, fresh, loss))
                .isLessThan(0.8 * error(first.values(), fresh, loss))
                .isLessThan(0.8 * error(flat, fresh, loss));
    }

    @Test
    void aFitThatCannotBeatNoGeographyWarns() {
        Observations mirrored = new Observations(
                Arrays.stream(sample(2).values()).map(value -> 2 - value).toArray(), exposure);
        List<String> warnings = new ArrayList<>();
        for (Observations second : List.of(sample(2), mirrored)) {
            assertThat(warnings).isEmpty();
            new SmoothingFit(new CredibilitySmoother(points, null, 30), sample(1), second, SmoothingFit.Loss.SQUARED)
                    .fit(new SmoothingRule(Shape.POWER, 1, 1, 1, 1), Monitor.collecting(warnings::add));
        }
        assertThat(warnings).singleElement().asString().contains("likely to be noise");
    }

    @Test
    void scoredOnItsOwnDataTheBestFitIsNoSmoothing() {
        SmoothingFit.Result fit = new SmoothingFit(
                        new CredibilitySmoother(points, null, 30), sample(1), sample(1), SmoothingFit.Loss.SQUARED)
                .fit(new SmoothingRule(Shape.POWER, 1, 1, 1, 1), Monitor.silent());

        assertThat(fit.rule().credibility(100)).isGreaterThan(0.99);
    }

    @Test
    void theUsualRadiusHoldsAboutFiveHundredUnitsOfALargeMap() {
        int size = 10_000;
        Points many = Points.of(
                random.doubles(size, 0, 100).toArray(),
                random.doubles(size, 0, 100).toArray(),
                Coordinates.KILOMETRES);
        double[] ones = DoubleStream.generate(() -> 1).limit(size).toArray();

        assertThat(CredibilitySmoother.usualRadiusKm(many, new Observations(ones, ones)))
                .isCloseTo(Math.sqrt(500 / Math.PI), withinPercentage(5));
        assertThat(CredibilitySmoother.usualRadiusKm(points, sample(1))).isInfinite();
    }

    /** Simulates A / E with a frequency of 1% and a smooth true relativity. */
    private Observations sample(long seed) {
        MersenneTwister generator = new MersenneTwister(seed);
        return new Observations(
                IntStream.range(0, SIZE)
                        .mapToDouble(i -> {
                            double expected = exposure[i] / 100;
                            double truth = Math.exp(0.5 * Math.sin(x[i] / 15) + 0.4 * Math.cos(y[i] / 20));
                            return expected == 0
                                    ? Double.NaN
                                    : new PoissonDistribution(generator, expected * truth, 1e-12, 10_000).sample()
                                            / expected;
                        })
                        .toArray(),
                exposure);
    }

    private double[] transcription(Observations data, SmoothingRule rule, double radius, double[] heights) {
        double[] e = data.weights();
        double[] r = Arrays.stream(data.values())
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        double overall = IntStream.range(0, SIZE).mapToDouble(j -> e[j] * r[j]).sum()
                / Arrays.stream(e).sum();
        return IntStream.range(0, SIZE)
                .mapToDouble(i -> {
                    double above = 0;
                    double below = 0;
                    for (int j = 0; j < SIZE; j++) {
                        double ground = Math.hypot(x[i] - x[j], y[i] - y[j]);
                        double d = Math.hypot(ground, heights[i] - heights[j]);
                        if (j != i && ground <= radius) {
                            double f =
                                    switch (rule.shape()) {
                                        case POWER -> 1 / Math.pow(d, rule.n());
                                        case SHIFTED -> 1 / (Math.pow(d, rule.n()) + Math.pow(rule.b(), rule.n()));
                                        case EXPONENTIAL -> Math.exp(-rule.n() * d);
                                    };
                            above += e[j] * r[j] * f;
                            below += e[j] * f;
                        }
                    }
                    double z = Math.pow(e[i] / (e[i] + rule.a()), rule.m());
                    return z * r[i] + (1 - z) * (below > 0 ? above / below : overall);
                })
                .toArray();
    }

    private static double error(double[] estimates, Observations raw, SmoothingFit.Loss loss) {
        return IntStream.range(0, SIZE)
                .filter(i -> raw.weights()[i] > 0)
                .mapToDouble(i -> {
                    double square = Math.pow(estimates[i] - raw.values()[i], 2);
                    return raw.weights()[i] * (loss == SmoothingFit.Loss.SQUARED ? square : Math.log1p(square));
                })
                .sum();
    }

    /** Smooths four units, of which the first has no data and the others the values 1, 2 and 4. */
    private static double[] onALine(double[] km, SmoothingRule rule) {
        return new CredibilitySmoother(Points.of(km, new double[4], Coordinates.KILOMETRES), null, NO_LIMIT)
                .smooth(
                        TestMaps.units(4),
                        new Observations(new double[] {Double.NaN, 1, 2, 4}, new double[] {0, 1, 1, 1}),
                        rule,
                        Monitor.silent());
    }
}
