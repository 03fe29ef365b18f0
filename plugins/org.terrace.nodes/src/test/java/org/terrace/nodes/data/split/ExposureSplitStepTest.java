package org.terrace.nodes.data.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.terrace.engine.sampling.Shuffle;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.nodes.StepRun;

class ExposureSplitStepTest {
    private static final int ROWS = 2000;
    private static final Table POLICIES = Table.of(
            NumberColumn.ofIntegers("id", IntStream.range(0, ROWS).toArray()),
            NumberColumn.of("exposure", new Random(1).doubles(ROWS).toArray()),
            NumberColumn.ofIntegers(
                    "policy", IntStream.range(0, ROWS).map(row -> row % 500).toArray()),
            NumberColumn.ofIntegers(
                    "year", IntStream.range(0, ROWS).map(row -> 2004 + row % 7).toArray()));

    @Property(tries = 40, seed = "1")
    void everyRowIsInOnePartAndTheShareIsMetToWithinARow(
            @ForAll long seed, @ForAll @DoubleRange(max = 0.9) double share) {
        ExposureSplitParameters parameters = new ExposureSplitParameters();
        parameters.seed = seed;
        parameters.controlShare = share;
        StepRun run = run(parameters, POLICIES);
        assertThat(run.outputs().stream()
                        .flatMapToDouble(part -> Arrays.stream(part.numbers("id")))
                        .sorted()
                        .toArray())
                .isEqualTo(POLICIES.numbers("id"));
        assertThat(exposure(run.output(1))).isCloseTo(share * exposure(POLICIES), within(0.5));
    }

    @Test
    void theSeedDecidesTheSplit() {
        ExposureSplitParameters parameters = new ExposureSplitParameters();
        double[] first = run(parameters, POLICIES).output(1).numbers("id");
        assertThat(run(parameters, POLICIES).output(1).numbers("id")).isEqualTo(first);
        parameters.seed = 2;
        assertThat(run(parameters, POLICIES).output(1).numbers("id")).isNotEqualTo(first);
    }

    @Test
    void aPolicysRowsStayTogether() {
        ExposureSplitParameters parameters = new ExposureSplitParameters();
        parameters.splitBy = ExposureSplitParameters.SplitBy.POLICY;
        StepRun run = run(parameters, POLICIES);
        assertThat(run.output(1).text("policy").levels())
                .isNotEmpty()
                .doesNotContainAnyElementsOf(run.output(0).text("policy").levels());
    }

    @Test
    void aNodeOfTheFirstFormatStillShufflesTheSortedPolicies() {
        ExposureSplitParameters parameters = new ExposureSplitParameters();
        parameters.splitBy = ExposureSplitParameters.SplitBy.POLICY;
        parameters.formatVersion = 1;
        double[] held = Arrays.stream(run(parameters, POLICIES).output(1).numbers("policy"))
                .distinct()
                .toArray();

        assertThat(held)
                .containsExactlyInAnyOrder(Arrays.stream(Shuffle.order(500, 1))
                        .limit(held.length)
                        .asDoubleStream()
                        .toArray());
    }

    @Test
    void theLatestPeriodsAreHeldBack() {
        ExposureSplitParameters parameters = new ExposureSplitParameters();
        parameters.splitBy = ExposureSplitParameters.SplitBy.TIME;
        parameters.furtherParts = new ExposureSplitParameters.Part[] {new ExposureSplitParameters.Part()};
        StepRun run = run(parameters, POLICIES);
        assertThat(run.output(1).numbers("year")).containsOnly(2010);
        assertThat(run.output(2).numbers("year")).containsOnly(2009);
        assertThat(run.output(2).numbers("part")).containsOnly(3);
        assertThat(run.warnings()).singleElement().asString().startsWith("Part 3 holds");
    }

    @Test
    void datesWithTheDayFirstAreRefused() {
        ExposureSplitParameters parameters = new ExposureSplitParameters();
        parameters.splitBy = ExposureSplitParameters.SplitBy.TIME;
        Table dated = Table.of(NumberColumn.of("exposure", 1, 1), TextColumn.of("year", "2024-02-01", "01/02/2024"));
        assertThatThrownBy(() -> run(parameters, dated)).hasMessageContainingAll("'01/02/2024'", "row 2");
    }

    @Test
    void sharesMustLeaveAModelSample() {
        ExposureSplitParameters parameters = new ExposureSplitParameters();
        parameters.controlShare = 0.95;
        parameters.furtherParts = new ExposureSplitParameters.Part[] {new ExposureSplitParameters.Part()};
        assertThatThrownBy(() -> run(parameters, POLICIES)).hasMessageContaining("add up to 1.05");
    }

    private static StepRun run(ExposureSplitParameters parameters, Table policies) {
        return StepRun.of(new ExposureSplitStep(), parameters, policies);
    }

    private static double exposure(Table table) {
        return Arrays.stream(table.numbers("exposure")).sum();
    }
}
