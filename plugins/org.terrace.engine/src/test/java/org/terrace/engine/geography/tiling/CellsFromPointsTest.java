package org.terrace.engine.geography.tiling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.TestMaps;
import org.terrace.engine.geography.borders.Contacts;
import org.terrace.engine.geography.borders.Contiguity;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.geography.shapes.UnitMap;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;

class CellsFromPointsTest {
    private final Random random = new Random(6);

    @ParameterizedTest
    @CsvSource({"METRES,500000,6000000,100000", "DEGREES,3,50,2", "DEGREES,20,66,3", "DEGREES,179,-18,2"})
    void aPointLiesInTheCellOfItsNearestSite(Coordinates coordinates, double west, double south, double side) {
        Sites sites = scattered(200, coordinates, west, south, side);
        Sites probes = scattered(1000, coordinates, west + side / 4, south + side / 4, side / 2);
        Geometry[] cells = voronoi(sites);

        int[] found = new PointLocator(cells, coordinates)
                .locate(probes, 0, Monitor.silent())
                .units();

        Points both = Points.of(joined(sites.x(), probes.x()), joined(sites.y(), probes.y()), coordinates);
        for (int probe = 0; probe < found.length; probe++) {
            int at = sites.size() + probe;
            double nearest = IntStream.range(0, sites.size())
                    .mapToDouble(site -> both.distanceKm(site, at))
                    .min()
                    .orElseThrow();
            assertThat(both.distanceKm(found[probe], at))
                    .isCloseTo(nearest, withinPercentage(coordinates == Coordinates.METRES ? 1e-3 : 1));
        }
        assertIsAMapOf(sites, cells);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,1", "1,7", "7,1", "12,9"})
    void pointsOnALatticeOrALineMakeAMap(int columns, int rows) {
        for (Coordinates coordinates : List.of(Coordinates.DEGREES, Coordinates.KILOMETRES)) {
            Sites sites = Sites.of(
                    IntStream.range(0, columns * rows)
                            .mapToDouble(i -> 4 + 0.1 * (i % columns))
                            .toArray(),
                    IntStream.range(0, columns * rows)
                            .mapToDouble(i -> 50 + 0.1 * Math.floorDiv(i, columns))
                            .toArray(),
                    coordinates);

            assertIsAMapOf(sites, voronoi(sites));
        }
    }

    @ParameterizedTest
    @CsvSource({"METRES,-30000,6000000,100000", "DEGREES,-1,50,2", "DEGREES,179,-1,2"})
    void everyPointLiesInACellOfTheGridOfTheSizeAskedFor(
            Coordinates coordinates, double west, double south, double side) {
        Sites sites = scattered(60, coordinates, west, south, side);
        SquareGrid grid = new SquareGrid(sites, 10, Double.NaN);
        Table occupied = grid.occupied(Monitor.silent());
        Geometry[] cells = Shapes.read(occupied, "geometry", null, Monitor.silent());
        UnitMap whole =
                TestMaps.map(coordinates, Shapes.read(grid.hull(Monitor.silent()), "geometry", null, Monitor.silent()));

        int[] found = new PointLocator(cells, coordinates)
                .locate(sites, 0, Monitor.silent())
                .units();

        assertThat(Arrays.stream(found).distinct().toArray())
                .containsExactlyInAnyOrder(IntStream.range(0, cells.length).toArray());
        assertThat(Arrays.stream(whole.areasKm2()))
                .allSatisfy(area -> assertThat(area).isCloseTo(100, withinPercentage(3)));
        assertThat(Contacts.find(whole, Contiguity.ROOK, 0, Monitor.silent()).components())
                .containsOnly(0);
        assertThat(grid.hull(Monitor.silent()).text("unit").levels())
                .containsAll(occupied.text("unit").levels());
    }

    /** The cells are valid, hold their own points, are connected, and unite into one polygon with no sliver. */
    private static void assertIsAMapOf(Sites sites, Geometry[] cells) {
        assertThat(cells).allMatch(Geometry::isValid);
        assertThat(new PointLocator(cells, sites.coordinates())
                        .locate(sites, 0, Monitor.silent())
                        .units())
                .containsExactly(IntStream.range(0, cells.length).toArray());
        assertThat(Contacts.find(TestMaps.map(sites.coordinates(), cells), Contiguity.ROOK, 0, Monitor.silent())
                        .components())
                .containsOnly(0);
        Geometry union = Shapes.dissolve(List.of(cells));
        assertThat(Shapes.polygons(union))
                .singleElement()
                .satisfies(polygon -> assertThat(polygon.getNumInteriorRing()).isZero());
        assertThat(Arrays.stream(cells).mapToDouble(Geometry::getArea).sum())
                .isCloseTo(union.getArea(), withinPercentage(1e-6));
    }

    private static Geometry[] voronoi(Sites sites) {
        return VoronoiCells.of(TestMaps.units(sites.size()), sites, null, Monitor.silent());
    }

    private Sites scattered(int count, Coordinates coordinates, double west, double south, double side) {
        return Sites.of(
                random.doubles(count, west, west + side)
                        .map(x -> coordinates == Coordinates.DEGREES && x > 180 ? x - 360 : x)
                        .toArray(),
                random.doubles(count, south, south + side).toArray(),
                coordinates);
    }

    private static double[] joined(double[] a, double[] b) {
        return DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
    }
}
