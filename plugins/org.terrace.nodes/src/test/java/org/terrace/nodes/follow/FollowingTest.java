package org.terrace.nodes.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.node.DefaultNodeFactory;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.Tariff;
import org.terrace.nodes.credibility.backfitting.BackfittingFactory;
import org.terrace.nodes.data.lookup.UnitLookupFactory;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingText;
import org.terrace.nodes.marks.ColumnMarks;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.marks.Lines;
import org.terrace.nodes.marks.Origin;
import org.terrace.nodes.model.definition.ModelDefinitionFactory;
import org.terrace.nodes.model.glm.GlmLearnerFactory;
import org.terrace.nodes.model.predictor.TariffPredictorFactory;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.Host;
import org.terrace.nodes.step.MarkedTable;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.Workspace;
import org.terrace.nodes.territories.pricing.TerritoryPricingFactory;
import org.terrace.nodes.territories.zones.ZoneBandingFactory;

/** What KNIME's own nodes do to a column's marks is done by hand here, and for real in the integration tests. */
class FollowingTest {
    private static final Workspace WORKSPACE = Workspace.in(() -> Path.of(""));

    // Frequency is 0.1 for petrol and 0.3 for diesel. Severity is 100 and 200.
    private static final MarkedTable POLICIES = MarkedTable.of(Table.of(
            TextColumn.of("place", "a", "a", "b", "b"),
            TextColumn.of("fuel", "petrol", "diesel", "petrol", "diesel"),
            NumberColumn.of("time", 20, 10, 20, 10),
            NumberColumn.of("n", 2, 3, 2, 3),
            NumberColumn.of("money", 200, 600, 200, 600)));

    private static final MarkedTable UNITS = MarkedTable.of(Table.of(
            TextColumn.of("unit", "a", "b"), TextColumn.of("territory", "1", "2"), NumberColumn.of("density", 5, 50)));

    private final List<String> warnings = new ArrayList<>();

    @Test
    void aNewNodeFollowsTheModelThatReachesIt() {
        assertThat(diesel(run(node(GlmLearnerFactory.class), declared()), "fuel"))
                .isCloseTo(3, within(1e-9));
        assertThat(diesel(run(node(GlmLearnerFactory.class), declared("target=severity")), "fuel"))
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void renamedColumnsAreFollowedEvenWhenTheySwapNames() {
        MarkedTable policies = renamed(declared(), Map.of("fuel", "engine", "time", "n", "n", "time"));

        assertThat(diesel(run(node(GlmLearnerFactory.class), policies), "engine"))
                .isCloseTo(3, within(1e-9));
    }

    @Test
    void aColumnThatWasMadeAnewIsFoundByItsName() {
        MarkedTable policies = declared();
        Map<String, Map<String, String>> marks = new HashMap<>(policies.marks().byColumn());
        marks.remove("fuel");

        assertThat(diesel(
                        run(node(GlmLearnerFactory.class), new MarkedTable(policies.table(), new ColumnMarks(marks))),
                        "fuel"))
                .isCloseTo(3, within(1e-9));
    }

    @Test
    void aLostColumnOrALostModelStopsTheNode() {
        BoundStep<?> glm = node(GlmLearnerFactory.class);
        MarkedTable policies = declared();
        run(glm, policies);

        assertThatThrownBy(() ->
                        run(glm, new MarkedTable(policies.read(List.of("time", "n", "money")), policies.marks())))
                .hasMessageContainingAll(
                        "'fuel'", "'Factors' (factorColumns) in Model Definition", "does not reach this node");
        assertThatThrownBy(() -> run(glm, POLICIES))
                .hasMessageContainingAll("carry no model", "'Model from' (modelSource) to Own settings");
    }

    @Test
    void columnsOfTwoModelsAreRefusedUntilAnotherDefinition() {
        MarkedTable joined = new MarkedTable(
                POLICIES.table(),
                declared()
                        .marks()
                        .with("money", declared("target=severity").marks().of("money")));

        assertThatThrownBy(() -> run(node(GlmLearnerFactory.class), joined))
                .hasMessageContaining("2 different Model Definitions");
        assertThat(diesel(run(node(GlmLearnerFactory.class), run(definition(), joined)), "fuel"))
                .isCloseTo(3, within(1e-9));
    }

    @Test
    void aNodeWithItsOwnModelKeepsIt() {
        BoundStep<?> glm = node(GlmLearnerFactory.class, "exposureColumn=time", "claimsColumn=n");

        assertThat(Tariff.fromTable(run(glm, declared()).table()).columns()).isEmpty();
    }

    @Test
    void aMistakeInTheModelShowsOnItsDefinition() {
        assertThatThrownBy(() -> declared("target=premium", "amountColumn="))
                .hasMessageContaining("No column is chosen for 'Amount' (amountColumn). ");
        assertThatThrownBy(() -> declared("bands=fuel=1"))
                .hasMessageContainingAll("'fuel'", "'Bands' (bands) needs numbers");
    }

    @Test
    void auxiliariesEnterTheUnitsAndNotTheTariff() {
        MarkedTable policies = run(definition("auxiliaryColumns=density", "bands=density=10"), POLICIES, UNITS);
        MarkedTable units = run(node(BackfittingFactory.class), policies, UNITS);
        MarkedTable tariff = run(node(TerritoryPricingFactory.class), policies, units);

        assertThat(units.schema().names()).contains("auxiliary_effect");
        assertThat(Tariff.fromTable(tariff.table()).columns()).containsExactly("fuel", "territory");
        assertThat(warnings).noneMatch(warning -> warning.contains("Two models"));
    }

    @Test
    void resultsRememberWhatMadeThem() {
        MarkedTable units = run(node(BackfittingFactory.class, "maxIterations=77"), declared(), UNITS);

        Origin origin = Origin.of(units, "relativity").orElseThrow();
        assertThat(origin.node()).isEqualTo("Backfitting");
        assertThat(origin.settings()).contains(entry("maxIterations", "77"), entry("exposureColumn", "time"));
        assertThat(origin.model().parts()).contains(entry("target", "frequency"), entry("factors", "fuel"));
        assertThat(Origin.of(units, "density")).isEmpty();
    }

    @Test
    void resultsOfAnotherModelAreNamedButARenamingIsNoOtherModel() {
        MarkedTable units = run(node(BackfittingFactory.class), declared(), UNITS);
        warnings.clear();

        run(
                node(TerritoryPricingFactory.class),
                renamed(declared(), Map.of("fuel", "engine", "time", "n", "n", "time")),
                units);
        assertThat(warnings).isEmpty();
        run(node(TerritoryPricingFactory.class), declared("target=premium", "factorColumns="), units);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("'relativity' in the Units table, which Backfitting made")
                .contains("target: premium against frequency; factors: none against fuel.");
    }

    @Test
    void aTariffWarnsOfTerritoriesThatAnotherModelDrew() {
        MarkedTable drawn = run(
                node(ZoneBandingFactory.class, "priced=false", "territories=1"),
                run(node(BackfittingFactory.class), declared("target=severity"), UNITS));
        MarkedTable policies = run(node(UnitLookupFactory.class, "addedColumns=territory"), declared(), drawn);
        MarkedTable tariff = run(node(TerritoryPricingFactory.class, "valueColumn="), declared(), UNITS);
        warnings.clear();

        run(node(TariffPredictorFactory.class), policies, tariff);
        assertThat(warnings).singleElement().asString().contains("target: frequency against severity");
    }

    @Test
    void aGuessIsMadeAgainWhenTheWireIsCorrectedUnlessTheUserChose() {
        Header wrong = Header.of(
                Schema.of(ColumnSpec.text("code"), ColumnSpec.number("relativity"), ColumnSpec.number("weight")));
        Header right = Header.of(Schema.of(
                ColumnSpec.text("unit"),
                ColumnSpec.number("relativity"),
                ColumnSpec.number("smoothed"),
                ColumnSpec.number("exposure")));
        BoundStep<?> step = node(ZoneBandingFactory.class);

        assertThat(step.guess(Map.of(0, wrong))).isEmpty();
        assertThat(step.settingsInUse(port -> true))
                .contains(entry("unitColumn", "code"), entry("valueColumn", "relativity"));
        set(step, "weightColumn=");
        assertThat(step.guess(Map.of(0, right)))
                .hasSize(2)
                .anyMatch(text -> text.contains("'smoothed' instead of 'relativity'"));
        assertThat(step.settingsInUse(port -> true))
                .contains(entry("unitColumn", "unit"), entry("valueColumn", "smoothed"), entry("weightColumn", ""));
    }

    @Test
    void aNodeOfTheFirstFormatNeitherGuessesNorStartsToFollow() {
        BoundStep<?> step = node(GlmLearnerFactory.class);
        step.parameters().formatVersion = 1;
        Map<String, String> before = step.settingsInUse(port -> true);

        step.guess(Map.of(0, renamed(declared(), Map.of("time", "expo"))));
        assertThat(step.settingsInUse(port -> true)).isEqualTo(before);
    }

    @Test
    void anyColumnNameSurvivesTheMarks() {
        String name = "a,b=c;d\\e %0A\nf";
        BoundStep<?> definition = definition();
        Setting.find(definition.step().parametersClass(), "factorColumns")
                .orElseThrow()
                .set(definition.parameters(), new String[] {name});
        MarkedTable policies = run(definition, renamed(POLICIES, Map.of("fuel", name)));

        assertThat(diesel(run(node(GlmLearnerFactory.class), policies), name)).isCloseTo(3, within(1e-9));
    }

    private MarkedTable declared(String... settings) {
        return run(definition(settings), POLICIES);
    }

    private static BoundStep<?> definition(String... settings) {
        BoundStep<?> step = node(
                ModelDefinitionFactory.class,
                "policyUnitColumn=place",
                "exposureColumn=time",
                "claimsColumn=n",
                "amountColumn=money",
                "factorColumns=fuel");
        return set(step, settings);
    }

    private static BoundStep<?> node(Class<? extends DefaultNodeFactory> factory, String... settings) {
        return set(BoundStep.withDefaults(NodeCatalog.of(factory).step()), settings);
    }

    private static BoundStep<?> set(BoundStep<?> step, String... settings) {
        Lines.parse(String.join("\n", settings)).forEach((key, value) -> {
            Setting setting = Setting.find(step.step().parametersClass(), key).orElseThrow();
            setting.set(step.parameters(), SettingText.parse(setting, value));
        });
        return step;
    }

    /** Runs a node as KNIME does, guesses first, and returns its first output. */
    private MarkedTable run(BoundStep<?> step, MarkedTable... tables) {
        Map<Integer, MarkedTable> inputs = new HashMap<>();
        IntStream.range(0, tables.length).forEach(port -> inputs.put(port, tables[port]));
        step.guess(inputs);
        return step.run(inputs, WORKSPACE, Monitor.collecting(warnings::add), Host.NONE)
                .get(0);
    }

    private static MarkedTable renamed(MarkedTable table, Map<String, String> names) {
        Map<String, Map<String, String>> marks = new HashMap<>();
        table.marks().byColumn().forEach((name, own) -> marks.put(names.getOrDefault(name, name), own));
        return new MarkedTable(
                Table.of(table.table().columns().stream()
                        .map(column -> column.named(names.getOrDefault(column.name(), column.name())))
                        .toList()),
                new ColumnMarks(marks));
    }

    private static double diesel(MarkedTable tariff, String factor) {
        Map<String, Double> relativities = Tariff.fromTable(tariff.table()).relativities(factor);
        return relativities.get("diesel") / relativities.get("petrol");
    }
}
