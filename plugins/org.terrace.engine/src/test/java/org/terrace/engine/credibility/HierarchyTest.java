package org.terrace.engine.credibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.spatial.Grid;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Unseen;

class HierarchyTest {
    private static final Factor REGIONS = regions(unit -> Math.min(3, unit / 5));
    private static final Table POLICIES = Grid.tilted(unit -> 0.5 * REGIONS.codes()[unit]);

    private final List<String> warnings = new ArrayList<>();

    @Test
    void matchesActuar() {
        HierarchicalCredibility fit = fit(REGIONS);

        Table units = Table.of(fit.columns());
        Table summary = fit.summary();
        Grid.assertAsInR(
                "hierarchy",
                "variances",
                1e-9,
                summary.numbers("region_tau2")[0],
                summary.numbers("tau2")[0],
                summary.numbers("sigma2")[0]);
        Grid.assertAsInR("hierarchy", "collective", 1e-9, summary.numbers("collective"));
        Grid.assertAsInR("hierarchy", "credibility", 1e-9, Arrays.copyOf(units.numbers("credibility"), 20));
        Grid.assertAsInR("hierarchy", "estimate", 1e-9, Arrays.copyOf(units.numbers("estimate"), 20));
        Grid.assertAsInR(
                "hierarchy",
                "region_credibility",
                1e-9,
                units.select(new int[] {0, 5, 10, 15}).numbers("region_credibility"));
        assertThat(units.numbers("relativity")[20]).isEqualTo(units.numbers("region_relativity")[19]);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1,Only one region", "21,No region has two units"})
    void oneRegionOrOneForEachUnitIsBuhlmannStraub(int count, String warning) {
        Table plain = Table.of(BuhlmannStraub.of(rows(), Grid.PLACEMENT, Target.FREQUENCY, Monitor.silent())
                .homogeneous()
                .columns());

        Table units = Table.of(fit(regions(unit -> unit % count)).columns());

        assertThat(units.numbers("estimate")).containsExactly(plain.numbers("estimate"), within(1e-12));
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void backfittingEndsWhereNeitherHalfWouldMove() {
        Model model = new Model(Fixtures.FREQUENCY, new PowerFamily(1), Terms.of(Fixtures.USE, Fixtures.FUEL));
        FactorsGivenUnits glm =
                new FactorsGivenUnits(POLICIES, model, Grid.PLACEMENT, Auxiliaries.none(), Monitor.silent());

        Backfitting.Result fit =
                Backfitting.fit(glm, "unit", REGIONS, Backfitting.Options.DEFAULT, Monitor.collecting(warnings::add));

        double[] relativities = Table.of(fit.columns()).numbers("relativity");
        double[] expected = fit.tariff().expected(POLICIES, "exposure", Unseen.FAIL, Monitor.silent());
        int[] uses = Factor.of(POLICIES.column("use")).codes();
        assertThat(Experience.sum(expected, uses, 3))
                .containsExactly(Experience.sum(POLICIES.numbers("claims"), uses, 3), within(1e-7));
        Arrays.setAll(
                expected, row -> expected[row] / relativities[Grid.PLACEMENT.unitOfRow()[row]]);
        Experience standardised = Experience.read(
                POLICIES.with(NumberColumn.of("exposure", expected)), Fixtures.FREQUENCY, Monitor.silent());
        Table alone = Table.of(
                HierarchicalCredibility.of(standardised, Grid.PLACEMENT, REGIONS, Target.FREQUENCY, Monitor.silent())
                        .columns());
        assertThat(relativities).containsExactly(alone.numbers("estimate"), within(1e-7));
        assertThat(warnings).isEmpty();
    }

    private HierarchicalCredibility fit(Factor regions) {
        return HierarchicalCredibility.of(
                rows(), Grid.PLACEMENT, regions, Target.FREQUENCY, Monitor.collecting(warnings::add));
    }

    private static Experience rows() {
        return Experience.read(POLICIES, Fixtures.FREQUENCY, Monitor.silent());
    }

    private static Factor regions(IntUnaryOperator ofUnit) {
        return Factor.of(NumberColumn.ofIntegers(
                "region", IntStream.range(0, 21).map(ofUnit).toArray()));
    }
}
