package org.terrace.nodes.territories.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.Unseen;
import org.terrace.nodes.StepRun;
import org.terrace.nodes.model.PriceSource;
import org.terrace.nodes.model.ResponseParameters;

class TerritoryPricingStepTest {
    private static final Table UNITS = Table.of(
            TextColumn.of("unit", "a", "b", "c", "d", "e", "f"),
            TextColumn.of("territory", "1", "1", "2", "3", "4", "4"),
            NumberColumn.of("smoothed", 0.8, 1.2, 2, 0.5, 1, 2));

    // Claims are exactly 0.1 a year, times 3 for diesel, times the unit's value; except that d has none.
    private static final Table POLICIES = Table.of(
            TextColumn.of("unit", "a", "a", "b", "c", "c", "d"),
            TextColumn.of("fuel", "petrol", "diesel", "petrol", "petrol", "diesel", "petrol"),
            NumberColumn.of("exposure", 300, 100, 200, 100, 50, 10),
            NumberColumn.of("claims", 24, 24, 24, 20, 30, 0));

    private final TerritoryPricingParameters parameters = new TerritoryPricingParameters();

    @Test
    void aRefitWithNoFactorsGivesObservedFrequenciesAndBorrowsForTheRest() {
        StepRun run = StepRun.of(new TerritoryPricingStep(), parameters, POLICIES, UNITS);
        Map<String, Double> relativities = Tariff.fromTable(run.output(0)).relativities("territory");
        double second = (50.0 / 150) / (72.0 / 600);
        double scale = (600 + 150 * second) / (400 * 0.8 + 200 * 1.2 + 150 * 2);
        assertThat(relativities.keySet()).containsExactly("1", "2", "3", "4");
        assertThat(relativities.values().stream().mapToDouble(r -> r).toArray())
                .containsExactly(new double[] {1, second, 0.5 * scale, 1.5 * scale}, within(1e-9));
        assertThat(run.warnings()).hasSize(2).last().asString().contains("2 territories", "'3', '4'");
        assertThat(run.output(0).numbers("exposure")).endsWith(600, 150, 10, 0);
    }

    @Test
    void theSurfaceIsAveragedOverExpectedClaims() {
        parameters.pricing = PriceSource.SURFACE;
        parameters.factorColumns = new String[] {"fuel"};
        Tariff tariff = Tariff.fromTable(
                StepRun.of(new TerritoryPricingStep(), parameters, POLICIES.select(new int[] {0, 1, 2, 3, 4}), UNITS)
                        .output(0));
        double[] means = {(600 * 0.8 + 200 * 1.2) / 800, 2, 0.5, 1.5};
        double[] exposure = tariff.levels("territory").stream()
                .mapToDouble(row -> row.volume().exposure())
                .toArray();
        assertThat(tariff.relativities("fuel").get("diesel")).isCloseTo(3, within(1e-9));
        assertThat(tariff.relativities("territory").values().stream()
                        .mapToDouble(r -> r)
                        .toArray())
                .containsExactly(MathArrays.scale(1 / new Mean().evaluate(means, exposure), means), within(1e-9));
    }

    @Test
    void aPremiumTariffFromTheSurfaceAddsUpToTheAmounts() {
        parameters.pricing = PriceSource.SURFACE;
        parameters.target = ResponseParameters.Modelled.PREMIUM;
        parameters.factorColumns = new String[] {"fuel"};
        Table policies = POLICIES.with(
                NumberColumn.of("amount", 900, 4000, 100, 700, 300, 0),
                TextColumn.of("territory", "1", "1", "1", "2", "2", "3"));
        Tariff tariff = Tariff.fromTable(StepRun.of(new TerritoryPricingStep(), parameters, policies, UNITS)
                .output(0));
        assertThat(Arrays.stream(tariff.expected(policies, "exposure", Unseen.FAIL, Monitor.silent()))
                        .sum())
                .isCloseTo(6000, within(1e-6));
    }

    @Test
    void aValueThatIsNoRelativityNamesItsUnit() {
        Table units = UNITS.with(NumberColumn.of("smoothed", 1, -0.2, 1, 1, 1, 1));
        assertThatThrownBy(() -> StepRun.of(new TerritoryPricingStep(), parameters, POLICIES, units))
                .hasMessageContainingAll("'b'", "-0.2");
    }
}
