package org.terrace.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Port;

/** Nodes as a user meets them in KNIME: in the repository, on the canvas, and among other people's nodes. */
class NodesIT {
    private static final String FOREIGN_TABLE = "org.terrace.probe.ForeignTableFactory";

    private Knime knime;
    private Path folder;

    @BeforeEach
    void startAWorkflow() {
        knime = Knime.get();
        folder = knime.create("nodes");
    }

    @AfterEach
    void nothingWentWrong() {
        if (knime != null) {
            // Two of KNIME 5.8's own nodes have faulty descriptions. Ours are checked again, on another thread.
            String log = knime.takeLog().replaceAll(".*Node Repository Initializer.*: NodeDescription.*", "");
            assertThat(log).doesNotContain("ERROR", "CODING PROBLEM");
        }
    }

    @Test
    void aCodingProblemWouldBeSeen() {
        knime.ask("logCodingProblem", "on purpose");
        assertThat(knime.takeLog()).contains("CODING PROBLEM", "on purpose");
    }

    @ParameterizedTest
    @MethodSource("org.terrace.integration.ShippedNode#all")
    void isListedWithItsDescriptionAndIcon(ShippedNode node) throws IOException {
        NodeInfo info = node.step().info();
        boolean isDeprecated =
                NodeCatalog.byFactory(node.factory()).orElseThrow().isDeprecated();
        assertThat(knime.ask("isDeprecated", node.factory()).asBoolean()).isEqualTo(isDeprecated);
        JsonNode listed = knime.ask("registration", node.factory());
        assertThat(listed.get("name").asText()).isEqualTo(info.name() + (isDeprecated ? " (deprecated)" : ""));
        assertThat(listed.get("category").asText())
                .isEqualTo("/terrace/" + node.factory().split("\\.")[3]);
        assertThat(knime.ask("categories").has(listed.get("category").asText())).isTrue();
        assertThat(listed.get("icon").binaryValue()).isEqualTo(UpdateSite.BUNDLE.get(node.iconPath()));

        byte[] description = listed.get("description").asText().getBytes(StandardCharsets.UTF_8);
        assertThat(UpdateSite.elements(description, "shortDescription").get(0).getTextContent())
                .isEqualTo(info.summary());
        byte[] help = ("<help>" + info.help() + "</help>").getBytes(StandardCharsets.UTF_8);
        assertThat(UpdateSite.elements(description, "intro").get(0).getTextContent())
                .isEqualToIgnoringWhitespace(
                        UpdateSite.elements(help, "help").get(0).getTextContent());
        assertThat(names(description, "option"))
                .containsAll(Setting.allOf(node.step().parametersClass()).stream()
                        .map(Setting::title)
                        .toList());
        assertThat(Stream.of("inPort", "dynInPort")
                        .flatMap(tag -> names(description, tag).stream())
                        .toList())
                .isEqualTo(info.inputs().stream().map(Port::name).toList());
        assertThat(names(description, "outPort"))
                .isEqualTo(Stream.concat(info.outputs().stream(), node.step().image().stream())
                        .map(Port::name)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("org.terrace.integration.ShippedNode#all")
    void hasADialogWithAndWithoutInputs(ShippedNode node) {
        int id = knime.ask("add", node.factory()).asInt();
        DialogCheck.of(knime, id);
        int source = knime.ask("add", FOREIGN_TABLE).asInt();
        if (node.step().info().hasRepeatableInput()) {
            knime.ask("addInput", id);
        }
        for (int port = 1; port <= node.step().info().inputs().size(); port++) {
            knime.ask("connect", source, 1, id, port);
            DialogCheck.of(knime, id);
        }
    }

    @Test
    void aNewNodeGuessesItsColumnsAndOffersOnlyThoseThatFit() {
        int source = knime.ask("add", FOREIGN_TABLE).asInt();
        int lookup = knime.add("Unit Lookup");
        DialogCheck.of(knime, lookup);
        knime.ask("connect", source, 1, lookup, 1);
        knime.ask("connect", source, 1, lookup, 2);
        DialogCheck dialog = DialogCheck.of(knime, lookup);
        assertThat(dialog.values().get("policyUnitColumn").asText()).isEqualTo("Postcode");
        assertThat(dialog.values().get("exposureColumn").asText()).isEqualTo("Expo");
        assertThat(dialog.values().get("claimsColumn").asText()).isEmpty();
        assertThat(dialog.choices("claimsColumn")).containsExactly("", "id", "Postcode", "insured", "Expo");
    }

    @Test
    void foreignColumnsAndRowKeysSurviveASplit() {
        int source = knime.ask("add", FOREIGN_TABLE).asInt();
        int split = knime.add("Exposure Split");
        knime.ask("connect", source, 1, split, 1);
        knime.ask("set", split, "controlShare", 0.25);
        knime.execute();
        assertThat(knime.node(split).outputs().get(1))
                .containsExactlyEntriesOf(knime.node(source).outputs().get(0));
        Map<String, List<String>> both = new HashMap<>(knime.rows(split, 2));
        assertThat(both).hasSize(10);
        both.putAll(knime.rows(split, 1));
        assertThat(both).isEqualTo(knime.rows(source, 1));
    }

    @Test
    void foreignColumnsAndRowKeysSurviveAnAppendThatDropsRows() throws IOException {
        int source = knime.ask("add", FOREIGN_TABLE).asInt();
        int units = reader("unit,territory\n1,north\n2,south\n3,south\n");
        int lookup = knime.add("Unit Lookup");
        knime.ask("connect", source, 1, lookup, 1);
        knime.ask("connect", units, 1, lookup, 2);
        knime.ask("set", lookup, "addedColumns", "territory");
        knime.ask("set", lookup, "unmatched", "DROP");
        knime.execute();
        Map<String, List<String>> expected = knime.rows(source, 1);
        expected.values().removeIf(row -> row.get(2).equals("IntCell 4"));
        expected.values()
                .forEach(row -> row.add(row.get(2).equals("IntCell 1") ? "StringCell north" : "StringCell south"));
        assertThat(knime.rows(lookup, 1)).hasSize(30).containsExactlyEntriesOf(expected);
        assertThat(knime.node(lookup).severity()).isEqualTo("WARNING");
        assertThat(knime.node(lookup).message()).contains("10 ", "'4'");
    }

    @Test
    void anAddedColumnTakesThePlaceOfItsNamesake() throws IOException {
        int source = knime.ask("add", FOREIGN_TABLE).asInt();
        int units = reader("unit,drivers\n1,one\n2,two\n3,three\n4,\n");
        int lookup = knime.add("Unit Lookup");
        knime.ask("connect", source, 1, lookup, 1);
        knime.ask("connect", units, 1, lookup, 2);
        knime.ask("set", lookup, "addedColumns", "drivers");
        knime.execute();
        assertThat(knime.node(lookup).outputs().get(0).keySet())
                .containsExactlyElementsOf(knime.node(source).outputs().get(0).keySet());
        assertThat(knime.rows(lookup, 1).get("policy 1").get(1)).isEqualTo("StringCell two");
        assertThat(knime.rows(lookup, 1).get("policy 3").get(1)).isEqualTo("MissingCell ?");
        assertThat(knime.node(lookup).message()).contains("replaces the input's 'drivers'");
    }

    @Test
    void aFlowVariableOverridesASettingInBatch() throws IOException, InterruptedException {
        int simulator = simulator(100);
        knime.ask("bind", simulator, "policies", "size", 200);
        int writer = knime.add("Result Writer");
        knime.ask("connect", simulator, 1, writer, 1);
        knime.ask("set", writer, "file", folder.resolve("policies.csv"));
        knime.execute();
        assertThat(Files.readAllLines(folder.resolve("policies.csv"))).hasSize(1 + 200);
        knime.ask("save");
        knime.create("other");

        Installation.get().runBatch("-workflowDir=" + folder, "-reset", "-nosave", "-workflow.variable=size,300,int");
        assertThat(Files.readAllLines(folder.resolve("policies.csv"))).hasSize(1 + 300);
    }

    @Test
    void aFlowVariableCannotPassALimit() throws IOException {
        int simulator = simulator(100);
        knime.ask("bind", simulator, "policies", "size", -1);
        assertThat(knime.node(simulator).state()).isEqualTo("IDLE");
        assertThat(knime.node(simulator).message()).contains("(policies) is -1");
    }

    /** The step takes the progress up to 0.7, and the writing of its tables the rest. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7})
    void cancellingStopsANodeThatCanThenRunAgain(double progress) throws IOException {
        int simulator = simulator(3_000_000);
        knime.ask("cancel", simulator, progress);
        assertThat(knime.node(simulator).state()).isEqualTo("CONFIGURED");
        assertThat(knime.node(simulator).message()).isEqualTo("Execution canceled");
        knime.ask("set", simulator, "policies", 50);
        knime.execute();
        assertThat(knime.rows(simulator, 1)).hasSize(50);
    }

    private int simulator(int policies) throws IOException {
        int units = reader("unit,x,y\na,0,0\nb,1,0\nc,0,1\nd,1,1\n");
        int simulator = knime.add("Portfolio Simulator");
        knime.ask("connect", units, 1, simulator, 1);
        knime.ask("set", simulator, "policies", policies);
        return simulator;
    }

    private int reader(String csv) throws IOException {
        int reader = knime.add("Portfolio Reader");
        knime.ask(
                "set",
                reader,
                "file",
                Files.writeString(Folders.fresh("nodes-input").resolve("table.csv"), csv));
        return reader;
    }

    private static List<String> names(byte[] xml, String tag) {
        return UpdateSite.elements(xml, tag).stream()
                .map(element -> element.getAttribute("name"))
                .toList();
    }
}
