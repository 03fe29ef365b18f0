package org.terrace.formats.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.terrace.engine.geography.shapes.Shapes;

/** Makes polygons of a shapefile record's rings, which come in any order and tell holes only by their direction. */
final class RingNester {
    private RingNester() {}

    private record Shell(LinearRing ring, double area, IndexedPointInAreaLocator locator, List<LinearRing> holes) {
        static Shell of(LinearRing ring) {
            return new Shell(ring, Math.abs(signedArea(ring)), new IndexedPointInAreaLocator(ring), new ArrayList<>());
        }

        boolean contains(LinearRing hole) {
            if (!ring.getEnvelopeInternal().covers(hole.getEnvelopeInternal())) {
                return false;
            }
            for (Coordinate point : hole.getCoordinates()) {
                int location = locator.locate(point);
                if (location != Location.BOUNDARY) {
                    return location == Location.INTERIOR;
                }
            }
            return true;
        }
    }

    static Geometry polygons(List<LinearRing> rings) {
        if (rings.size() <= 1) {
            return rings.isEmpty() ? Shapes.empty() : Shapes.FACTORY.createPolygon(rings.get(0));
        }
        // Shells should run clockwise, but some programs reverse everything. The largest ring is a shell either way.
        double shellSign = Math.signum(
                signedArea(Collections.max(rings, Comparator.comparingDouble(ring -> Math.abs(signedArea(ring))))));
        List<Shell> shells = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        STRtree index = new STRtree();
        for (LinearRing ring : rings) {
            if (signedArea(ring) * shellSign < 0) {
                holes.add(ring);
            } else {
                shells.add(Shell.of(ring));
                index.insert(ring.getEnvelopeInternal(), shells.get(shells.size() - 1));
            }
        }
        for (LinearRing hole : holes) {
            List<?> near = index.query(hole.getEnvelopeInternal());
            near.stream()
                    .map(Shell.class::cast)
                    .filter(shell -> shell.contains(hole))
                    .min(Comparator.comparingDouble(Shell::area))
                    .ifPresentOrElse(shell -> shell.holes().add(hole), () -> shells.add(Shell.of(hole)));
        }
        Polygon[] polygons = shells.stream()
                .map(shell ->
                        Shapes.FACTORY.createPolygon(shell.ring(), shell.holes().toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new);
        return polygons.length == 1 ? polygons[0] : Shapes.FACTORY.createMultiPolygon(polygons);
    }

    private static double signedArea(LinearRing ring) {
        return Area.ofRingSigned(ring.getCoordinateSequence());
    }
}
