package org.terrace.nodes.model.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.Unseen;
import org.terrace.formats.table.Dialect;
import org.terrace.formats.table.TableFile;
import org.terrace.formats.table.TableOptions;
import org.terrace.nodes.StepRun;

class TariffExportStepTest {
    private static final int ROWS = 3000;
    private static final List<String> CODES =
            List.of("01730", "=1+1", "a,b", "<script>", "NA", "_x0041_", "tab\tand\u0001\rcontrol");
    private static final Table UNITS = zoning("1", "1", "=2", "=2", "3", "3", "3");
    private static final Table SEVERITY_UNITS = zoning("1", "2", "2", "2", "2", "1", "1");
    private static final Table POLICIES = simulate();

    @TempDir
    Path folder;

    private final TariffExportParameters parameters = new TariffExportParameters();

    @Test
    void multiplyingOutTheSheetsReproducesThePredictor() {
        Tariff tariff = fit(
                Target.FREQUENCY,
                UNITS,
                new Terms(List.of(new Terms.Categorical("cover"), bands("30, 50")), List.of(), null));
        export(tariff.toTable(), UNITS);
        double base = sheet("Base rate").numbers("base_rate")[0];
        Table factors = sheet("Factors");
        Table territories = sheet("Territories");
        Table units = sheet("Units");
        double[] expected = tariff.rates(zoned(UNITS), Unseen.FAIL, Monitor.silent());
        for (int row = 0; row < 300; row++) {
            double rate = base;
            double age = POLICIES.numbers("age")[row];
            for (int i = 0; i < factors.rowCount(); i++) {
                boolean applies = "age".equals(factors.column("factor").text(i))
                        ? !(age <= factors.numbers("lower")[i]) && !(age > factors.numbers("upper")[i])
                        : factors.column("level")
                                .text(i)
                                .equals(POLICIES.column("cover").text(row));
                rate *= applies ? factors.numbers("relativity")[i] : 1;
            }
            String territory = units.column("territory")
                    .text(Units.of(units, "unit")
                            .indexOf(POLICIES.column("unit").text(row)));
            assertThat(rate
                            * territories
                                    .numbers("relativity")[
                                    Units.of(territories, "territory").indexOf(territory)])
                    .isEqualTo(expected[row]);
        }
    }

    @Test
    void usersTextReadsBackUnchangedAndIsNoFormula() throws IOException {
        Tariff tariff = fit(Target.FREQUENCY, UNITS, Terms.of(new Terms.Categorical("cover")));
        export(tariff.toTable(), UNITS);
        byte[] first = Files.readAllBytes(folder.resolve(parameters.file));
        assertThat(sheet("Units").text("unit").levels()).containsExactlyInAnyOrderElementsOf(CODES);
        assertThat(Tariff.fromTable(sheet("Tariff table")).relativities("cover"))
                .isEqualTo(tariff.relativities("cover"));
        try (ZipFile zip = new ZipFile(folder.resolve(parameters.file).toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet4.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("t=\"s\"")
                    .doesNotContain("<f>");
        }
        export(tariff.toTable(), UNITS);
        assertThat(folder.resolve(parameters.file)).hasBinaryContent(first);
    }

    @Test
    void thePurePremiumIsFrequencyTimesSeverityWhateverTheirTerms() {
        List<Terms.Interaction> pair = List.of(new Terms.Interaction("cover", "age"));
        Tariff frequency = fit(
                Target.FREQUENCY,
                UNITS,
                new Terms(
                        List.of(new Terms.Categorical("cover"), bands("30, 50"), new Terms.Numeric("size", 2)),
                        pair,
                        null));
        Tariff severity = fit(
                Target.SEVERITY,
                SEVERITY_UNITS,
                new Terms(
                        List.of(new Terms.Categorical("cover"), bands("40, 50, 65"), new Terms.Numeric("size", 1)),
                        pair,
                        null));
        StepRun run = export(frequency.toTable(), UNITS, severity.toTable(), SEVERITY_UNITS);
        double[] counts = frequency.rates(zoned(UNITS), Unseen.FAIL, Monitor.silent());
        double[] amounts = severity.rates(zoned(SEVERITY_UNITS), Unseen.FAIL, Monitor.silent());
        Tariff premium = Tariff.fromTable(run.output(0));
        assertThat(premium.rates(zoned(run.output(1)), Unseen.FAIL, Monitor.silent()))
                .containsExactly(
                        IntStream.range(0, ROWS)
                                .mapToDouble(row -> counts[row] * amounts[row])
                                .toArray(),
                        within(1e-9));
        assertThat(premium.relativities("age"))
                .containsOnlyKeys("(-inf, 30]", "(30, 40]", "(40, 50]", "(50, 65]", "(65, inf)");
        assertThat(premium.relativities("territory")).containsOnlyKeys("1 x 1", "1 x 2", "=2 x 2", "3 x 2", "3 x 1");
    }

    @Test
    void wrongInputsNameTheFix() {
        Table frequency = fit(Target.FREQUENCY, UNITS, Terms.of()).toTable();
        assertThatThrownBy(() -> export(frequency, UNITS, frequency)).hasMessageContaining("severity tariff second");
        assertThatThrownBy(() -> export(frequency, SEVERITY_UNITS)).hasMessageContainingAll("'2'", "Territory Pricing");
        assertThat(folder).isEmptyDirectory();
    }

    private StepRun export(Table... inputs) {
        return StepRun.in(folder, new TariffExportStep(), parameters, inputs);
    }

    private Table sheet(String name) {
        return TableFile.read(
                folder.resolve(parameters.file),
                new TableOptions(
                        List.of(),
                        List.of(),
                        TableOptions.Others.GUESS,
                        new Dialect("", '\0', Dialect.DecimalMark.DETECT, 0, name, Dialect.NaText.DETECT)),
                Monitor.silent());
    }

    private static Terms.Variable bands(String limits) {
        return new Terms.Banded("age", Bands.parse("age", limits));
    }

    private static Tariff fit(Target target, Table units, Terms terms) {
        Model model = new Model(
                new Response(target, "exposure", "claims", "amount"),
                PowerFamily.of(target, 1.5),
                terms.with(new Terms.Categorical("territory")));
        return Glm.fit(zoned(units), model, Monitor.silent()).tariff(Glm.CONFIDENCE, Monitor.silent());
    }

    private static Table zoned(Table units) {
        return POLICIES.with(
                units.column("territory").select(Units.of(units, "unit").locate(POLICIES.column("unit"))));
    }

    private static Table zoning(String... territories) {
        return Table.of(TextColumn.of("unit", CODES), TextColumn.of("territory", territories));
    }

    private static Table simulate() {
        Random random = new Random(1);
        double[] claims = random.ints(ROWS, 0, 2).asDoubleStream().toArray();
        return Table.of(
                TextColumn.ofCodes("unit", random.ints(ROWS, 0, CODES.size()).toArray(), CODES),
                TextColumn.ofCodes("cover", random.ints(ROWS, 0, 3).toArray(), List.of("=A1", "+x", "a,\"b\"")),
                NumberColumn.ofIntegers("age", random.ints(ROWS, 18, 80).toArray()),
                NumberColumn.of("size", random.doubles(ROWS).toArray()),
                NumberColumn.of("exposure", random.doubles(ROWS, 0.5, 1).toArray()),
                NumberColumn.of("claims", claims),
                NumberColumn.of(
                        "amount",
                        Arrays.stream(claims)
                                .map(count -> count * (10 + 90 * random.nextDouble()))
                                .toArray()));
    }
}
