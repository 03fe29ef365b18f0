package org.terrace.engine.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Trend;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.TariffKey.Kind;
import org.terrace.engine.tariff.TariffRow.Estimate;
import org.terrace.engine.tariff.TariffRow.Status;
import org.terrace.engine.tariff.TariffRow.Volume;

class MonotoneBandsTest {
    private static final double BASE_RATE = 100;
    private static final double MISSING = 1.7;

    @Test
    void leavesATariffThatFollowsTheTrend() {
        Tariff tariff = tariff(0, new double[] {1, 1.2, 1.2, 2}, 1, 1, 1, 1);
        assertThat(pooled(tariff, Trend.RISING)).isSameAs(tariff);
        Tariff uneven = tariff(0, new double[] {1, 2, 0.5}, 1, 1, 1);
        assertThat(pooled(uneven, Trend.ANY)).isSameAs(uneven);
        assertThat(MonotoneBands.pooled(uneven, "other", Trend.RISING, row -> 1))
                .isSameAs(uneven);
    }

    @Test
    void poolsOnlyTheViolators() {
        Tariff tariff = tariff(0, new double[] {1, 1.6, 1.2, 2}, 5, 1, 3, 2);
        List<TariffRow> rows = pooled(tariff, Trend.RISING).rows();
        for (int at : new int[] {2, 3}) {
            assertThat(rows.get(at).relativity()).isCloseTo(1.3, within(1e-14));
            assertThat(rows.get(at).status()).isEqualTo(Status.GIVEN);
            assertThat(rows.get(at).estimate()).isEqualTo(Estimate.NONE);
        }
        IntStream.of(0, 1, 4, 5)
                .forEach(at -> assertThat(rows.get(at)).isEqualTo(tariff.rows().get(at)));
    }

    @Test
    void aBaseBandThatMovesIsOneAgain() {
        List<TariffRow> rows = pooled(tariff(1, new double[] {2, 1, 1.5}, 1, 1, 1), Trend.FALLING)
                .rows();
        assertThat(rows.stream().mapToDouble(TariffRow::relativity).toArray())
                .containsExactly(new double[] {125, 1.6, 1, 1, MISSING / 1.25}, within(1e-12));
        assertThat(rows.get(2).status()).isEqualTo(Status.BASE);
        assertThat(rows.get(2).estimate()).isEqualTo(Estimate.of(0));
        for (TariffRow row : List.of(rows.get(0), rows.get(1), rows.get(4))) {
            assertThat(row.estimate().value()).isCloseTo(Math.log(row.relativity()), within(1e-12));
            assertThat(row.estimate().high()).isCloseTo(2 * row.relativity(), within(1e-12));
        }
    }

    @Test
    void bandsWithNoPremiumGiveWay() {
        Tariff tariff = tariff(0, new double[] {1, 1.4, 1, 0, 1.5}, 1, 1, 0, Double.NaN, 1);
        Tariff pooled = pooled(tariff, Trend.RISING);
        assertThat(pooled.relativities("age").values()).containsExactly(1.0, 1.4, 1.4, 1.4, 1.5, MISSING);
        assertThat(pooled.rows().get(2)).isEqualTo(tariff.rows().get(2));
    }

    @Test
    void agreesWithTheMinMaxFormulaInAnyOrderOfRows() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int size = 2 + random.nextInt(8);
            int base = random.nextInt(size);
            double[] given = random.doubles(size, 0.5, 2).toArray();
            given[base] = 1;
            double[] exposures = random.doubles(size, 1, 100).toArray();
            List<TariffRow> rows =
                    new ArrayList<>(tariff(base, given, exposures).rows());
            Collections.shuffle(rows, random);
            int sign = random.nextBoolean() ? 1 : -1;
            Tariff pooled = pooled(new Tariff("premium", "tweedie", rows), sign > 0 ? Trend.RISING : Trend.FALLING);
            double[] ages = DoubleStream.concat(IntStream.range(0, size).asDoubleStream(), DoubleStream.of(Double.NaN))
                    .toArray();
            double[] expected = new double[size + 1];
            Arrays.setAll(
                    expected, band -> BASE_RATE * (band == size ? MISSING : minMax(given, exposures, band, sign)));
            assertThat(pooled.rates(Table.of(NumberColumn.of("age", ages)), Unseen.FAIL, Monitor.silent()))
                    .containsExactly(expected, within(1e-10));
            assertThat(pooled.rows())
                    .filteredOn(row -> row.status() == Status.BASE)
                    .extracting(TariffRow::relativity)
                    .containsExactly(1.0);
        }
    }

    /** The greatest, over starts up to a band, of the least mean over ends from it. */
    private static double minMax(double[] values, double[] weights, int band, int sign) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int start = 0; start <= band; start++) {
            double least = Double.POSITIVE_INFINITY;
            double sum = 0;
            double weight = 0;
            for (int end = start; end < values.length; end++) {
                sum += sign * values[end] * weights[end];
                weight += weights[end];
                least = end < band ? least : Math.min(least, sum / weight);
            }
            greatest = Math.max(greatest, least);
        }
        return sign * greatest;
    }

    private static Tariff pooled(Tariff tariff, Trend trend) {
        return MonotoneBands.pooled(
                tariff,
                "age",
                trend,
                row -> BASE_RATE * row.relativity() * row.volume().exposure());
    }

    /** The base rate, bands that end at 0, 1, 2 and so on, and a row for missing values. */
    private static Tariff tariff(int base, double[] relativities, double... exposures) {
        Bands bands = Bands.of(IntStream.range(0, relativities.length - 1).asDoubleStream());
        List<TariffRow> rows = new ArrayList<>();
        rows.add(fitted(TariffKey.of(Kind.BASE, "(base)", "(base)"), BASE_RATE, Volume.NONE));
        for (int band = 0; band < bands.size(); band++) {
            TariffKey key = TariffKey.band("age", bands.label(band), bands.lower(band), bands.upper(band));
            Volume volume = new Volume(exposures[band], exposures[band], 1);
            rows.add(
                    band == base
                            ? new TariffRow(key, 1, Status.BASE, Estimate.of(0), volume)
                            : fitted(key, relativities[band], volume));
        }
        rows.add(fitted(TariffKey.of(Kind.BAND, "age", Factor.MISSING), MISSING, new Volume(1, 1, 1)));
        return new Tariff("premium", "tweedie", rows);
    }

    private static TariffRow fitted(TariffKey key, double relativity, Volume volume) {
        Estimate estimate = new Estimate(Math.log(relativity), 0.35, relativity / 2, relativity * 2);
        return new TariffRow(key, relativity, Status.FITTED, estimate, volume);
    }
}
