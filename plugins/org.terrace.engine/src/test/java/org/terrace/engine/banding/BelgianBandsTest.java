package org.terrace.engine.banding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.rating.Trend;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.Unseen;
import org.terrace.testing.Locations;

class BelgianBandsTest {
    private static final Monitor SILENT = Monitor.silent();
    private static final Response FREQUENCY = Response.frequency("expo", "nclaims");
    private static final int FOLDS = 5;

    @Test
    void foundLimitsPredictAtLeastAsWellAsTheReferenceLimits() throws IOException {
        Table policies = read(Locations.shared("data/be_mtpl97/policies.csv.gz"));
        double reference = heldOutDeviance(
                policies,
                new Terms.Banded("ageph", Bands.parse("ageph", "25, 30, 35, 50, 60, 70")),
                new Terms.Banded("bm", Bands.parse("bm", "0, 2, 5, 8, 11")),
                new Terms.Banded("power", Bands.parse("power", "40, 55, 75")));
        double found = heldOutDeviance(
                policies,
                new Terms.ToBand("ageph", Trend.ANY),
                new Terms.ToBand("bm", Trend.ANY),
                new Terms.ToBand("power", Trend.ANY));
        assertThat(found).isLessThanOrEqualTo(reference);
    }

    private static double heldOutDeviance(Table policies, Terms.Variable... numbers) {
        Terms terms = Terms.of(new Terms.Categorical("coverage"), new Terms.Categorical("fuel"));
        for (Terms.Variable number : numbers) {
            terms = terms.with(number);
        }
        Model model = new Model(FREQUENCY, new PowerFamily(1), terms);
        double deviance = 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            Table training = rows(policies, fold, false);
            Table heldOut = rows(policies, fold, true);
            Terms settled = BandSearch.settle(training, Experience.read(training, FREQUENCY, SILENT), model, SILENT);
            double[] expected = Glm.fit(training, model.with(settled), SILENT)
                    .tariff(Glm.CONFIDENCE, SILENT)
                    .expected(heldOut, "expo", Unseen.FAIL, SILENT);
            double[] claims = heldOut.numbers("nclaims");
            for (int row = 0; row < claims.length; row++) {
                double surprise = claims[row] == 0 ? 0 : claims[row] * Math.log(claims[row] / expected[row]);
                deviance += 2 * (surprise - claims[row] + expected[row]);
            }
        }
        return deviance;
    }

    private static Table rows(Table policies, int fold, boolean inFold) {
        double[] ids = policies.numbers("id");
        return policies.select(IntStream.range(0, ids.length)
                .filter(row -> (ids[row] % FOLDS == fold) == inFold)
                .toArray());
    }

    private static Table read(Path file) throws IOException {
        try (BufferedReader reader = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
            List<String[]> lines = reader.lines()
                    .map(line -> line.replace("\"", "").split(","))
                    .toList();
            List<String> names = List.of(lines.get(0));
            return Table.of(Stream.of("id", "expo", "nclaims", "coverage", "fuel", "ageph", "bm", "power")
                    .map(name -> TextColumn.of(
                            name,
                            lines.stream()
                                    .skip(1)
                                    .map(line -> line[names.indexOf(name)])
                                    .toList()))
                    .toList());
        }
    }
}
