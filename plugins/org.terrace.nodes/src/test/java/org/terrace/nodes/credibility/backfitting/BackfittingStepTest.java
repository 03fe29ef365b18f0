package org.terrace.nodes.credibility.backfitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.junit.jupiter.api.Test;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.table.TableFile;
import org.terrace.nodes.StepRun;
import org.terrace.nodes.model.BandSetting;
import org.terrace.nodes.model.Belgium;
import org.terrace.nodes.model.ResponseParameters;
import org.terrace.testing.Locations;

class BackfittingStepTest {
    private static final Table POLICIES = Table.of(
            TextColumn.of("unit", "a", "a", "a", "b", "b", "c", "c", "d", "d"),
            NumberColumn.of("exposure", 10, 10, 10, 10, 10, 10, 10, 10, 10),
            NumberColumn.of("claims", 1, 2, 1, 6, 5, 12, 11, 20, 22),
            NumberColumn.of("density", 5, 5, 5, 5, 5, 80, 80, 80, 80));
    private static final Table UNITS =
            Table.of(TextColumn.of("unit", "a", "b", "c", "d", "e"), NumberColumn.of("Density", 5, 5, 80, 80, 90));

    private final BackfittingParameters parameters = new BackfittingParameters();

    @Test
    void belgiumMatchesTheReference() {
        Table expected = Belgium.reference("units");
        Belgium.model(parameters).policyUnitColumn = "postcode";
        StepRun run = StepRun.of(new BackfittingStep(), parameters, Belgium.policies(), expected.keep(List.of("unit")));
        assertThat(run.warnings()).isEmpty();
        for (String column : List.of("credibility", "relativity")) {
            assertThat(run.output(0).numbers(column)).containsExactly(expected.numbers(column), within(1e-8));
        }
        double[] reference = Belgium.reference("backfitting").numbers("estimate");
        assertThat(Belgium.fitted(run.output(1)).numbers("estimate"))
                .containsExactly(Arrays.copyOf(reference, 18), within(1e-8));
        assertThat(run.output(2).numbers("sigma2")[0]).isCloseTo(reference[18], withinPercentage(1e-5));
        assertThat(run.output(2).numbers("tau2")[0]).isCloseTo(reference[19], withinPercentage(1e-5));
        assertThat(run.output(2).column("converged").text(0)).isEqualTo("true");
        assertThat(run.output(2).numbers("iterations")[0]).isLessThan(20);
    }

    @Test
    void franceWorksForEveryTargetAndItsTotalsReconcile() {
        Table policies = TableFile.read(
                Locations.shared("data/fr_pg17/policies.csv.gz"), List.of("commune"), List.of(), Monitor.silent());
        parameters.policyUnitColumn = "commune";
        parameters.claimsColumn = "claim_count";
        parameters.amountColumn = "claim_amount";
        parameters.factorColumns = new String[] {"pol_coverage", "vh_make"};
        parameters.bands = new BandSetting[] {new BandSetting("vh_age", "3, 10")};
        for (ResponseParameters.Modelled target : ResponseParameters.Modelled.values()) {
            parameters.target = target;
            StepRun run = StepRun.of(new BackfittingStep(), parameters, policies);
            assertThat(run.output(2).column("converged").text(0)).isEqualTo("true");
            assertThat(Arrays.stream(run.output(0).finiteNumbers("relativity"))
                            .min()
                            .orElseThrow())
                    .isPositive();
            assertThat(total(run.output(0), "claims")).isEqualTo(total(policies, "claim_count"));
            assertThat(total(run.output(0), "exposure")).isEqualTo(100_000);
            if (target != ResponseParameters.Modelled.FREQUENCY) {
                assertThat(total(run.output(0), "amount")).isCloseTo(total(policies, "claim_amount"), within(1e-3));
                assertThat(run.warnings())
                        .filteredOn(text -> text.contains("leaves out"))
                        .singleElement()
                        .asString()
                        .contains("negative amount");
            }
        }
    }

    @Test
    void anAuxiliaryOfTheUnitsReachesAUnitWithNoPolicy() {
        useDensity();
        Table units =
                StepRun.of(new BackfittingStep(), parameters, POLICIES, UNITS).output(0);
        double dense = units.numbers("auxiliary_effect")[2];
        assertThat(dense / units.numbers("auxiliary_effect")[0]).isGreaterThan(2);
        assertThat(new Mean().evaluate(units.numbers("relativity"), units.numbers("exposure")))
                .isCloseTo(1, within(1e-12));
        assertThat(units.numbers("credibility")[4]).isZero();
        assertThat(units.numbers("relativity")[4]).isEqualTo(dense);
        assertThat(units.numbers("relativity")[3]).isEqualTo(dense * units.numbers("unit_effect")[3]);
    }

    @Test
    void anAuxiliaryOfThePoliciesGivesTheSameWhereThereArePolicies() {
        useDensity();
        double[] expected = StepRun.of(new BackfittingStep(), parameters, POLICIES, UNITS)
                .output(0)
                .numbers("relativity");
        double[] actual = StepRun.of(new BackfittingStep(), parameters, POLICIES, UNITS.keep(List.of("unit")))
                .output(0)
                .numbers("relativity");
        assertThat(Arrays.copyOf(actual, 4)).containsExactly(Arrays.copyOf(expected, 4), within(1e-12));
        assertThat(actual[4]).isLessThan(expected[4] / 2);
    }

    @Test
    void anAuxiliaryMustBeConstantWithinAUnit() {
        useDensity();
        Table varying = POLICIES.with(NumberColumn.of("density", 5, 5, 5, 5, 6, 80, 80, 80, 80));
        assertThatThrownBy(() -> StepRun.of(new BackfittingStep(), parameters, varying))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'density'", "row 5", "row 4", "'b'");
    }

    @Test
    void badSettingsAndUnitsOffTheMapAreRefused() {
        assertThatThrownBy(() ->
                        StepRun.of(new BackfittingStep(), parameters, POLICIES, UNITS.select(new int[] {0, 1, 2})))
                .hasMessageContainingAll("2 rows", "'d'", "Unit Lookup");
        parameters.factorColumns = new String[] {"UNIT"};
        assertThatThrownBy(() -> StepRun.of(new BackfittingStep(), parameters, POLICIES))
                .hasMessageContaining("both the unit and a term");
        parameters.auxiliaryColumns = new String[] {"rain"};
        assertThatThrownBy(() -> StepRun.of(new BackfittingStep(), parameters, POLICIES, UNITS))
                .hasMessageContainingAll("'rain'", "the Units table or the Policies table");
    }

    @Test
    void stoppingEarlyIsReported() {
        parameters.maxIterations = 1;
        StepRun run = StepRun.of(new BackfittingStep(), parameters, POLICIES);
        assertThat(run.output(2).column("converged").text(0)).isEqualTo("false");
        assertThat(run.warnings()).singleElement().asString().contains("did not converge in 1 iteration");
    }

    private void useDensity() {
        parameters.auxiliaryColumns = new String[] {"density"};
        parameters.bands = new BandSetting[] {new BandSetting("density", "50")};
    }

    private static double total(Table table, String column) {
        return Arrays.stream(table.numbers(column)).sum();
    }
}
