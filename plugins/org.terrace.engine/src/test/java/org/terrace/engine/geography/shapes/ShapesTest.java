package org.terrace.engine.geography.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

class ShapesTest {
    private static final String HOLED =
            "MULTIPOLYGON (((0 0, 9.25 0, 9 9, -0.5 9, 0 0), (1 1, 2 1, 2 2, 1 1)), ((20 0, 21 0, 21 1, 20 0)))";

    @Test
    void everyCoordinateReadsBackExactlyAndAsJtsReadsIt() throws ParseException {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            Coordinate[] ring = new Coordinate[4];
            Arrays.setAll(ring, j -> j == 3 ? ring[0] : new Coordinate(number(random), number(random)));
            Geometry shape = Shapes.FACTORY.createPolygon(ring);
            String wkt = Shapes.toWkt(shape);
            assertThat(Shapes.fromWkt(wkt).equalsExact(shape)).as(wkt).isTrue();
            assertThat(new WKTReader().read(wkt).equalsExact(shape)).as(wkt).isTrue();
        }
    }

    private static double number(Random random) {
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(14) - 5);
        double scale = Math.pow(10, random.nextInt(12));
        return random.nextBoolean() ? value : Math.rint(value * scale) / scale;
    }

    @Test
    void everyKindOfShapeKeepsItsText() {
        for (String wkt : List.of(
                HOLED,
                "POINT (1.5 -2)",
                "POLYGON EMPTY",
                "MULTIPOINT ((1 2), (3 4))",
                "GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (0 0, 0.0000001 1))")) {
            assertThat(Shapes.toWkt(Shapes.fromWkt(wkt))).isEqualTo(wkt);
        }
    }

    @Test
    void otherSpellingsAreRead() {
        for (String wkt : List.of(
                "SRID=4326;polygon((0 0,1e0 0,1 1,0 0))", "POLYGON Z ((0 0 5, 1 0 5, 1 1 5, 0 0 5))",
                "POLYGON ((0 0, 1 0, 1 1))", " POLYGON\n((0 0, 1 0, 1 1, 0 0)) ")) {
            assertThat(Shapes.toWkt(Shapes.fromWkt(wkt))).isEqualTo("POLYGON ((0 0, 1 0, 1 1, 0 0))");
        }
    }

    @Test
    void damagedTextIsRefusedOrReadAsJtsReadsIt() throws ParseException {
        Random random = new Random(2);
        WKTReader jts = new WKTReader();
        jts.setFixStructure(true);
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            StringBuilder text = new StringBuilder(HOLED);
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), String.valueOf("(), .-e7Z".charAt(random.nextInt(9))));
            try {
                assertThat(Shapes.fromWkt(text.toString()).equalsExact(jts.read(text.toString())))
                        .isTrue();
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(2500, 4900);
        for (String wkt : List.of("GEOMETRYCOLLECTION (".repeat(50_000), "POINT (NaN 1)", "POINT (1 2) POINT (3 4)")) {
            assertThatThrownBy(() -> Shapes.fromWkt(wkt)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aBadCellIsNamedByRowAndUnit() {
        Table table = Table.of(TextColumn.of("unit", "a", "b", "c"), TextColumn.of("geometry", null, "Ghent", "x"));
        assertThatThrownBy(() -> Shapes.read(table, "geometry", Units.of(table, "unit"), Monitor.silent()))
                .hasMessageContainingAll("'Ghent' in row 2", "unit 'b'", "not WKT");
    }

    @Test
    void repairKeepsBothHalvesOfABowTieAndNamesIt() {
        Geometry valid = Shapes.fromWkt(HOLED);
        Geometry[] shapes = {valid, Shapes.fromWkt("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))"), Shapes.empty()};
        List<String> warnings = new ArrayList<>();
        Shapes.repairAll(shapes, List.of("a", "b", "c"), Monitor.collecting(warnings::add));
        assertThat(shapes[0]).isSameAs(valid);
        assertThat(shapes[1].isValid()).isTrue();
        assertThat(shapes[1].getArea()).isEqualTo(2);
        assertThat(warnings).containsExactly("Repaired 1 invalid polygon: 'b'.");
    }

    @Test
    void dissolveEqualsOverlayWithSharedEdgesOverlapsHolesAndDuplicates() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            List<Geometry> shapes = new ArrayList<>();
            for (int i = 0; i < 30; i++) {
                double x = random.nextInt(6) + (random.nextInt(8) == 0 ? random.nextDouble() : 0);
                double y = random.nextInt(6);
                Geometry box = Shapes.FACTORY.toGeometry(new Envelope(x, x + 1, y, y + 1 + random.nextInt(5) / 4));
                shapes.add(random.nextInt(10) == 0 ? box.buffer(0.3, 2) : random.nextBoolean() ? box.reverse() : box);
            }
            Geometry union = Shapes.dissolve(shapes);
            assertThat(Shapes.dissolve(shapes).toText()).as("a second run").isEqualTo(union.toText());
            assertThat(union.isValid()).isTrue();
            assertThat(OverlayNGRobust.overlay(union, OverlayNGRobust.union(shapes), OverlayNG.SYMDIFFERENCE)
                            .getArea())
                    .isLessThan(1e-9);
        }
    }

    @Test
    void theQuickPathsAgreeWithJtsOnValidityAndCentroids() {
        Random random = new Random(4);
        int valid = 0;
        for (int round = 0; round < 5000; round++) {
            int corners = 3 + random.nextInt(24);
            Coordinate[] ring = new Coordinate[corners + 1];
            Arrays.setAll(ring, i -> {
                double angle = 2 * Math.PI * (i + random.nextDouble(1.8)) / corners;
                double radius = random.nextDouble(2, 9);
                return new Coordinate(Math.rint(radius * Math.cos(angle)), Math.rint(radius * Math.sin(angle)));
            });
            ring[corners] = ring[0];
            Geometry shape = Shapes.FACTORY.createPolygon(ring);
            assertThat(Validity.isValid(shape)).as(Shapes.toWkt(shape)).isEqualTo(shape.isValid());
            assertThat(Validity.isValid(
                            Shapes.FACTORY.createMultiPolygon(new Polygon[] {Shapes.FACTORY.createPolygon(ring)})))
                    .isEqualTo(shape.isValid());
            valid += shape.isValid() ? 1 : 0;
            Geometry repaired = Shapes.repair(shape);
            if (!repaired.isEmpty()) {
                assertThat(new Moments(repaired, false)
                                .centroid()
                                .distance(repaired.getCentroid().getCoordinate()))
                        .isLessThan(1e-9);
            }
        }
        assertThat(valid).isBetween(500, 4500);
    }
}
