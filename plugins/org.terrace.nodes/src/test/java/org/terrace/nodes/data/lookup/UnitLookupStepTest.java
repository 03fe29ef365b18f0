package org.terrace.nodes.data.lookup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.run.InputException;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.nodes.StepRun;

class UnitLookupStepTest {
    private static final Table UNITS =
            Table.of(TextColumn.of("unit", "01730", "2A004", "1000.0"), TextColumn.of("territory", "a", "b", "c"));

    private final UnitLookupParameters parameters = new UnitLookupParameters();

    @Test
    void codesJoinAsText() {
        parameters.addedColumns = new String[] {"territory"};
        Table joined = run(policies("1000", " 2A004", "01730")).output(0);
        assertThat(IntStream.range(0, 3).mapToObj(joined.column("territory")::text))
                .containsExactly("c", "b", "a");
    }

    @Test
    void aNumberColumnJoinsTextCodes() {
        parameters.addedColumns = new String[] {"territory"};
        assertThat(run(Table.of(NumberColumn.of("UNIT", 1000)))
                        .output(0)
                        .column("territory")
                        .text(0))
                .isEqualTo("c");
    }

    @Test
    void unmatchedRowsFailWithTheirCountExposureAndCodes() {
        parameters.exposureColumn = "expo";
        assertThatThrownBy(() -> run(policies("1000", "9", null)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "2 rows (exposure 5)", "first in row 2", "'9'", "1 row with no code", "(unmatched) to Drop")
                .hasMessageNotContaining("zeros");
    }

    @Test
    void droppedRowsAreListedAndWarnedOf() {
        parameters.unmatched = UnitLookupParameters.UnmatchedRows.DROP;
        StepRun run = run(policies("1000", "9", "2A004"));
        assertThat(run.output(0).numbers("expo")).containsExactly(1, 3);
        assertThat(run.output(1).numbers("expo")).containsExactly(2);
        assertThat(run.output(1).numbers("source_row")).containsExactly(2);
        assertThat(run.warnings()).singleElement().asString().contains("1 row", "left out");
    }

    @Test
    void lostZerosAreNamedAndPaddedOnlyOnRequest() {
        assertThatThrownBy(() -> run(policies("1730"))).hasMessageContainingAll("Leading zeros", "'01730'", "to 5");
        parameters.padWidth = 5;
        assertThat(run(policies("1730", "1000")).output(0).text("unit").sorted().levels())
                .containsExactly("1000.0", "01730");
    }

    @Test
    void negativeExposureNamesItsRow() {
        parameters.exposureColumn = "expo";
        assertThatThrownBy(() -> run(policies("1000", "1000").with(NumberColumn.of("expo", 1, -0.5))))
                .hasMessageContainingAll("'expo'", "'-0.5'", "row 2", "negative");
    }

    @Test
    void limitsHoldOutsideTheDialog() {
        parameters.padWidth = -1;
        assertThatThrownBy(() -> run(policies("1000")))
                .hasMessage(
                        "'Pad codes to width' (padWidth) is -1. Set it to a number that is at least 0 and at most 40.");
    }

    private StepRun run(Table policies) {
        return StepRun.of(new UnitLookupStep(), parameters, policies, UNITS);
    }

    private static Table policies(String... codes) {
        return Table.of(
                TextColumn.of("unit", codes),
                NumberColumn.ofIntegers(
                        "expo", IntStream.rangeClosed(1, codes.length).toArray()));
    }
}
