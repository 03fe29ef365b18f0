package org.terrace.engine.geography.shapes;

import java.util.Arrays;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Gives JTS's verdict on a shape, many times sooner for the usual unit: one short ring that never meets itself. */
final class Validity {
    private static final int LONGEST_RING = 2000;
    private static final int RUN = 8;

    private Validity() {}

    static boolean isValid(Geometry shape) {
        // Many maps store every unit as a multipolygon, even of one part.
        return (shape.getNumGeometries() == 1
                        && shape.getGeometryN(0) instanceof Polygon polygon
                        && polygon.getNumInteriorRing() == 0
                        && isSimple(polygon.getExteriorRing().getCoordinates()))
                || shape.isValid();
    }

    /** With four segments or more, a spike or a repeated point also makes two segments meet that are not consecutive. */
    private static boolean isSimple(Coordinate[] ring) {
        int segments = ring.length - 1;
        if (segments < 4 || segments > LONGEST_RING) {
            return false;
        }
        Envelope[] runs = new Envelope[(segments + RUN - 1) / RUN];
        Arrays.setAll(runs, run -> new Envelope(ring[run * RUN]));
        for (int i = 0; i < segments; i++) {
            if (!ring[i].isValid()) {
                return false;
            }
            runs[i / RUN].expandToInclude(ring[i + 1]);
        }
        for (int i = 2; i < segments; i++) {
            Envelope box = new Envelope(ring[i], ring[i + 1]);
            for (int run = 0; run * RUN < i - 1; run++) {
                int from = Math.max(run * RUN, i == segments - 1 ? 1 : 0);
                if (box.intersects(runs[run]) && meetsAny(ring, i, box, from, Math.min((run + 1) * RUN, i - 1))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean meetsAny(Coordinate[] ring, int i, Envelope box, int from, int to) {
        for (int j = from; j < to; j++) {
            if (box.intersects(ring[j], ring[j + 1])
                    && straddles(ring[i], ring[i + 1], ring[j], ring[j + 1])
                    && straddles(ring[j], ring[j + 1], ring[i], ring[i + 1])) {
                return true;
            }
        }
        return false;
    }

    private static boolean straddles(Coordinate p, Coordinate q, Coordinate r, Coordinate s) {
        return Orientation.index(p, q, r) * Orientation.index(p, q, s) <= 0;
    }
}
