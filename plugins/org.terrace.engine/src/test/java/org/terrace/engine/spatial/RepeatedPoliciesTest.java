package org.terrace.engine.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.terrace.engine.claims.RepeatedPolicies;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.credibility.Backfitting;
import org.terrace.engine.credibility.FactorsGivenUnits;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/** Simulated policies with a row for each of five years and a lasting risk of their own, on a map with no geography. */
class RepeatedPoliciesTest {
    private static final Model PLAIN = new Model(Fixtures.FREQUENCY, new PowerFamily(1), Terms.of());
    private static final Units UNITS = TestMaps.units(100);
    private static final int YEARS = 5;

    @Test
    void geographyIsSeldomInventedOnceThePolicyIsNamed() {
        assertThat(signals("")).isGreaterThanOrEqualTo(5);
        assertThat(signals("policy")).isLessThanOrEqualTo(1);
    }

    @Test
    void theDispersionIsThatOfThePoliciesSums() {
        Table years = simulate(1);
        Table summed = years.select(IntStream.range(0, years.rowCount() / YEARS)
                .map(policy -> policy * YEARS)
                .toArray());
        int[] policyOfRow =
                IntStream.range(0, years.rowCount()).map(row -> row / YEARS).toArray();
        for (String column : List.of("exposure", "claims")) {
            summed = summed.with(
                    NumberColumn.of(column, Experience.sum(years.numbers(column), policyOfRow, summed.rowCount())));
        }

        // A gamma risk with shape 1 adds the policy's expected claims, 5 × 0.2, to Poisson's 1.
        assertThat(glm(years, "policy").dispersion())
                .isCloseTo(2, within(0.2))
                .isCloseTo(glm(summed, "").dispersion(), within(1e-9));
        assertThat(credibility(years, "policy")).containsExactly(credibility(summed, ""), within(1e-9));
    }

    @Test
    void aNumberThatRepeatsIsNoticedButNoClassAndNoUniqueNumber() {
        List<String> warnings = new ArrayList<>();
        for (int rowsEach : new int[] {1, 3, 500}) {
            RepeatedPolicies.warnOf(
                    NumberColumn.ofIntegers(
                            "id",
                            IntStream.range(0, 3000).map(row -> row / rowsEach).toArray()),
                    Monitor.collecting(warnings::add));
        }

        assertThat(warnings).singleElement().asString().contains("'id'", "1,000 values in 3,000 rows");
    }

    private static double[] credibility(Table policies, String policyColumn) {
        return Table.of(Backfitting.fit(
                                glm(policies, policyColumn),
                                "unit",
                                null,
                                Backfitting.Options.DEFAULT,
                                Monitor.silent())
                        .columns())
                .numbers("credibility");
    }

    private static long signals(String policyColumn) {
        return IntStream.range(0, 10)
                .mapToObj(seed -> SpatialGlm.fit(
                        glm(simulate(seed), policyColumn),
                        Grid.of(10, 10),
                        MapTerms.NONE,
                        "unit",
                        new SpatialGlm.Estimated(0.01),
                        Monitor.silent()))
                .filter(fit -> "true".equals(fit.summary().column("signal").text(0)))
                .count();
    }

    private static FactorsGivenUnits glm(Table policies, String policyColumn) {
        return new FactorsGivenUnits(
                        policies, PLAIN, Placement.on(UNITS, policies, "unit"), Auxiliaries.none(), Monitor.silent())
                .byPolicy(policyColumn);
    }

    private static Table simulate(int seed) {
        RandomDataGenerator random = new RandomDataGenerator(new MersenneTwister(seed));
        double[] risks = Field.each(3000, policy -> random.nextExponential(0.2));
        int rows = risks.length * YEARS;
        return Table.of(
                NumberColumn.ofIntegers(
                        "policy",
                        IntStream.range(0, rows).map(row -> row / YEARS).toArray()),
                TextColumn.ofCodes(
                        "unit",
                        IntStream.range(0, rows).map(row -> row / YEARS % 100).toArray(),
                        UNITS.codes()),
                NumberColumn.of("exposure", Field.each(rows, row -> 1)),
                NumberColumn.of("claims", Field.each(rows, row -> (double) random.nextPoisson(risks[row / YEARS]))));
    }
}
