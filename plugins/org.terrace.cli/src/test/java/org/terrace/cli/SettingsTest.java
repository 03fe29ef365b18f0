package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.refused;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.texts;
import static org.terrace.cli.Invocation.total;
import static org.terrace.cli.Invocation.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terrace.engine.table.Table;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingText;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.testing.Locations;

/** A setting is applied or refused, and a message that names one gives a form of it that works. */
class SettingsTest {
    private static final Pattern HINT = Pattern.compile("On the command line: (--[\\w-]+) '?([^'\\n,]+)");
    private static final Pattern MENTION =
            Pattern.compile("SettingMention\\s*\\.(?:of|to)\\(\\s*\"([\\w.]+)\"(?:,\\s*\"([^\"]*)\"\\))?");

    @TempDir
    Path folder;

    private SmallPortfolio data;
    private Path out;

    @BeforeEach
    void writeThePortfolio() throws IOException {
        data = SmallPortfolio.writeTo(folder);
        out = folder.resolve("out");
    }

    @Test
    void oneChangeOfTheModelReachesEveryNode() {
        Invocation run = succeeding(
                data.build(out),
                words("--amount cost --set ModelDefinition.target=premium --set ModelDefinition.factorColumns=side"));

        assertThat(run.err()).doesNotContain("Two models");
        Table tariff = read(out.resolve("tariff.csv"));
        assertThat(texts(tariff, "target")).containsOnly("premium");
        assertThat(texts(tariff, "factor")).contains("side").doesNotContain("fuel");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("for pure premium")
                .doesNotContain("<dd>frequency</dd>");
    }

    @Test
    void aSettingOfOneNodeChangesThatNodeAloneAndIsNoticed() {
        Invocation run = succeeding(data.build(out), "--set", "Spatial GLM.factorColumns=");

        assertThat(run.err()).contains("Two models meet here", "They differ in factors: fuel against none.");
        assertThat(texts(read(out.resolve("tariff.csv")), "factor")).contains("fuel");
        assertThat(out.resolve("report.html")).content().contains("factors: fuel against none");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SpatialGLM.structuredPenalty=9", "*.gainGivenUp=0.2", "*.largestRise=0.1"})
    void oneThatWouldChangeNothingIsRefusedWithWhatItNeeds(String setting) {
        List<Object> build = List.of(data.build(out), words("--current side --set " + setting));
        String message = refused(build);

        assertThat(message).contains(setting, "would have no effect");
        List<String> fix = hintIn(message);
        succeeding(build, fix.get(0).equals("--territories") ? List.of("--set", "*.territories=" + fix.get(1)) : fix);
    }

    @Test
    void oneThatOnlyDescribesTheDataIsAcceptedWithAWarning() {
        assertThat(succeeding(data.build(out), "--set", "*.capAmount=500").err())
                .contains("Warning: --set '*.capAmount=500' has no effect", "--target severity");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--set Policies.sheet=Foo|policies.csv is a text file, so 'Sheet' (sheet) has no effect",
                "--set Map.layer=x --set Map.headerRow=3|is GeoJSON, so 'Layer' (layer) and 'Header row' (headerRow) have no",
                "--method adjacency --set *.mode=classes|--territories has no effect, because Closed Territories",
                "--set Dissolve.valueColumn=relativity|follows from which of its inputs are connected",
                "--set TerritoryPricing.pricing=refit|are priced by a refit, but the comparison tested them as priced from 'smoothed'"
            })
    void nothingIsPassedOverWithoutAWord(String options, String warning) {
        assertThat(succeeding(data.build(out), words(options)).err()).contains(warning);
    }

    @Test
    void theWritersSettingsHoldOrAreRefusedBesideANodeThatCameBack() {
        List<Object> build = List.of(data.build(out), words("--set report.html.mapColumns=density"));

        assertThat(refused(build, "--set", "Model Folder Writer.title=Mine")).contains("report.html a node of its own");
        assertThat(refused(build, "--set", "*.folder=elsewhere")).contains("--out");
        succeeding(build, words("--set *.title=Mine --set *.skippedFiles=tariff.xlsx"));
        assertThat(out.resolve("report.html")).content().contains("<h1>Mine</h1>");
        assertThat(out.resolve("tariff.xlsx")).doesNotExist();
    }

    @Test
    void aColumnOfPremiumsTakesThePlaceOfTheRefit() {
        succeeding(data.build(out), "--current", "side", "--set", "Rate Impact.currentPremiumColumn=age");

        assertThat(read(out.resolve("impact.csv")).numbers("current_premium"))
                .containsExactly(total(read(data.policies()), "age"));
    }

    @ParameterizedTest
    @CsvSource({"time,periodColumn,year", "policy,policyColumn,policy"})
    void aSplitFindsTheColumnThatItsSettingHasByDefault(String splitBy, String key, String column) throws IOException {
        List<Object> build = List.of(
                data.edited(text -> text.replaceFirst("^id", column)).build(out), "--set", "*.splitBy=" + splitBy);

        assertThat(succeeding(build, "--set", "*." + key + "=" + column).out()).contains("held back as control");
        assertThat(succeeding(build).err()).doesNotContain("no effect");
    }

    @Test
    void theFormThatAnErrorGivesWorksInEachCommand() throws IOException {
        Path map = Files.writeString(
                folder.resolve("km.csv"),
                "unit,geometry\na,\"POLYGON((200 600,210 600,210 610,200 600))\"\nb,\"POLYGON((210 600,220 600,210 610,210 600))\"\n");
        Path policies = Files.writeString(folder.resolve("two.csv"), "unit,exposure,claims\na,100,5\nb,100,9\n");
        Path stray = Files.writeString(folder.resolve("stray.csv"), "unit,exposure\na,1\nc,1\n");
        List<Object> build = List.of(
                "build",
                "--policies",
                policies,
                "--map",
                map,
                words("--unit unit --exposure exposure --claims claims --control 0"),
                "--out",
                out);
        List<Object> node = List.of("node", "adjacency-builder", "--in", map, "--out", folder.resolve("node"));
        List<Object> score =
                List.of("score", "--model", out, "--policies", stray, "--out", folder.resolve("scored.csv"));

        assertThat(hintIn(refused(build))).containsExactly("--set", "*.coordinates=kilometres");
        succeeding(build, "--set", "coordinates=kilometres");
        for (List<Object> command : List.of(build, node, score)) {
            succeeding(command, hintIn(refused(command)));
        }
    }

    @Test
    void theReadersOfASingleNodeCanBeSet() throws IOException {
        Path policies = Files.writeString(folder.resolve("p.csv"), "exposure;claims\n1.000;2\n3.000;2\n");
        List<Object> node = List.of("node", "glm-learner", "--in", policies, "--out", out);

        succeeding(node, "--set", "p.csv.decimalMark=comma");
        assertThat(read(out.resolve("tariff.csv")).numbers("relativity")[0]).isCloseTo(0.001, within(1e-12));
        succeeding(node, "--set", "decimalMark=point");
        assertThat(read(out.resolve("tariff.csv")).numbers("relativity")[0]).isCloseTo(1, within(1e-12));
    }

    @Test
    void everySettingThatTheSourceMentionsExistsAndTakesItsValue() throws IOException {
        List<MatchResult> mentions =
                sources().flatMap(text -> MENTION.matcher(text).results()).toList();

        assertThat(mentions).hasSizeGreaterThan(100).allSatisfy(mention -> {
            String[] parts = mention.group(1).split("\\.", -1);
            List<Setting> settings = NodeCatalog.current().stream()
                    .filter(type -> parts.length == 1 || type.stem().equals(parts[0]))
                    .flatMap(type -> Setting.find(type.step().parametersClass(), parts[parts.length - 1]).stream())
                    .toList();
            assertThat(settings).as(mention.group()).anySatisfy(setting -> {
                assertThat(setting.key()).isEqualTo(parts[parts.length - 1]);
                if (mention.group(2) != null) {
                    assertThatCode(() -> SettingText.parse(setting, mention.group(2)))
                            .doesNotThrowAnyException();
                }
            });
        });
    }

    @Test
    void noMessageRetypesATitle() throws IOException {
        Set<String> titles = NodeCatalog.all().stream()
                .flatMap(type -> Setting.allOf(type.step().parametersClass()).stream())
                .map(setting -> "'" + setting.title() + "'")
                .filter(title -> title.length() > "'ab'".length())
                .collect(Collectors.toSet());

        assertThat(sources()
                        .filter(text -> !text.contains("@Widget("))
                        .flatMap(String::lines)
                        .filter(line -> line.contains("\"") && !line.strip().matches("(/?\\*|//).*")))
                .isNotEmpty()
                .noneMatch(line -> titles.stream().anyMatch(line::contains));
    }

    private static List<String> hintIn(String message) {
        Matcher hint = HINT.matcher(message);
        assertThat(hint.find()).as(message).isTrue();
        return List.of(hint.group(1), hint.group(2));
    }

    private static Stream<String> sources() throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Locations.project("plugins"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*src.main.*\\.java"))
                    .toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts.stream();
    }
}
