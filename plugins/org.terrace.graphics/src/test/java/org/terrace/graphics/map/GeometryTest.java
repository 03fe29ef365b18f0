package org.terrace.graphics.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

class GeometryTest {
    private static final int SIDE = 4;
    private static final int POINTS_ON_AN_EDGE = 40;

    @Property(tries = 15, seed = "1")
    void simplifiedNeighboursNeitherPartNorOverlap(@ForAll long seed) {
        Topology exact = Topology.of(roughGrid(seed));
        Topology simple = exact.simplified(arc -> 40);
        List<Geometry> cells = IntStream.range(0, SIDE * SIDE)
                .<Geometry>mapToObj(unit -> polygon(simple.ringsOf(unit).get(0)))
                .toList();
        Geometry union = OverlayNGRobust.union(cells);

        assertThat(points(simple)).isLessThan(points(exact) / 2);
        assertThat(((Polygon) union).getNumInteriorRing()).isZero();
        assertThat(cells.stream().mapToDouble(Geometry::getArea).sum())
                .isCloseTo(union.getArea(), withinPercentage(1e-9));
    }

    @Property(tries = 15, seed = "1")
    void arcsGiveBackTheirRings(@ForAll long seed) {
        int[][][] grid = roughGrid(seed);
        Topology topology = Topology.of(grid);
        for (int unit = 0; unit < grid.length; unit++) {
            assertThat(polygon(topology.ringsOf(unit).get(0)).norm())
                    .isEqualTo(polygon(grid[unit][0]).norm());
        }
        assertThat(topology.arcs().stream().filter(arc -> arc.other() != Topology.NOBODY))
                .hasSize(2 * SIDE * (SIDE - 1));
    }

    @Test
    void anEnclaveSharesItsArcWithTheHole() {
        Outlines outlines = outlines(
                "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (3 3, 6 3, 6 6, 3 6, 3 3))",
                "POLYGON ((6 6, 3 6, 3 3, 6 3, 6 6))");
        assertThat(outlines.borderArcs).hasSize(1);
        assertThat(outlines.coast).hasSize(1);
    }

    @Test
    void neighboursWithNoPointInCommonStillHaveABorder() {
        Outlines outlines =
                outlines("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))", "POLYGON ((4.001 0, 4.001 4, 8 4, 8 0, 4.001 0))");
        assertThat(outlines.borderArcs).isEmpty();
        assertThat(outlines.looseBorders).hasSize(2).allMatch(line -> line.length == 4 && line[0] == line[2]);
    }

    /** Against sf_project("+proj=longlat +R=1", "+proj=laea +R=1 +lat_0=40 +lon_0=-100", points) in R. */
    @Test
    void theProjectionIsLambertsEqualArea() {
        double[] points = {100, -20, -95, 43};
        EqualArea.centredOn(new double[][][] {{{-100, 40}}}).apply(points);
        assertThat(points)
                .containsExactly(new double[] {-1.4113101065, 1.3419258311, 0.0637975604, 0.0541723019}, within(1e-9));
    }

    @Test
    void aMapAcrossLongitude180StaysInOnePiece() {
        Atlas atlas = atlas(
                Coordinates.AUTO,
                "POLYGON ((179 0, 180 0, 180 1, 179 1, 179 0))",
                "POLYGON ((-180 0, -179 0, -179 1, -180 1, -180 0))");
        assertThat(atlas.width * atlas.kmPerStep).isCloseTo(2 * 111.2, within(0.2));
    }

    @Test
    void aGridOfUnknownUnitIsDrawnWithoutAScale() {
        assertThat(atlas(Coordinates.AUTO, "POLYGON ((500 500, 600 500, 600 600, 500 500))").kmPerStep)
                .isNaN();
    }

    private static Outlines outlines(String... shapes) {
        Atlas atlas = atlas(Coordinates.KILOMETRES, shapes);
        return new Outlines(atlas.topology, atlas.territories, false);
    }

    private static Atlas atlas(Coordinates coordinates, String... shapes) {
        Table table = Table.of(
                NumberColumn.ofIntegers(
                        "unit", IntStream.range(0, shapes.length).toArray()),
                TextColumn.of("geometry", shapes));
        return Atlas.read(table, Units.of(table, "unit"), "geometry", "unit", coordinates, Monitor.silent());
    }

    /** Squares whose borders wander, each ring starting somewhere else. */
    private static int[][][] roughGrid(long seed) {
        Random starts = new Random(seed);
        int[][][] units = new int[SIDE * SIDE][1][];
        int[][] turns = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
        for (int unit = 0; unit < units.length; unit++) {
            List<int[]> ring = new ArrayList<>();
            int x = POINTS_ON_AN_EDGE * (1 + unit % SIDE);
            int y = POINTS_ON_AN_EDGE * (1 + unit / SIDE);
            for (int i = 0; i < 4 * POINTS_ON_AN_EDGE; i++) {
                Random noise = new Random(Junctions.scramble(seed + 1000L * x + y));
                ring.add(new int[] {100 * x + noise.nextInt(45), 100 * y + noise.nextInt(45)});
                x += turns[i / POINTS_ON_AN_EDGE][0];
                y += turns[i / POINTS_ON_AN_EDGE][1];
            }
            Collections.rotate(ring, starts.nextInt(ring.size()));
            units[unit][0] = ring.stream().flatMapToInt(Arrays::stream).toArray();
        }
        return units;
    }

    private static int points(Topology topology) {
        return topology.arcs().stream().mapToInt(arc -> arc.points().length).sum();
    }

    private static Polygon polygon(int[] ring) {
        return Shapes.FACTORY.createPolygon(IntStream.rangeClosed(0, ring.length / 2)
                .mapToObj(i -> new Coordinate(ring[2 * i % ring.length], ring[(2 * i + 1) % ring.length]))
                .toArray(Coordinate[]::new));
    }
}
