package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terrace.engine.table.RowGroups;
import org.terrace.engine.table.Table;

/** The options for shape, rating zones, numeric auxiliaries and policies with several rows. */
class TerritoryOptionsTest {
    @TempDir
    Path folder;

    private SmallPortfolio data;
    private Path out;

    @BeforeEach
    void writeInputs() throws IOException {
        data = SmallPortfolio.writeTo(folder);
        out = folder.resolve("model");
    }

    @Test
    void ratingZonesAreWholePlacesUnderFewPrices() {
        succeeding(data.build(out), "--zones", "2");

        Table units = read(out.resolve("units.csv"));
        assertThat(units.text("place").levels()).hasSize(4);
        assertThat(RowGroups.of(units.column("place"))
                        .and(units.column("territory"))
                        .count())
                .isEqualTo(4);
        assertThat(read(out.resolve("territories.csv")).numbers("relativity"))
                .hasSize(2)
                .satisfies(prices -> assertThat(prices[1] / prices[0]).isBetween(1.6, 2.4));
    }

    @Test
    void theReportAndTheFilesAgreeOnCompactness() {
        succeeding(data.build(out));

        for (double score : read(out.resolve("territories.csv")).numbers("polsby_popper")) {
            assertThat(out.resolve("report.html")).content().contains(String.format(Locale.ROOT, ">%.2f</td>", score));
        }
        assertThat(out.resolve("report.html")).content().contains("Gain against compactness", "Twice the density");

        succeeding(data.build(out), words("--compactness 0 --set townFeatures=false"));
        assertThat(out.resolve("report.html"))
                .content()
                .doesNotContain("Gain against compactness", "Twice the density");
        assertThat(succeeding(data.build(out), words("--compactness 2 --method mvac"))
                        .err())
                .contains("--compactness has no effect");
    }

    @Test
    void aNumericAuxiliaryTakesOneOptionHoweverNarrowItsRange() throws IOException {
        Files.writeString(
                data.map(),
                Files.readString(data.map())
                        .replace("\"density\":", "\"density\":1991.")
                        .replace("1991.0,", "1991.01,"));
        succeeding(data.build(out), words("--numeric-auxiliaries density --set furtherColumns=auxiliary_effect"));

        // The first row of the grid runs from west to east, where the risk is twice as high.
        double[] effects = read(out.resolve("units.csv")).numbers("auxiliary_effect");
        assertThat(Arrays.stream(effects).distinct().count()).isBetween(4L, 6L);
        assertThat(effects[5] / effects[0]).isCloseTo(2, within(0.6));
    }

    @Test
    void aPolicyWithARowForEachYearCountsOnce() throws IOException {
        succeeding(data.build(out), "--control", "0");
        double once = read(out.resolve("spatial_fit.csv")).numbers("dispersion")[0];
        data = data.edited(text ->
                text.replaceFirst("cost\n", "cost,year\n").replaceAll("(?m)^(\\d.*)$", "$1,2021\n$1,2022\n$1,2023"));

        assertThat(succeeding(data.build(out), "--control", "0").err())
                .contains("'id' looks like a policy number", "--policy");
        assertThat(succeeding(data.build(out), "--control", "0", "--policy", "").err())
                .doesNotContain("looks like");
        assertThat(succeeding(data.build(out), words("--policy id --period year"))
                        .err())
                .doesNotContain("looks like");

        // Three copies of a policy have three times its dispersion, which is just under 1 for counts of 0 or 1.
        assertThat(read(out.resolve("spatial_fit.csv")).numbers("dispersion")[0] / once)
                .isBetween(2.0, 3.0);
        assertThat(Arrays.stream(read(out.resolve("units.csv")).numbers("claims")))
                .allMatch(claims -> claims % 3 == 0);
    }
}
