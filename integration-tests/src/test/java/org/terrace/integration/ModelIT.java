package org.terrace.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.terrace.testing.Locations;

/** The model is said once, and travels through KNIME's own nodes, components and saved workflows. */
class ModelIT {
    private static final List<String> WITH_A_MODEL =
            List.of("Spatial GLM", "Territory Pricing", "Territory Comparison", "Model Folder Writer");

    private Knime knime;
    private StockNodes stock;
    private Path workflow;

    @BeforeEach
    void closeTheLastWorkflow() {
        knime = Knime.get();
        stock = new StockNodes(knime);
        knime.create("empty");
    }

    @AfterEach
    void nothingWentWrong() {
        if (knime != null) {
            assertThat(knime.takeLog()).doesNotContain("ERROR", "CODING PROBLEM");
        }
    }

    @Test
    void theBelgianWorkflowRunsThroughStockNodesAndFollowsOneChange() {
        Path data = Locations.shared("data/be_mtpl97");
        List<Object> build = new ArrayList<>(List.of(
                "build",
                "--policies",
                data.resolve("policies.csv.gz"),
                "--map",
                data.resolve("municipalities.geojson")));
        build.addAll(List.of(
                "--unit postcode --exposure expo --claims nclaims --amount amount --factors coverage,fuel --bands ageph=25,35,60"
                        .split(" ")));
        Path model = Command.writingTo("belgium-auto", build.toArray());
        workflow = Command.unpack(model, "workflows/belgium-stock");
        knime.open(workflow);
        int definition = knime.id("Model Definition");
        int renamer = stock.renamer(
                stock.sorter(stock.rowFilter(definition, 1, "fuel"), 1, "ageph"),
                1,
                Map.of("expo", "years", "nclaims", "count", "postcode", "place", "amount", "paid"));
        stock.sorter(knime.id("Adjacency Builder"), 2, "neighbour");
        stock.sorter(knime.id("Spatial GLM"), 1, "smoothed");
        knime.execute();

        assertThat(knime.node(renamer).outputs().get(0)).containsKey("years");
        assertThat(knime.nodes()).allMatch(node -> node.message().isEmpty());
        for (String file : List.of("units.csv", "territories.csv", "tariff.csv", "comparison.csv")) {
            Tables.assertAlike(result(file), model.resolve(file));
        }

        knime.edit(definition, Map.of("target", "'SEVERITY'", "factorColumns", "['coverage']"));
        knime.execute();
        for (String name : WITH_A_MODEL) {
            assertThat(knime.shown(knime.id(name), "target")).as(name).isEqualTo("SEVERITY");
            assertThat(knime.shown(knime.id(name), "amountColumn")).as(name).isEqualTo("paid");
        }
        assertThat(knime.nodes()).noneMatch(node -> node.message().contains("Two models"));
        assertThat(Tables.texts(result("tariff.csv"), "target")).containsOnly("severity");
        assertThat(Tables.texts(result("tariff.csv"), "factor"))
                .contains("coverage")
                .doesNotContain("fuel");
    }

    @Test
    void aNodeWithAnotherModelIsNamedEvenAfterReopening() {
        openTheDefault();
        knime.edit(knime.id("Spatial GLM"), Map.of("modelSource", "'OWN'", "target", "'PREMIUM'"));
        knime.execute();
        knime.ask("save");
        knime.create("empty");
        knime.open(workflow);
        knime.ask("reset", knime.id("Territory Pricing"));
        knime.execute();

        assertThat(knime.shown(knime.id("Spatial GLM"), "factorColumns")).isEqualTo("[\"basement\"]");
        assertThat(knime.node(knime.id("Territory Pricing")).message())
                .contains("Two models meet here", "They differ in target: frequency against premium.");
        assertThat(result("report.html")).content().contains("target: frequency against premium");
    }

    @Test
    void aColumnMadeAnewIsFoundAndALostOneStopsTheFirstNodeThatNeedsIt() {
        openTheDefault();
        knime.edit(knime.id("Model Definition"), Map.of("factorColumns", "['basement','year']"));
        int converter = stock.numberToString(knime.id("Model Definition"), 1, "year");
        knime.execute();
        assertThat(Tables.texts(result("tariff.csv"), "factor")).contains("year");

        stock.withoutColumn(converter, 1, "basement");
        assertThat(knime.node(knime.id("Exposure Split")).state()).isEqualTo("CONFIGURED");
        assertThat(knime.node(knime.id("Spatial GLM")).state()).isEqualTo("IDLE");
        assertThat(knime.node(knime.id("Spatial GLM")).message()).contains("'basement'", "does not reach this node");

        knime.ask("connect", knime.id("Portfolio Simulator"), 1, knime.id("Unit Lookup"), 1);
        assertThat(knime.node(knime.id("Unit Lookup")).message()).contains("carry no model to follow");
    }

    @Test
    void aNewNodeStopsWhereConcatenateHasLostTheModel() {
        openTheDefault();
        int rows = knime.ask("add", "org.knime.base.node.preproc.append.row.AppendedRowsNodeFactory")
                .asInt();
        knime.ask("connect", knime.id("Portfolio Simulator"), 1, rows, 1);
        knime.ask("connect", knime.id("Model Definition"), 1, rows, 2);
        int glm = after("GLM Learner", rows, 1);

        assertThat(knime.node(glm).message()).contains("carry no model to follow", "Concatenate");
        knime.ask("connect", knime.id("Unit Lookup"), 1, rows, 1);
        assertThat(knime.node(glm).state()).isEqualTo("CONFIGURED");
        assertThat(knime.shown(glm, "factorColumns")).isEqualTo("[\"basement\"]");
    }

    @Test
    void theAuditTrailAndTheFolderAreWholeThroughComponentsAndMetanodes() throws IOException {
        openTheDefault();
        knime.execute();
        Map<String, byte[]> plain = Folders.read(workflow.resolve("data"));
        Folders.empty(workflow.resolve("data"));
        knime.ask("reset", knime.id("Boundary Reader"));
        int optimiser = knime.id("Territory Optimiser");
        int writer = knime.id("Model Folder Writer");
        knime.ask("set", knime.id("Territory Optimiser"), "territories", 300);
        int inner = knime.ask("component", knime.id("Spatial GLM"), optimiser).asInt();
        int outer = knime.ask("component", inner, knime.id("Exposure Split")).asInt();
        knime.ask("metanode", knime.id("Territory Pricing"), knime.id("Territory Comparison"));
        int last = knime.ask("component", writer).asInt();
        knime.execute();

        assertThat(Folders.read(workflow.resolve("data")).keySet()).isEqualTo(plain.keySet());
        assertThat(result("adjacency.csv")).hasBinaryContent(plain.get("adjacency.csv"));
        assertThat(Files.readString(result("report.html")))
                .contains("gave 30,000 rows, and all are accounted for", "<dt>territories</dt><dd>300</dd>")
                .contains(
                        "<p class=\"warning\"><b>Territory Optimiser (#" + outer + ":" + inner + ":" + optimiser + ")")
                .contains(
                        "Boundary Reader (#1)",
                        "Spatial GLM (#",
                        "Territory Pricing (#",
                        "Model Folder Writer (#" + last + ":")
                .doesNotContain("not a Terrace node", "as the table remembers it");
    }

    @Test
    void foldsRunThroughAComponentAsInTheCommandAndStopAtAStockNode() {
        Path model = Command.writingTo(
                "folds", "demo", "--perils", "--folds", "2", "--set", "*.policies=40000", "--max-jump", "0.2");
        workflow = Command.unpack(model, "workflows/folds");
        knime.open(workflow);
        int pricing = knime.id("Territory Pricing");
        int component = knime.ask("component", knime.id("Spatial GLM"), knime.id("Territory Optimiser"))
                .asInt();
        knime.execute();
        for (String file : List.of("validation.csv", "territories.csv", "double_lift.csv")) {
            Tables.assertAlike(result(file), model.resolve(file));
        }

        stock.sorter(pricing, 1, "relativity");
        knime.ask("reset", component);
        knime.ask("execute");
        assertThat(knime.node(knime.id("Tariff Validation")).message())
                .contains("Sorter", "is not a Terrace node", "control sample");
        knime.takeLog();
    }

    @Test
    void theCommandScoresAndRepeatsAModelThatKnimeWrote() throws IOException {
        openTheDefault();
        knime.execute();
        Path quotes = Files.writeString(
                workflow.resolve("quotes.csv"),
                "unit,basement,holder_age,building_age,living_area,exposure\n48095,"
                        + Tables.texts(result("tariff.csv"), "level").get(1) + ",50,20,120,2\n");
        Path again = Command.writingTo("repeated", "run", result("workflow.knwf"));
        for (Path model : List.of(workflow.resolve("data"), again)) {
            Command score =
                    Command.run("score", "--model", model, "--policies", quotes, "--out", model.resolve("scored.csv"));
            assertThat(score.status()).as(score.errors()).isZero();
            assertThat(score.errors()).doesNotContain("Warning");
        }

        assertThat(result("scored.csv")).hasSameBinaryContentAs(again.resolve("scored.csv"));
        assertThat(result("model.properties")).hasSameBinaryContentAs(again.resolve("model.properties"));
        knime.open(Command.unpack(workflow.resolve("data"), "workflows/exported"));
        assertThat(knime.nodes()).hasSize(13).allMatch(node -> node.state().equals("CONFIGURED"));
    }

    @Test
    void sevenNewNodesLeadFromTwoFilesToAMap() throws IOException {
        Path data = Locations.shared("data/be_mtpl97");
        workflow = knime.create("seven");
        int policies = knime.add("Portfolio Reader");
        int map = knime.add("Boundary Reader");
        knime.ask("set", policies, "file", data.resolve("policies.csv.gz"));
        knime.ask("set", map, "file", data.resolve("municipalities.geojson"));
        knime.ask("set", map, "unitProperty", "postcode");
        int definition = after("Model Definition", policies, 1);
        int neighbours = after("Adjacency Builder", map, 1);
        int surface = after("Spatial GLM", definition, 1, neighbours, 1, neighbours, 2);
        int territories = after("Territory Optimiser", surface, 1, neighbours, 2);
        int picture = after("Territory Map", territories, 1);
        knime.execute();

        assertThat(knime.shown(surface, "modelSource")).isEqualTo("DEFINITION");
        assertThat(knime.shown(picture, "territoryColumn")).isEqualTo("territory");
        assertThat(knime.ask("image", picture, 1).binaryValue()).hasSizeGreaterThan(50_000);
        assertThat(knime.rows(territories, 1).values().stream()
                        .map(row -> row.get(row.size() - 1))
                        .distinct())
                .hasSizeBetween(5, 60);
    }

    @Test
    void aGuessFromAWrongWireIsMadeAgainEvenAfterOkAndReopening() {
        openTheDefault();
        int optimiser =
                after("Territory Optimiser", knime.id("Portfolio Simulator"), 1, knime.id("Adjacency Builder"), 2);
        knime.edit(optimiser, Map.of("territories", "5", "claimsColumn", "''"));
        assertThat(knime.shown(optimiser, "weightColumn")).isEqualTo("exposure");
        knime.ask("save");
        knime.create("empty");
        knime.ask("open", workflow);
        knime.ask("connect", knime.id("Spatial GLM"), 1, optimiser, 1);

        assertThat(knime.shown(optimiser, "weightColumn")).isEqualTo("model_weight");
        assertThat(knime.shown(optimiser, "claimsColumn")).isEmpty();
        assertThat(knime.shown(optimiser, "territories")).isEqualTo("5");
        assertThat(knime.node(optimiser).state()).isEqualTo("CONFIGURED");
    }

    @Test
    void evidenceIsKnownInAnyOrderAndAnythingElseIsRefused() {
        openTheDefault();
        int report = after(
                "Territory Report",
                knime.id("Exposure Split"),
                1,
                knime.id("Territory Optimiser"),
                1,
                knime.id("Territory Pricing"),
                1);
        knime.edit(report, Map.of("file", "'data/own.html'"));
        knime.ask("addInput", report);
        knime.ask("addInput", report);
        knime.ask("connect", knime.id("Spatial Autocorrelation"), 1, report, 4);
        knime.ask("connect", knime.id("Spatial GLM"), 1, report, 5);
        assertThat(knime.node(report).message()).contains("Input 5", "not a table that belongs there");
        knime.ask("connect", knime.id("Territory Comparison"), 3, report, 5);
        knime.execute();

        assertThat(result("own.html"))
                .content()
                .contains(
                        "Is any pattern left?",
                        "On the control sample",
                        "Number of territories",
                        "all are accounted for");
    }

    @Test
    void aFlowVariableOnAFollowedSettingIsRefused() {
        openTheDefault();
        knime.ask("bind", knime.id("Spatial GLM"), "tweediePower", "power", 1);

        assertThat(knime.node(knime.id("Spatial GLM")).state()).isEqualTo("IDLE");
        assertThat(knime.node(knime.id("Spatial GLM")).message()).contains("A flow variable controls 'Tweedie power'");
    }

    private void openTheDefault() {
        Map<String, byte[]> files = Folders.read(Locations.project("test-workflows/auto"));
        files.keySet().removeIf(path -> path.startsWith("data/"));
        workflow = Folders.write(Folders.fresh("workflows/model"), files);
        knime.open(workflow);
        knime.ask("set", knime.id("Portfolio Simulator"), "policies", 30_000);
    }

    /** Adds a node, and connects its inputs in turn, each to a node and that node's output. */
    private int after(String name, int... sources) {
        int node = knime.add(name);
        for (int i = 0; i < sources.length; i += 2) {
            knime.ask("connect", sources[i], sources[i + 1], node, i / 2 + 1);
        }
        return node;
    }

    private Path result(String file) {
        return workflow.resolve("data").resolve(file);
    }
}
