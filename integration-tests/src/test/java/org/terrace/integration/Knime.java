package org.terrace.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.terrace.testing.Locations;

/** One running KNIME that all tests share, driven through the application in src/probe. Data ports count from 1. */
final class Knime {
    static final int PATIENCE_MINUTES = 10;

    private static final String MARK = "@probe ";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static Knime shared;

    private final Process process;
    private final Writer commands;
    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private final StringBuilder log = new StringBuilder();

    /**
     * A node of the open workflow.
     *
     * @param outputs for each port, the cell class of each column
     */
    record NodeStatus(
            int id,
            String factory,
            String state,
            String severity,
            String message,
            List<Wire> inputs,
            List<Map<String, String>> outputs) {}

    record Wire(int port, int source, int sourcePort) {}

    private Knime(Installation installation) throws IOException, URISyntaxException {
        Path folder = Folders.fresh("knime");
        Path sources = Locations.project("integration-tests/src/probe");
        Path probe = Folders.write(folder.resolve("probe"), Folders.read(sources.resolve("resources")));
        Javac.compile(sources.resolve("java"), installation.classPath(), probe);
        process = installation
                .start(
                        folder,
                        List.of(Installation.bundleLine("org.terrace.probe", "1.0.0", probe)),
                        List.of("-application", "org.terrace.probe.application"))
                .start();
        commands = process.outputWriter(StandardCharsets.UTF_8);
        Thread listener = new Thread(() -> listen(folder.resolve("console.txt")));
        listener.setDaemon(true);
        listener.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    }

    /** Skips the calling test where there is no KNIME. */
    static Knime get() {
        if (shared == null) {
            try {
                shared = new Knime(Installation.get());
            } catch (IOException | URISyntaxException e) {
                throw new IllegalStateException("Cannot start KNIME", e);
            }
        }
        return shared;
    }

    /** Sends one of the commands of ProbeApplication. */
    JsonNode ask(Object... words) {
        try {
            commands.write(JSON.writeValueAsString(
                            Arrays.stream(words).map(String::valueOf).toList()) + "\n");
            commands.flush();
            String line = replies.poll(PATIENCE_MINUTES, TimeUnit.MINUTES);
            if (line == null) {
                process.destroyForcibly();
                throw new AssertionError("KNIME does not answer " + List.of(words));
            }
            JsonNode reply = JSON.readTree(line);
            log.append(reply.path("log").asText());
            assertThat(reply.path("failure").asText())
                    .as("%s in KNIME", List.of(words))
                    .isEmpty();
            return reply.get("result");
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("Lost KNIME: see target/work/knime/console.txt", e);
        }
    }

    /** Starts an empty workflow, and forgets the log. */
    Path create(String name) {
        Path folder = Folders.fresh(name);
        ask("create", folder);
        takeLog();
        return folder;
    }

    /** Opens a workflow, which must load without a warning. */
    void open(Path folder) {
        assertThat(ask("open", folder).asText())
                .as("problems in loading %s", folder)
                .isEmpty();
    }

    /** Adds a node of Terrace by its name. */
    int add(String name) {
        return ask("add", ShippedNode.named(name).factory()).asInt();
    }

    /** Returns the number of the first of the workflow's Terrace nodes of a name. */
    int id(String name) {
        String factory = ShippedNode.named(name).factory();
        return nodes().stream()
                .filter(node -> node.factory().equals(factory))
                .findFirst()
                .orElseThrow()
                .id();
    }

    /** Opens a node's dialog, puts some values into it, and presses OK. They are JSON, by their paths with slashes. */
    void edit(int node, Map<String, String> values) {
        JsonNode data = ask("dialog", node).at("/result/data");
        values.forEach((path, json) -> {
            JsonPointer pointer = JsonPointer.compile("/model/" + path);
            ((ObjectNode) data.at(pointer.head()))
                    .set(pointer.last().getMatchingProperty(), parse(json.replace('\'', '"')));
        });
        String reply = ask("apply", node, "{\"data\":" + data + ",\"flowVariableSettings\":{}}")
                .asText();
        assertThat(parse(reply).path("isApplied").asBoolean()).as(reply).isTrue();
    }

    /** Returns what a node's dialog shows for a setting. */
    String shown(int node, String key) {
        JsonNode value = ask("dialog", node).at("/result/data/model/" + key);
        return value.isValueNode() ? value.asText() : value.toString();
    }

    /** Puts a new node into every wire that leaves an output. */
    int insert(String factory, int source, int port) {
        List<NodeStatus> before = nodes();
        int added = ask("add", factory).asInt();
        ask("connect", source, port, added, 1);
        before.forEach(node -> node.inputs().stream()
                .filter(wire -> wire.source() == source && wire.sourcePort() == port)
                .forEach(wire -> ask("connect", added, 1, node.id(), wire.port())));
        return added;
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<NodeStatus> nodes() {
        return List.of(JSON.convertValue(ask("nodes"), NodeStatus[].class));
    }

    NodeStatus node(int id) {
        return nodes().stream().filter(node -> node.id() == id).findFirst().orElseThrow();
    }

    /** Executes the workflow, which must succeed. */
    void execute() {
        ask("execute");
        assertThat(nodes())
                .filteredOn(node -> !node.state().equals("EXECUTED"))
                .extracting(NodeStatus::id, NodeStatus::state, NodeStatus::message)
                .as(this::log)
                .isEmpty();
    }

    /** Returns the rows of an output by their keys. A cell reads "IntCell 7". */
    Map<String, List<String>> rows(int node, int port) {
        return JSON.convertValue(ask("rows", node, port), new TypeReference<>() {});
    }

    /** Returns the warnings and errors, coding problems among them, that KNIME has logged since the last call. */
    String takeLog() {
        String taken = log.toString();
        log.setLength(0);
        return taken;
    }

    /** Returns the same without forgetting it. */
    String log() {
        return log.toString();
    }

    private void listen(Path console) {
        try (BufferedReader lines = process.inputReader();
                PrintWriter copy = new PrintWriter(Files.newBufferedWriter(console), true)) {
            lines.lines().forEach(line -> {
                if (line.startsWith(MARK)) {
                    replies.add(line.substring(MARK.length()));
                } else if (!line.isEmpty()) {
                    copy.println(line);
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            replies.add("{\"failure\": \"KNIME has ended: see target/work/knime/console.txt\"}");
        }
    }

    /** KNIME ends by itself once its input closes. */
    private void stop() {
        try {
            commands.close();
            process.waitFor(20, TimeUnit.SECONDS);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        } finally {
            process.destroyForcibly();
        }
    }
}
