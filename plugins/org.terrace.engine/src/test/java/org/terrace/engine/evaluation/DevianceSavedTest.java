package org.terrace.engine.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terrace.engine.glm.Family;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Experience;

class DevianceSavedTest {
    private static final int ROWS = 1200;
    private static final int RUNS = 400;

    /** With a frailty, the three rows of a policy share a risk of their own, which only the grouped error allows for. */
    @ParameterizedTest
    @CsvSource({"1,false", "1.5,false", "1,true"})
    void theErrorIsTheSpreadOverSimulations(double power, boolean hasFrailty) {
        RandomGenerator random = new MersenneTwister(1);
        double[] weights =
                IntStream.range(0, ROWS).mapToDouble(row -> 0.5 + row % 3).toArray();
        double[] plain = IntStream.range(0, ROWS).mapToDouble(row -> 1).toArray();
        double[] rates = IntStream.range(0, ROWS)
                .mapToDouble(row -> row / 3 % 2 == 0 ? 0.7 : 1.3)
                .toArray();
        int[] policies = IntStream.range(0, ROWS).map(row -> row / 3).toArray();
        double[] saved = new double[RUNS];
        double[] errors = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            double[] frailty = IntStream.range(0, ROWS / 3)
                    .mapToDouble(policy -> hasFrailty ? 0.1 + 1.8 * random.nextDouble() : 1)
                    .toArray();
            double[] totals = IntStream.range(0, ROWS)
                    .mapToDouble(row -> new PoissonDistribution(
                                    random, weights[row] * rates[row] * frailty[row / 3], 1e-12, 1000)
                            .sample())
                    .toArray();
            Experience rows = new Experience(weights, totals, weights, totals, null, null, null);
            Family family = new PowerFamily(power);
            DevianceSaved gain = DevianceSaved.of(rows, family, plain, rates, hasFrailty ? policies : null);
            assertThat(gain.saved())
                    .isCloseTo(
                            DevianceSaved.deviance(rows, family, plain) - DevianceSaved.deviance(rows, family, rates),
                            within(1e-7));
            saved[run] = gain.saved();
            errors[run] = gain.error();
        }
        assertThat(StatUtils.mean(errors)).isCloseTo(Math.sqrt(StatUtils.variance(saved)), withinPercentage(10));
    }
}
