package org.terrace.engine.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.terrace.engine.credibility.Auxiliaries;
import org.terrace.engine.credibility.FactorsGivenUnits;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.simulation.SpatialPattern;
import org.terrace.engine.simulation.WaterDamage;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

class SpatialGlmTest {
    private static final SpatialGlm.Smoothing ESTIMATED = new SpatialGlm.Estimated(SpatialGlm.SIGNIFICANCE);
    private static final Model PLAIN = new Model(Fixtures.FREQUENCY, new PowerFamily(1), Terms.of());

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(Target.class)
    void matchesMgcvAtFixedPenalties(Target target) {
        SpatialGlm.Result fit = onGrid(Fixtures.POLICIES, withFactors(target), given(5, 20));

        Grid.assertAsInR(target.name(), "relativity", 1e-6, relativeToFirst(fit));
        Map<String, Double> fuel = fit.tariff().relativities("fuel");
        Grid.assertAsInR(target.name(), "fuel", 1e-6, fuel.get("p") / fuel.get("d"));
    }

    @Test
    void theStructuredPartAloneIsMgcvsMarkovRandomField() {
        Grid.assertAsInR(
                "structured",
                "relativity",
                1e-6,
                relativeToFirst(onGrid(Fixtures.POLICIES, withFactors(Target.FREQUENCY), given(5, 0))));
    }

    @Test
    void balancedPairsMatchMgcvWithThatPenaltyMatrix() {
        SpatialGlm.Smoothing balanced = new SpatialGlm.Given(Scales.ofPenalties(5, 0), PairWeights.BALANCED);

        Grid.assertAsInR(
                "balanced",
                "relativity",
                1e-6,
                relativeToFirst(onGrid(Fixtures.POLICIES, withFactors(Target.FREQUENCY), balanced)));
    }

    @Test
    void theLikelierPairWeightsAreTaken() {
        for (int column : new int[] {0, 3}) {
            Table policies = Grid.tilted(unit -> -0.5 * Math.abs(unit % 7 - column));
            PairWeights likelier = Stream.of(PairWeights.values())
                    .max(Comparator.comparingDouble(pairs ->
                            figure(onGrid(policies, PLAIN, new SpatialGlm.Estimated(1, List.of(pairs))), "chi2")))
                    .orElseThrow();

            assertThat(onGrid(policies, PLAIN, ESTIMATED)
                            .summary()
                            .column("pair_weights")
                            .text(0))
                    .isEqualToIgnoringCase(likelier.name());
        }
    }

    @Test
    void standardErrorsAndDegreesOfFreedomMatchMgcv() {
        SpatialGlm.Result fit = onGrid(Fixtures.POLICIES, PLAIN, given(5, 20));

        Grid.assertAsInR("plain", "standard_error", 1e-6, column(fit, "standard_error"));
        Grid.assertAsInR("plain", "df", 1e-6, figure(fit, "structured_df") + figure(fit, "unstructured_df"));
        Grid.assertAsInR(
                "plain", "df", 1e-6, Arrays.stream(column(fit, "credibility")).sum());
    }

    @Test
    void estimatedPenaltiesMatchMgcvsReml() {
        SpatialGlm.Result fit = onGrid(
                Grid.tilted(unit -> 0.3 * (unit % 7)), PLAIN, new SpatialGlm.Estimated(1, List.of(PairWeights.EQUAL)));

        Grid.assertAsInR(
                "reml", "penalty", 0.02, figure(fit, "structured_penalty"), figure(fit, "unstructured_penalty"));
        Grid.assertAsInR("reml", "relativity", 0.002, relativeToFirst(fit));
        assertThat(warnings).isEmpty();
    }

    @Property(tries = 30, seed = "1")
    void theSlopeIsThatOfTheMarginalLikelihood(@ForAll long seed, @ForAll @IntRange(min = 10, max = 20) int tenths) {
        Random random = new Random(seed);
        Field field = new Field(
                TestMaps.randomGraph(random, 25, 35),
                PairWeights.BALANCED,
                MapTermsTest.random(random, 25),
                new PowerFamily(tenths / 10.0),
                Monitor.silent());
        field.fit(
                random.doubles(25, 0.5, 9).toArray(), random.doubles(25, 0.1, 9).toArray());
        double[] scales = {0.2, 0.1, 0.05, 0.15};
        ToDoubleBiFunction<Integer, Double> moved = (part, step) -> {
            field.fit(Scales.of(Field.each(4, i -> scales[i] + (i == part ? step : 0))));
            return field.marginalLikelihood(1.5);
        };
        double[] differences =
                Field.each(4, part -> (moved.applyAsDouble(part, 1e-4) - moved.applyAsDouble(part, -1e-4)) / 2e-4);
        field.fit(Scales.of(scales));
        assertThat(field.slope(1.5).gradient()).containsExactly(differences, within(1e-3));
    }

    @Test
    void noPatternIsSeldomInventedAndThenTheSurfaceIsExactlyFlat() {
        int flat = 0;
        for (int seed = 0; seed < 40; seed++) {
            SpatialGlm.Result fit = simulate(SpatialPattern.NONE, seed).fit();
            flat += Arrays.stream(column(fit, "smoothed")).allMatch(value -> value == 1) ? 1 : 0;
        }

        assertThat(flat).isGreaterThanOrEqualTo(38);
        assertThat(warnings)
                .hasSize(flat)
                .allMatch(text -> text.contains("no spatial signal at the significance level 0.01:"));
    }

    @Test
    void intervalsCoverASimulatedTruth() {
        int covered = 0;
        for (int seed = 0; seed < 10; seed++) {
            Simulation run = simulate(SpatialPattern.PATCHY, seed);
            double[] smoothed = column(run.fit(), "smoothed");
            double[] errors = column(run.fit(), "standard_error");
            covered += (int) IntStream.range(0, 100)
                    .filter(unit -> Math.abs(Math.log(smoothed[unit] / run.truth()[unit])) < 1.96 * errors[unit])
                    .count();
        }

        assertThat(covered).isBetween(910, 985);
    }

    @Property(tries = 150, seed = "1")
    void anyMapGivesFinitePositiveRelativities(
            @ForAll long seed,
            @ForAll @IntRange(max = 40) int pairs,
            @ForAll @IntRange(min = 60, max = 600) int rows,
            @ForAll Target target) {
        Random random = new Random(seed);
        Table policies = Fixtures.POLICIES.select(random.ints(rows, 0, 600).toArray());
        FactorsGivenUnits glm = new FactorsGivenUnits(
                policies,
                withFactors(target),
                Placement.on(Grid.UNITS, policies, "unit"),
                Auxiliaries.none(),
                Monitor.silent());

        SpatialGlm.Result fit = SpatialGlm.fit(
                glm,
                TestMaps.randomGraph(random, 21, pairs),
                MapTerms.NONE,
                "unit",
                new SpatialGlm.Estimated(1),
                Monitor.silent());

        assertThat(Arrays.stream(column(fit, "smoothed")).boxed()).allMatch(value -> value > 0 && value < 1000);
        assertThat(Arrays.stream(column(fit, "standard_error")).boxed()).allMatch(value -> value >= 0 && value < 10);
        assertThat(Arrays.stream(column(fit, "credibility")).boxed()).allMatch(value -> value >= 0 && value <= 1);
        assertThat(fit.summary().column("converged").text(0)).isEqualTo("true");
    }

    @Test
    void overdispersionIsNotTakenForGeographyNorInflatedByShortExposures() {
        Random random = new Random(1);
        double[] exposure = Field.each(20_000, row -> row < 5 ? 1e-4 : 1);
        // Claims come in pairs, so their variance is twice their mean, less the 5% that a binomial count lacks.
        double[] claims = Field.each(20_000, row -> row < 5 || random.nextInt(20) == 0 ? 2 : 0);
        Units units = TestMaps.units(900);
        Table policies = Table.of(
                TextColumn.ofCodes("unit", random.ints(20_000, 0, 900).toArray(), units.codes()),
                NumberColumn.ofIntegers("use", random.ints(20_000, 0, 30).toArray()),
                NumberColumn.of("exposure", exposure),
                NumberColumn.of("claims", claims));
        FactorsGivenUnits glm = new FactorsGivenUnits(
                policies,
                PLAIN.with(Fixtures.USE),
                Placement.on(units, policies, "unit"),
                Auxiliaries.none(),
                Monitor.silent());

        SpatialGlm.Result fit =
                SpatialGlm.fit(glm, Grid.of(30, 30), MapTerms.NONE, "unit", ESTIMATED, Monitor.silent());

        assertThat(figure(fit, "dispersion")).isCloseTo(1.9, within(0.1));
        assertThat(column(fit, "smoothed")).containsOnly(1);
    }

    @Test
    void oneUnitHasNoGeography() {
        Table policies = Fixtures.POLICIES.with(TextColumn.of("unit", Collections.nCopies(600, "only")));
        FactorsGivenUnits glm = new FactorsGivenUnits(
                policies, PLAIN, Placement.within(policies, "unit"), Auxiliaries.none(), Monitor.silent());

        SpatialGlm.Result fit = SpatialGlm.fit(
                glm, TestMaps.path(1), MapTerms.NONE, "unit", ESTIMATED, Monitor.collecting(warnings::add));

        assertThat(column(fit, "smoothed")).containsExactly(1);
        assertThat(warnings).singleElement().asString().contains("Only one unit");
    }

    @Test
    void aVanishingPenaltyIsRefused() {
        assertThatThrownBy(() -> given(1e-9, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too weak");
    }

    private record Simulation(SpatialGlm.Result fit, double[] truth) {}

    private Simulation simulate(SpatialPattern pattern, long seed) {
        Units units = TestMaps.units(100);
        WaterDamage.Result simulated = new WaterDamage(10_000, 1, 0.3, pattern, 0.3, seed)
                .simulate(
                        units,
                        Field.each(100, unit -> unit % 10),
                        Field.each(100, unit -> Math.floor(unit / 10.0)),
                        Monitor.silent());
        FactorsGivenUnits glm = new FactorsGivenUnits(
                simulated.policies(),
                PLAIN,
                Placement.on(units, simulated.policies(), "unit"),
                Auxiliaries.none(),
                Monitor.silent());
        return new Simulation(
                SpatialGlm.fit(
                        glm, Grid.of(10, 10), MapTerms.NONE, "unit", ESTIMATED, Monitor.collecting(warnings::add)),
                simulated.relativities());
    }

    private SpatialGlm.Result onGrid(Table policies, Model model, SpatialGlm.Smoothing smoothing) {
        FactorsGivenUnits glm =
                new FactorsGivenUnits(policies, model, Grid.PLACEMENT, Auxiliaries.none(), Monitor.silent());
        return SpatialGlm.fit(glm, Grid.ADJACENCY, MapTerms.NONE, "unit", smoothing, Monitor.collecting(warnings::add));
    }

    private static Model withFactors(Target target) {
        return new Model(Fixtures.response(target), PowerFamily.of(target, 1.4), Terms.of(Fixtures.USE, Fixtures.FUEL));
    }

    private static SpatialGlm.Smoothing given(double structured, double unstructured) {
        return new SpatialGlm.Given(Scales.ofPenalties(structured, unstructured), PairWeights.EQUAL);
    }

    private static double[] column(SpatialGlm.Result fit, String name) {
        return Table.of(fit.columns()).numbers(name);
    }

    private static double figure(SpatialGlm.Result fit, String name) {
        return fit.summary().numbers(name)[0];
    }

    private static double[] relativeToFirst(SpatialGlm.Result fit) {
        double[] values = column(fit, "smoothed");
        return Arrays.stream(values).map(value -> value / values[0]).toArray();
    }
}
