package org.terrace.nodes.data.perils;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.terrace.nodes.StepRun;
import org.terrace.nodes.data.TypedRows;
import org.terrace.nodes.data.simulator.PatternChoice;

class PerilSimulatorStepTest {
    @Test
    void itGivesPoliciesClaimsAndTheTruth() {
        PerilSimulatorParameters parameters = new PerilSimulatorParameters();
        parameters.policies = 500;
        parameters.pattern = PatternChoice.NONE;
        StepRun run =
                TypedRows.run(new PerilSimulatorStep(), parameters, TypedRows.of("zip,lon#,lat#", "a,0,0", "b,1,1"));

        assertThat(run.output(0).rowCount()).isEqualTo(500);
        assertThat(TypedRows.in(run.output(0), "policy")).containsAll(TypedRows.in(run.output(1), "policy"));
        assertThat(run.output(2).numbers("true_relativity")).containsExactly(new double[] {1, 1}, within(1e-12));
    }
}
