package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.terrace.cli.Invocation.assertAlike;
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
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.testing.Locations;

/** The options for claims, caps, limits and the tariff in force, on small portfolios whose answers can be worked out. */
class PremiumOptionsTest {
    private static final List<String> PREMIUM = words("--amount cost --target premium");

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
    @CsvSource(
            delimiter = '|',
            value = {
                "nr,zip,years;1,01000,1;2,01001,1;3,01002,2 | --exposure years --claims-file CLAIMS --policy nr",
                "nr,zip,from,to;1,01000,31.12.2022,31.12.2023;2,01001,1.1.2023,1.1.2024;3,01002,1.1.2021,1.1.2023 | --start from --end to --claims-file CLAIMS --policy nr",
                "nr,zip,years,n,paid;1,01000,1,2,1200;2,01001,1,,;3,01002,2,1,900 | --exposure years --claims n",
                "nr,zip,years,n,paid;1,01000,1,1,500;1,01000,1,1,700;2,01001,1,0,0;3,01002,2,1,900 | --exposure years --claims n --policy nr --joined",
                "nr,zip,years,paid;1,01000,1,500;1,01000,1,700;2,01001,1,;3,01002,2,900 | --exposure years --policy nr --joined"
            })
    void threeClaimsOnFourYearsHoweverTheyAreHeld(String policies, String options) throws IOException {
        Path claims = Files.writeString(folder.resolve("claims.csv"), "nr,paid\n1,500\n1,700\n3,900\n");
        List<Object> build =
                List.of(small(policies), words(options.replace("CLAIMS", claims.toString())), "--amount", "paid");

        succeeding(build);
        assertThat(tariff().base().relativity()).isCloseTo(0.75, within(1e-9));
        succeeding(build, "--target", "premium");
        assertThat(tariff().base().relativity()).isCloseTo(525, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--exposure years --claims n | --joined",
                "--exposure years --claims n --policy policy | --joined",
                "--exposure from,to --claims n | --start and --end",
                "--exposure to --claims n | --start and --end",
                "--claims n | --exposure",
                "--exposure years --claims claims.csv | --claims-file",
                "--exposure years --claims-file claims.csv | --policy",
                "--exposure years --claims n --amount n --peril zip | --claims-file",
                "--start from --claims n | --start and --end go together"
            })
    void aMistakeNamesTheOptionThatMendsIt(String options, String fix) throws IOException {
        String rows = ",01000,1,2023-01-01,2024-01-01,";
        assertThat(refused(
                        small("policy,zip,years,from,to,n;1" + rows + "1;1" + rows + "1;2" + rows + "0"),
                        words(options)))
                .contains(fix);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--bounds 1.1,1.5 | 1.1",
                "--bounds 1.5,0.6 | 1.5",
                "--bounds 0.6 | two numbers",
                "--max-jump=-0.1 | --max-jump",
                "--cap 0.99 | 99.5%",
                "--cap 120% | at most 100",
                "--base territory=9 | no territory '9'",
                "--base zip=12345 | no unit '12345'",
                "--base side=east | not a factor",
                "--bands years=automatic | auto-rising"
            })
    void whatCannotBeMetIsRefusedWithTheReason(String options, String reason) {
        assertThat(refused(data.build(out), PREMIUM, words(options))).contains(reason);
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "auto,frequency-severity",
        "auto,tweedie",
        "mvac,frequency-severity",
        "mvac,tweedie",
        "anderson,frequency-severity"
    })
    void everyWayOfPricingChargesWhatWasPaidWithinItsBounds(String method, String model) throws IOException {
        data = data.edited(
                text -> text
                        + "7001,01000,west,petrol,40,1,1,-900\n7002,01003,east,petrol,40,0,1,500\n7003,01003,east,diesel,40,1,2,4000000\n");
        succeeding(
                data.build(out),
                PREMIUM,
                words("--control 0 --bounds 0.9,1.1 --method " + method + " --premium-model " + model));
        succeeding("score", "--model", out, "--policies", data.policies(), "--out", folder.resolve("scored.csv"));

        assertThat(total(read(folder.resolve("scored.csv")), "expected"))
                .isCloseTo(total(read(data.policies()), "cost"), withinPercentage(1e-7));
        assertThat(tariff().relativities("territory").values())
                .hasSize(4)
                .allMatch(value -> value >= 0.9 && value <= 1.1);
    }

    @ParameterizedTest
    @CsvSource({"800,800", "p50,", "50%,", "none,"})
    void aCapIsAnAmountAPercentileOrNone(String option, Double amount) {
        succeeding(data.build(out), PREMIUM, "--control", "0", "--cap", option);

        double[] sizes = Arrays.stream(read(data.policies()).numbers("cost"))
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        double cap = amount != null ? amount : option.equals("none") ? Double.NaN : sizes[(sizes.length - 1) / 2];
        Table losses = read(out.resolve("losses.csv"));
        assertThat(losses.numbers("cap")).containsExactly(cap);
        assertThat(losses.numbers("claims_above_cap")[0])
                .isEqualTo(Arrays.stream(sizes).filter(size -> size > cap).count());
    }

    @Test
    void theHeadlineIsTheSameInAnyCurrency() throws IOException {
        succeeding(data.build(out), PREMIUM);
        Table euros = read(out.resolve("validation.csv"));
        succeeding(
                data.edited(text -> text.replaceAll("(?m)(,1,\\d+)$", "$100")).build(out), PREMIUM);
        Table cents = read(out.resolve("validation.csv"));

        assertAlike(cents, euros.keep(List.of("share_saved", "share_saved_se", "gini")), 1e-6);
        assertThat(cents.numbers("deviance_saved")[1])
                .isCloseTo(10 * euros.numbers("deviance_saved")[1], withinPercentage(1e-4));
        assertThat(read(out.resolve("comparison.csv")).numbers("share_saved")[1])
                .isCloseTo(cents.numbers("share_saved")[1], within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"frequency-severity", "tweedie"})
    void oneTerritoryIsOneAndSavesNothing(String model) {
        List<Object> build = new ArrayList<>(data.build(out));
        build.set(build.indexOf("--territories") + 1, "1");
        succeeding(build, PREMIUM, "--premium-model", model);

        assertThat(tariff().relativities("territory").get("1")).isCloseTo(1, within(1e-12));
        for (String file : List.of("validation.csv", "comparison.csv")) {
            assertThat(read(out.resolve(file)).numbers("deviance_saved")[1]).isCloseTo(0, within(1e-6));
        }
    }

    @Test
    void relativitiesAverageOneWithANumericAuxiliary() {
        succeeding(data.build(out), words("--auxiliaries density --set *.numericTerms=density=1 --control 0"));

        for (String file : List.of("units.csv", "territories.csv")) {
            Table table = read(out.resolve(file));
            assertThat(new Mean().evaluate(table.numbers("relativity"), table.numbers("exposure")))
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void claimsWithNoRecognisedDateAreNotJoinedInSilence() throws IOException {
        Path claims = Files.writeString(folder.resolve("claims.csv"), "nr,survenance\n1,2023-05-01\n2,2019-05-01\n");
        List<Object> build = List.of(
                small("nr,zip,from,to;1,01000,2023-01-01,2024-01-01;2,01001,2023-01-01,2024-01-01"),
                words("--start from --end to --policy nr --claims-file"),
                claims);

        assertThat(succeeding(build).err())
                .contains("no column of the claims is taken as their date", "'survenance'", "--claim-date");
        assertThat(succeeding(build, "--claim-date", "survenance").err()).doesNotContain("is taken as their date");
        assertThat(tariff().base().relativity()).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aCurrentPremiumThatIsNotEarnedIsNoticed() throws IOException {
        data = data.edited(text -> text.replaceAll("(?m)(\\d)$", "$1,300").replaceFirst("cost\n", "cost,annual\n"));

        assertThat(succeeding(data.build(out), "--current-premium", "annual").err())
                .contains("'annual' does not fall with the exposure");
        assertThat(succeeding(data.build(out), "--current-premium", "years").err())
                .doesNotContain("does not fall");
    }

    @Test
    void aProductOfTariffsThatCountDifferentClaimsWarns() throws IOException {
        Path policies = Files.writeString(
                folder.resolve("nil.csv"), "exposure,claims,amount\n1,1,1000\n1,1,3000\n1,1,0\n1,1,0\n4,0,0\n");
        for (String rule : List.of("counted", "left_out")) {
            for (String target : List.of("frequency", "severity")) {
                succeeding(
                        "node",
                        "GLM Learner",
                        "--in",
                        policies,
                        "--set",
                        "target=" + target,
                        "nilClaims=" + rule,
                        "--out",
                        folder.resolve(target));
            }
            Invocation export = succeeding(
                    "node",
                    "Tariff Export",
                    "--in",
                    folder.resolve("frequency/tariff.csv"),
                    "-",
                    folder.resolve("severity/tariff.csv"),
                    "--out",
                    out);

            assertThat(export.err().contains("count different claims")).isEqualTo(rule.equals("counted"));
            assertThat(tariff().base().relativity()).isCloseTo(rule.equals("counted") ? 1000 : 500, within(1e-6));
        }
    }

    @Test
    void filedRelativitiesAndPremiumsStandInForTheRefit() throws IOException {
        data = data.edited(text -> text.replaceFirst("cost\n", "cost,filed\n")
                .replaceAll("(?m)^(.*east.*)$", "$1,0.5")
                .replaceAll("(?m)^(.*west.*)$", "$1,1"));
        Path filed = Files.writeString(folder.resolve("filed.csv"), "note;side;relativity\nx;east;0,5\ny;west;1,0\n");
        List<Double> behind = new ArrayList<>();
        for (String current : List.of(
                "--current side",
                "--current-relativities filed",
                "--current side --current-relativities " + filed,
                "--current-premium filed")) {
            succeeding(data.build(out), words(current));
            behind.add(read(out.resolve("validation.csv")).numbers("share_behind")[2]);
            assertThat(texts(read(out.resolve("double_lift.csv")), "against")).containsOnly("current");
            assertThat(out.resolve("impact.csv")).exists();
        }

        // The filed relativities are the wrong way round, and a refit of their zones is the true model.
        assertThat(behind.get(0)).isLessThan(0.01);
        assertThat(behind.get(1)).isGreaterThan(0.1).isCloseTo(behind.get(2), within(1e-12));
        assertThat(behind.get(3)).isGreaterThan(0.1);
        Files.writeString(filed, "side,relativity\neast,0.5\n");
        assertThat(refused(data.build(out), "--current", "side", "--current-relativities", filed))
                .contains("no relativity for 1 zone: 'west'");
    }

    @ParameterizedTest
    @MethodSource("org.terrace.cli.methods.Methods#names")
    void everyMethodTakesFoundBandsACapAndFolds(String method) {
        succeeding(
                data.build(out),
                PREMIUM,
                words("--bands years=auto --folds 2 --method " + method),
                method.equals("car") ? words("--set *.sweeps=100 --set *.warmUp=100") : List.of());

        Table verdict = read(out.resolve("validation.csv"));
        assertThat(texts(verdict, "tested_on")).containsOnly("2 folds");
        assertThat(verdict.numbers("actual_to_expected")[1]).isBetween(0.9, 1.1);
    }

    @Test
    void onBelgiumTheFactorsAreTheProductOfRsTwoModels() {
        Path belgium = Locations.shared("data/be_mtpl97");
        succeeding(
                List.of(
                        "build",
                        "--policies",
                        belgium.resolve("policies.csv.gz"),
                        "--map",
                        belgium.resolve("municipalities.geojson"),
                        "--out",
                        out),
                words(
                        "--unit postcode --exposure expo --claims nclaims --amount amount --target premium --cap none --control 0 --factors coverage,fuel"
                                + " --bands ageph=25,30,35,50,60,70 --bands bm=0,2,5,8,11 --bands power=40,55,75 --set penalties=given --set structuredPenalty=0"));

        Table frequency = read(Locations.shared("reference/belgium/glm_poisson.csv"));
        Table severity = read(Locations.shared("reference/belgium/glm_gamma.csv"));
        List<TariffRow> fitted = tariff().rows().stream()
                .filter(row -> row.status() == TariffRow.Status.FITTED)
                .toList();
        assertThat(fitted).hasSize(frequency.rowCount() - 1);
        for (int row = 1; row < frequency.rowCount(); row++) {
            TariffRow.Estimate product = fitted.get(row - 1).estimate();
            assertThat(product.value())
                    .isCloseTo(frequency.numbers("estimate")[row] + severity.numbers("estimate")[row], within(1e-6));
            assertThat(product.standardError())
                    .isCloseTo(Math.hypot(frequency.numbers("se")[row], severity.numbers("se")[row]), within(1e-6));
        }
    }

    private List<Object> small(String policies) throws IOException {
        Path file = Files.writeString(folder.resolve("small.csv"), policies.replace(';', '\n') + "\n");
        return List.of("build", "--policies", file, "--map", data.map(), words("--unit zip --control 0 --out"), out);
    }

    private Tariff tariff() {
        return Tariff.fromTable(read(out.resolve("tariff.csv")));
    }
}
