package org.terrace.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HeldOutTest {
    private static final int UNITS = 9;

    @Test
    void territoriesAndSurfaceSaveDevianceWhereRiskRisesAlongAStrip() throws IOException {
        StringBuilder map = new StringBuilder("unit,geometry\n");
        for (int unit = 0; unit < UNITS; unit++) {
            map.append(String.format(
                    Locale.ROOT, "%1$d,\"POLYGON ((%1$d 0, %2$d 0, %2$d 1, %1$d 1, %1$d 0))\"\n", unit, unit + 1));
        }
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("id,unit,exposure,claims,cover,age\n");
        for (int row = 0; row < 2000; row++) {
            int unit = random.nextInt(UNITS);
            int claims = random.nextDouble() < 0.05 + 0.08 * unit ? 1 : 0;
            rows.append(row + "," + unit + ",1," + claims + "," + random.nextInt(2) + "," + random.nextInt(80) + "\n");
        }
        try (Scratch scratch = new Scratch()) {
            Portfolio portfolio = new Portfolio(
                    Files.writeString(scratch.resolve("policies.csv"), rows),
                    Files.writeString(scratch.resolve("map.csv"), map),
                    "unit",
                    "id",
                    "unit",
                    "exposure",
                    "claims",
                    List.of("cover"),
                    List.of("age=40"));
            HeldOut study = new HeldOut(portfolio, scratch);

            List<String> row = study.measure(new Recipe("auto", 3), study.prepare());

            assertThat(row.subList(1, 3)).containsExactly("3", "yes");
            // The true frequencies save about 250.
            assertThat(row.subList(3, 5))
                    .allSatisfy(saved ->
                            assertThat(Double.parseDouble(saved.split(" ")[0])).isBetween(150.0, 350.0));
        }
    }
}
