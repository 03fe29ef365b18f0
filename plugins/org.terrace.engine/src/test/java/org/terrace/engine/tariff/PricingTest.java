package org.terrace.engine.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.TariffKey.Kind;

class PricingTest {
    private static final Tariff TARIFF = new Tariff(
            "frequency",
            "poisson",
            List.of(
                    row(TariffKey.of(Kind.BASE, "", ""), 1),
                    row(level("01"), 2),
                    row(level("1.10"), 3),
                    row(level("-0"), 4),
                    row(level(Factor.MISSING), 5)));

    private static TariffKey level(String level) {
        return TariffKey.of(Kind.LEVEL, "class", level);
    }

    private static TariffRow row(TariffKey key, double relativity) {
        return TariffRow.given(key, relativity, TariffRow.Volume.NONE);
    }

    private static double[] rates(Tariff tariff, Unseen unseen, Column... columns) {
        return tariff.rates(Table.of(columns), unseen, Monitor.silent());
    }

    @Test
    void aNumberFindsItsLevelHoweverThatIsSpelt() {
        assertThat(rates(TARIFF, Unseen.MISSING, NumberColumn.of("class", 1, 1.1, 0, Double.NaN, 7)))
                .containsExactly(2, 3, 4, 5, Double.NaN);
    }

    @Test
    void aNumberFindsItsInteractionToo() {
        TariffKey fleet = TariffKey.of(Kind.LEVEL, "use", "02");
        Tariff tariff = TARIFF.with(List.of(row(fleet, 10), row(level("01").by(fleet), 7)));
        assertThat(rates(tariff, Unseen.FAIL, NumberColumn.of("class", 1, 1.1), NumberColumn.ofIntegers("use", 2, 2)))
                .containsExactly(140, 30);
    }

    @ParameterizedTest
    @EnumSource(Unseen.class)
    void aNumberThatIsSeveralLevelsIsRefused(Unseen unseen) {
        Tariff tariff = TARIFF.with(List.of(row(level("1.1"), 6)));
        assertThat(rates(tariff, unseen, NumberColumn.of("class", 1))).containsExactly(2);
        assertThatThrownBy(() -> rates(tariff, unseen, NumberColumn.of("class", 1, 1.1)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Column 'class' has '1.1' in row 2", "'1.10', '1.1'", "as text");
    }

    @Test
    void aBadOffsetNamesNoSettingOfTheFit() {
        Tariff tariff = TARIFF.with(List.of(row(TariffKey.of(Kind.OFFSET, "bonus", ""), 1)));
        assertThatThrownBy(() -> rates(tariff, Unseen.FAIL, NumberColumn.of("class", 1), NumberColumn.of("bonus", 0)))
                .hasMessageEndingWith("must be above 0. Correct it.");
    }

    @Test
    void textKeepsItsSpelling() {
        Tariff tariff = TARIFF.with(List.of(row(level("1.1"), 6)));
        assertThat(rates(tariff, Unseen.MISSING, TextColumn.of("class", "1.1", "1.10", "01", "1")))
                .containsExactly(6, 3, 2, Double.NaN);
    }
}
