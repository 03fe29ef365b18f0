package org.terrace.nodes.model.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.terrace.engine.table.Table;
import org.terrace.nodes.StepRun;
import org.terrace.nodes.model.Strip;

class SpatialGlmStepTest {
    @Test
    void anAuxiliaryReachesUnitsWithNoPolicyAndIsPartOfWhatIsObserved() {
        SpatialGlmParameters parameters = new SpatialGlmParameters();
        parameters.auxiliaryColumns = new String[] {"side"};

        StepRun run = StepRun.of(new SpatialGlmStep(), parameters, Strip.POLICIES, Strip.UNITS, Strip.ADJACENCY);

        Table units = run.output(0);
        double[] smoothed = units.numbers("smoothed");
        assertThat(run.warnings())
                .satisfiesExactly(
                        town -> assertThat(town).contains("lacks area_km2"),
                        trend -> assertThat(trend).contains("lacks x and y"),
                        test -> assertThat(test).contains("no spatial signal"));
        assertThat(smoothed[Strip.EMPTY] / smoothed[0]).isCloseTo(2, within(0.2));
        assertThat(units.numbers("observed")[8] * units.numbers("model_weight")[8])
                .isCloseTo(units.numbers("claims")[8], within(1e-9));
        assertThat(units.numbers("observed")[8] / smoothed[8]).isCloseTo(1, within(0.2));
    }

    @Test
    void aUnitWithNoPolicyBorrowsFromItsNeighboursAndIsLessCertain() {
        Table units = StepRun.of(
                        new SpatialGlmStep(), new SpatialGlmParameters(), Strip.POLICIES, Strip.UNITS, Strip.ADJACENCY)
                .output(0);

        assertThat(units.numbers("structured_effect")[Strip.EMPTY])
                .isCloseTo(units.numbers("structured_effect")[Strip.EMPTY - 1], within(1e-9));
        assertThat(units.numbers("credibility")[Strip.EMPTY]).isZero();
        assertThat(units.numbers("standard_error")[Strip.EMPTY])
                .isGreaterThan(2 * units.numbers("standard_error")[Strip.EMPTY - 1]);
    }
}
