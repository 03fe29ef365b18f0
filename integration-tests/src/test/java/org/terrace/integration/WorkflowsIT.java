package org.terrace.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.testing.Locations;

/**
 * Whole workflows give the same files in KNIME as in the command, and pass between the two. -Dterrace.workflows=a,b
 * runs only those of test-workflows.
 */
class WorkflowsIT {
    private static final String CHOSEN = System.getProperty("terrace.workflows", "");

    private Knime knime;

    static List<String> testWorkflows() {
        List<String> all = Folders.read(Locations.project("test-workflows")).keySet().stream()
                .filter(path -> path.matches("[^/]+/workflow\\.knime"))
                .map(path -> path.replaceFirst("/.*", ""))
                .toList();
        List<String> names = CHOSEN.isBlank() ? all : List.of(CHOSEN.split(","));
        assertThat(names).as("-Dterrace.workflows").isSubsetOf(all);
        return names;
    }

    @BeforeEach
    void closeTheLastWorkflow() {
        knime = Knime.get();
        knime.create("empty");
    }

    @ParameterizedTest
    @MethodSource("testWorkflows")
    void aTestWorkflowRunsAlike(String name) {
        // KNIME saves in place, so it gets a copy, less any results of earlier runs.
        Map<String, byte[]> files =
                Folders.read(Locations.project("test-workflows").resolve(name));
        files.keySet().removeIf(path -> path.startsWith("data/"));
        Path workflow = Folders.write(Folders.fresh("workflows/" + name), files);
        Path expected = Command.writingTo("expected/" + name, "run", workflow);

        checkUnrun(workflow);
        assertThat(knime.ask("batch", "-workflowDir=" + workflow, "-reset", "-failonloaderror")
                        .asInt())
                .as(knime::log)
                .isZero();
        assertSameFiles(workflow.resolve("data"), expected);
        checkSaved(workflow, expected);
    }

    static List<Path> releasedWorkflows() {
        Path releases = Locations.project("plugins/org.terrace.cli/src/test/resources/releases");
        return Folders.read(releases).keySet().stream()
                .filter(path -> path.matches(".*/workflows/.*\\.knwf"))
                .map(releases::resolve)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("releasedWorkflows")
    void aReleasedWorkflowOpensAndGivesItsResults(Path archive) {
        Assumptions.assumeTrue(CHOSEN.isBlank(), "only some workflows were asked for");
        Path workflow = Command.unpack(Folders.unzip(archive), "workflows/released");
        checkUnrun(workflow);
        knime.open(workflow);
        knime.execute();
        Path frozen = archive.getParent()
                .resolveSibling("results")
                .resolve(archive.getFileName().toString().replace(".knwf", ""));
        assertThat(Folders.read(frozen).keySet())
                .isNotEmpty()
                .allSatisfy(name -> Tables.assertAlike(workflow.resolve("data").resolve(name), frozen.resolve(name)));
    }

    @Test
    void theBelgianWorkflowRunsAlike() throws IOException, InterruptedException {
        Assumptions.assumeTrue(CHOSEN.isBlank(), "only some workflows were asked for");
        Path data = Locations.shared("data/be_mtpl97");
        String options =
                "--unit postcode --exposure expo --claims nclaims --factors coverage,fuel --bands ageph=25,30,35,50,60,70"
                        + " --bands bm=0,2,5,8,11 --bands power=40,55,75 --method mvac --xi 3 --territories 29 --control 0";
        Path model = Command.writingTo(
                "belgium",
                Stream.concat(
                                Stream.of(
                                        "build",
                                        "--policies",
                                        data.resolve("policies.csv.gz"),
                                        "--map",
                                        data.resolve("municipalities.geojson")),
                                Stream.of(options.split(" ")))
                        .toArray());
        Path expected = Command.writingTo("expected/belgium", "run", model.resolve("workflow.knwf"));
        assertThat(expected.resolve("units.csv")).hasSameBinaryContentAs(model.resolve("units.csv"));

        checkUnrun(Command.unpack(model, "workflows/belgium-imported"));
        // KNIME runs an archive in a temporary folder, and zips that over it, results and all.
        Installation.get().runBatch("-workflowFile=" + model.resolve("workflow.knwf"), "-reset");
        Path saved = Command.unpack(model, "workflows/belgium");
        assertSameFiles(Command.writingTo("resaved", "run", model.resolve("workflow.knwf")), expected);
        assertSameFiles(saved.resolve("data"), expected);
        checkSaved(saved, expected);
    }

    /** The whole workflow is ready to run, and every dialog shows the columns that will reach it. */
    private void checkUnrun(Path workflow) {
        knime.open(workflow);
        assertThat(knime.nodes())
                .isNotEmpty()
                .allMatch(node ->
                        node.state().equals("CONFIGURED") && node.message().isEmpty());
        knime.nodes().forEach(node -> DialogCheck.of(knime, node.id()));
        assertThat(knime.takeLog()).isEmpty();
        knime.create("empty");
    }

    /** What KNIME saved loads as executed, its stored tables give the same files again, and so does the command. */
    private void checkSaved(Path workflow, Path expected) {
        knime.open(workflow);
        assertThat(knime.nodes()).allMatch(node -> node.state().equals("EXECUTED"));
        Folders.empty(workflow.resolve("data"));
        knime.nodes().stream()
                .filter(node -> Set.of(NodeInfo.Role.SINK, NodeInfo.Role.VISUALIZER)
                        .contains(ShippedNode.stepOf(node.factory()).info().role()))
                .forEach(writer -> knime.ask("reset", writer.id()));
        knime.execute();
        assertSameFiles(workflow.resolve("data"), expected);
        assertThat(knime.takeLog()).doesNotContain("ERROR", "CODING PROBLEM");

        assertSameFiles(Command.writingTo("resaved", "run", workflow), expected);
    }

    private static void assertSameFiles(Path actual, Path expected) {
        Set<String> names = Folders.read(expected).keySet();
        assertThat(Folders.read(actual).keySet()).isNotEmpty().isEqualTo(names);
        // KNIME and the command each save the workflow in their own way.
        names.stream()
                .filter(name -> !name.endsWith(".knwf"))
                .forEach(name -> assertThat(actual.resolve(name)).hasSameBinaryContentAs(expected.resolve(name)));
    }
}
