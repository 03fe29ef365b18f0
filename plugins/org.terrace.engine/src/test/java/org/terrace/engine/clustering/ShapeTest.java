package org.terrace.engine.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.geography.graph.Footprints;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.spatial.Grid;
import org.terrace.engine.table.Table;

class ShapeTest {
    private static final int SIDE = 20;
    private static final int SIZE = SIDE * SIDE;
    private static final Footprints SQUARES = Footprints.ofTiles(Grid.of(SIDE, SIDE));

    private final List<String> warnings = new ArrayList<>();

    @Property(tries = 200, seed = "1")
    void necksAreThoseThatRemovingEachUnitFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Adjacency map = TestMaps.randomGraph(random, 30, 30 + random.nextInt(40));
        int[] groups = random.ints(30, 0, 5).map(draw -> draw == 0 ? 1 : 0).toArray();

        assertThat(new Necks(map).in(groups))
                .containsExactlyInAnyOrder(IntStream.range(0, 30)
                        .filter(unit -> cuts(map, groups, unit) && !cuts(map, new int[30], unit))
                        .toArray());
    }

    @Test
    void aBlockOfSquaresHasTheScoreOfItsRectangle() {
        int[] groups =
                IntStream.range(0, SIZE).map(unit -> unit % SIDE < 5 ? 0 : 1).toArray();

        assertThat(SQUARES.scores(groups))
                .containsExactly(
                        new double[] {4 * Math.PI * 100 / (50 * 50), 4 * Math.PI * 300 / (70 * 70)}, within(1e-12));
    }

    @Property(tries = 15, seed = "1")
    void territoriesAreWholeHaveNoNeckAndAreRounderThanFreeOnes(@ForAll long seed) {
        double[] values = noisySlope(seed);
        int[] free = draw(values, 0, null, 8).groups();
        int[] compact = draw(values, 1, null, 8).groups();

        assertThat(DisjointSets.count(SQUARES.adjacency().parts(compact))).isEqualTo(8);
        assertThat(IntStream.range(0, SIZE)).noneMatch(unit -> cuts(SQUARES.adjacency(), compact, unit));
        assertThat(SQUARES.polsbyPopper(compact)).isGreaterThan(1.5 * SQUARES.polsbyPopper(free));
    }

    @Test
    void aNeckIsWidenedOrCut() {
        int[] dumbbell = IntStream.range(0, SIZE)
                .map(unit ->
                        unit % SIDE > 0 && unit % SIDE < 8 && Math.abs(unit / SIDE - 10) <= (unit % SIDE == 4 ? 0 : 1)
                                ? 1
                                : 0)
                .toArray();
        Necks necks = new Necks(SQUARES.adjacency());

        int[] repaired = new NeckRepair(surface(noisySlope(1)), SQUARES.adjacency(), necks, List.of())
                .of(dumbbell, Monitor.silent());

        assertThat(necks.in(dumbbell)).hasSize(3);
        assertThat(necks.in(repaired)).isEmpty();
        assertThat(DisjointSets.count(SQUARES.adjacency().parts(repaired))).isEqualTo(2);
    }

    @Test
    void twoHotSpotsAreTwoTerritories() {
        double[] values = new Random(1).doubles(SIZE, 0.98, 1.02).toArray();
        IntStream.range(0, SIZE)
                .filter(unit -> Math.abs(unit / SIDE - 10) <= 1 && Math.abs(Math.abs(unit % SIDE - 10) - 6) <= 1)
                .forEach(unit -> values[unit] = 2);

        int[] groups = draw(values, 1, null, 0).groups();

        assertThat(groups[10 * SIDE + 4]).isNotEqualTo(groups[10 * SIDE + 16]);
        assertThat(RatingZones.of(groups, surface(values), 2, Monitor.silent()))
                .containsExactly(Arrays.stream(values)
                        .mapToInt(value -> value == 2 ? 1 : 0)
                        .toArray());
    }

    @Test
    void theSameTerritoriesComeFromAnyAmountOfData() {
        double[] values = noisySlope(3);
        TerritoryOptimiser.Surface larger = new TerritoryOptimiser.Surface(
                values, MathArrays.scale(1024, surface(values).weights()), Loss.DEVIANCE);

        assertThat(draw(larger, 1, null, 0).groups())
                .isEqualTo(draw(values, 1, null, 0).groups());
    }

    @Test
    void eachTerritoryHasEnoughClaimsUnlessTheCountForbidsIt() {
        double[] claims = new Random(2).ints(SIZE, 0, 5).asDoubleStream().toArray();

        int[] chosen = draw(noisySlope(1), 1, claims, 0).groups();
        assertThat(StatUtils.min(Experience.sum(claims, chosen, DisjointSets.count(chosen))))
                .isGreaterThanOrEqualTo(68);
        assertThat(DisjointSets.count(chosen)).isGreaterThan(3);
        assertThat(warnings).singleElement().asString().contains("each must have 68 claims");

        assertThat(DisjointSets.count(draw(noisySlope(1), 1, claims, 30).groups()))
                .isEqualTo(30);
        assertThat(warnings).last().asString().contains("fewer than 68 claims", "Ask for fewer");
    }

    @Test
    void shapeCountsAlsoWhereTheClaimsSetTheNumberOfTerritories() {
        double[] claims = new Random(2).ints(SIZE, 0, 40).asDoubleStream().toArray();

        assertThat(SQUARES.polsbyPopper(draw(noisySlope(1), 20, claims, 0).groups()))
                .isGreaterThan(1.1
                        * SQUARES.polsbyPopper(
                                draw(noisySlope(1), 0.01, claims, 0).groups()));
    }

    @Test
    void theCurveHasWhatAnotherCompactnessGives() {
        double[] values = noisySlope(4);
        Table curve = draw(values, 1, null, 7).curve();
        int row = IntStream.range(0, curve.rowCount())
                .filter(i -> curve.numbers("k")[i] == 7)
                .findFirst()
                .orElseThrow();

        for (GainCurve.Alternative other : GainCurve.Alternative.values()) {
            assertThat(curve.numbers(other.column("polsby_popper"))[row])
                    .isEqualTo(SQUARES.polsbyPopper(
                            draw(values, other.multiple, null, 7).groups()));
        }
    }

    private static double[] noisySlope(long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, SIZE)
                .mapToDouble(unit -> Math.exp(0.02 * (unit % SIDE) + 0.1 * random.nextGaussian()))
                .toArray();
    }

    private static TerritoryOptimiser.Surface surface(double[] values) {
        return TerritoryOptimiser.Surface.of(TestMaps.units(SIZE), values, null, Loss.DEVIANCE);
    }

    private TerritoryOptimiser.Result draw(double[] values, double compactness, double[] claims, int count) {
        return draw(surface(values), compactness, claims, count);
    }

    private TerritoryOptimiser.Result draw(
            TerritoryOptimiser.Surface surface, double compactness, double[] claims, int count) {
        return TerritoryOptimiser.optimise(
                TestMaps.units(SIZE),
                SQUARES,
                null,
                surface,
                new TerritoryOptimiser.Shape(compactness, claims, true),
                List.of(),
                new TerritoryOptimiser.Count(count, 0.04),
                Monitor.collecting(warnings::add));
    }

    private static boolean cuts(Adjacency map, int[] groups, int unit) {
        int[] whole = map.parts(groups);
        int[] without = groups.clone();
        without[unit] = -1;
        int[] parts = map.parts(without);
        int[] sizes = new int[groups.length];
        IntStream.range(0, groups.length)
                .filter(other -> other != unit && whole[other] == whole[unit])
                .forEach(other -> sizes[parts[other]]++);
        int largest = Arrays.stream(sizes).max().orElseThrow();
        return largest >= 3 && Arrays.stream(sizes).sum() - largest >= 3;
    }
}
