package org.terrace.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.terrace.testing.Browser;
import org.terrace.testing.Locations;

/** The views, the image and the report of nodes that ran in KNIME, before and after the workflow is saved and reopened. */
class ViewsIT {
    private static final List<String> WITH_VIEWS = List.of(
            "Backfitting",
            "Territory Count",
            "Territory Comparison",
            "GLM Learner",
            "Bühlmann-Straub",
            "Territory Map");
    private static final String TITLE = "<script>alert(1)</script> \"a,b\" =1+1";

    /** Concho County, in the middle of Texas. */
    private static final String INLAND = "48095";

    private Knime knime;
    private Path workflow;

    @BeforeEach
    void addTheOtherViewsToAWorkflowAndRunIt() {
        knime = Knime.get();
        knime.create("empty");
        Map<String, byte[]> files = Folders.read(Locations.project("test-workflows/mvac"));
        files.keySet().removeIf(path -> path.startsWith("data/"));
        workflow = Folders.write(Folders.fresh("workflows/views"), files);
        knime.open(workflow);
        // So few policies leave some territories without claims, which gives warnings.
        knime.ask("set", id("Portfolio Simulator"), "policies", 3000);
        knime.ask("set", id("Territory Pricing"), "pricing", "REFIT");
        knime.ask("set", id("Territory Comparison"), "pricing", "REFIT");
        knime.ask("connect", id("Exposure Split"), 1, knime.add("GLM Learner"), 1);

        knime.ask("connect", id("Exposure Split"), 1, knime.add("Bühlmann-Straub"), 1);
        knime.ask("connect", id("MVAC"), 1, knime.add("Territory Map"), 1);
        knime.ask("set", id("Territory Map"), "title", TITLE);
        knime.execute();
    }

    @AfterEach
    void nothingWentWrong() {
        if (knime != null) {
            assertThat(knime.takeLog()).doesNotContain("ERROR", "CODING PROBLEM");
        }
    }

    @Test
    void viewsAndTheImageSurviveSavingAndReopening() throws IOException {
        List<JsonNode> views = views();
        byte[] png = knime.ask("image", id("Territory Map"), 1).binaryValue();
        assertThat(views)
                .doesNotHaveDuplicates()
                .allMatch(view -> view.get("initialData").asText().contains("<svg"));
        assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isEqualTo(1600);

        reopen();

        assertThat(views()).isEqualTo(views);
        assertThat(knime.ask("image", id("Territory Map"), 1).binaryValue()).isEqualTo(png);
    }

    @Test
    void reopenedViewsWorkInKnimesRenderer() throws IOException, InterruptedException {
        Path pages = Folders.fresh("views");
        Browser browser = new Browser(pages);
        reopen();
        for (String name : WITH_VIEWS) {
            JsonNode view = knime.ask("view", id(name));
            Files.writeString(
                    pages.resolve(id(name) + ".html"), view.get("page").asText());
            browser.add(
                    id(name) + ".html",
                    view.get("initialData").asText(),
                    INLAND,
                    name.equals("Territory Map") ? List.of(TITLE) : List.of());
        }
        browser.check();
    }

    @Test
    void aCopyOfANodeHasItsOwnView() {
        int original = id("Territory Map");
        int copy = knime.ask("copy", original).asInt();
        knime.ask("connect", id("MVAC"), 1, copy, 1);
        knime.ask("set", copy, "title", "The copy");
        knime.execute();

        assertThat(knime.ask("view", copy).get("initialData").asText()).contains("The copy");
        assertThat(knime.ask("view", original).get("initialData").asText())
                .contains("alert(1)")
                .doesNotContain("The copy");
    }

    @Test
    void theReportHasTheSameWarningsAsInTheCommandEvenAfterReopening() throws IOException {
        String report = Files.readString(workflow.resolve("data/report.html"));
        assertThat(report).contains("<p class=\"warning\"><b>");

        reopen();
        Folders.empty(workflow.resolve("data"));
        knime.ask("reset", id("Model Folder Writer"));
        knime.execute();

        assertThat(Files.readString(workflow.resolve("data/report.html"))).isEqualTo(report);
        assertThat(Files.readString(
                        Command.writingTo("views-by-command", "run", workflow).resolve("report.html")))
                .isEqualTo(report);
    }

    @Test
    void theReportShowsAFlowVariablesValue() throws IOException {
        knime.ask("bind", id("MVAC"), "territories", "k", 7);
        knime.execute();
        assertThat(Files.readString(workflow.resolve("data/report.html"))).contains("<dt>territories</dt><dd>7</dd>");
    }

    private void reopen() {
        knime.ask("save");
        knime.create("empty");
        knime.open(workflow);
    }

    private List<JsonNode> views() {
        return WITH_VIEWS.stream().map(name -> knime.ask("view", id(name))).toList();
    }

    private int id(String name) {
        return knime.id(name);
    }
}
