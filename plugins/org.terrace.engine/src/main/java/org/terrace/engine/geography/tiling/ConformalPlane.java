package org.terrace.engine.geography.tiling;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;

/** A plane in which near things keep their shape: Mercator's for degrees, and else the coordinates as they are. */
record ConformalPlane(Coordinates coordinates) {
    private static final double HIGHEST_LATITUDE = 89.9;
    /** An edge this long, in degrees, bends by less than a few metres on its way back. */
    private static final double LONGEST_EDGE = 0.1;

    Coordinate project(double x, double y) {
        if (coordinates != Coordinates.DEGREES) {
            return new Coordinate(x, y);
        }
        double latitude = Math.toRadians(Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, y)));
        return new Coordinate(x, Math.toDegrees(StrictMath.log(StrictMath.tan(Math.PI / 4 + latitude / 2))));
    }

    /** Takes a polygon with no holes back. An edge that two share gains the same vertices in both. */
    Geometry restore(Geometry polygon) {
        if (coordinates != Coordinates.DEGREES) {
            return polygon;
        }
        Coordinate[] ring = polygon.getCoordinates();
        CoordinateList restored = new CoordinateList();
        for (int i = 1; i < ring.length; i++) {
            boolean forward = ring[i - 1].compareTo(ring[i]) < 0;
            Coordinate from = ring[forward ? i - 1 : i];
            Coordinate to = ring[forward ? i : i - 1];
            int pieces = (int) Math.ceil(from.distance(to) / LONGEST_EDGE);
            restored.add(restore(ring[i - 1].x, ring[i - 1].y), false);
            for (int piece = 1; piece < pieces; piece++) {
                double share = (double) (forward ? piece : pieces - piece) / pieces;
                restored.add(restore(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)), false);
            }
        }
        restored.closeRing();
        return Shapes.repair(Shapes.FACTORY.createPolygon(restored.toCoordinateArray()));
    }

    private static Coordinate restore(double x, double y) {
        return new Coordinate(x, Math.toDegrees(StrictMath.atan(StrictMath.sinh(Math.toRadians(y)))));
    }
}
