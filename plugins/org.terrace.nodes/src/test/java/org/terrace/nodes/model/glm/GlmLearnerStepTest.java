package org.terrace.nodes.model.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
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
import org.terrace.nodes.model.InteractionSetting;
import org.terrace.nodes.model.NumericSetting;
import org.terrace.nodes.model.ResponseParameters.Modelled;
import org.terrace.testing.Locations;

class GlmLearnerStepTest {
    private static final Table POLICIES = Table.of(
            TextColumn.of("Use", "a", "a", "b", "b", "a", "b"),
            NumberColumn.of("age", 20, 40, 20, 40, 30, 30),
            NumberColumn.of("exposure", 1, 2, 3, 4, 5, 6),
            NumberColumn.of("claims", 1, 1, 2, 1, 2, 4));

    private final GlmLearnerParameters parameters = new GlmLearnerParameters();

    @Test
    void belgianFrequencyMatchesR() {
        StepRun run = belgium(Modelled.FREQUENCY, "glm_poisson", 0);
        Table tests = Belgium.reference("type3_poisson");
        assertThat(run.output(1).numbers("df")).containsExactly(tests.numbers("df"));
        assertThat(run.output(1).numbers("chi2")).containsExactly(tests.numbers("chi2"), within(1e-6));
        assertThat(run.output(2).numbers("aic")[0])
                .isCloseTo(Belgium.reference("glm_fit").numbers("aic")[0], within(1e-6));
    }

    @Test
    void belgianSeverityMatchesR() {
        belgium(Modelled.SEVERITY, "glm_gamma", 1);
    }

    @Test
    void belgianPremiumMatchesR() {
        belgium(Modelled.PREMIUM, "glm_tweedie", 2);
    }

    @Test
    void theMotorcyclesClaimsOnZeroExposureAreReported() {
        parameters.claimsColumn = "ClaimNb";
        parameters.factorColumns = new String[] {"Area", "RiskClass"};
        Table policies = TableFile.read(
                Locations.shared("data/se_wasa_motorcycle/policies.csv.gz"), List.of(), List.of(), Monitor.silent());
        StepRun run = StepRun.of(new GlmLearnerStep(), parameters, policies);
        assertThat(run.warnings())
                .hasSize(2)
                .first()
                .asString()
                .contains("2,074 rows (exposure 0, claims 4)", "4 rows with claims on zero exposure");
        assertThat(run.output(2).numbers("rows")).containsExactly(64_548 - 2_074);
    }

    @Test
    void bandsAndInteractionsBringTheirColumnsIntoTheModelOnce() {
        parameters.factorColumns = new String[] {"AGE"};
        parameters.bands = new BandSetting[] {new BandSetting("age", "30")};
        parameters.interactions = new InteractionSetting[] {new InteractionSetting("use", "age")};
        Table tests = run().output(1);
        assertThat(IntStream.range(0, tests.rowCount()).mapToObj(tests.column("factor")::text))
                .containsExactly("Use", "age", "Use:age");
        parameters.typeThree = false;
        assertThat(run().output(1).rowCount()).isZero();
    }

    @Test
    void theIntervalIsWalds() {
        parameters.confidence = 0.9;
        Table tariff = run().output(0);
        assertThat(tariff.numbers("relativity")[0]).isCloseTo(11.0 / 21, within(1e-12));
        assertThat(tariff.numbers("relativity_high")[0])
                .isCloseTo(11.0 / 21 * Math.exp(1.644853627 / Math.sqrt(11)), within(1e-8));
    }

    @Test
    void badSettingsAreNamed() {
        parameters.family = GlmLearnerParameters.Distribution.GAMMA;
        assertThatThrownBy(this::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Set 'Target' (target) to Severity");
        parameters.family = GlmLearnerParameters.Distribution.AUTO;
        parameters.bands = new BandSetting[] {new BandSetting("age", "30, 25")};
        assertThatThrownBy(this::run).hasMessageContainingAll("'age'", "'30, 25'", "rising");
        parameters.bands = new BandSetting[] {new BandSetting("use", "30")};
        assertThatThrownBy(this::run).hasMessageContainingAll("'Use'", "holds text");
        parameters.bands = new BandSetting[] {new BandSetting("age", "30")};
        parameters.numericTerms = new NumericSetting[] {new NumericSetting("age", 1)};
        assertThatThrownBy(this::run).hasMessageContaining("in the model twice");
    }

    private StepRun run() {
        return StepRun.of(new GlmLearnerStep(), parameters, POLICIES);
    }

    private StepRun belgium(Modelled target, String file, int row) {
        Belgium.model(parameters).target = target;
        StepRun run = StepRun.of(new GlmLearnerStep(), parameters, Belgium.policies());
        Table tariff = Belgium.fitted(run.output(0));
        assertThat(tariff.numbers("estimate"))
                .containsExactly(Belgium.reference(file).numbers("estimate"), within(1e-6));
        assertThat(tariff.numbers("standard_error"))
                .containsExactly(Belgium.reference(file).numbers("se"), within(1e-6));
        for (String figure : List.of("deviance", "dispersion")) {
            assertThat(run.output(2).numbers(figure)[0])
                    .isCloseTo(Belgium.reference("glm_fit").numbers(figure)[row], withinPercentage(1e-4));
        }
        assertThat(run.warnings()).isEmpty();
        return run;
    }
}
