package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.terrace.cli.Invocation.assertAlike;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.refused;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terrace.engine.table.Table;

/** What must hold on any database: its cells give the results of the policies. */
abstract class CellsContract {
    private static final double TOLERANCE = 1e-7;
    static final List<String> COLUMNS =
            words("--unit zip --exposure years --claims n --amount cost --factors fuel --bands age=30,50");

    /** Figures that describe the computation rather than the model. */
    private static final Set<String> OF_THE_FIT = Set.of("iterations");

    @TempDir
    Path folder;

    SmallPortfolio portfolio;

    abstract String dialect();

    /** Runs the query on a view named policies of the CSV file, with zip as text, and writes the result as CSV. */
    abstract void run(String query, Path policies, Path cells) throws Exception;

    /** Adds several claims on one policy, a missing age and factor, and every kind of row that is left out. */
    @BeforeEach
    void writeMessyPolicies() throws IOException {
        portfolio = SmallPortfolio.writeTo(folder).edited(text -> text + """
                9001,01003,east,diesel,30,0.5,3,2100
                9002,01003,east,diesel,29,0.75,3,900
                9003,01004,east,,,1,1,500
                9004,01005,east,,50,1,2,700
                9005,01005,east,petrol,,1,0,
                9006,01005,east,petrol,,1,1,300
                9007,01001,west,petrol,40,0,1,800
                9008,01001,west,petrol,41,0,1,600
                9009,01001,west,petrol,42,0,0,0
                9010,01002,west,petrol,42,1,1,-50
                9011,01002,west,petrol,43,1,1,0
                9012,01002,west,petrol,44,1,1,
                9013,01002,west,petrol,45,1,0,250
                """);
    }

    Path cells(Path policies, Object... options) throws Exception {
        Path cells = folder.resolve("cells.csv");
        run(
                succeeding("sql", "--table", "policies", "--dialect", dialect(), List.of(options))
                        .out(),
                policies,
                cells);
        return cells;
    }

    List<Object> build(Path policies, String out) {
        return List.of(
                "build",
                "--policies",
                policies,
                "--map",
                portfolio.map(),
                "--territories",
                "4",
                "--out",
                folder.resolve(out));
    }

    @ParameterizedTest
    @CsvSource({
        "mvac,frequency",
        "mvac,severity",
        "mvac,premium",
        "auto,frequency",
        "auto,severity",
        "auto,premium",
        "whittaker,frequency",
        "jennings,severity"
    })
    void buildGivesTheResultsOfThePolicies(String method, String target) throws Exception {
        Path cells = cells(portfolio.policies(), COLUMNS, "--lots", "1");
        assertThat(read(cells).rowCount()).isLessThan(SmallPortfolio.ROWS / 10);
        List<String> options = words("--control 0 --cap none --method " + method + " --target " + target);
        Invocation ofRows = succeeding(build(portfolio.policies(), "rows"), COLUMNS, options);
        Invocation ofCells = succeeding(build(cells, "cells"), COLUMNS, options);
        for (String file : List.of("units.csv", "territories.csv", "tariff.csv", "comparison.csv")) {
            assertSame(file, target);
        }
        if (!method.equals("jennings")) {
            assertSame("territory_count.csv", target);
        }
        assertSame("losses.csv", target);
        assertThat(leftOut(ofCells)).isNotEmpty().isEqualTo(leftOut(ofRows));
        assertThat(ofCells.out()).contains("6,013 rows in ");
    }

    @ParameterizedTest
    @CsvSource({
        "GLM Learner,frequency",
        "GLM Learner,severity",
        "GLM Learner,premium",
        "Backfitting,severity",
        "MARS Grouping,premium",
        "Ward Grouping,severity",
        "Significance Grouping,severity",
        "Buhlmann-Straub,frequency",
        "Buhlmann-Straub,premium"
    })
    void aNodeGivesTheResultsOfThePolicies(String node, String target) throws Exception {
        Path cells = cells(portfolio.policies(), COLUMNS);
        List<String> settings = words("exposureColumn=years claimsColumn=n amountColumn=cost target=" + target
                + (node.startsWith("Buhlmann") ? "" : " factorColumns=fuel bands=age=50"));
        succeeding("node", node, "--in", portfolio.policies(), "--set", settings, "--out", folder.resolve("rows"));
        succeeding("node", node, "--in", cells, "--set", settings, "--out", folder.resolve("cells"));
        for (String file : folder.resolve("rows").toFile().list()) {
            assertSame(file, target);
        }
    }

    @Test
    void regionsAndTheSurfaceAreThoseOfThePolicies() throws Exception {
        Path cells = cells(portfolio.policies(), COLUMNS, "--factors", "side");
        List<String> response = words("--set exposureColumn=years claimsColumn=n amountColumn=cost target=severity");
        assertSameOutputs("Hierarchical Credibility", portfolio.policies(), cells, response, "regionColumn=side");
        succeeding("node", "Adjacency Builder", "--in", portfolio.map(), "--map-unit", "zip", "--out", folder);
        assertSameOutputs(
                "Spatial GLM",
                portfolio.policies(),
                cells,
                folder.resolve("units.csv"),
                folder.resolve("adjacency.csv"),
                words("--set exposureColumn=years claimsColumn=n factorColumns=fuel"));
    }

    @Test
    void foldsOfAKeptColumnAreThoseOfThePolicies() throws Exception {
        Path policies = portfolio
                .edited(text -> text.replaceAll("(?m)^\\d*[0-4],", "1,").replaceAll("(?m)^\\d*[5-9],", "2,"))
                .policies();
        succeeding("node", "Adjacency Builder", "--in", portfolio.map(), "--map-unit", "zip", "--out", folder);
        assertSameOutputs(
                "Cross Validation",
                policies,
                cells(policies, COLUMNS, "--factors", "id"),
                folder.resolve("units.csv"),
                folder.resolve("adjacency.csv"),
                words(
                        "--set exposureColumn=years claimsColumn=n factorColumns=fuel territories=3 foldsBy=column foldColumn=id"));
    }

    @Test
    void pricedCellsAreJudgedAsPricedPolicies() throws Exception {
        Path cells = cells(portfolio.policies(), COLUMNS);
        Path tariff = tariff("bands=age=50");
        List<String> response = words("--set exposureColumn=years claimsColumn=n");
        assertSameOutputs(
                "Unit Fit", priced(portfolio.policies(), tariff, "years"), priced(cells, tariff, "years"), response);
        assertSameOutputs(
                "Gini Comparison",
                priced(portfolio.policies(), tariff, ""),
                priced(cells, tariff, ""),
                response,
                "predictionColumns=expected");
    }

    @Test
    void otherLimitsAreRefusedWhereverTheyAreApplied() throws Exception {
        Path cells = cells(portfolio.policies(), COLUMNS);
        for (String terms : List.of("bands=age=40", "numericTerms=age=1", "factorColumns=age", "offsetColumn=age")) {
            assertThat(refused("node", "Tariff Predictor", "--in", cells, tariff(terms), "--out", folder))
                    .contains("'age'", "reach up to");
        }
        List<Object> bander = List.of("node", "Factor Bander", "--in", cells, "--out", folder, "--set");
        assertThat(refused(bander, "bands=age=40")).contains("reach up to");
        assertThat(refused(bander, "mode=equal_weight", "columns=age")).contains("reach up to");
        succeeding(bander, "bands=age=50");
        assertThat(Invocation.total(read(folder.resolve("bands.csv")), "rows"))
                .isEqualTo(read(portfolio.policies()).rowCount());
    }

    @Test
    void theRateImpactIsThatOnThePolicies() throws Exception {
        // In unit 01000 the many policies without a claim fill fewer cells than the few with one.
        Path policies = portfolio
                .edited(text -> text.replaceAll("(?m),01000,west,(.*,1,\\d+)$", ",01000,east,$1")
                        + "9020,01000,east,petrol,20,1,2,100\n")
                .policies();
        Path cells = cells(policies, COLUMNS, "--factors", "side", "--lots", "1");
        List<String> options = words("--method mvac --control 0 --current side");
        succeeding(build(policies, "rows"), COLUMNS, options);
        succeeding(build(cells, "cells"), COLUMNS, options);
        for (String file : List.of("impact.csv", "impact_distribution.csv", "impact_movers.csv")) {
            assertSame(file, "frequency");
        }
        assertThat(Files.readString(folder.resolve("cells/report.html"))).contains("all are accounted for");

        List<Object> impact =
                List.of("node", "Rate Impact", "--out", folder, "--in", cells, folder.resolve("cells/units.csv"));
        assertThat(refused(
                        impact,
                        folder.resolve("cells/tariff.csv"),
                        words("--set exposureColumn=years currentPremiumColumn=cost")))
                .contains("needs a row for each policy");
        assertThat(refused(
                        impact,
                        folder.resolve("cells/tariff.csv"),
                        "-",
                        tariff("bands=age=40"),
                        words("--set exposureColumn=years")))
                .contains("reach up to");
    }

    @Test
    void aKeptColumnGivesTheSameControlSample() throws Exception {
        Path policies = portfolio
                .edited(text -> text.replaceAll("(?m)^\\d*(\\d),", "$1,"))
                .policies();
        Path cells = cells(policies, COLUMNS, "--factors", "id", "--lots", "1");
        List<String> split = words("--method mvac --set *.splitBy=policy --set *.policyColumn=id --control 0.3");
        succeeding(build(policies, "rows"), COLUMNS, split);
        succeeding(build(cells, "cells"), COLUMNS, split);
        assertThat(read(folder.resolve("cells/comparison.csv")).numbers("deviance_saved")[1])
                .isPositive();
        assertSame("comparison.csv", "frequency");
    }

    @Test
    void lotsHoldBackPoliciesRatherThanCells() throws Exception {
        Path cells = cells(portfolio.policies(), COLUMNS);
        succeeding("node", "Exposure Split", "--in", cells, "--set", "exposureColumn=years", "--out", folder);
        Table control = read(folder.resolve("control.csv"));
        assertThat(control.text("cell_lot").levels()).hasSize(1);
        // The database draws with no seed. These bounds lie eight standard deviations out.
        assertThat(Invocation.total(control, "cell_rows")).isBetween(640.0, 1080.0);
    }

    @ParameterizedTest
    @CsvSource({"anderson", "jennings", "cart"})
    void methodsThatDrawTheirOwnSamplesRunOnLots(String method) throws Exception {
        Invocation run = succeeding(
                build(cells(portfolio.policies(), COLUMNS), "cells"), COLUMNS, "--method", method, "--control", "0");
        assertThat(run.out()).contains("6,013 rows in ");
        assertThat(Invocation.total(read(folder.resolve("cells/units.csv")), "claims"))
                .isEqualTo(Invocation.total(read(portfolio.policies()), "n")
                        - Invocation.unpaidClaims(folder.resolve("cells")));
    }

    @Test
    void aCapIsRefusedAndTheUsualOneIsSaidToBeLeftOut() throws Exception {
        List<Object> build =
                List.of(build(cells(portfolio.policies(), COLUMNS), "cells"), COLUMNS, "--target", "premium");

        assertThat(Invocation.refused(build, "--cap", "5000"))
                .contains("A cap on each claim needs a row for each policy", "--cap none");
        assertThat(succeeding(build).err()).contains("large ones are not capped");
        assertThat(Invocation.refused(build, "--policy", "zip", "--joined", "--peril", "fuel"))
                .contains("tariff cells");
    }

    @Test
    void crossValidationGoesByLots() throws Exception {
        List<String> settings = words("--set exposureColumn=years claimsColumn=n factorColumns=fuel --out");
        succeeding("node", "Validation Tables", "--in", portfolio.policies(), settings, folder.resolve("rows"));
        Path cells = cells(portfolio.policies(), COLUMNS);
        succeeding("node", "Validation Tables", "--in", cells, settings, folder.resolve("cells"));
        assertAlike(
                read(folder.resolve("cells/one-way.csv")),
                read(folder.resolve("rows/one-way.csv")).keep(List.of("level", "claims", "observed", "fitted")),
                TOLERANCE);
        succeeding("node", "CART Grouping", "--in", cells, settings, folder);
        assertThat(read(folder.resolve("candidates.csv")).numbers("held_out_saved")[1])
                .isPositive();

        Path oneLot = cells(portfolio.policies(), COLUMNS, "--lots", "1");
        for (String node : List.of("Validation Tables", "CART Grouping")) {
            assertThat(refused("node", node, "--in", oneLot, settings, folder)).contains("two lots");
        }
    }

    @Test
    void namesStayNames() throws Exception {
        String factor = "a\"; DROP TABLE `policies`; -- 100%s\\";
        Path policies = portfolio
                .edited(text -> text.replaceFirst(
                        "fuel,age,years,n,",
                        Matcher.quoteReplacement('"' + factor.replace("\"", "\"\"") + "\",c1,select,it's,")))
                .policies();
        Table cells = read(cells(
                policies,
                words("--unit zip --exposure select --claims it's --bands c1=30 --factors"),
                factor.replace("\\", "\\\\")));
        assertThat(cells.text(factor).levels()).containsExactlyInAnyOrder("diesel", "petrol");
        assertThat(Invocation.total(cells, "it's")).isEqualTo(Invocation.total(read(policies), "it's"));
    }

    @ParameterizedTest
    @CsvSource({"-1,0,years", ",0,years", "1,-1,n", "1,,n"})
    void aBadPolicyIsNotHiddenInASum(String years, String claims, String column) throws Exception {
        Path policies = portfolio
                .edited(text -> text + "9999,01001,west,petrol,40," + Objects.toString(years, "") + ","
                        + Objects.toString(claims, "") + ",0\n")
                .policies();
        assertThat(refused(build(cells(policies, COLUMNS), "cells"), COLUMNS))
                .containsPattern("'" + column + "' has ('-1'|no value)");
    }

    /** An offset is fitted to policies that all have an age. */
    private Path tariff(String terms) throws IOException {
        Path out = Files.createTempDirectory(folder, "tariff");
        Path policies = terms.startsWith("offset") ? SmallPortfolio.writeTo(out).policies() : portfolio.policies();
        succeeding(
                "node",
                "GLM Learner",
                "--in",
                policies,
                words("--set exposureColumn=years claimsColumn=n factorColumns=fuel"),
                terms,
                "--out",
                out);
        return out.resolve("tariff.csv");
    }

    private Path priced(Path policies, Path tariff, String weight) throws IOException {
        Path out = Files.createTempDirectory(folder, "priced");
        succeeding(
                "node", "Tariff Predictor", "--in", policies, tariff, "--set", "weightColumn=" + weight, "--out", out);
        return out.resolve("policies.csv");
    }

    /** Takes the node's further inputs and then its settings. */
    private void assertSameOutputs(String node, Path policies, Path cells, Object... rest) throws IOException {
        Path ofRows = Files.createTempDirectory(folder, "rows");
        Path ofCells = Files.createTempDirectory(folder, "cells");
        succeeding("node", node, "--out", ofRows, "--in", policies, List.of(rest));
        succeeding("node", node, "--out", ofCells, "--in", cells, List.of(rest));
        assertThat(ofRows.toFile().list())
                .isNotEmpty()
                .allSatisfy(file -> assertSame(ofRows.resolve(file), ofCells.resolve(file), false));
    }

    private void assertSame(String file, String target) {
        assertSame(
                folder.resolve("rows").resolve(file), folder.resolve("cells").resolve(file), target.equals("premium"));
    }

    private static void assertSame(Path ofRows, Path ofCells, boolean isTweedie) {
        Table expected = read(ofRows);
        Table actual = read(ofCells);
        List<String> compared = new ArrayList<>(expected.schema().names());
        compared.removeAll(OF_THE_FIT);
        for (String column : expected.schema().names()) {
            if (isTweedie && column.startsWith("aic")) {
                assertThat(actual.text(column).levels()).isEmpty();
                compared.remove(column);
            }
            // Cells do not tell how their policies differ in exposure, which this error depends on a little.
            if (column.endsWith("_saved_se") && compared.remove(column)) {
                assertAlike(actual, expected.keep(List.of(column)), 0.05);
            }
        }
        assertAlike(actual, expected.keep(compared), TOLERANCE);
    }

    private static List<String> leftOut(Invocation run) {
        return run.err()
                .lines()
                .filter(line -> line.contains("leaves out") || line.contains("Nothing was paid"))
                .map(line -> line.replaceAll(", first (in )?row \\d+", ""))
                .toList();
    }
}
