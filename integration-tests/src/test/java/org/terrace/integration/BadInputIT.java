package org.terrace.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A workflow that terrace build saved meets a bad file. KNIME's node must say what the command says. */
class BadInputIT {
    private static final int SIDE = 4;
    private static final int POLICIES = 3200;

    /** {@code row} follows the good rows. */
    enum Fault {
        MISSING_COLUMN("zip,years,n", "1,1,0", true, "'expo'"),
        TEXT_IN_A_NUMBER_COLUMN("zip,expo,n", "1,twelve,0", false, "twelve"),
        NEGATIVE_EXPOSURE("zip,expo,n", "1,-0.5,0", false, "-0.5"),
        UNIT_NOT_ON_THE_MAP("zip,expo,n", "999,1,0", false, "'999'");

        private final String header;
        private final String row;
        private final boolean knownBeforeRunning;
        private final String named;

        Fault(String header, String row, boolean knownBeforeRunning, String named) {
            this.header = header;
            this.row = row;
            this.knownBeforeRunning = knownBeforeRunning;
            this.named = named;
        }
    }

    @ParameterizedTest
    @EnumSource(Fault.class)
    void theNodeShowsTheCommandsMessage(Fault fault) throws IOException {
        Knime knime = Knime.get();
        knime.create("empty");
        Path input = Folders.fresh("bad-input");
        Path policies = Files.writeString(input.resolve("policies.csv"), "zip,expo,n\n" + goodRows());
        Path map = Files.writeString(input.resolve("map.geojson"), grid());
        Object[] build = {
            "build",
            "--policies",
            policies,
            "--map",
            map,
            "--unit",
            "zip",
            "--exposure",
            "expo",
            "--claims",
            "n",
            "--territories",
            3
        };
        Path workflow = Command.unpack(Command.writingTo("good-model", build), "bad-workflow");

        Files.writeString(policies, fault.header + "\n" + goodRows() + fault.row + "\n");
        Command run = Command.run("run", workflow);
        Command rebuild = Command.run(Stream.concat(Arrays.stream(build), Stream.of("--out", input.resolve("out")))
                .toArray());

        knime.ask("open", workflow);
        if (!fault.knownBeforeRunning) {
            assertThat(knime.nodes()).allMatch(node -> node.state().equals("CONFIGURED"));
            knime.ask("execute");
        }
        List<Knime.NodeStatus> blamed =
                knime.nodes().stream().filter(node -> !node.message().isEmpty()).toList();
        assertThat(blamed).hasSize(1);
        Knime.NodeStatus node = blamed.get(0);
        assertThat(node.state()).isEqualTo(fault.knownBeforeRunning ? "IDLE" : "CONFIGURED");
        String message = node.message().replaceFirst("^Execute failed: ", "");
        assertThat(message).contains(fault.named);
        for (Command command : List.of(run, rebuild)) {
            assertThat(command.status()).isEqualTo(2);
            assertThat(command.errors().lines())
                    .last()
                    .asString()
                    .startsWith("Error: "
                            + ShippedNode.stepOf(node.factory()).info().name() + ": " + message);
        }
        assertThat(knime.takeLog()).doesNotContain("CODING PROBLEM");
    }

    /** The reader guesses that the column is text, so the next node can tell before anything runs. */
    @Test
    void aTextColumnChosenAsExposureIsRefusedBeforeRunning() throws IOException {
        Knime knime = Knime.get();
        Path workflow = knime.create("text-exposure");
        int reader = knime.add("Portfolio Reader");
        knime.ask(
                "set",
                reader,
                "file",
                Files.writeString(workflow.resolve("policies.csv"), "zip,exposure\n1,1\n2,twelve\n"));
        int split = knime.add("Exposure Split");
        knime.ask("connect", reader, 1, split, 1);
        knime.ask("save");
        assertThat(knime.node(split).state()).isEqualTo("IDLE");
        assertThat(knime.node(split).message()).contains("'exposure'", "text");
        assertThat(Command.run("run", workflow).errors().lines())
                .singleElement()
                .asString()
                .startsWith("Error: Exposure Split: " + knime.node(split).message());
    }

    private static String goodRows() {
        Random random = new Random(1);
        return IntStream.range(0, POLICIES)
                .map(row -> 1 + row % (SIDE * SIDE))
                .mapToObj(unit -> unit + ",1," + (random.nextDouble() < 0.03 * unit ? 1 : 0) + "\n")
                .collect(Collectors.joining());
    }

    private static String grid() {
        String square = """
                {"type": "Feature", "properties": {"zip": "%d"}, "geometry": {"type": "Polygon",
                 "coordinates": [[[%2$d, %3$d], [%4$d, %3$d], [%4$d, %5$d], [%2$d, %5$d], [%2$d, %3$d]]]}}""";
        return IntStream.range(0, SIDE * SIDE)
                .mapToObj(
                        i -> String.format(Locale.ROOT, square, i + 1, i % SIDE, i / SIDE, i % SIDE + 1, i / SIDE + 1))
                .collect(Collectors.joining(",", "{\"type\": \"FeatureCollection\", \"features\": [", "]}"));
    }
}
