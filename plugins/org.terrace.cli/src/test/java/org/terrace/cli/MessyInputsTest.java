package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.refused;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.texts;
import static org.terrace.cli.Invocation.total;
import static org.terrace.cli.Invocation.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terrace.engine.table.Table;

/** Trouble in the files, followed through whole builds. The policies' columns are id,zip,side,fuel,age,years,n,cost. */
class MessyInputsTest {
    @TempDir
    Path folder;

    private SmallPortfolio data;
    private Path out;

    @BeforeEach
    void writeInputs() throws IOException {
        data = SmallPortfolio.writeTo(folder);
        out = folder.resolve("model");
    }

    @ParameterizedTest
    @CsvSource({"auto,frequency", "auto,severity", "auto,premium", "mvac,frequency", "mvac,severity", "mvac,premium"})
    void everyKindOfOddRowIsReportedAndTheTotalsReconcile(String method, String target) throws IOException {
        data = data.edited(text -> text.replaceAll("(?m)^\\d+,01007,.*\n", "")
                        .replaceAll("(?m)^(\\d+0,\\d+,\\w+),\\w+,", "$1,,")
                        .replaceAll("(?m)^(\\d+1,\\d+,\\w+),diesel,", "$1,Diesel,")
                        .replaceAll("(?m)^(\\d.*?,(?:diesel|petrol|Diesel|)),(\\d\\d,.*)$", "$1,$2,same")
                        .replaceFirst(",cost", ",cost,one")
                + """
                7001,01000,west,petrol,40,0,0,0,same
                7002,01000,west,petrol,40,0,1,500,same
                7003,01001,west,petrol,40,1,1,-200,same
                7004,01001,west,petrol,40,1,1,0,same
                7005,01002,west,gas,40,1,0,0,same
                7006,99999,west,petrol,40,0.5,1,300,same
                """);

        String warnings = succeeding(
                        data.build(out),
                        words("--amount cost --factors one --unmatched drop --control 0 --method " + method),
                        "--target",
                        target)
                .err();

        assertThat(warnings).contains("'99999'", "'fuel = gas'", "only one level", "'fuel = Diesel / diesel'");
        assertThat(warnings).containsOnlyOnce("Nothing was paid on 2 claims").contains("add up to -200");
        if (!target.equals("severity")) {
            assertThat(warnings).containsOnlyOnce("The model leaves out 2 rows (exposure 0, claims 1");
        }
        assertThat(texts(read(out.resolve("tariff.csv")), "level")).contains("(missing)");
        Table policies = read(data.policies());
        for (String file : List.of("units.csv", "territories.csv")) {
            Table result = read(out.resolve(file));
            assertThat(total(result, "exposure")).isEqualTo(total(policies, "years") - 0.5);
            assertThat(total(result, "claims") + Invocation.unpaidClaims(out)).isEqualTo(total(policies, "n") - 1);
            assertThat(Arrays.stream(result.numbers("relativity")).boxed()).allMatch(value -> value > 0.2 && value < 5);
        }
    }

    @ParameterizedTest
    @CsvSource({"auto", "mvac"})
    void noClaimsAtAllIsOneMessage(String method) throws IOException {
        data = data.edited(text -> text.replaceAll("(?m),1,\\d+$", ",0,0"));
        assertThat(refused(data.build(out), "--method", method)).contains("no claims", "'n'");
        assertThat(out).doesNotExist();
    }

    @Test
    void aTariffSavedWithDecimalCommasGivesTheSamePrices() throws IOException {
        succeeding(data.build(out));
        succeeding(score(folder.resolve("clean.csv")));
        Path tariff = out.resolve("tariff.csv");
        String european = Files.readString(tariff)
                .replaceAll(",(?=(?:[^\"\r\n]*\"[^\"\r\n]*\")*[^\"\r\n]*\r\n)", ";")
                .replace('.', ',');
        Files.writeString(tariff, european);

        succeeding(score(folder.resolve("european.csv")));

        assertThat(folder.resolve("european.csv")).hasSameBinaryContentAs(folder.resolve("clean.csv"));
        Files.writeString(tariff, european.replace(";level;;", ";levle;;"));
        assertThat(refused(score(folder.resolve("broken.csv")))).contains("tariff.csv", "'levle'");
    }

    @Test
    void noResultReplacesAnInput() throws IOException {
        Path map = Files.copy(data.map(), Files.createDirectory(out).resolve("territories.geojson"));
        assertThat(refused(new SmallPortfolio(data.policies(), map).build(out)))
                .contains("territories.geojson is an input");
        assertThat(map).hasSameBinaryContentAs(data.map());

        succeeding(data.build(out));
        assertThat(refused(score(out.resolve("../policies.csv")))).contains("policies.csv is an input");
    }

    @Test
    void resultsLeftFromAnotherModelAreNamed() {
        String links = "Adjacency Builder.links=01000=01001=remove";
        assertThat(succeeding(data.build(out), "--set", links).out()).contains("1 link made");
        assertThat(succeeding(data.build(out)).err()).doesNotContain("earlier build");
        assertThat(succeeding(data.build(out), "--method", "mvac").err().lines())
                .filteredOn(line -> line.contains("earlier build"))
                .singleElement()
                .asString()
                .contains("'spatial_fit.csv'")
                .doesNotContain("units.csv");
    }

    private List<Object> score(Path file) {
        return List.of("score", "--model", out, "--policies", data.policies(), "--out", file);
    }
}
