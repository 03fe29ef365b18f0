package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.cli.Invocation.assertAlike;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.texts;
import static org.terrace.cli.Invocation.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.terrace.engine.table.Table;

/** Sorting the policies or the map changes no result. */
class RowOrderTest {
    private static final String FEATURE = "{\"type\":\"Feature\"";

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.terrace.cli.methods.Methods#names")
    void aBuildIsTheSameFromShuffledFiles(String method) throws IOException {
        SmallPortfolio data = SmallPortfolio.writeTo(folder);
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        List<String> options = words("--method " + method + " --current side");
        succeeding(data.build(first), options);
        succeeding(shuffled(data).build(second), options);

        assertThat(first.toFile().list()).contains("units.csv", "comparison.csv", "impact.csv");
        for (String file : first.toFile().list((parent, name) -> name.endsWith(".csv"))) {
            assertAlike(read(second.resolve(file)), read(first.resolve(file)), 1e-6);
        }
    }

    @Test
    void anotherFactorLeavesEachUnitTheSameSample() throws IOException {
        SmallPortfolio data = SmallPortfolio.writeTo(folder);
        succeeding(data.build(folder.resolve("fewer")));
        succeeding(data.build(folder.resolve("more")), "--factors", "side", "--amount", "cost");

        assertAlike(
                read(folder.resolve("more/units.csv")),
                read(folder.resolve("fewer/units.csv")).keep(List.of("unit", "exposure", "claims")),
                1e-12);
    }

    @Test
    void columnsThatTheFitDoesNotUseChangeNothing() throws IOException {
        SmallPortfolio data = SmallPortfolio.writeTo(folder);
        succeeding(data.build(folder.resolve("fewer")));
        succeeding(
                data.build(folder.resolve("more")),
                words("--amount cost --set *.splitBy=row --set *.policyColumn=id --set *.periodColumn=side"));

        for (String file : List.of("units.csv", "tariff.csv", "comparison.csv")) {
            assertAlike(
                    read(folder.resolve("more").resolve(file)),
                    read(folder.resolve("fewer").resolve(file)),
                    1e-9);
        }
    }

    @Test
    void aNodeKeepsItsTablesOrder() throws IOException {
        SmallPortfolio data = shuffled(SmallPortfolio.writeTo(folder));
        succeeding("node", "adjacency-builder", "--in", data.map(), "--map-unit", "zip", "--out", folder);
        succeeding("node", "exposure-split", "--in", data.policies(), "--set", "exposureColumn=years", "--out", folder);

        Table units = read(folder.resolve("units.csv"));
        assertThat(texts(units, "unit"))
                .isNotEqualTo(texts(units, "unit").stream().sorted().toList());
        for (int row = 0; row < units.rowCount(); row++) {
            assertThat(units.numbers("x")[row]).isCloseTo(4.05 + units.numbers("density")[row] / 1000, within(1e-6));
        }
        assertThat(texts(read(data.policies()), "id"))
                .containsSubsequence(texts(read(folder.resolve("control.csv")), "id"));
    }

    private SmallPortfolio shuffled(SmallPortfolio data) throws IOException {
        List<String> rows = new ArrayList<>(Files.readAllLines(data.policies()));
        Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
        String map = Files.readString(data.map());
        int start = map.indexOf('[') + 1;
        List<String> features = new ArrayList<>(
                List.of(map.substring(start, map.length() - 2).split(",(?=" + Pattern.quote(FEATURE) + ")", -1)));
        assertThat(features).hasSize(SmallPortfolio.UNITS);
        Collections.shuffle(features, new Random(2));
        return new SmallPortfolio(
                Files.write(folder.resolve("shuffled.csv"), rows),
                Files.writeString(
                        folder.resolve("shuffled.geojson"),
                        map.substring(0, start) + String.join(",", features) + "]}"));
    }
}
