package org.terrace.engine.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.terrace.engine.pricing.Zones;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;

class PeriodStabilityTest {
    private static final int TERRITORIES = 6;
    private static final int ROWS = 720;
    private static final Zones ZONES =
            new Zones("territory", IntStream.range(0, TERRITORIES).toArray(), List.of("1", "2", "3", "4", "5", "6"));

    private final RandomGenerator random = new MersenneTwister(1);

    @Test
    void aStablePatternIsRejectedAsOftenAsTheLevelSaysWhateverEachYearsLevel() {
        assertThat(IntStream.range(0, 400).filter(run -> probability(1) < 0.05).count())
                .isBetween(8L, 32L);
    }

    @Test
    void aTerritoryThatDoublesInOneYearIsFound() {
        assertThat(probability(2)).isLessThan(0.001);
    }

    private double probability(double shock) {
        int[] territories =
                IntStream.range(0, ROWS).map(row -> row % TERRITORIES).toArray();
        double[] years = IntStream.range(0, ROWS)
                .mapToDouble(row -> 2020 + row / TERRITORIES % 3)
                .toArray();
        double[] rates = Arrays.stream(territories)
                .mapToDouble(territory -> 1 + territory / 4.0)
                .toArray();
        double[] claims = IntStream.range(0, ROWS)
                .mapToDouble(row ->
                        rates[row] * (years[row] == 2020 ? 0.9 : 1.05) * (row % (3 * TERRITORIES) == 0 ? shock : 1))
                .map(mean -> new PoissonDistribution(random, mean, 1e-12, 1000).sample())
                .toArray();
        double[] ones = Arrays.stream(rates).map(rate -> 1).toArray();
        RatedRows rows = new RatedRows(
                Table.of(NumberColumn.of("year", years)),
                new Experience(ones, claims, ones, claims, null, null, null),
                territories,
                rates);
        return PeriodStability.test(PeriodStability.of(
                        ZONES, Arrays.copyOf(rates, TERRITORIES), "year", 1, List.of(rows), Monitor.silent()))
                .probability();
    }
}
