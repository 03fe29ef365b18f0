package org.terrace.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terrace.engine.claims.ClaimsJoin;
import org.terrace.engine.dates.DateOrder;
import org.terrace.engine.dates.EarnedExposure;
import org.terrace.engine.losses.ClaimList;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.RowGroups;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;

class TwoPerilsTest {
    private static final int UNITS = 36;
    private static final TwoPerils.Result RESULT = simulate(400_000);
    private static final Table TRUTH = Table.of(RESULT.truth());
    private static final Table POLICIES = joined();
    private static final double[] EXPOSURE = POLICIES.numbers("exposure");
    private static final int[] UNIT = POLICIES.text("unit").codes();

    private static TwoPerils.Result simulate(int rows) {
        Table units = Table.of(
                NumberColumn.ofIntegers("unit", IntStream.range(0, UNITS).toArray()));
        return new TwoPerils(rows, SpatialPattern.SMOOTH, 0.5, 1)
                .simulate(
                        Units.of(units, "unit"),
                        IntStream.range(0, UNITS).mapToDouble(unit -> unit % 6).toArray(),
                        IntStream.range(0, UNITS)
                                .map(unit -> unit / 6)
                                .asDoubleStream()
                                .toArray(),
                        Monitor.silent());
    }

    private static Table joined() {
        Monitor strict = Monitor.collecting(warning -> {
            throw new AssertionError(warning);
        });
        Table earned = RESULT.policies()
                .with(new EarnedExposure(
                                DateOrder.AUTO,
                                EarnedExposure.LastDay.DETECT,
                                EarnedExposure.YearLength.DAYS_365,
                                OptionalInt.empty())
                        .of(RESULT.policies(), "start", "end", strict));
        ClaimsJoin.Result claims = new ClaimsJoin(
                        new ClaimsJoin.OfPolicies("policy", "start", "end", "", ""),
                        new ClaimsJoin.OfClaims("policy", "date", "", "paid", "peril"),
                        DateOrder.AUTO)
                .join(earned, RESULT.claims(), RESULT::claims, Monitor.silent());
        assertThat(claims.unmatched().rows()).isEmpty();
        return earned.with(claims.columns());
    }

    private static Stream<ClaimList.Claim> claimsOf(int row, String peril) {
        String list = POLICIES.column("claim_list").text(row);
        return list == null
                ? Stream.empty()
                : ClaimList.parse(list).stream().filter(claim -> claim.peril().equals(peril));
    }

    @Test
    void everyTruthHasAMeanOfOneOverTheExposure() {
        for (String column : TwoPerils.TRUTH.names()) {
            double[] truth = TRUTH.numbers(column);
            assertThat(IntStream.range(0, UNIT.length)
                            .mapToDouble(row -> truth[UNIT[row]] * EXPOSURE[row])
                            .sum())
                    .isCloseTo(Arrays.stream(EXPOSURE).sum(), withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"theft", "water"})
    void theClaimsFollowEachPerilsSurfaces(String peril) {
        double[] frequency = TRUTH.numbers("true_frequency_" + peril);
        double[] severity = TRUTH.numbers("true_severity_" + peril);
        double[] age = POLICIES.numbers("age");
        int[] cover = POLICIES.text("cover").codes();
        long[] actual = new long[UNITS];
        double[] expected = new double[UNITS];
        SimpleRegression sizes = new SimpleRegression();
        for (int row = 0; row < UNIT.length; row++) {
            int unit = UNIT[row];
            actual[unit] += claimsOf(row, peril).count();
            expected[unit] += EXPOSURE[row]
                    * frequency[unit]
                    * TwoPerils.ageEffect(age[row])
                    * new double[] {0.8, 1, 1.25}[cover[row]];
            claimsOf(row, peril)
                    .filter(claim -> claim.amount() > 0)
                    .forEach(claim -> sizes.addData(Math.log(severity[unit]), Math.log(claim.amount())));
        }

        assertThat(new ChiSquareTest().chiSquareTest(expected, actual)).isGreaterThan(0.001);
        assertThat(sizes.getSlope()).isCloseTo(1, within(3 * sizes.getSlopeStdErr()));
    }

    @Test
    void theTrueRelativityIsThatOfWhatIsPaid() {
        double[] truth = TRUTH.numbers("true_relativity");
        double[] amount = POLICIES.numbers("amount");
        double[] paid = new double[2];
        double[] expected = new double[2];
        for (int row = 0; row < UNIT.length; row++) {
            int half = truth[UNIT[row]] > 1 ? 1 : 0;
            paid[half] += amount[row];
            expected[half] += EXPOSURE[row] * truth[UNIT[row]];
        }
        assertThat(expected[1] / expected[0]).isCloseTo(paid[1] / paid[0], withinPercentage(6));
    }

    @Test
    void thePortfolioIsAsDescribed() {
        double[] paid = RESULT.claims().numbers("paid");

        assertThat(RESULT.policies().schema()).isEqualTo(TwoPerils.POLICIES);
        assertThat(POLICIES.rowCount()).isEqualTo(400_000);
        assertThat(paid.length).isCloseTo(30_000, withinPercentage(5));
        assertThat(Arrays.stream(paid).filter(amount -> amount == 0).count() / (double) paid.length)
                .isCloseTo(0.1, within(0.01));
        assertThat(Arrays.stream(paid).filter(amount -> amount < 0).count() / (double) paid.length)
                .isCloseTo(0.01, within(0.003));
        assertThat(Arrays.stream(RowGroups.of(POLICIES.column("policy")).sizes())
                        .filter(rows -> rows > 1)
                        .count())
                .isGreaterThan(POLICIES.text("policy").levels().size() / 2);
    }

    @Test
    void theSeedRepeatsThePortfolio() {
        assertThat(simulate(1000).claims().numbers("paid"))
                .isNotEmpty()
                .isEqualTo(simulate(1000).claims().numbers("paid"));
    }
}
