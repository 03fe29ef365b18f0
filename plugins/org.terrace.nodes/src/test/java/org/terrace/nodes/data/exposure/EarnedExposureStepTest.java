package org.terrace.nodes.data.exposure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terrace.engine.table.Table;
import org.terrace.nodes.StepRun;
import org.terrace.nodes.data.TypedRows;

class EarnedExposureStepTest {
    private final EarnedExposureParameters parameters = new EarnedExposureParameters();

    private StepRun run(String... rows) {
        return TypedRows.run(new EarnedExposureStep(), parameters, TypedRows.of("from,expiry_date", rows));
    }

    @Test
    void theExposureIsTheDaysOver365() {
        StepRun run = run("01.01.2023,1 Jan 2024", "2023-07-02,2024-01-01", "2023-05-05,2023-05-05");

        assertThat(run.output(0).numbers("exposure")).containsExactly(1, 183.0 / 365, 0);
        assertThat(TypedRows.in(run.output(0), "cover_start", "cover_end")).startsWith("2023-01-01,2024-01-01");
        assertThat(run.warnings()).isEmpty();
    }

    @Test
    void aCoveredLastDayIsDetectedWithAWarning() {
        String[] rows = {"2023-01-01,2023-12-31", "2023-03-15,2023-09-14", "2023-01-01,2023-02-01"};
        StepRun run = run(rows);

        assertThat(run.output(0).numbers("exposure")).containsExactly(1, 184.0 / 365, 32.0 / 365);
        assertThat(run.warnings()).singleElement().asString().contains("2 rows", "(lastDay)");
        parameters.lastDay = EarnedExposureParameters.LastDay.NOT_COVERED;
        assertThat(run(rows).output(0).numbers("exposure")).startsWith(364.0 / 365);
    }

    @Property(tries = 50, seed = "1")
    void eachYearLengthIsASumOverDays(@ForAll @IntRange(max = 2000) int from, @ForAll @IntRange(max = 2000) int days) {
        LocalDate start = LocalDate.of(2019, 1, 1).plusDays(from);
        LocalDate end = start.plusDays(days);
        parameters.lastDay = EarnedExposureParameters.LastDay.COVERED;
        parameters.yearLength = EarnedExposureParameters.YearLength.CALENDAR_YEAR;
        assertThat(run(start + "," + end).output(0).numbers("exposure")[0])
                .isCloseTo(
                        start.datesUntil(end.plusDays(1))
                                .mapToDouble(day -> 1.0 / day.lengthOfYear())
                                .sum(),
                        within(1e-12));
        parameters.yearLength = EarnedExposureParameters.YearLength.DAYS_365_25;
        assertThat(run(start + "," + end).output(0).numbers("exposure")).containsExactly((days + 1) / 365.25);
    }

    @Test
    void theValuationDateCutsAndFillsEnds() {
        parameters.valuationDate = "2023-07-02";
        StepRun run = run(
                "2023-01-01,2024-01-01",
                "2023-01-01,",
                "2023-01-01,9999-12-31",
                "2023-01-01,2023-02-01",
                "2023-09-01,2024-09-01");

        assertThat(run.output(0).numbers("exposure"))
                .containsExactly(182.0 / 365, 182.0 / 365, 182.0 / 365, 31.0 / 365, 0);
        assertThat(TypedRows.in(run.output(0), "cover_end"))
                .containsExactly("2023-07-02", "2023-07-02", "2023-07-02", "2023-02-01", "2023-08-31");
        assertThat(run.warnings()).hasSize(2);
        assertThat(String.join(" ", run.warnings())).contains("1 row (row 5)", "2 rows (the first is row 2)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2023-01-01,|(valuationDate)", "2023-01-01,9999-12-31|(valuationDate)",
                        "2023-01-01,2022-12-31|before it starts",
                ",2023-01-01|Fill it in", "1900-01-01,2023-01-01|Fill it in",
                        "01/02/2023,01/02/2024|(dateOrder) to Day first"
            })
    void badDatesAreRefusedWithTheirRowAndFix(String row, String fix) {
        assertThatThrownBy(() -> run("2023-01-01,2024-01-01", row)).hasMessageContainingAll("row 2", fix);
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "01/02/2024", "9999-12-31", "2020-01-01"})
    void aValuationDateThatIsUnclearOrTooEarlyIsRefused(String date) {
        parameters.valuationDate = date;
        assertThatThrownBy(() -> run("2023-01-01,2024-01-01")).hasMessageContaining("(valuationDate)");
    }

    @Test
    void aTermOfDecadesIsCounted() {
        assertThat(run("2023-01-01,2079-06-06").warnings())
                .singleElement()
                .asString()
                .contains("more than 20 years");
    }

    @Test
    void tariffCellsAreRefused() {
        Table cells = TypedRows.of("start,end,cell_rows#", "2023-01-01,2024-01-01,5");
        assertThatThrownBy(() -> TypedRows.run(new EarnedExposureStep(), parameters, cells))
                .hasMessageContaining("tariff cells");
    }
}
