package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.texts;
import static org.terrace.cli.Invocation.total;
import static org.terrace.cli.Invocation.words;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;

/** One command from simulated policies and claims of two perils to a tariff, held against the files and the known truth. */
class PremiumBuildTest {
    private static final List<String> PERILS = List.of("theft", "water");

    @TempDir
    static Path folder;

    private static Path model;
    private static Invocation run;

    @TempDir
    Path out;

    @BeforeAll
    static void simulateAndBuild() {
        succeeding("node", "Boundary Reader", "--set", "source=example", "--out", folder.resolve("map"));
        succeeding(
                "node",
                "Adjacency Builder",
                "--in",
                folder.resolve("map/units.csv"),
                "--out",
                folder.resolve("centroids"));
        succeeding(
                "node",
                "Peril Simulator",
                "--in",
                folder.resolve("centroids/units.csv"),
                "--set",
                "policies=120000",
                "--out",
                folder);
        model = folder.resolve("model");
        run = succeeding(
                build(folder.resolve("claims.csv"), model),
                words("--bands age=auto-falling --bounds 0.85,1.2 --max-jump 0.15 --folds 3"));
    }

    private static List<Object> build(Path claims, Path out) {
        return List.of(
                List.of(
                        "build",
                        "--policies",
                        folder.resolve("policies.csv"),
                        "--claims-file",
                        claims,
                        "--map",
                        folder.resolve("map/units.csv")),
                words(
                        "--policy policy --start start --end end --amount paid --peril peril --unit unit --factors cover --target premium --out"),
                out);
    }

    @Test
    void scoreChargesEachPerilWhatItCost() {
        succeeding(
                "score",
                "--model",
                model,
                "--policies",
                folder.resolve("policies.csv"),
                "--out",
                out.resolve("scored.csv"));
        Table scored = read(out.resolve("scored.csv"));
        Table claims = read(folder.resolve("claims.csv"));

        assertThat(total(scored, "expected")).isCloseTo(total(claims, "paid"), withinPercentage(1e-7));
        for (String peril : PERILS) {
            List<String> perils = texts(claims, "peril");
            Table own = claims.select(IntStream.range(0, perils.size())
                    .filter(row -> perils.get(row).equals(peril))
                    .toArray());
            assertThat(total(scored, "expected_" + peril)).isCloseTo(total(own, "paid"), withinPercentage(1e-7));
        }
    }

    @Test
    void eachKnownSurfaceIsRecovered() {
        Table units = read(model.resolve("units.csv"));
        Table all = read(folder.resolve("units.csv"));
        Table truth = all.select(Units.of(all, "unit").locate(units.column("unit")));
        for (String peril : PERILS) {
            Map.of("frequency", 0.85, "severity", 0.6)
                    .forEach((part, least) -> assertThat(new PearsonsCorrelation()
                                    .correlation(
                                            units.numbers(part + "_relativity_" + peril),
                                            truth.numbers("true_" + part + "_" + peril)))
                            .as("%s of %s", part, peril)
                            .isGreaterThan(least));
        }
    }

    @Test
    void theLimitsHoldAndTheRelativitiesAverageOne() {
        Table territories = read(model.resolve("territories.csv"));
        double[] relativities = territories.numbers("relativity");
        Table units = read(model.resolve("units.csv"));
        double[] ofUnit = territories
                .select(Units.of(territories, "territory").locate(units.column("territory")))
                .numbers("relativity");
        Table pairs = read(model.resolve("adjacency.csv"));
        int[] first = Units.of(units, "unit").locate(pairs.column("unit"));
        int[] second = Units.of(units, "unit").locate(pairs.column("neighbour"));

        assertThat(StatUtils.min(territories.numbers("indicated"))).isLessThan(0.85);
        assertThat(StatUtils.min(relativities)).isEqualTo(0.85);
        assertThat(StatUtils.max(relativities)).isLessThanOrEqualTo(1.2);
        assertThat(IntStream.range(0, first.length)
                        .mapToDouble(i -> Math.abs(Math.log(ofUnit[first[i]] / ofUnit[second[i]])))
                        .max()
                        .orElseThrow())
                .isCloseTo(Math.log(1.15), within(1e-9));
        assertThat(new Mean().evaluate(relativities, territories.numbers("exposure")))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void bandsThatMustFallDoSoInEachPeril() {
        for (Tariff peril :
                Tariff.fromTable(read(model.resolve("tariff.csv"))).byPeril().values()) {
            assertThat(List.copyOf(peril.relativities("age").values()))
                    .hasSizeGreaterThan(3)
                    .isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(peril.levels("age").stream()
                            .mapToDouble(row -> row.volume().claims())
                            .sum())
                    .isEqualTo(peril.base().volume().claims());
        }
    }

    @Test
    void theReportAndTheWorkbookShowTheEvidence() throws IOException {
        assertThat(run.out()).contains("120,000 rows to fit", "Folds", "Limits", "was paid");
        assertThat(model.resolve("report.html"))
                .content()
                .contains(
                        "which equals what was paid",
                        "Share of cost above it",
                        "What the limits cost",
                        "On 3 folds",
                        "Double lift",
                        "differ between the periods",
                        "Severity of water");
        try (ZipFile workbook = new ZipFile(model.resolve("tariff.xlsx").toFile())) {
            assertThat(workbook.getInputStream(workbook.getEntry("xl/workbook.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("Territory evidence", "Validation", "Double lift", "Periods", "Losses");
        }
        assertThat(read(model.resolve("periods.csv")).text("period").levels()).containsExactly("2021", "2022", "2023");
    }

    @Test
    void foldsInABuildGiveTheFigureOfCompare() {
        List<Object> compare = new ArrayList<>(build(folder.resolve("claims.csv"), out));
        compare.set(
                0,
                Stream.concat(
                                Stream.of("compare"),
                                ((List<?>) compare.get(0)).stream().skip(1))
                        .toList());
        succeeding(compare, words("--methods auto --folds 3 --cap 8000 --territories 8"));
        succeeding(build(folder.resolve("claims.csv"), out), words("--folds 3 --cap 8000 --territories 8"));

        // Only the loading of the held-out claims differs: that of each fold's training rows, or that of all rows.
        assertThat(read(out.resolve("validation.csv")).numbers("deviance_saved")[1])
                .isCloseTo(read(out.resolve("compare.csv")).numbers("deviance_saved")[0], withinPercentage(2));
    }

    @Test
    void aBaseTerritoryIsOneInEveryPerilAndChangesNoPrice() {
        Path plain = out.resolve("plain");
        succeeding(build(folder.resolve("claims.csv"), plain), "--territories", "5");
        succeeding(
                build(folder.resolve("claims.csv"), out),
                words("--territories 5 --base territory=4 --base cover=basic"));

        Tariff based = Tariff.fromTable(read(out.resolve("tariff.csv")));
        for (Tariff peril : based.byPeril().values()) {
            assertThat(peril.relativities("territory").get("4")).isCloseTo(1, within(1e-12));
            assertThat(peril.relativities("cover").get("basic")).isEqualTo(1);
        }
        Table before = read(plain.resolve("territories.csv"));
        Table after = read(out.resolve("territories.csv"));
        assertThat(MathArrays.ebeDivide(after.numbers("expected"), before.numbers("expected")))
                .containsOnly(new double[] {1}, within(1e-7));
        assertThat(after.numbers("relativity"))
                .containsExactly(
                        MathArrays.scale(1 / before.numbers("relativity")[3], before.numbers("relativity")),
                        within(1e-7));
    }

    @Test
    void aRarePerilAndAStrayClaimAreNamed() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("claims.csv")));
        IntStream.rangeClosed(1, 6)
                .forEach(line -> lines.set(line, lines.get(line).replaceFirst("theft|water", "<b>quake")));
        lines.add("nobody,2022-03-04,hail,700");

        Invocation rare = succeeding(
                build(Files.write(out.resolve("claims.csv"), lines), out.resolve("model")), "--control", "0");

        assertThat(rare.err())
                .contains("The peril '<b>quake' has", "priced without them", "The peril 'hail' cost nothing");
        assertThat(texts(read(out.resolve("model/unmatched_claims.csv")), "policy"))
                .containsExactly("nobody");
        assertThat(total(read(out.resolve("model/territories.csv")), "expected"))
                .isCloseTo(total(read(folder.resolve("claims.csv")), "paid"), withinPercentage(1e-7));
        assertThat(out.resolve("model/report.html"))
                .content()
                .contains("&lt;b&gt;quake")
                .doesNotContain("<b>quake");
    }

    @Test
    void aPerilThatACoverNeverHasIsNotChargedToIt() throws IOException {
        Table policies = read(folder.resolve("policies.csv"));
        Set<String> basic = IntStream.range(0, policies.rowCount())
                .filter(row -> "basic".equals(policies.column("cover").text(row)))
                .mapToObj(policies.column("policy")::text)
                .collect(Collectors.toSet());
        List<String> lines = Files.readAllLines(folder.resolve("claims.csv")).stream()
                .filter(line -> !(line.contains("theft")
                        && basic.contains(line.replaceFirst(",.*", "").replace("\"", ""))))
                .toList();

        assertThat(succeeding(build(Files.write(out.resolve("claims.csv"), lines), out.resolve("model")))
                        .err())
                .contains("not to be covered");
        Map<String, Tariff> perils =
                Tariff.fromTable(read(out.resolve("model/tariff.csv"))).byPeril();
        assertThat(perils.get("theft").relativities("cover").get("basic")).isZero();
        assertThat(perils.get("water").relativities("cover").get("basic")).isBetween(0.55, 0.8);
    }
}
