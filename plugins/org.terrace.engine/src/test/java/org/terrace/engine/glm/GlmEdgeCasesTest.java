package org.terrace.engine.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.terrace.engine.rating.Fixtures.FREQUENCY;
import static org.terrace.engine.rating.Fixtures.POLICIES;
import static org.terrace.engine.rating.Fixtures.USE;
import static org.terrace.engine.rating.Fixtures.texts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.Unseen;

class GlmEdgeCasesTest {
    private static final double NA = Double.NaN;

    private final List<String> warnings = new ArrayList<>();
    private final Monitor monitor = Monitor.collecting(warnings::add);

    @Test
    void splittingEveryRowMovesNoCoefficient() {
        int rows = POLICIES.rowCount();
        Table twice = POLICIES.select(
                IntStream.range(0, 2 * rows).map(row -> row % rows).toArray());
        double[] exposure = twice.numbers("exposure");
        double[] claims = twice.numbers("claims");
        Arrays.setAll(exposure, row -> exposure[row] * (row < rows ? 0.3 : 0.7));
        Arrays.setAll(claims, row -> row < rows ? claims[row] : 0);
        Table split = twice.with(NumberColumn.of("exposure", exposure), NumberColumn.of("claims", claims));
        assertThat(tariff(split, USE, Fixtures.AGE_BANDS).numbers("estimate"))
                .containsExactly(tariff(POLICIES, USE, Fixtures.AGE_BANDS).numbers("estimate"), within(1e-12));
    }

    @Test
    void rowsThatDoNotFoldGiveWhatFoldedOnesDo() {
        int rows = POLICIES.rowCount();
        Table thrice = POLICIES.select(
                IntStream.range(0, 3 * rows).map(row -> row % rows).toArray());
        double[] value = thrice.numbers("value");
        Table jittered = thrice.with(NumberColumn.of(
                "value",
                IntStream.range(0, 3 * rows)
                        .mapToDouble(row -> value[row] + row * 1e-10)
                        .toArray()));
        Model model = new Model(
                Fixtures.response(Target.PREMIUM), new PowerFamily(1.5), Terms.of(USE, new Terms.Numeric("value", 2)));
        Glm folded = Glm.fit(thrice, model, monitor);
        Glm unfolded = Glm.fit(jittered, model, monitor);
        assertThat(folded.cells().size()).isLessThanOrEqualTo(rows);
        assertThat(unfolded.cells().size()).isEqualTo(3 * rows);
        assertThat(unfolded.dispersion()).isCloseTo(folded.dispersion(), withinPercentage(1e-6));
        assertThat(unfolded.aic()).isCloseTo(folded.aic(), withinPercentage(1e-6));
    }

    @Test
    void aMissingValueIsALevelOfEveryKindOfTerm() {
        Table policies = counts(1, 2, 4, 7, 9)
                .with(NumberColumn.of("x", 1, 2, 3, NA, NA), TextColumn.of("use", "a", "b", "c", null, " "));
        for (Terms.Variable variable :
                List.of(USE, new Terms.Numeric("x", 1), new Terms.Banded("x", Bands.parse("x", "1, 2")))) {
            assertThat(Tariff.fromTable(tariff(policies, variable)).rates(policies, Unseen.FAIL, monitor))
                    .containsExactly(new double[] {1, 2, 4, 8, 8}, within(1e-9));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLevelWithNoClaimsIsNeverTheBaseAndIsPricedLikeIt() {
        Table tariff = tariff(counts(0, 0, 0, 2, 4, 6).with(TextColumn.of("use", "a", "a", "a", "b", "b", "c")), USE);
        assertThat(texts(tariff, "status")).containsExactly("fitted", "no claims", "base", "fitted");
        assertThat(tariff.numbers("relativity")).containsExactly(new double[] {3, 1, 1, 2}, within(1e-9));
        assertThat(warnings).singleElement().asString().contains("1 level (exposure 3)", "'use = a'");
    }

    @Test
    void aCombinationWithNoClaimsDoesNotDiverge() {
        // The empty cell is at the base level of use, so no single coefficient belongs to it.
        Table policies = counts(3, 3, 0, 6, 12)
                .with(TextColumn.of("use", "a", "a", "a", "b", "b"), TextColumn.of("fuel", "d", "d", "p", "d", "p"));
        Terms terms = new Terms(List.of(USE, Fixtures.FUEL), List.of(new Terms.Interaction("use", "fuel")), null);
        Glm glm = Glm.fit(policies, new Model(FREQUENCY, new PowerFamily(1), terms), monitor);
        assertThat(glm.deviance()).isCloseTo(0, within(1e-9));
        assertThat(glm.tariff(0.95, monitor).rates(policies, Unseen.FAIL, monitor))
                .containsExactly(new double[] {3, 3, 6, 6, 12}, within(1e-9));
        assertThat(warnings).singleElement().asString().contains("No finite estimate", "use = b by fuel = p");
    }

    @Test
    void aliasedAndOneLevelFactorsAreNamedAndChangeNothing() {
        Table policies = POLICIES.with(
                POLICIES.column("use").named("copy"), NumberColumn.of("one", new double[POLICIES.rowCount()]));
        Glm glm = fit(policies, USE, new Terms.Categorical("copy"), new Terms.Categorical("one"));
        assertThat(glm.aic()).isCloseTo(fit(policies, USE).aic(), within(1e-9));
        assertThat(glm.tariff(0.95, monitor).relativities("copy").values()).containsOnly(1.0);
        assertThat(glm.typeThree(monitor).numbers("df")).containsExactly(0, 0, 0);
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("only one level", "'one'");
        assertThat(warnings.get(1)).contains("aliased", "'copy = a', 'copy = c'");
    }

    @Test
    void powersOfAYearAreCentred() {
        Table years = POLICIES.with(NumberColumn.of(
                "age",
                Arrays.stream(POLICIES.numbers("age"))
                        .map(age -> 2000 + age / 10)
                        .toArray()));
        Terms.Numeric cubic = new Terms.Numeric("age", 3);
        Table tariff = tariff(years, cubic);
        assertThat(tariff.numbers("centre")[1]).isEqualTo(2005);
        assertThat(Tariff.fromTable(tariff).rates(years, Unseen.FAIL, monitor))
                .containsExactly(
                        Tariff.fromTable(tariff(POLICIES, cubic)).rates(POLICIES, Unseen.FAIL, monitor), within(1e-9));
    }

    @Test
    void rowsThatCannotBeFittedAreCountedInOneWarning() {
        Table policies = Table.of(
                NumberColumn.of("exposure", 1, 1, 0, 0, 2, 3, 4, 5, 6),
                NumberColumn.of("claims", 1, 2, 0, 1, 1, 1, 1, 0, 0),
                NumberColumn.of("amount", 10, 30, 0, 50, -5, 0, NA, 7, NA));
        assertThat(Experience.read(policies, Fixtures.response(Target.SEVERITY), monitor)
                        .weight())
                .containsExactly(1, 2, 0, 1, 0, 0, 0, 0, 0);
        assertThat(Experience.read(policies, Fixtures.response(Target.PREMIUM), monitor)
                        .total())
                .containsExactly(10, 30, 0, 0, 0, 0, 0, 7, 0);
        assertThat(warnings)
                .containsExactly(
                        "The model leaves out 4 rows (exposure 14, claims 3, amount 2): 1 row with a negative amount, first row 5;"
                                + " 2 rows with claims but a zero or missing amount, first row 6; 1 row with an amount but no claim, first row 8.",
                        "The model leaves out 4 rows (exposure 6, claims 3, amount 45): 1 row with no exposure and no claim, first row 3;"
                                + " 1 row with claims on zero exposure, first row 4; 1 row with a negative amount, first row 5;"
                                + " 1 row with claims but a zero or missing amount, first row 7.");
    }

    @Test
    void whatCannotBeModelledIsRefused() {
        assertThatThrownBy(() -> fit(counts(0, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no claims");
        assertThatThrownBy(() -> fit(counts())).hasMessageContaining("in 0 rows");
        assertThatThrownBy(() -> fit(counts(1, 1).with(NumberColumn.of("exposure", 1, -1))))
                .hasMessageContainingAll("'exposure'", "row 2", "negative");
        assertThatThrownBy(() -> fit(counts(1, NA, 0)))
                .hasMessageContainingAll("'claims'", "no value in row 2", "Write 0");
        assertThatThrownBy(() -> Glm.fit(counts(0, 2), new Model(FREQUENCY, Family.logit(), Terms.of()), monitor))
                .hasMessageContainingAll("row 2", "number of trials");
    }

    @Test
    void oneFactorMayHaveManyLevelsButTwoMayNot() {
        int[] rows = IntStream.range(0, 40_000).toArray();
        Table policies = counts(
                        Arrays.stream(rows).mapToDouble(row -> 1 + row % 7).toArray())
                .with(
                        NumberColumn.ofIntegers("use", rows),
                        NumberColumn.ofIntegers(
                                "fuel",
                                Arrays.stream(rows).map(row -> row % 2500).toArray()));
        assertThat(Tariff.fromTable(tariff(policies, USE)).rates(policies, Unseen.FAIL, monitor))
                .containsExactly(policies.numbers("claims"), within(1e-8));
        assertThatThrownBy(() -> fit(policies, USE, Fixtures.FUEL))
                .hasMessageContainingAll("'use' needs 39,999", "2,500", "Backfitting");
    }

    @Test
    void theTweedieDensityNearsTheNormalWhenClaimsAreMany() {
        Random random = new Random(1);
        double[] amounts = IntStream.range(0, 200)
                .mapToDouble(row -> 1000 + random.nextGaussian())
                .toArray();
        Table policies = Table.of(NumberColumn.of("amount", amounts));
        Glm glm = Glm.fit(
                policies,
                new Model(new Response(Target.PREMIUM, "", "", "amount"), new PowerFamily(1.5), Terms.of()),
                monitor);
        double variance = Arrays.stream(amounts)
                .map(y -> Math.pow(y - glm.baseRate(), 2))
                .average()
                .orElseThrow();
        assertThat(glm.aic()).isCloseTo(200 * (Math.log(2 * Math.PI * variance) + 1) + 4, within(0.1));
    }

    private static Table counts(double... claims) {
        return Table.of(
                NumberColumn.of("exposure", Arrays.stream(claims).map(any -> 1).toArray()),
                NumberColumn.of("claims", claims));
    }

    private Glm fit(Table policies, Terms.Variable... variables) {
        return Glm.fit(policies, new Model(FREQUENCY, new PowerFamily(1), Terms.of(variables)), monitor);
    }

    private Table tariff(Table policies, Terms.Variable... variables) {
        return fit(policies, variables).tariff(Glm.CONFIDENCE, monitor).toTable();
    }
}
