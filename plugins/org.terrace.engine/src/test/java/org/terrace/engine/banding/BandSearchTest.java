package org.terrace.engine.banding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.terrace.engine.glm.Family;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.rating.Trend;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.Unseen;

class BandSearchTest {
    private static final Monitor SILENT = Monitor.silent();
    private static final Terms.Variable USE = new Terms.Categorical("use");
    private static final Terms.Variable AGE = new Terms.ToBand("age", Trend.ANY);
    private static final Terms.Variable VALUE = new Terms.ToBand("value", Trend.ANY);
    private static final Model MODEL = model(Target.FREQUENCY, Terms.of(USE, AGE, VALUE));
    private static final DoubleBinaryOperator CURVED =
            (age, value) -> 1.5 * Math.exp((18 - age) / 15) + 0.3 * Math.log(value / 12_000);

    @Test
    void leavesTermsWithNothingToBand() {
        Model model = MODEL.with(Terms.of(USE));
        assertThat(settle(Simulated.policies(100, 1, CURVED), model)).isSameAs(model.terms());
    }

    @Test
    void findsStepsWhereTheyAre() {
        Terms found = settle(
                Simulated.policies(100_000, 1, (age, value) -> (age <= 33 ? 0.6 : 0) + (value > 15_000 ? 0.5 : 0)),
                MODEL);
        assertThat(limits(found, "age")).containsExactly(33.0);
        assertThat(limits(found, "value")).containsExactly(15_000.0);
    }

    @Test
    void aColumnThatOnlyEchoesOtherTermsMostlyGetsOneBand() {
        long single = IntStream.range(0, 20)
                .mapToObj(seed -> settle(Simulated.policies(20_000, seed, (age, value) -> -0.02 * (age - 50)), MODEL))
                .filter(found -> limits(found, "age").size() > 3
                        && limits(found, "value").isEmpty())
                .count();
        assertThat(single).isGreaterThanOrEqualTo(16);
    }

    @Test
    void comesNearerToTheTruthThanAnyNumberOfEqualBands() {
        int[] counts = {3, 5, 8, 12, 20};
        double found = 0;
        double[] equal = new double[counts.length];
        for (int seed = 0; seed < 5; seed++) {
            Table policies = Simulated.policies(40_000, seed, CURVED);
            found += distanceFromTruth(policies, settle(policies, MODEL));
            for (int i = 0; i < counts.length; i++) {
                equal[i] += distanceFromTruth(
                        policies,
                        Terms.of(
                                USE, equalBands(policies, "age", counts[i]), equalBands(policies, "value", counts[i])));
            }
        }
        assertThat(found).isLessThan(0.7 * Arrays.stream(equal).min().orElseThrow());
    }

    @Test
    void limitsAreRoundAndEveryBandHasClaims() {
        Table policies = Simulated.policies(30_000, 2, (age, value) -> 0.03 * (age - 50) + Math.log(value / 12_000));
        Terms found = settle(policies, MODEL);
        assertThat(limits(found, "age")).hasSizeBetween(5, 19).allMatch(limit -> limit % 1 == 0);
        assertThat(limits(found, "value")).hasSizeBetween(5, 19).allMatch(limit -> limit % 50 == 0);
        assertThat(tariff(policies, MODEL.with(found)).rows())
                .allMatch(row -> row.volume().claims() >= 20);
    }

    @ParameterizedTest
    @CsvSource({
        "24, 25, 24",
        "24, 26, 25",
        "0.1, 0.2, 0.1",
        "0.123, 0.17, 0.15",
        "-7, 3, 0",
        "-130, -112, -120",
        "7, 7, 7"
    })
    void picksTheRoundestNumber(double low, double high, double expected) {
        assertThat(RoundNumber.between(low, high)).isEqualTo(expected);
    }

    @Test
    void anOffsetOrANumericTermTakesItsShare() {
        Table policies = Simulated.policies(30_000, 3, (age, value) -> value / 40_000);
        assertThat(limits(settle(policies, MODEL.with(Terms.of(USE, AGE))), "age"))
                .isNotEmpty();
        Terms offset = new Terms(List.of(AGE), List.of(), new Terms.Offset("truth", true));
        assertThat(limits(settle(policies, MODEL.with(offset)), "age")).isEmpty();
        Terms numeric = Terms.of(USE, AGE, new Terms.Numeric("value", 1));
        assertThat(limits(settle(policies, MODEL.with(numeric)), "age")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void refittedRelativitiesFollowTheTrend(Target target) {
        Terms terms = new Terms(
                List.of(USE, new Terms.ToBand("age", Trend.FALLING), new Terms.ToBand("value", Trend.RISING)),
                List.of(new Terms.Interaction("use", "age")),
                null);
        for (int seed = 0; seed < 5; seed++) {
            Table policies = withDearerClaims(Simulated.policies(
                    20_000, seed, (age, value) -> 0.001 * (age - 60) * (age - 60) + 0.3 * Math.log(value / 12_000)));
            Terms found = settle(policies, model(target, terms));
            assertThat(found.interactions()).isEqualTo(terms.interactions());
            Tariff tariff = tariff(policies, model(target, found));
            assertThat(List.copyOf(tariff.relativities("age").values()))
                    .hasSizeGreaterThan(1)
                    .isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(List.copyOf(tariff.relativities("value").values())).isSorted();
        }
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void neitherRowOrderNorCurrencyNorFoldingMovesALimit(Target target) {
        for (int seed = 0; seed < 3; seed++) {
            Table drawn = withDearerClaims(Simulated.policies(15_000, seed, CURVED));
            Table policies = with(drawn, "value", row -> 100 * Math.rint(drawn.numbers("value")[row] / 100));
            Model model = model(target, Terms.of(USE, new Terms.ToBand("age", Trend.FALLING), VALUE));
            List<List<Double>> expected = bothLimits(settle(policies, model));
            assertThat(expected.get(0)).isNotEmpty();

            List<Integer> order = new ArrayList<>(
                    IntStream.range(0, policies.rowCount()).boxed().toList());
            Collections.shuffle(order, new Random(seed));
            Table shuffled = policies.select(order.stream().mapToInt(row -> row).toArray());
            assertThat(bothLimits(settle(shuffled, model))).isEqualTo(expected);

            Table inCents = with(policies, "amount", row -> 100 * policies.numbers("amount")[row]);
            assertThat(bothLimits(settle(inCents, model))).isEqualTo(expected);

            TariffCells cells = TariffCells.fold(
                    policies,
                    Experience.read(policies, model.response(), SILENT),
                    Terms.of(USE, new Terms.Categorical("age"), new Terms.Categorical("value")),
                    SILENT);
            assertThat(bothLimits(BandSearch.settle(cells.table(), cells.experience(), model, SILENT)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void claimsThatComeInBunchesEarnNoMoreBands() {
        Table policies = Simulated.policies(20_000, 4, (age, value) -> 0);
        Table bunched = with(policies, "claims", row -> 10 * policies.numbers("claims")[row]);
        assertThat(bothLimits(settle(bunched, MODEL))).containsExactly(List.of(), List.of());
    }

    @Test
    void oneClaimOnNextToNoExposureCostsNoBands() {
        Table policies = Simulated.policies(20_000, 4, CURVED);
        Table claimed = with(policies, "claims", row -> row == 0 ? 1 : policies.numbers("claims")[row]);
        Table brief = with(claimed, "exposure", row -> row == 0 ? 1e-9 : policies.numbers("exposure")[row]);
        assertThat(limits(settle(brief, MODEL), "age")).hasSizeGreaterThan(3);
    }

    @Test
    void missingValuesKeepTheirOwnLevel() {
        Table complete = Simulated.policies(40_000, 5, (age, value) -> age <= 30 ? 1 : age > 55 ? 0.5 : 0);
        double[] ages = complete.numbers("age");
        Table policies = with(complete, "age", row -> ages[row] <= 30 ? Double.NaN : ages[row]);
        Terms found = settle(policies, MODEL);
        assertThat(limits(found, "age")).contains(55.0).allMatch(limit -> limit > 30);
        assertThat(tariff(policies, MODEL.with(found)).relativities("age").get(Factor.MISSING))
                .isBetween(2.4, 3.1);
    }

    @Test
    void copesWithOddColumnsAndFewClaims() {
        Table policies = Simulated.policies(20_000, 6, CURVED);
        double[] ages = policies.numbers("age");
        double[] claims = policies.numbers("claims");
        for (double constant : new double[] {7, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThat(limits(settle(with(policies, "value", row -> constant), MODEL), "value"))
                    .isEmpty();
        }
        List<Table> odd = List.of(
                with(policies, "age", row -> row < 3 ? Double.NEGATIVE_INFINITY : row < 9 ? 1e300 : ages[row]),
                with(policies, "age", row -> row < 500 && claims[row] == 0 ? Double.NaN : ages[row]),
                with(policies, "use", row -> row < 500 && claims[row] == 0 ? 2 : row % 2),
                with(policies, "claims", row -> ages[row] > 60 ? 0 : claims[row]),
                with(policies, "exposure", row -> row % 3),
                with(policies, "value", row -> ages[row]));
        for (Table table : odd) {
            Terms found = settle(table, MODEL);
            assertThat(limits(found, "age").size() + limits(found, "value").size())
                    .isGreaterThan(2);
            assertThat(Glm.fit(table, MODEL.with(found), SILENT).solution().converged())
                    .isTrue();
        }
        for (int count : new int[] {0, 1, 5, 30, 100}) {
            Table few = policies.select(IntStream.range(0, count).toArray());
            assertThat(bothLimits(settle(few, MODEL))).containsExactly(List.of(), List.of());
        }
    }

    @Test
    void refusesCellsThatWereBandedAndOtherFamilies() {
        Table policies = Simulated.policies(200, 7, CURVED);
        Experience rows = Experience.read(policies, MODEL.response(), SILENT);
        Table cells = with(with(policies, Aggregates.ROWS, row -> 1), Aggregates.highest("age"), row -> 99);
        assertThatThrownBy(() -> BandSearch.settle(cells, rows, MODEL, SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'cell_highest_age' shows that these tariff cells were already summed in bands");
        assertThatThrownBy(() -> settle(policies, new Model(MODEL.response(), Family.logit(), MODEL.terms())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not for logit. Give the limits of 'age', 'value'");
    }

    private static Model model(Target target, Terms terms) {
        return new Model(Fixtures.response(target), PowerFamily.of(target, 1.5), terms);
    }

    private static Terms settle(Table policies, Model model) {
        return BandSearch.settle(policies, Experience.read(policies, model.response(), SILENT), model, SILENT);
    }

    private static Tariff tariff(Table policies, Model model) {
        return Glm.fit(policies, model, SILENT).tariff(Glm.CONFIDENCE, SILENT);
    }

    private static List<List<Double>> bothLimits(Terms terms) {
        return List.of(limits(terms, "age"), limits(terms, "value"));
    }

    private static List<Double> limits(Terms terms, String column) {
        Bands bands = ((Terms.Banded) terms.variables().get(terms.columns().indexOf(column))).bands();
        return IntStream.range(1, bands.size()).mapToObj(bands::lower).toList();
    }

    private static Terms.Variable equalBands(Table policies, String column, int count) {
        return new Terms.Banded(
                column, Bands.ofEqualWeight(policies.numbers(column), policies.numbers("exposure"), count));
    }

    /** Returns the Poisson deviance that the refitted bands are expected to lose on new claims. */
    private static double distanceFromTruth(Table policies, Terms terms) {
        double[] rates = tariff(policies, MODEL.with(terms)).rates(policies, Unseen.FAIL, SILENT);
        double[] truth = policies.numbers("truth");
        double[] exposure = policies.numbers("exposure");
        return IntStream.range(0, rates.length)
                .mapToDouble(row ->
                        2 * exposure[row] * (truth[row] * Math.log(truth[row] / rates[row]) - truth[row] + rates[row]))
                .sum();
    }

    /** Gives severity the shape of frequency. */
    private static Table withDearerClaims(Table policies) {
        return with(policies, "amount", row -> policies.numbers("amount")[row] * policies.numbers("truth")[row]);
    }

    private static Table with(Table table, String column, IntToDoubleFunction valueOfRow) {
        return table.with(NumberColumn.of(
                column,
                IntStream.range(0, table.rowCount()).mapToDouble(valueOfRow).toArray()));
    }
}
