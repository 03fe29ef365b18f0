package org.terrace.engine.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void aRowKeepsItsNumberThroughFilters() {
        Table table = Table.of(NumberColumn.of("expo", 1, 2, 3, -4))
                .select(new int[] {1, 2, 3})
                .select(new int[] {2});
        assertThatThrownBy(() -> table.nonNegativeNumbers("expo"))
                .hasMessageStartingWith("Column 'expo' has '-4' in row 4, ");
    }

    @Test
    void aCodeJoinsHoweverItsSpacesDecimalsAndAccentsAreSpelt() {
        Units units = Units.of(Table.of(TextColumn.of("unit", "1", "1000", "Li\u00e8ge")), "unit");
        assertThat(units.locate(TextColumn.of("unit", "1000\u00a0", "1000\0", "1000,0", "1000,00", "Lie\u0300ge")))
                .containsExactly(1, 1, 1, 1, 2);
        assertThat(units.locate(TextColumn.of("unit", "1,000", "01000", "Liege", "\u00a0")))
                .containsOnly(Units.ABSENT);
    }

    @Test
    void namesMatchInAnyCaseUnlessThatIsAmbiguous() {
        Table table = Table.of(NumberColumn.of("Age", 1), NumberColumn.of("AGE", 2), NumberColumn.of("Expo", 3));
        assertThat(table.numbers("expo")).containsExactly(3);
        assertThat(table.numbers("AGE")).containsExactly(2);
        assertThatThrownBy(() -> table.column("age")).hasMessageContaining("Choose one of 'Age', 'AGE', 'Expo'");
    }

    @Test
    void textIsReadAsNumbersOnlyIfItIsPlain() {
        assertThat(Table.of(TextColumn.of("x", "1.5", null, "-2e3")).numbers("x"))
                .containsExactly(1.5, Double.NaN, -2000);
        for (String text : List.of("1d", "0x1p3", "Infinity", "NaN", "1e999", "")) {
            assertThatThrownBy(() -> Table.of(TextColumn.of("x", text)).numbers("x"))
                    .hasMessageContaining("not a number");
        }
    }

    @Test
    void numbersReadBackFromTheirText() {
        new Random(1)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertThat(Numbers.parse(Numbers.toText(value))).isEqualTo(value));
        assertThat(NumberColumn.of("x", 1000, -0.0, 0).asText().levels()).containsExactly("1000", "0");
    }

    @Test
    void quotesFollowTheirRows() {
        BitSet quoted = new BitSet();
        quoted.set(1);
        TextColumn moved = TextColumn.of("x", "b", "b", "a")
                .asWritten(quoted)
                .select(new int[] {1, -1, 0, 1})
                .named("y")
                .sorted();
        assertThat(moved.isAsWritten()).isTrue();
        assertThat(IntStream.range(0, 4).filter(moved::wasQuoted)).containsExactly(0, 3);
        assertThat(TextColumn.of("x", "a").select(new int[] {0}).isAsWritten()).isFalse();
    }

    @Test
    void levelsSortAsPeopleWould() {
        assertThat(TextColumn.of("x", "zone 10", "10", "zone 2", "-1", "2", "a")
                        .sorted()
                        .levels())
                .containsExactly("-1", "2", "10", "a", "zone 2", "zone 10");
    }

    @Test
    void aRepeatedUnitNamesBothRows() {
        assertThatThrownBy(() -> Units.of(Table.of(TextColumn.of("unit", "7", "8", "7.0")), "unit"))
                .hasMessageContainingAll("row 3", "as in row 1");
    }

    @Test
    void rowsThatAreSelectedLaterAreTheSameAndAreCopiedOnce() {
        Table table = Table.of(TextColumn.of("a", "x", "y", "z"), NumberColumn.of("b", 1, 2, 3));
        Table later = table.selectLater(new int[] {1, 2}).selectLater(new int[] {1});

        assertThat(later.keep(List.of("b")).numbers("b")).containsExactly(3).isSameAs(later.numbers("b"));
        assertThat(later.text("a").text(0)).isEqualTo("z");
        assertThat(later.rowLabel(0)).isEqualTo("row 3");
    }
}
