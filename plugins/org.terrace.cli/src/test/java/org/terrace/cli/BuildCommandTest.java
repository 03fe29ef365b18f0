package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.refused;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.texts;
import static org.terrace.cli.Invocation.total;
import static org.terrace.cli.Invocation.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.terrace.engine.table.Table;

class BuildCommandTest {
    @TempDir
    Path folder;

    private SmallPortfolio data;
    private Path out;

    @BeforeEach
    void writeInputs() throws IOException {
        data = SmallPortfolio.writeTo(folder);
        out = folder.resolve("model");
    }

    @ParameterizedTest
    @MethodSource("org.terrace.cli.methods.Methods#names")
    void everyMethodPricesTheRiskyHalfHigher(String method) throws IOException {
        Invocation run = succeeding(data.build(out), "--method", method);
        assertThat(run.out()).contains("6,000 rows", "37 units");
        assertThat(out.toFile().list())
                .contains(
                        "workflow.knwf",
                        "units.csv",
                        "adjacency.csv",
                        "territories.csv",
                        "territories.geojson",
                        "tariff.csv",
                        "comparison.csv");
        assertThat(read(out.resolve("units.csv")).schema().names())
                .startsWith("unit", "exposure", "claims", "credibility", "relativity", "smoothed", "territory");
        assertThat(read(out.resolve("territories.csv")).rowCount()).isBetween(2, 4);
        assertThat(run.err()).doesNotContain("Two models");
        assertThat(Files.readString(out.resolve("report.html")).contains("<h2>Number of territories"))
                .isEqualTo(Files.exists(out.resolve("territory_count.csv")))
                .isEqualTo(List.of("auto", "whittaker", "car", "mvac", "ward").contains(method));
        // Jennings's rings reach across this whole map, so his blend softens the step.
        double least = method.equals("jennings") ? 1.3 : 1.5;
        Table scored = score();
        assertThat(rate(scored, "east") / rate(scored, "west")).isBetween(least, 2.4);
    }

    @Test
    void withNoSpatialSignalTheBuildSaysSoAndDrawsNoBoundary() throws IOException {
        Random random = new Random(1);
        data = data.edited(text -> Pattern.compile("(?m)^(\\d+),\\d+,")
                .matcher(text)
                .replaceAll(row -> row.group(1) + ",0" + (1000 + random.nextInt(37)) + ","));

        Invocation run = succeeding(data.build(out), "--set", "Spatial GLM.significance=0.005");

        assertThat(List.of(run.out(), run.err()))
                .allMatch(text -> text.contains("no spatial signal at the significance level 0.005"));

        assertThat(read(out.resolve("units.csv")).numbers("smoothed")).containsOnly(1);
        assertThat(read(out.resolve("territories.csv")).rowCount()).isEqualTo(1);
    }

    @Test
    void mvacSaysThatItsBoundariesOnAFlatSurfaceAreArbitrary() throws IOException {
        data = data.edited(text -> text.replaceAll("(?m),[0-9.]+,[01],\\d+$", ",1,1,100"));

        assertThat(succeeding(data.build(out), words("--method mvac")).err()).contains("boundaries are arbitrary");
    }

    @ParameterizedTest
    @CsvSource({"auto", "whittaker"})
    void theComparisonJudgesTheTariffThatIsWritten(String method) {
        succeeding(data.build(out), "--method", method, words("--control 0 --auxiliaries side"));

        Table scored = score();
        assertTheComparisonHasTheDevianceOf(scored);
        assertThat(rate(scored, "east") / rate(scored, "west")).isBetween(1.5, 2.4);
    }

    @Test
    void theComparisonPricesATerritoryWithNoClaimsAsTheTariffDoes() throws IOException {
        data = data.edited(text -> text.replaceAll("(?m)^(\\d+,01036,.*),1,\\d+$", "$1,0,0"));

        Invocation run = succeeding(data.build(out), words("--method mvac --control 0 --xi 0 --set *.pricing=refit"));

        assertThat(run.err()).contains("No claims to refit 1 territory", "no claims in the model sample");
        assertTheComparisonHasTheDevianceOf(score());
    }

    private void assertTheComparisonHasTheDevianceOf(Table scored) {
        double[] actual = scored.numbers("n");
        double[] expected = scored.numbers("expected");
        double deviance = IntStream.range(0, actual.length)
                .mapToDouble(row -> 2
                        * ((actual[row] == 0 ? 0 : actual[row] * Math.log(actual[row] / expected[row]))
                                - actual[row]
                                + expected[row]))
                .sum();
        assertThat(read(out.resolve("comparison.csv")).numbers("deviance_model")[1])
                .isCloseTo(deviance, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"side", "density"})
    void backfittingFindsItsRegionsInThePoliciesOrOnTheMap(String column) {
        succeeding(data.build(out), words("--method adjacency --set Backfitting.regionColumn=" + column));

        double[] relativity = read(out.resolve("units.csv")).numbers("relativity");
        assertThat(relativity[5] / relativity[0]).isBetween(1.6, 2.4);
    }

    @Test
    void theIslandIsLinkedAndListed() {
        assertThat(succeeding(data.build(out)).out()).contains("1 link made");
        Table links = read(out.resolve("links.csv"));
        assertThat(List.of(
                        links.column("unit").text(0), links.column("neighbour").text(0)))
                .contains("01036");
    }

    @Test
    void expectedClaimsAddUpToTheActualOnes() {
        succeeding(data.build(out), "--control", "0");
        Table scored = score();
        assertThat(scored.schema().names())
                .containsExactly("id", "zip", "side", "fuel", "age", "years", "n", "cost", "territory", "expected");
        assertThat(total(scored, "expected")).isCloseTo(total(scored, "n"), within(1e-6));
    }

    @Test
    void severityScoresAnAverageClaimAndPremiumATotal() {
        succeeding(data.build(out), words("--target severity --amount cost"));
        assertThat(total(score(), "expected") / SmallPortfolio.ROWS).isCloseTo(550, within(30.0));
        succeeding(data.build(out), words("--target premium --amount cost --control 0"));
        Table scored = score();
        assertThat(total(scored, "expected")).isCloseTo(total(scored, "cost"), withinPercentage(2));
    }

    @Test
    void theSavedWorkflowRepeatsTheBuild() {
        succeeding(data.build(out), "--seed", "7");
        Path again = folder.resolve("again");
        succeeding("run", out.resolve("workflow.knwf"), "--out", again);
        assertThat(again.toFile().list()).contains("units.csv", "tariff.csv");
        Arrays.stream(again.toFile().list())
                .filter(name -> !name.endsWith(".html"))
                .forEach(name -> assertThat(again.resolve(name)).hasSameBinaryContentAs(out.resolve(name)));
    }

    @Test
    void noSmoothingLeavesTheRelativitiesAsTheyAre() {
        succeeding(data.build(out), words("--method mvac --xi 0"));
        Table units = read(out.resolve("units.csv"));
        assertThat(units.numbers("smoothed")).isEqualTo(units.numbers("relativity"));
    }

    @ParameterizedTest
    @CsvSource({"--auxiliaries side", "--auxiliaries density --bands density=200"})
    void anAuxiliaryOfThePoliciesOrOfTheMapEntersTheRelativityAndNotTheTariff(String options) {
        succeeding(data.build(out), "--method", "mvac", words(options));
        double[] relativity = read(out.resolve("units.csv")).numbers("relativity");
        assertThat(relativity[5] / relativity[0]).isBetween(1.6, 2.4);
        assertThat(texts(read(out.resolve("tariff.csv")), "factor")).doesNotContain("side", "density");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                ",years,|,duration,|'years'|edited.csv",
                "(?m)^(3,.*),[\\d.]+(,\\d+,\\d+)$|$1,abc$2|'abc'|line 4",
                "(?m)^(3,.*),[\\d.]+(,\\d+,\\d+)$|$1,-1$2|negative|row 3",
                "(?m)^3,\\d+|3,99999|'99999'|--unmatched drop"
            })
    void badInputGivesOneMessageAndLeavesEarlierOutputWhole(
            String pattern, String replacement, String what, String where) throws IOException {
        SmallPortfolio bad = data.edited(text -> text.replaceFirst(pattern, replacement));
        assertThat(refused(bad.build(out))).contains(what, where);
        assertThat(out).doesNotExist();
        Files.writeString(Files.createDirectory(out).resolve("units.csv"), "earlier");
        refused(bad.build(out));
        assertThat(out.toFile().list()).containsExactly("units.csv");
        assertThat(out.resolve("units.csv")).hasContent("earlier");
    }

    @Test
    void aLateFailureWritesNothing() throws IOException {
        Files.createDirectories(out.resolve("tariff.csv"));
        assertThat(refused(data.build(out))).contains("tariff.csv is a folder");
        assertThat(out.toFile().list()).containsExactly("tariff.csv");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--target severity|--amount",
                "--target size|frequency",
                "--control 1|below 1",
                "--method mvac --xi -1|at least 0",
                "--bands power|age=25",
                "--bands id=3,2|rising",
                "--method best|mvac",
                "--factors territory|Rename",
                "--set Nothing.k=1|matches no node",
                "--map-unit postcode|'postcode'"
            })
    void wrongUsageNamesTheFix(String options, String fix) {
        assertThat(refused(data.build(out), words(options))).contains(fix);
    }

    @Test
    void droppedRowsAreListedByBuildAndByScore() throws IOException {
        data = data.edited(text -> text.replaceFirst("(?m)^3,\\d+", "3,99999"));
        assertThat(succeeding(data.build(out), "--unmatched", "drop").err()).contains("Warning", "'99999'");
        assertThat(read(out.resolve("unmatched.csv")).numbers("source_row")).containsExactly(3);
        assertThat(score().rowCount()).isEqualTo(SmallPortfolio.ROWS - 1);
        assertThat(texts(read(folder.resolve("scored-unmatched.csv")), "id")).containsExactly("3");
    }

    @Test
    void lostZerosArePaddedOnRequestWithTheSameResult() throws IOException {
        succeeding(data.build(folder.resolve("clean")));
        data = data.edited(text -> text.replace(",010", ",10"));
        assertThat(refused(data.build(out))).contains("Leading zeros", "--pad-codes");
        succeeding(data.build(out), "--pad-codes", "5");
        assertThat(out.resolve("units.csv")).hasSameBinaryContentAs(folder.resolve("clean/units.csv"));
        assertThat(score().rowCount()).isEqualTo(SmallPortfolio.ROWS);
    }

    @Test
    void aFileFromAEuropeanSpreadsheetGivesTheSameResult() throws IOException {
        succeeding(data.build(folder.resolve("clean")));
        data = data.edited(text -> "\uFEFFMotor portfolio\r\n\r\n"
                + text.replace(',', ';').replace('.', ',').replace("\n", "\r\n").replace("zip", " ZIP "));
        succeeding(data.build(out));
        assertThat(out.resolve("tariff.csv")).hasSameBinaryContentAs(folder.resolve("clean/tariff.csv"));
    }

    @Test
    void aLevelThatTheTariffLacksFailsUnlessToldOtherwise() throws IOException {
        succeeding(data.build(out));
        Path policies =
                data.edited(text -> text.replaceFirst("diesel", "steam")).policies();
        List<Object> score =
                List.of("score", "--model", out, "--policies", policies, "--out", folder.resolve("scored.csv"));
        assertThat(refused(score)).contains("'steam'");
        assertThat(succeeding(score, "--unseen", "base-level").err()).contains("Warning", "1 row");
    }

    @Test
    void aTerritoryWithNoPolicyStillHasAPrice() throws IOException {
        SmallPortfolio whole = data;
        data = data.edited(text -> text.replaceAll("(?m)^\\d+,01036,.*\n", ""));
        succeeding(data.build(out), "--set", "Adjacency Builder.islands=keep_apart");
        data = whole;
        assertThat(Arrays.stream(score().numbers("expected")).boxed()).allMatch(expected -> expected > 0);
    }

    @ParameterizedTest
    @CsvSource({"side,2", "density,7", "territory,2"})
    void theCurrentZoningIsComparedAndItsImpactShown(String column, int zones) throws IOException {
        data = data.edited(text -> column.equals("territory") ? text.replace(",side,", ",territory,") : text);
        assertThat(succeeding(data.build(out), "--current", column).out()).contains("premium rises for");
        Table comparison = read(out.resolve("comparison.csv"));
        assertThat(texts(comparison, "zoning")).containsExactly("(none)", "proposed", "current");
        assertThat(comparison.numbers("territories")[2]).isEqualTo(zones);
        Table impact = read(out.resolve("impact.csv"));
        assertThat(total(impact, "proposed_premium")).isCloseTo(total(impact, "current_premium"), within(1e-6));
        assertThat(total(read(out.resolve("impact_distribution.csv")), "rows")).isEqualTo(SmallPortfolio.ROWS);
    }

    private Table score() {
        Path scored = folder.resolve("scored.csv");
        succeeding("score", "--model", out, "--policies", data.policies(), "--out", scored);
        return read(scored);
    }

    private static double rate(Table scored, String side) {
        Table rows = scored.select(IntStream.range(0, scored.rowCount())
                .filter(row -> side.equals(scored.column("side").text(row)))
                .toArray());
        return total(rows, "expected") / total(rows, "years");
    }
}
