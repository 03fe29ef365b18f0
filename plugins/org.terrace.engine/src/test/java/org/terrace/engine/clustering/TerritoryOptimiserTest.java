package org.terrace.engine.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.geography.graph.Footprints;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.spatial.Grid;
import org.terrace.engine.table.Units;

class TerritoryOptimiserTest {
    private static final Adjacency GRID = Grid.of(12, 12);

    private final List<String> warnings = new ArrayList<>();

    @Property(tries = 100, seed = "1")
    void territoriesAreConnectedInsideTheirRegionsAndAboveTheMinimum(
            @ForAll long seed,
            @ForAll @IntRange(max = 30) int k,
            @ForAll @IntRange(max = 12) int least,
            @ForAll Loss loss) {
        Random random = new Random(seed);
        Adjacency map = TestMaps.randomGraph(random, 60, 100);
        int[] regions = random.ints(60, 0, 1 + random.nextInt(2)).toArray();
        List<TerritoryOptimiser.Minimum> minimums = Stream.of("exposure", "claims")
                .map(name -> new TerritoryOptimiser.Minimum(
                        name, least, random.ints(60, 0, 5).asDoubleStream().toArray()))
                .toList();
        Units units = TestMaps.units(60);
        double[] values =
                random.doubles(60).map(value -> Math.max(0, value - 0.2)).toArray();

        int[] groups = TerritoryOptimiser.optimise(
                        units,
                        Footprints.ofTiles(map),
                        new Factor(regions, List.of("a", "b")),
                        TerritoryOptimiser.Surface.of(
                                units,
                                values,
                                random.ints(60, 0, 9).asDoubleStream().toArray(),
                                loss),
                        new TerritoryOptimiser.Shape(random.nextInt(2), null, false),
                        minimums,
                        new TerritoryOptimiser.Count(k, 0.1),
                        Monitor.silent())
                .groups();

        int count = DisjointSets.count(groups);
        int[] parts = map.parts(regions);
        assertThat(DisjointSets.count(map.within(regions).parts(groups))).isEqualTo(count);
        if (k > 0 && least == 0) {
            assertThat(count).isEqualTo(Math.max(k, DisjointSets.count(parts)));
        }
        for (TerritoryOptimiser.Minimum minimum : minimums) {
            double[] own = Experience.sum(minimum.amounts(), groups, count);
            double[] available = Experience.sum(minimum.amounts(), parts, 60);
            assertThat(IntStream.range(0, 60).boxed())
                    .allMatch(unit -> own[groups[unit]] >= Math.min(least, available[parts[unit]]));
        }
    }

    @Test
    void losesLessThanMvac() {
        double optimised = 0;
        double merged = 0;
        for (int seed = 0; seed < 10; seed++) {
            TerritoryOptimiser.Surface surface = hills(seed);
            optimised += surface.loss(optimise(GRID, surface, 8, 0).groups());
            merged += surface.loss(Mvac.cluster(GRID, surface.values(), surface.weights(), Monitor.silent())
                    .cut(8));
        }

        assertThat(optimised).isLessThan(0.9 * merged);
    }

    @Test
    void findsTheBestCutOfARamp() {
        double[] ramp = IntStream.range(0, 30).asDoubleStream().toArray();

        int[] groups = optimise(
                        TestMaps.path(30),
                        TerritoryOptimiser.Surface.of(TestMaps.units(30), ramp, null, Loss.SQUARED),
                        2,
                        0)
                .groups();

        assertThat(groups)
                .isEqualTo(IntStream.range(0, 30).map(unit -> unit / 15).toArray());
    }

    @ParameterizedTest
    @CsvSource({"0.2", "0.05", "0.02", "0.007"})
    void takesTheFewestTerritoriesThatKeepTheGain(double share) {
        TerritoryOptimiser.Surface surface = hills(1);
        double allowed = share * surface.loss(new int[144]);

        TerritoryOptimiser.Result result = optimise(GRID, surface, 0, share);

        int k = DisjointSets.count(result.groups());
        assertThat(surface.loss(result.groups())).isLessThanOrEqualTo(allowed);
        assertThat(surface.loss(optimise(GRID, surface, k - 1, 0).groups())).isGreaterThan(allowed);
        assertThat(optimise(GRID, surface, k, 0).groups()).isEqualTo(result.groups());
        int chosen = Fixtures.texts(result.curve(), "chosen").indexOf("true");
        assertThat(result.curve().numbers("k")[chosen]).isEqualTo(k);
        assertThat(result.curve().numbers("gain_kept")[chosen]).isBetween(1 - share, 1.0);
    }

    @ParameterizedTest
    @CsvSource({"1,Every unit has the same value", "3,already give every unit its own value"})
    void drawsNoBoundaryBetweenEqualValues(int steps, String warning) {
        double[] values = IntStream.range(0, 144)
                .mapToDouble(unit -> 0.7 + 0.1 * Math.floor(unit * steps / 144.0))
                .toArray();
        double[] weights = new Random(1).doubles(144).toArray();

        int[] groups = optimise(
                        GRID, TerritoryOptimiser.Surface.of(TestMaps.units(144), values, weights, Loss.DEVIANCE), 30, 0)
                .groups();

        assertThat(DisjointSets.count(groups)).isEqualTo(steps);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @EnumSource(Loss.class)
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void endsOnValuesThatDifferOnlyByRounding(Loss loss) {
        for (double spread : new double[] {1e-15, 1e-12, 1e-9, 1e-7}) {
            Random random = new Random(1);
            double[] values = random.doubles(144, 1.3, 1.3 + spread).toArray();

            int[] groups = optimise(
                            GRID,
                            TerritoryOptimiser.Surface.of(
                                    TestMaps.units(144),
                                    values,
                                    random.doubles(144).toArray(),
                                    loss),
                            5,
                            0)
                    .groups();

            assertThat(DisjointSets.count(GRID.parts(groups))).isBetween(1, 5);
        }
    }

    @Test
    void theDevianceRefusesNegativeValues() {
        assertThatThrownBy(() ->
                        TerritoryOptimiser.Surface.of(TestMaps.units(2), new double[] {1, -1}, null, Loss.DEVIANCE))
                .hasMessageContainingAll("'u1'", SettingMention.to("TerritoryOptimiser.loss", "squared"));
    }

    private TerritoryOptimiser.Result optimise(Adjacency map, TerritoryOptimiser.Surface surface, int k, double share) {
        return TerritoryOptimiser.optimise(
                TestMaps.units(map.size()),
                Footprints.ofTiles(map),
                null,
                surface,
                new TerritoryOptimiser.Shape(0, null, false),
                List.of(),
                new TerritoryOptimiser.Count(k, share),
                Monitor.collecting(warnings::add));
    }

    private static TerritoryOptimiser.Surface hills(long seed) {
        Random random = new Random(seed);
        double[] values = IntStream.range(0, 144)
                .mapToDouble(unit ->
                        2 + Math.sin(seed + unit % 12 / 3.0) * Math.cos(unit / 50.0) + 0.1 * random.nextDouble())
                .toArray();
        return TerritoryOptimiser.Surface.of(
                TestMaps.units(144), values, random.doubles(144, 1, 5).toArray(), Loss.SQUARED);
    }
}
