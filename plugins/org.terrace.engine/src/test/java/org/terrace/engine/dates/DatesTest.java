package org.terrace.engine.dates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

class DatesTest {
    private static int day(String iso) {
        return (int) LocalDate.parse(iso).toEpochDay();
    }

    private static int[] read(DateOrder order, String... texts) {
        return Dates.read(Table.of(TextColumn.of("d", texts)), order, "d").days("d");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-01-31",
                " 2023-1-31 ",
                "2023-01-31T23:59",
                "2023-01-31 23:59:59.997",
                "2023-01-31T00:00:00Z",
                "2023-01-31T00:30+01:00[Europe/Berlin]",
                "2023-01-31T10:00Z[UTC]",
                "2023-01-31 00:00:00 UTC",
                "2023-01-31 00:00:00-05",
                "2023-01-31+01:00",
                "2023-01-31-00.00.00.000000",
                "2023/01/31",
                "2023.01.31",
                "20230131",
                "20230131.0",
                "20230131T120000Z",
                "20230131120000",
                "31012023",
                "1312023",
                "31.01.2023",
                "31. 1. 2023",
                "31.01.2023 14:30 Uhr",
                "31/01/2023",
                "31-01-2023",
                "1/31/23",
                "1/31/2023 12:00:00 AM",
                "31-Jan-2023",
                "31-JAN-23",
                "31-JAN-23 12.00.00.000000 AM",
                "Jan 31, 2023",
                "January 31st, 2023",
                "Jan 31 2023 12:00AM",
                "Tuesday, January 31, 2023",
                "Tue, 31 Jan 2023 10:00:00 +0100",
                "Tue Jan 31 00:00:00 CET 2023",
                "31JAN2023",
                "31JAN2023:00:00:00",
                "2023-Jan-31",
                "mar. 31 janv. 2023",
                "31. Jänner 2023",
                "31 de enero de 2023",
                "31 gennaio 2023",
                "den 31 januari 2023",
                "44957",
                "44957.75",
                "44957,75"
            })
    void everyUsualSpellingIsRead(String text) {
        assertThat(read(DateOrder.AUTO, text)).containsExactly(day("2023-01-31"));
    }

    @Test
    void whatJavaWritesInSevenLanguagesIsReadBack() {
        List<LocalDate> dates = LocalDate.of(2023, 1, 1)
                .datesUntil(LocalDate.of(2025, 1, 1), Period.ofDays(11))
                .toList();
        for (String language : List.of("en-US", "en-GB", "fr", "de", "nl", "es", "it", "sv")) {
            for (FormatStyle style :
                    List.of(FormatStyle.FULL, FormatStyle.LONG, FormatStyle.MEDIUM, FormatStyle.SHORT)) {
                DateTimeFormatter format =
                        DateTimeFormatter.ofLocalizedDate(style).withLocale(Locale.forLanguageTag(language));
                DateOrder order = language.equals("nl") ? DateOrder.DAY_FIRST : DateOrder.AUTO;
                assertThat(read(order, dates.stream().map(format::format).toArray(String[]::new)))
                        .as(language + " " + style)
                        .isEqualTo(dates.stream()
                                .mapToInt(date -> (int) date.toEpochDay())
                                .toArray());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023",
                "202301",
                "230131",
                "23041",
                "2023-01",
                "Jan-23",
                "2023-02-30",
                "31/31/2023",
                "3 jui 2023",
                "before 2023-01-31",
                "2023-01-31 2023-02-28",
                "12:30",
                "1.5",
                "-44957",
                "31/01/202",
                "2023-W05-2",
                "12345678"
            })
    void whatIsNoDateIsRefusedWithItsRow(String text) {
        assertThatThrownBy(() -> read(DateOrder.AUTO, "2023-01-01", text))
                .hasMessageContainingAll("'" + text + "' in row 2", "not a date");
    }

    @Test
    void standInsAreMissingOrOpen() {
        assertThat(read(DateOrder.AUTO, null, " ", "NULL", "0000-00-00", "1900-01-01", "0001-01-01", "00010101"))
                .containsOnly(Dates.MISSING);
        assertThat(read(
                        DateOrder.AUTO,
                        "9999-12-31",
                        "31.12.2999",
                        "99991231",
                        "31129999",
                        "2958465",
                        "99999999",
                        "2099-12-31"))
                .containsOnly(Dates.OPEN);
    }

    @Test
    void numbersAreReadAsTheirText() {
        Table table = Table.of(NumberColumn.of("d", 20230131, 44957.5, Double.NaN));
        assertThat(Dates.read(table, DateOrder.AUTO, "d").days("d"))
                .containsExactly(day("2023-01-31"), day("2023-01-31"), Dates.MISSING);
    }

    @Test
    void shortYearsRunFrom1969To2068() {
        assertThat(read(DateOrder.AUTO, "31/12/68", "31/12/69")).containsExactly(day("2068-12-31"), day("1969-12-31"));
    }

    @Test
    void oneColumnSettlesTheOrderOfAnother() {
        Table table = Table.of(TextColumn.of("from", "01/02/2023"), TextColumn.of("to", "01/31/2024"));
        assertThat(Dates.read(table, DateOrder.AUTO, "from", "to").days("from")).containsExactly(day("2023-01-02"));
    }

    @Test
    void anOrderIsAskedForOnlyWhereItMatters() {
        assertThat(read(DateOrder.AUTO, "01/01/2023")).containsExactly(day("2023-01-01"));
        assertThatThrownBy(() -> read(DateOrder.AUTO, "01/01/2023", "01/02/2023"))
                .hasMessageContainingAll("'01/02/2023' in row 2", "2023-02-01 or 2023-01-02", "dateOrder");
        assertThat(read(DateOrder.DAY_FIRST, "01/02/2023")).containsExactly(day("2023-02-01"));
        assertThat(Dates.years(Table.of(TextColumn.of("d", "01/02/2023", null, "9999-12-31")), "d", DateOrder.AUTO))
                .containsExactly(2023, Double.NaN, Double.NaN);
    }

    @Test
    void datesThatContradictEachOtherOrTheSettingAreRefused() {
        assertThatThrownBy(() -> read(DateOrder.AUTO, "13/01/2023", "01/13/2023"))
                .hasMessageContainingAll("'13/01/2023' in row 1", "'01/13/2023' in row 2", "dateOrder");
        assertThatThrownBy(() -> read(DateOrder.DAY_FIRST, "01/13/2023"))
                .hasMessageContainingAll("row 1", "month_first");
    }

    @Test
    void aShortYearThatMayComeFirstIsNotTakenForADay() {
        assertThatThrownBy(() -> read(DateOrder.AUTO, "23-01-01", "24-01-01")).hasMessageContaining("four digits");
        assertThatThrownBy(() -> read(DateOrder.AUTO, "23/01/02", "23/03/28")).hasMessageContaining("four digits");
        assertThat(read(DateOrder.DAY_FIRST, "23-01-24")).containsExactly(day("2024-01-23"));
    }

    @Test
    void aLevelThatNoRowHasDoesNotCount() {
        Table filtered =
                Table.of(TextColumn.of("d", "junk", "01/13/2023", "14/02/2023")).select(new int[] {2});
        assertThat(Dates.read(filtered, DateOrder.AUTO, "d").days("d")).containsExactly(day("2023-02-14"));
    }
}
