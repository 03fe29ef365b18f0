package org.terrace.engine.geography.shapes;

import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Lays shapes that cross the end of the longitudes out in one piece, so that plane geometry works on them. */
public final class Antimeridian {
    public static final double FULL_TURN = 360;

    private static final Envelope WORLD = new Envelope(-180, 180, -90, 90);
    /** No border has one straight edge this long, so it must go round the other way. */
    private static final double JUMP = 300;

    private Antimeridian() {}

    /** Tells whether a polygon has an edge such as that from longitude 179 to -179. */
    static boolean jumps(Polygon polygon) {
        Envelope extent = polygon.getEnvelopeInternal();
        if (extent.getWidth() <= JUMP || !WORLD.covers(extent)) {
            return false;
        }
        LinearRing shell = polygon.getExteriorRing();
        return IntStream.range(1, shell.getNumPoints())
                .mapToDouble(i -> Math.abs(shell.getCoordinateN(i).x - shell.getCoordinateN(i - 1).x))
                .anyMatch(step -> step > JUMP && step < FULL_TURN);
    }

    /** Returns a shape in degrees with its far-flung side moved by a full turn, if that makes it narrower. */
    static Geometry together(Geometry shape) {
        Envelope extent = shape.getEnvelopeInternal();
        if (extent.getWidth() <= FULL_TURN / 2) {
            return shape;
        }
        Geometry moved = extent.getMinX() < 0
                ? shifted(shape, x -> x < 0, FULL_TURN)
                : shifted(shape, x -> x > FULL_TURN / 2, -FULL_TURN);
        return moved.getEnvelopeInternal().getWidth() <= FULL_TURN / 2 ? moved : shape;
    }

    /** Returns a copy, a full turn further east. */
    public static Geometry turned(Geometry shape) {
        return shifted(shape, x -> true, FULL_TURN);
    }

    private static Geometry shifted(Geometry shape, DoublePredicate which, double by) {
        Geometry copy = shape.copy();
        copy.apply((Coordinate point) -> point.setX(which.test(point.x) ? point.x + by : point.x));
        copy.geometryChanged();
        return copy;
    }
}
