package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.formats.map.MapFile;
import org.terrace.formats.map.MapOptions;
import org.terrace.formats.table.Dialect;
import org.terrace.formats.table.TableFile;
import org.terrace.formats.table.TableOptions;
import org.terrace.graphics.page.Pages;
import org.terrace.testing.Browser;

/** The report and the views of a portfolio whose names are markup, formulas and separators. */
class ReportTest {
    private static final String SCRIPT = "</script><script>alert(1)</script>";
    private static final List<String> NAMES =
            List.of(SCRIPT, "\"a,b\"", "=1+1", "<img src=x onerror=alert(2)>", "R&D 'Zoë'");
    private static final int SIDE = 7;
    private static final int MIDDLE = SIDE * SIDE / 2;
    private static final int ROWS = 4000;

    @TempDir
    static Path folder;

    private static Path policies;
    private static Path map;
    private static int claims;
    private static String report;

    @BeforeAll
    static void build() throws IOException {
        StringBuilder squares = new StringBuilder("unit,zone,geometry\n");
        for (int unit = 0; unit < SIDE * SIDE; unit++) {
            int x = 200_000 + 1000 * (unit % SIDE);
            int y = 200_000 + 1000 * (unit / SIDE);
            squares.append(String.format(
                    Locale.ROOT,
                    "%s,%s,\"POLYGON ((%3$d %4$d, %5$d %4$d, %5$d %6$d, %3$d %6$d, %3$d %4$d))\"\n",
                    quoted(code(unit)),
                    quoted(NAMES.get(unit / 10)),
                    x,
                    y,
                    x + 1000,
                    y + 1000));
        }
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("unit,<b>cover,exposure,claims\n");
        for (int row = 0; row < ROWS; row++) {
            // The last unit has no policy.
            int unit = random.nextInt(SIDE * SIDE - 1);
            int count = random.nextDouble() < 0.1 + 0.08 * (unit % SIDE) ? 1 : 0;
            claims += count;
            rows.append(quoted(row < 3 ? "<i>nowhere" : code(unit)) + "," + quoted(NAMES.get(row % NAMES.size()))
                    + ",0.5," + count + "\n");
        }
        map = Files.writeString(folder.resolve("map.csv"), squares);
        policies = Files.writeString(folder.resolve("policies.csv"), rows);
        report = build(
                "model",
                "--method",
                "mvac",
                "--territories",
                "4",
                "--current",
                "zone",
                "--seed",
                "77",
                "--set",
                "Territory Report.title=" + SCRIPT);
    }

    @Test
    void reconcilesThePortfolioAndRepeatsItsWarnings() {
        assertThat(words(report))
                .contains("Total 4,000 2,000.0 " + String.format(Locale.ROOT, "%,d", claims), "Not on the map 3 1.5")
                .contains("gave 4,000 rows, and all are accounted for", "in the units equal", "in the tariff equal")
                .containsPattern(
                        "Unit Lookup \\(#\\d+\\): Column 'unit' names a unit that is not on the map in 3 rows");
    }

    @Test
    void hasEverySectionSettingSeedAndChecksum() throws IOException, java.security.NoSuchAlgorithmException {
        assertThat(words(report))
                .containsSubsequence(
                        "Warnings",
                        "Raw",
                        "Credibility-weighted",
                        "Smoothed",
                        "chosen: 4",
                        "Lorenz curve, control",
                        "Off-balance")
                .containsPattern("Exposure Split \\(#\\d+\\): 77")
                .contains("territories 4", "unmatched drop", "valueColumn ''");
        for (Path file : List.of(policies, map)) {
            assertThat(report)
                    .contains(HexFormat.of()
                            .formatHex(java.security.MessageDigest.getInstance("SHA-256")
                                    .digest(Files.readAllBytes(file))));
        }
    }

    @Test
    void theSavedWorkflowGivesTheSameBytes() {
        Invocation.succeeding("run", folder.resolve("model/workflow.knwf"), "--out", folder.resolve("again"));
        assertThat(folder.resolve("again/report.html")).hasSameBinaryContentAs(folder.resolve("model/report.html"));
    }

    @Test
    void namesComeBackUnchangedFromEveryFile() throws IOException {
        Path model = folder.resolve("model");
        List<String> codes =
                IntStream.range(0, SIDE * SIDE).mapToObj(ReportTest::code).toList();
        Table units = Invocation.read(model.resolve("units.csv"));
        assertThat(Invocation.texts(units, "unit")).containsExactlyInAnyOrderElementsOf(codes);
        assertThat(sheet("Units").text("unit").levels()).containsExactlyInAnyOrderElementsOf(codes);
        assertThat(Invocation.read(model.resolve("adjacency.csv")).text("unit").levels())
                .isSubsetOf(codes)
                .containsAll(NAMES);
        assertThat(Invocation.texts(Invocation.read(model.resolve("tariff.csv")), "level"))
                .containsAll(NAMES);
        assertThat(sheet("Factors").text("level").levels()).containsExactlyInAnyOrderElementsOf(NAMES);
        for (File file : model.toFile().listFiles((parent, name) -> name.endsWith(".csv"))) {
            assertThat(file).content(StandardCharsets.UTF_8).doesNotContainPattern("(?m)(^|,)\"?=");
        }

        Path zones = folder.resolve("zones");
        Invocation.succeeding("node", "result-writer", "--in", map, "--set", "file=zones.geojson", "--out", zones);
        Table features = MapFile.read(zones.resolve("zones.geojson"), MapOptions.of("unit"), Monitor.silent());
        assertThat(Invocation.texts(features, "unit")).isEqualTo(codes);
        assertThat(features.text("zone").levels()).containsExactlyInAnyOrderElementsOf(NAMES);
    }

    @Test
    void scoreFindsEveryNameInTheModel() {
        Path file = folder.resolve("scored.csv");
        Invocation.succeeding("score", "--model", folder.resolve("model"), "--policies", policies, "--out", file);
        Table scored = Invocation.read(file);
        Table input = Invocation.read(policies);
        for (String column : List.of("unit", "<b>cover")) {
            assertThat(Invocation.texts(scored, column))
                    .isEqualTo(Invocation.texts(input, column).subList(3, ROWS));
        }
        Map<String, Double> units = relativities("Units", "unit");
        Map<String, Double> covers = relativities("Factors", "level");
        double base = sheet("Base rate").numbers("base_rate")[0];
        assertThat(scored.numbers("expected"))
                .containsExactly(
                        IntStream.range(0, scored.rowCount())
                                .mapToDouble(row -> 0.5
                                        * base
                                        * units.get(scored.column("unit").text(row))
                                        * covers.get(scored.column("<b>cover").text(row)))
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void theDefaultMethodShowsItsOwnEvidence() throws IOException {
        assertThat(words(build("auto", "--control", "0")))
                .contains(
                        "Gain kept against",
                        "Moran's I",
                        "after zoning",
                        "not tested on unseen rows",
                        "Lorenz curve, model")
                .doesNotContain("Rate impact", "NaN");
    }

    @Test
    void aMethodShowsThePicturesOfItsPaper() throws IOException {
        assertThat(words(report)).contains("Dendrogram of the last 9 merges", "Within-variance against");
        assertThat(words(build("anderson", "--method", "anderson")))
                .contains("Credibility curve")
                .doesNotContain("Dendrogram", "NaN");
        assertThat(words(build("jennings", "--method", "jennings", "--territories", "4", "--set", "*.scan=true")))
                .contains("Within-variance against", "All variables");
        assertThat(words(build("cart", "--method", "cart"))).contains("Lift by decile, control");
    }

    @Test
    void aDistanceComesFromTheDataUnlessOneIsGiven() throws IOException {
        assertThat(words(build("found", "--method", "distance")))
                .containsPattern("Distance Smoothing reached \\d(\\.\\d+)? km");
        assertThat(words(build("given", "--method", "distance", "--set", "*.maxDistanceKm=60")))
                .contains("reach radius", "maxDistanceKm 60")
                .doesNotContain("Distance Smoothing reached");
        assertThat(Invocation.refused(
                        "demo",
                        "--method",
                        "distance",
                        "--set",
                        "*.reach=auto",
                        "--set",
                        "*.maxDistanceKm=8",
                        "--out",
                        folder.resolve("both")))
                .contains("no effect");
    }

    @Test
    void rowsThatAreInNoSampleAreMissed() throws IOException {
        Invocation.succeeding(
                "demo",
                "--set",
                "*.policies=7000",
                "--set",
                "Exposure Split.furtherParts=0.2",
                "--out",
                folder.resolve("fewer"));
        assertThat(words(Files.readString(folder.resolve("fewer/report.html"))))
                .contains("simulated rows", "gave 7,000 rows, but this table has");
    }

    @Test
    void theMapNodeWritesItsImage() throws IOException {
        Invocation.succeeding(
                "node",
                "territory-map",
                "--in",
                map,
                "--set",
                "valueColumn=zone",
                "imageWidth=400",
                "--out",
                folder.resolve("png"));
        assertThat(javax.imageio.ImageIO.read(folder.resolve("png/map.png").toFile())
                        .getWidth())
                .isEqualTo(400);
    }

    @Test
    void theReportAndEachViewWorkInABrowser() throws IOException, InterruptedException {
        Path pages = folder.resolve("pages");
        Browser browser = new Browser(pages);
        Invocation.succeeding("run", folder.resolve("model/workflow.knwf"), "--views", "--out", pages);
        Invocation.succeeding(
                "node", "glm-learner", "--in", policies, "--set", "factorColumns=<b>cover", "--views", "--out", pages);
        Invocation.succeeding("node", "buhlmann-straub", "--in", policies, "--views", "--out", pages);
        Invocation.succeeding(
                "node",
                "territory-map",
                "--in",
                map,
                "--set",
                "valueColumn=zone",
                "territoryColumn=zone",
                "file=map.html",
                "--views",
                "--out",
                pages);
        browser.add(
                "report.html",
                "",
                SCRIPT,
                Stream.concat(NAMES.stream(), Stream.of("<b>cover", "<i>nowhere"))
                        .toList());
        browser.add("map.html", "", SCRIPT, List.of("=1+1"));
        List<String> views = Arrays.stream(pages.toFile().list())
                .filter(name -> name.startsWith("view-"))
                .sorted()
                .toList();
        assertThat(views).hasSize(7);
        for (String view : views) {
            String content = Files.readString(pages.resolve(view)).replaceFirst("(?s).*<body>(.*)</body>.*", "$1");
            Files.writeString(pages.resolve(view), Pages.knimeView());
            browser.add(
                    view,
                    "{\"result\": " + Browser.json(content) + "}",
                    SCRIPT,
                    view.contains("glm") ? NAMES : List.of());
        }
        browser.check();
    }

    private static String build(String name, String... options) throws IOException {
        String columns = "--unit unit --exposure exposure --claims claims --factors <b>cover --unmatched drop";
        Invocation.succeeding(Stream.of(
                        Stream.of("build", "--policies", policies, "--map", map, "--out", folder.resolve(name)),
                        Stream.of(columns.split(" ")),
                        Stream.of(options))
                .flatMap(Function.identity())
                .toArray());
        return Files.readString(folder.resolve(name).resolve("report.html"));
    }

    private static Table sheet(String name) {
        Dialect dialect = new Dialect("", '\0', Dialect.DecimalMark.DETECT, 0, name, Dialect.NaText.DETECT);
        return TableFile.read(
                folder.resolve("model/tariff.xlsx"),
                new TableOptions(List.of(), List.of(), TableOptions.Others.GUESS, dialect),
                Monitor.silent());
    }

    private static Map<String, Double> relativities(String sheet, String key) {
        Table rows = sheet(sheet);
        double[] values = rows.numbers("relativity");
        return IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.toMap(rows.column(key)::text, row -> values[row]));
    }

    private static String words(String html) {
        return html.substring(html.indexOf("<body>")).replaceAll("(<[^>]*>|\\s)++", " ");
    }

    private static String code(int unit) {
        return unit == MIDDLE ? SCRIPT : unit > 0 && unit < NAMES.size() ? NAMES.get(unit) : "u" + unit;
    }

    private static String quoted(String text) {
        return "\"" + text.replace("\"", "\"\"") + "\"";
    }
}
