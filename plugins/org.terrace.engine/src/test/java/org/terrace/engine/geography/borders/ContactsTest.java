package org.terrace.engine.geography.borders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.terrace.engine.geography.TestMaps.box;
import static org.terrace.engine.geography.TestMaps.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Location;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.geography.shapes.UnitMap;
import org.terrace.engine.run.Monitor;

class ContactsTest {
    private static Adjacency find(UnitMap map, Contiguity rule, double metres) {
        return Contacts.find(map, rule, metres, Monitor.silent());
    }

    @Test
    void randomShapesAgreeWithJts() {
        Random random = new Random(1);
        for (int round = 0; round < 12; round++) {
            Geometry[] shapes = new Geometry[40];
            Arrays.setAll(shapes, i -> {
                double x = random.nextInt(12);
                double y = random.nextInt(12);
                Geometry box = box(x, y, x + 1 + random.nextInt(4), y + 1 + random.nextInt(4));
                return i % 5 == 0
                        ? box.buffer(-0.3).buffer(0.2, 30)
                        : i % 5 == 1 ? Densifier.densify(box, 0.0625) : box;
            });
            UnitMap map = map(Coordinates.KILOMETRES, shapes);
            Adjacency queen = find(map, Contiguity.QUEEN, 0);
            Adjacency rook = find(map, Contiguity.ROOK, 0);
            Adjacency snapped = find(map, Contiguity.QUEEN, 170);
            for (int a = 0; a < shapes.length; a++) {
                for (int b = 0; b < a; b++) {
                    IntersectionMatrix relation = shapes[a].relate(shapes[b]);
                    assertThat(queen.areNeighbours(a, b)).isEqualTo(relation.isIntersects());
                    assertThat(rook.areNeighbours(a, b))
                            .isEqualTo(relation.get(Location.INTERIOR, Location.INTERIOR) == 2
                                    || relation.get(Location.BOUNDARY, Location.BOUNDARY) == 1);
                    assertThat(snapped.areNeighbours(a, b)).isEqualTo(shapes[a].isWithinDistance(shapes[b], 0.17));
                }
            }
        }
    }

    @Test
    void snappingRestoresAGridWithGapsAndSliversUnderBothRules() {
        Random random = new Random(2);
        for (double spacing : new double[] {100, 0.5}) {
            Geometry[] cells = new Geometry[25];
            Arrays.setAll(cells, i -> {
                double x = 500_000 + 100 * (i % 5);
                double y = 6_000_000 + 100 * (i / 5);
                Coordinate[] ring = box(x, y, x + 100, y + 100).getCoordinates();
                for (int corner = 0; corner < 4; corner++) {
                    ring[corner] = new Coordinate(
                            ring[corner].x + random.nextDouble(-0.3, 0.3),
                            ring[corner].y + random.nextDouble(-0.3, 0.3));
                }
                ring[4] = ring[0];
                return Densifier.densify(Shapes.FACTORY.createPolygon(ring), spacing);
            });
            UnitMap map = map(Coordinates.AUTO, cells);
            assertThat(find(map, Contiguity.QUEEN, 0).pairCount()).isLessThan(72);
            assertThat(find(map, Contiguity.QUEEN, 1).pairCount()).isEqualTo(72);
            assertThat(find(map, Contiguity.ROOK, 1).pairs())
                    .hasSize(40)
                    .allMatch(pair -> Set.of(1L, 5L).contains((pair & 0xFF) - (pair >> 32)));
        }
    }

    @Test
    void aBorderIsMeasuredWhetherItIsSharedOrCrossedAtAShallowAngle() {
        UnitMap map = map(
                Coordinates.KILOMETRES,
                box(0, 0, 2, 4),
                box(2, 1, 3, 4),
                box(3, 4, 4, 5),
                Shapes.fromWkt("POLYGON ((-1 0.001, 0.004 0.001, -0.0001 2, 0.004 3.999, -1 3.999, -1 0.001))"));

        assertThat(Contacts.bordersKm(map, find(map, Contiguity.QUEEN, 0), 0, Monitor.silent()))
                .containsExactly(new double[] {3, 3.9, 0}, within(0.02));
    }

    @Test
    void theToleranceIsTrueMetresToASegment() {
        // At 60 degrees north, 0.0001 degrees of longitude are 5.56 m. No vertex is near another.
        UnitMap map = map(Coordinates.AUTO, box(10, 50, 11, 70), box(11.0001, 59.99, 12, 60.01));
        for (Contiguity rule : Contiguity.values()) {
            assertThat(find(map, rule, 5.5).pairCount()).isZero();
            assertThat(find(map, rule, 5.6).pairCount()).isOne();
        }
    }

    @Test
    void unitsMeetAndAreMeasuredAcrossTheAntimeridian() {
        UnitMap map = map(
                Coordinates.AUTO,
                box(179, 0, 180, 1),
                box(-180, 0, -179, 1),
                Shapes.fromWkt("POLYGON ((179.5 1, -178.5 1, -178.5 2, 179.5 2, 179.5 1))"),
                box(179, -2, 180, -1).union(box(-180, -2, -179.5, -1)),
                box(-179.5, -2, -178, -1));
        assertThat(find(map, Contiguity.ROOK, 0).pairs())
                .containsExactly(
                        Adjacency.pair(0, 1), Adjacency.pair(0, 2), Adjacency.pair(1, 2), Adjacency.pair(3, 4));
        assertThat(map.x()).containsExactly(new double[] {179.5, -179.5, -179.5, 179.75, -178.75}, within(1e-9));
        assertThat(map.areasKm2()[2] / map.areasKm2()[3]).isCloseTo(2 / 1.5, within(1e-9));
        assertThat(new Gaps(map).km(0, 4)).isCloseTo(124.32, within(0.01));
    }

    @Test
    void areasAreSquareKilometres() {
        double sphere = 4 * Math.PI * Math.pow(Coordinates.EARTH_RADIUS_KM, 2);
        Geometry holed = box(0, 0, 90, 90).difference(box(10, 30, 55, 90));
        assertThat(map(Coordinates.DEGREES, holed).areasKm2()[0])
                .isCloseTo(sphere / 8 - sphere / 32, withinPercentage(1e-9));
        assertThat(map(Coordinates.AUTO, box(1e5, 1e5, 102_000, 103_000)).areasKm2()[0])
                .isCloseTo(6, within(1e-9));
    }

    @Test
    void islandsAreLinkedByTheMinimumSpanningTreeOfTheirBorders() {
        Random random = new Random(3);
        for (int round = 0; round < 20; round++) {
            Geometry[] shapes = new Geometry[30];
            Arrays.setAll(shapes, i -> {
                double x = random.nextDouble(100);
                double y = random.nextDouble(100);
                return box(x, y, x + random.nextDouble(1, i == 0 ? 70 : 12), y + random.nextDouble(1, 12));
            });
            UnitMap map = map(Coordinates.KILOMETRES, shapes);
            LinkedAdjacency linked = LinkedAdjacency.of(
                    map, find(map, Contiguity.QUEEN, 0), new ManualLinks(map.units()), true, Monitor.silent());
            DisjointSets joined = new DisjointSets(30);
            double shortest = IntStream.range(0, 900)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> shapes[i / 30].distance(shapes[i % 30])))
                    .filter(i -> joined.join(i / 30, i % 30))
                    .mapToDouble(i -> shapes[i / 30].distance(shapes[i % 30]))
                    .sum();
            assertThat(linked.componentsBySize()).containsOnly(1);
            assertThat(Arrays.stream(linked.linksTable().numbers("distance_km")).sum())
                    .isCloseTo(shortest, within(1e-9));
        }
    }
}
