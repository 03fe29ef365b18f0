package org.terrace.engine.geography.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Unites polygons. An edge with a polygon on each side cannot be on the outline, and on a map nearly every edge is such,
 * so they are dropped first. The few that remain cut the plane into faces, each wholly inside or outside the union.
 */
final class Dissolver {
    private Dissolver() {}

    static Geometry union(List<Polygon> polygons) {
        if (polygons.size() <= 1) {
            return polygons.isEmpty() ? Shapes.empty() : polygons.get(0);
        }
        // JTS takes faces from hash sets, so where a ring starts would differ from run to run.
        return outline(polygons).norm();
    }

    private static Geometry outline(List<Polygon> polygons) {
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.overlay(
                Shapes.FACTORY.buildGeometry(unsharedLines(polygons)), Shapes.FACTORY.createPoint(), OverlayNG.UNION));
        STRtree index = new STRtree();
        polygons.forEach(polygon -> index.insert(polygon.getEnvelopeInternal(), polygon));
        List<Polygon> faces = Shapes.polygons(polygonizer.getGeometry()).stream()
                .filter(face -> covers(index, face.getInteriorPoint().getCoordinate()))
                .toList();
        if (!faces.isEmpty()
                && polygonizer.getInvalidRingLines().isEmpty()
                && polygonizer.getDangles().isEmpty()) {
            // The quick union leaves a ring that touches itself where a hole meets the outline.
            Geometry quick = CoverageUnion.union(Shapes.FACTORY.buildGeometry(faces));
            return quick.isValid() ? quick : OverlayNGRobust.union(Shapes.FACTORY.buildGeometry(faces));
        }
        return OverlayNGRobust.union(Shapes.FACTORY.buildGeometry(polygons));
    }

    private static boolean covers(STRtree index, Coordinate point) {
        List<?> near = index.query(new Envelope(point));
        return near.stream().anyMatch(polygon -> SimplePointInAreaLocator.isContained(point, (Geometry) polygon));
    }

    private static List<Geometry> unsharedLines(List<Polygon> polygons) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Polygon polygon : polygons) {
            List<LinearRing> own = Shapes.rings(polygon);
            for (int i = 0; i < own.size(); i++) {
                rings.add(oriented(own.get(i), i == 0));
            }
        }
        BitSet shared = sharedEdges(rings);
        List<Geometry> lines = new ArrayList<>();
        int first = 0;
        for (Coordinate[] ring : rings) {
            BitSet own = shared.get(first, first + ring.length - 1);
            own.set(ring.length - 1);
            for (int from = own.nextClearBit(0); from < ring.length; ) {
                int to = own.nextSetBit(from);
                lines.add(Shapes.FACTORY.createLineString(Arrays.copyOfRange(ring, from, to + 1)));
                from = own.nextClearBit(to);
            }
            first += ring.length - 1;
        }
        return lines;
    }

    /** Returns the ring with the polygon's inside on its left. */
    private static Coordinate[] oriented(LinearRing ring, boolean shell) {
        Coordinate[] points =
                CoordinateArrays.removeRepeatedPoints(ring.getCoordinates()).clone();
        if (Orientation.isCCW(points) != shell) {
            CoordinateArrays.reverse(points);
        }
        return points;
    }

    private static BitSet sharedEdges(List<Coordinate[]> rings) {
        BitSet shared = new BitSet();
        Map<Edge, Integer> unmatched = new HashMap<>();
        int edge = 0;
        for (Coordinate[] ring : rings) {
            for (int i = 1; i < ring.length; i++, edge++) {
                Integer opposite = unmatched.remove(new Edge(ring[i].x, ring[i].y, ring[i - 1].x, ring[i - 1].y));
                if (opposite == null) {
                    unmatched.put(new Edge(ring[i - 1].x, ring[i - 1].y, ring[i].x, ring[i].y), edge);
                } else {
                    shared.set(opposite);
                    shared.set(edge);
                }
            }
        }
        return shared;
    }

    private record Edge(double fromX, double fromY, double toX, double toY) {}
}
