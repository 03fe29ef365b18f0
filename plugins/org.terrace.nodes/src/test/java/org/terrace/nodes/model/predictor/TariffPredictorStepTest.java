package org.terrace.nodes.model.predictor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.Tariff;
import org.terrace.formats.table.CsvWriter;
import org.terrace.formats.table.TableFile;
import org.terrace.nodes.StepRun;

class TariffPredictorStepTest {
    private static final Table TARIFF = Table.of(
            TextColumn.of("factor", "(base)", "zone", "zone", "zone", "age", "age"),
            TextColumn.of("level", "(base)", "01", "2", "0.5", "young", "old"),
            TextColumn.of("kind", "base", "level", "level", "level", "band", "Band"),
            TextColumn.of("status", null, "base", null, null, null, null),
            TextColumn.of("lower", null, "", null, null, "17", "30"),
            TextColumn.of("upper", null, null, null, null, "30", null),
            NumberColumn.of("relativity", 10, 2, 3, 5, 7, 1));

    private final TariffPredictorParameters parameters = new TariffPredictorParameters();

    @Test
    void aTariffWrittenInASpreadsheetAppliesToRawColumns() {
        parameters.weightColumn = "years";
        Table policies = Table.of(
                TextColumn.of("Zone", "01", "2.0", "0.50"),
                NumberColumn.of("age", 30, 30.5, 99),
                NumberColumn.of("years", 1, 2, 0.5));
        assertThat(expected(policies, TARIFF)).containsExactly(140, 60, 25);
        Tariff tariff = Tariff.fromTable(TARIFF);
        assertThat(tariff.columns()).containsExactly("zone", "age");
        assertThat(tariff.numberColumns()).containsExactly("age");
        assertThat(tariff.relativities("zone")).isEqualTo(Map.of("01", 2.0, "2", 3.0, "0.5", 5.0));
    }

    @Test
    void unseenLevelsFailOrAreCounted() {
        Table policies = Table.of(TextColumn.of("zone", "2", "1", "2", null), NumberColumn.of("age", 40, 40, 17, 40));
        assertThatThrownBy(() -> expected(policies, TARIFF))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("3 rows, first row 2", "'zone' is '1', '(missing)'", "'age' is '17'");
        parameters.unseen = TariffPredictorParameters.UnseenLevels.BASE_LEVEL;
        assertThat(expected(policies, TARIFF)).containsExactly(30, 20, 30, 20);
        parameters.unseen = TariffPredictorParameters.UnseenLevels.MISSING;
        StepRun run = StepRun.of(new TariffPredictorStep(), parameters, policies, TARIFF);
        assertThat(run.output(0).numbers("expected")).containsExactly(30, Double.NaN, Double.NaN, Double.NaN);
        assertThat(run.warnings()).singleElement().asString().contains("3 rows");
    }

    @Test
    void aBrokenTariffIsRefused() {
        Table policies = Table.of(TextColumn.of("zone", "2"), NumberColumn.of("age", 40));
        Map.of(
                        "'-1' in row 3", TARIFF.with(NumberColumn.of("relativity", 10, 2, -1, 5, 7, 1)),
                        "no value in row 2", TARIFF.with(NumberColumn.of("relativity", 10, Double.NaN, 1, 5, 7, 1)),
                        "overlaps", TARIFF.with(TextColumn.of("upper", null, null, null, null, "35", null)),
                        "'2' twice", TARIFF.select(new int[] {0, 2, 2}),
                        "no row of the kind 'base'", TARIFF.select(new int[] {1, 2}),
                        "Update Terrace", TARIFF.with(NumberColumn.of("format", 3, 3, 3, 3, 3, 3)),
                        "needs the column 'area'",
                                TARIFF.with(TextColumn.of("factor", "", "area", "area", "area", "age", "age")))
                .forEach((message, tariff) -> assertThatThrownBy(() -> expected(policies, tariff))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    @Test
    void aBaseRateAloneReachesEveryRow() {
        assertThat(expected(Table.of(NumberColumn.of("any", 1, 2)), TARIFF.select(new int[] {0})))
                .containsExactly(10, 10);
    }

    @Test
    void aFittedTariffSurvivesAFileSortingAndFifteenDigits(@TempDir Path folder) {
        Random random = new Random(1);
        List<String> names = List.of("=1+1", "a,b", "<script>", "007");
        Table policies = Table.of(
                TextColumn.ofCodes("name", random.ints(500, -1, 4).toArray(), names),
                TextColumn.ofCodes("class", random.ints(500, 0, 3).toArray(), List.of("01", "02", "03")),
                NumberColumn.of("age", random.doubles(500, 18, 80).toArray()),
                NumberColumn.of("value", random.doubles(500, 1e4, 1e6).toArray()),
                NumberColumn.of("known", random.doubles(500, -1, 1).toArray()),
                NumberColumn.ofIntegers("claims", random.ints(500, 0, 4).toArray()));
        Terms terms = new Terms(
                List.of(
                        new Terms.Categorical("name"),
                        new Terms.Categorical("class"),
                        new Terms.Banded("age", Bands.parse("age", "25.5, 60")),
                        new Terms.Numeric("value", 3)),
                List.of(new Terms.Interaction("age", "class"), new Terms.Interaction("value", "name")),
                new Terms.Offset("known", false));
        Glm glm = Glm.fit(
                policies, new Model(Response.frequency("", "claims"), new PowerFamily(1), terms), Monitor.silent());
        Table tariff = glm.tariff(Glm.CONFIDENCE, Monitor.silent()).toTable();
        double[] rounded = Arrays.stream(tariff.numbers("relativity"))
                .map(value -> new BigDecimal(value, new MathContext(15)).doubleValue())
                .toArray();
        Path file = folder.resolve("tariff.csv");
        CsvWriter.write(
                tariff.with(NumberColumn.of("relativity", rounded))
                        .select(IntStream.range(0, rounded.length)
                                .map(row -> rounded.length - 1 - row)
                                .toArray()),
                file);
        // No two policies share a value, so each is a cell of its own, in order.
        assertThat(expected(policies, TableFile.read(file, List.of(), List.of(), Monitor.silent())))
                .containsExactly(glm.means(), within(1e-9));
    }

    private double[] expected(Table policies, Table tariff) {
        return StepRun.of(new TariffPredictorStep(), parameters, policies, tariff)
                .output(0)
                .numbers("expected");
    }
}
