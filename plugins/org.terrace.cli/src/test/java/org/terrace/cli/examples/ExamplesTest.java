package org.terrace.cli.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.terrace.cli.build.BuiltWorkflow;
import org.terrace.cli.build.Request;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.cli.methods.Methods;
import org.terrace.cli.workflow.Place;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowReader;
import org.terrace.cli.workflow.WorkflowWriter;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.testing.Locations;

/** With -Dterrace.update, writes test-workflows anew. */
class ExamplesTest {
    private static final Path FOLDER = Locations.project("test-workflows");

    @Test
    void theWorkflowsAreAsTheBuilderMakesThem() throws IOException {
        Map<Path, String> built = new TreeMap<>();
        Examples.all()
                .forEach((name, workflow) -> WorkflowWriter.files(workflow)
                        .forEach((file, xml) -> built.put(
                                FOLDER.resolve(name).resolve(file), new String(xml, StandardCharsets.UTF_8))));
        if (Boolean.getBoolean("terrace.update")) {
            rewrite(built);
        }
        assertThat(stored())
                .as("run with -Dterrace.update after changing a workflow or a node's settings")
                .containsExactlyInAnyOrderElementsOf(built.keySet());
        built.forEach((file, xml) -> assertThat(file)
                .as("%s; run with -Dterrace.update", file)
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(xml));
    }

    @Test
    void aWorkflowReadsBackAsItWasWritten() {
        Examples.all().forEach((name, workflow) -> {
            Map<String, byte[]> files = WorkflowWriter.files(workflow);
            Workflow read = WorkflowReader.read(path -> new ByteArrayInputStream(files.get(path)), name);
            assertThat(WorkflowWriter.files(read)).containsExactlyEntriesOf(files);
        });
    }

    @Test
    void everyNodeHasItsOwnPlaceAndEveryWireRunsToTheRight() {
        Examples.all().forEach((name, workflow) -> {
            assertThat(workflow.nodes().stream().map(Place::of)).as(name).doesNotHaveDuplicates();
            assertThat(workflow.connections())
                    .as(name)
                    .allMatch(wire -> workflow.node(wire.source()).x()
                            < workflow.node(wire.target()).x());
        });
    }

    @Test
    void aMethodsWorkflowIsShortAndSaysItsModelOnce() {
        for (ZoningMethod method : Methods.ALL) {
            Workflow workflow = BuiltWorkflow.of(method, Request.DEMO).workflow();
            assertThat(workflow.nodes()).as(method.name()).hasSizeLessThanOrEqualTo(14);
            assertThat(workflow.nodes())
                    .allSatisfy(node -> assertThat(workflow.inputsOf(node)).hasSizeLessThanOrEqualTo(6));
            assertThat(workflow.nodes().stream().flatMap(node -> node.follower().stream()))
                    .as(method.name())
                    .hasSizeGreaterThan(5)
                    .allMatch(ModelFollower::isFollowing);
        }
    }

    private static void rewrite(Map<Path, String> built) throws IOException {
        for (Path old : stored()) {
            Files.delete(old);
            old.getParent().toFile().delete();
        }
        for (Map.Entry<Path, String> file : built.entrySet()) {
            Files.createDirectories(file.getKey().getParent());
            Files.writeString(file.getKey(), file.getValue());
        }
    }

    private static List<Path> stored() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(file -> file.endsWith("workflow.knime") || file.endsWith("settings.xml"))
                    .toList();
        }
    }
}
