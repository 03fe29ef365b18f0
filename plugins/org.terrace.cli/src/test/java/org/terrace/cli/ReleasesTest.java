package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.refused;
import static org.terrace.cli.Invocation.succeeding;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.terrace.cli.build.BuiltWorkflow;
import org.terrace.cli.build.Request;
import org.terrace.cli.methods.Methods;
import org.terrace.cli.workflow.WorkflowArchive;
import org.terrace.cli.workflow.WorkflowWriter;
import org.terrace.engine.table.Table;

/** What each release stored still loads, and its names still exist. -Dterrace.freeze writes the fixtures of a new version. */
class ReleasesTest {
    @TempDir
    Path out;

    @BeforeAll
    static void freezeIfAsked(@TempDir Path scratch) throws IOException {
        if (Boolean.getBoolean("terrace.freeze")) {
            Release.freeze(scratch);
        }
    }

    static Stream<Release> releases() {
        return Arrays.stream(Release.ALL.toFile().listFiles())
                .map(File::toPath)
                .sorted()
                .map(Release::new);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsNamesStillExist(Release release) throws IOException {
        List<String> lost = new ArrayList<>(Files.readAllLines(release.folder().resolve("names.txt")));
        assertThat(lost).isNotEmpty();
        lost.removeAll(release.names());
        assertThat(lost).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsWorkflowsKeepEverySetting(Release release) throws IOException {
        for (Path file : release.workflows()) {
            try (WorkflowArchive archive = WorkflowArchive.open(file);
                    ZipFile zip = new ZipFile(file.toFile())) {
                Map<String, byte[]> resaved = WorkflowWriter.files(archive.read());
                for (ZipEntry entry : zip.stream()
                        .filter(entry -> !entry.getName().endsWith(".csv"))
                        .toList()) {
                    assertThat(entries(resaved.get(entry.getName().replaceFirst("[^/]+/", ""))))
                            .as("%s in %s", entry, file)
                            .containsAll(entries(zip.getInputStream(entry).readAllBytes()));
                }
            }
        }
    }

    static Stream<Arguments> releasedWorkflows() {
        return releases().flatMap(release -> release.workflows().stream().map(file -> Arguments.of(file, release)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("releasedWorkflows")
    void itsWorkflowsGiveTheSameResults(Path workflow, Release release) {
        succeeding("run", workflow, "--out", out);
        File[] results = release.results(workflow).toFile().listFiles();
        assertThat(results).isNotEmpty();
        for (File frozen : results) {
            Table expected = read(frozen.toPath());
            Table actual = read(out.resolve(frozen.getName()));
            assertThat(actual.schema().names())
                    .containsSubsequence(expected.schema().names());
            Invocation.assertAlike(actual, expected, 1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource({"auto", "whittaker", "mvac"})
    void aNewBuildWritesTheReleasedFilesWithTheirColumnsInOrder(String method) {
        succeeding("demo", "--method", method, "--set", "*.policies=20000", "--out", out);
        File[] released =
                Release.ALL.resolve("0.1.0/results").resolve(method).toFile().listFiles();

        assertThat(released)
                .hasSizeGreaterThan(4)
                .allSatisfy(file -> assertThat(
                                read(out.resolve(file.getName())).schema().names())
                        .containsSubsequence(read(file.toPath()).schema().names()));
    }

    @Test
    void aReleasedWorkflowWhoseNodesDisagreeSaysSo() throws IOException {
        Path auto = releases().findFirst().orElseThrow().folder().resolve("workflows/auto.knwf");
        List<Object> run = List.of("run", auto, "--set", "Portfolio Simulator.policies=20000", "--out", out);
        assertThat(succeeding(run).err()).doesNotContain("Two models");
        assertThat(succeeding(run, "--set", "Spatial GLM.target=premium").err())
                .contains("Two models meet here", "target: frequency against premium");
        assertThat(out.resolve("report.html")).content().contains("target: frequency against premium");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsModelGivesTheSamePrices(Release release) throws IOException {
        // Without the last two columns, so that the frozen answers cannot simply pass through.
        Path policies = Files.write(
                out.resolve("policies.csv"),
                Files.readAllLines(release.scored()).stream()
                        .map(line -> line.replaceFirst("(,[^,]*){2}$", ""))
                        .toList());
        assertThat(read(policies).schema().names()).doesNotContain("territory", "expected");
        succeeding("score", "--model", release.model(), "--policies", policies, "--out", out.resolve("scored.csv"));
        Invocation.assertAlike(read(out.resolve("scored.csv")), read(release.scored()), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"model.properties,format=1,format=2", "tariff.csv,'poisson,1','poisson,3'"})
    void aModelOfALaterFormatIsRefused(String file, String now, String later) throws IOException {
        Release release = releases().findFirst().orElseThrow();
        for (File part : release.model().toFile().listFiles()) {
            Files.copy(part.toPath(), out.resolve(part.getName()));
        }
        Files.writeString(out.resolve(file), Files.readString(out.resolve(file)).replace(now, later));
        assertThat(refused("score", "--model", out, "--policies", release.scored(), "--out", out.resolve("scored.csv")))
                .contains(file, "Update Terrace");
    }

    @Test
    void aWorkflowOfALaterFormatIsRefused() throws IOException {
        for (Map.Entry<String, byte[]> file : WorkflowWriter.files(
                        BuiltWorkflow.of(Methods.named("auto"), Request.DEMO).workflow())
                .entrySet()) {
            Files.createDirectories(out.resolve(file.getKey()).getParent());
            Files.writeString(
                    out.resolve(file.getKey()),
                    new String(file.getValue(), StandardCharsets.UTF_8)
                            .replaceAll("(formatVersion.*)\"2\"", "$1\"3\""));
        }
        assertThat(refused("run", out)).contains("format 3", "Update Terrace");
    }

    private static List<String> entries(byte[] xml) {
        List<String> entries = new ArrayList<>();
        Deque<String> path = new ArrayDeque<>();
        for (String line : new String(xml, StandardCharsets.UTF_8)
                .lines()
                .map(String::strip)
                .toList()) {
            if (line.startsWith("<config") && !line.endsWith("/>")) {
                path.addLast(line);
            } else if (line.equals("</config>")) {
                path.removeLast();
            } else if (line.startsWith("<entry") && !line.contains("-version\"")) {
                entries.add(path + line);
            }
        }
        return entries;
    }
}
