package org.terrace.engine.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.engine.tariff.Unseen;

/** The figures are R's, from glm(n ~ relevel(factor(c), "b") + offset(log(e)), quasipoisson). */
class DispersionAndBaseTest {
    private static final Table POLICIES = Table.of(
            TextColumn.of("cover", "a", "a", "a", "a", "b", "b", "b", "b"),
            NumberColumn.of("age", 20, 20, 20, 20, 60, 60, 60, 60),
            NumberColumn.of("e", 50, 100, 80, 120, 60, 90, 100, 110),
            NumberColumn.of("n", 1, 22, 3, 19, 25, 4, 31, 6));
    private static final Terms COVER = Terms.of(new Terms.Categorical("cover"));

    private final List<String> warnings = new ArrayList<>();
    private final Monitor monitor = Monitor.collecting(warnings::add);

    @Test
    void aLargeDispersionIsReportedAndWarnedOf() {
        Table summary = fit(COVER, false).summary();

        assertThat(summary.numbers("dispersion")).containsExactly(1);
        assertThat(summary.numbers("pearson_dispersion")[0]).isCloseTo(10.5107221202, within(1e-8));
        assertThat(warnings).singleElement().asString().contains("10.51 times");
    }

    @Test
    void scaledErrorsAreQuasiPoissons() {
        TariffRow level = fit(COVER, true).tariff(0.95, monitor).levels("cover").get(0);

        assertThat(level.estimate().value()).isCloseTo(-0.354821375289, within(1e-9));
        assertThat(level.estimate().standardError()).isCloseTo(0.626757503448, within(1e-7));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aChosenBaseChangesNoPrice() {
        Tariff byLevel = fit(COVER.withBase("cover", "a"), true).tariff(0.95, monitor);
        Tariff byBand = fit(
                        Terms.of(new Terms.Banded("age", Bands.parse("age", "30")))
                                .withBase("age", "25"),
                        true)
                .tariff(0.95, monitor);

        for (Tariff tariff : List.of(byLevel, byBand)) {
            assertThat(tariff.base().relativity()).isCloseTo(45.0 / 350, within(1e-10));
            assertThat(tariff.rates(POLICIES, Unseen.FAIL, monitor)[7]).isCloseTo(66.0 / 360, within(1e-10));
        }
    }

    @Test
    void aBaseThatNoPolicyHasIsRefused() {
        assertThatThrownBy(() -> fit(COVER.withBase("cover", "c"), true))
                .hasMessageContainingAll("'c'", "'cover'", "'a', 'b'");
    }

    private Glm fit(Terms terms, boolean scalesErrors) {
        return Glm.fit(
                        POLICIES,
                        new Model(Response.frequency("e", "n"), new PowerFamily(1), terms, scalesErrors),
                        monitor)
                .checkDispersion(monitor);
    }
}
