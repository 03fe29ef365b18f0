package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.refused;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The folder is written by hand, so every price is known: 0.1 a year, twice that in the east, and thrice for class 1.10. */
class ScoreCommandTest {
    @TempDir
    Path folder;

    private Path model;
    private Path out;

    @BeforeEach
    void writeTheModel() throws IOException {
        model = Files.createDirectory(folder.resolve("model"));
        out = folder.resolve("scored.csv");
        Files.writeString(model.resolve("units.csv"), "unit,territory\n01,west\n02,east\n");
        Files.writeString(model.resolve("tariff.csv"), """
                factor,level,kind,relativity
                ,,base,0.1
                class,1.1,level,1
                class,1.10,level,3
                territory,west,level,1
                territory,east,level,2
                """);
    }

    @Test
    void aTariffAndUnitsAreEnough() throws IOException {
        Invocation run = succeeding(score("postcode,class,expo\n01,1.1,2\n02,1.10,0.5\n"));

        assertThat(read(out).numbers("expected")).containsExactly(new double[] {0.2, 0.3}, within(1e-12));
        assertThat(run.err()).contains("'expo' is taken");
    }

    @Test
    void quotesWithNoExposureGetTheRateOfOneUnitOfIt() throws IOException {
        Files.writeString(model.resolve("model.properties"), "format=1\npolicies.unit=place\npolicies.exposure=time\n");
        List<Object> score = score("place,class,months\n01,1.1,6\n02,1.10,3\n");

        assertThat(succeeding(score).err()).contains("no column 'time'", "one unit of exposure", "--exposure");
        assertThat(read(out).numbers("expected")).containsExactly(new double[] {0.1, 0.6}, within(1e-12));
        assertThat(succeeding(score, "--exposure", "").err()).doesNotContain("Warning");
        assertThat(succeeding(score, "--set", "Tariff Predictor.weightColumn=").err())
                .doesNotContain("Warning");
        assertThat(read(out).numbers("expected")).containsExactly(new double[] {0.1, 0.6}, within(1e-12));
        succeeding(score, "--exposure", "months");
        assertThat(read(out).numbers("expected")).containsExactly(new double[] {0.6, 1.8}, within(1e-12));
        assertThat(refused(score, "--exposure", "time")).contains("no column 'time'");
    }

    @Test
    void territoriesMayHaveAnotherName() throws IOException {
        for (String file : List.of("units.csv", "tariff.csv")) {
            Files.writeString(
                    model.resolve(file), Files.readString(model.resolve(file)).replace("territory", "zone"));
        }
        succeeding(score("where,class\n02,1.1\n"), "--unit", "where");

        assertThat(texts(read(out), "zone")).containsExactly("east");
        assertThat(read(out).numbers("expected")).containsExactly(0.2);
    }

    @Test
    void columnsThatAreNotUsedPassAsTheyWereWritten() throws IOException {
        List<String> others = List.of(
                "007,1.50,1e5,NA,12345678901234567890, padded ,2024-01-31,\"a, b\",-3,",
                "8,2.0,+4,\"NA\",1,x,31/01/2024,\"quoted\",0.10,TRUE");
        succeeding(
                score("a,b,c,d,e,f,g,h,i,j,unit,class\n" + others.get(0) + ",01,1.1\n" + others.get(1) + ",02,1.1\n"));

        List<String> written = Files.readAllLines(out);
        assertThat(written.get(1)).startsWith(others.get(0) + ",");
        assertThat(written.get(2)).startsWith(others.get(1) + ",");
    }

    @Test
    void singleNodesReadAColumnAsScoreDoes() throws IOException {
        Path policies = Files.writeString(folder.resolve("in.csv"), "unit,class,exposure\n01,1.10,1\n02,1.10,1\n");
        succeeding(
                "node",
                "unit-lookup",
                "--in",
                policies,
                model.resolve("units.csv"),
                "--set",
                "addedColumns=territory",
                "--out",
                folder);
        succeeding(
                "node",
                "tariff-predictor",
                "--in",
                folder.resolve("policies.csv"),
                model.resolve("tariff.csv"),
                "--out",
                folder);

        assertThat(read(folder.resolve("policies.csv")).numbers("expected"))
                .containsExactly(new double[] {0.3, 0.6}, within(1e-12));
    }

    @Test
    void aFolderWithoutATariffIsRefused() throws IOException {
        Files.delete(model.resolve("tariff.csv"));

        assertThat(refused(score("unit,class\n01,1.1\n"))).contains("There is no", "tariff.csv and units.csv");
    }

    private List<Object> score(String policies) throws IOException {
        return List.of(
                "score",
                "--model",
                model,
                "--policies",
                Files.writeString(folder.resolve("in.csv"), policies),
                "--out",
                out);
    }
}
