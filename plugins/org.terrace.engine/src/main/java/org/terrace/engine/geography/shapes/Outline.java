package org.terrace.engine.geography.shapes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** A unit's border as segments. Segment i runs from point i to point i + 1, unless a ring ends at i. */
public final class Outline {
    private static final int FEW_PAIRS = 400;
    private static final int MOST_CUTS = 16;
    private static final int VERTICES_TRIED = 16;
    private static final int VERTEX_STRIDE = 2;

    public final int unit;
    public final Geometry shape;
    public final List<Polygon> polygons;
    private final Coordinate[] points;
    private final double[] xy;
    private final int[] segments;

    /** A test of one segment of each of two outlines. */
    @FunctionalInterface
    public interface SegmentTest {
        boolean test(int own, int other);
    }

    public Outline(int unit, Geometry shape) {
        this.unit = unit;
        this.shape = shape;
        this.polygons = Shapes.polygons(shape);
        this.points = shape.getCoordinates();
        xy = new double[2 * points.length];
        Arrays.setAll(xy, i -> i % 2 == 0 ? points[i / 2].x : points[i / 2].y);
        int[] starts = new int[points.length];
        int count = 0;
        int first = 0;
        for (Polygon polygon : polygons) {
            for (LinearRing ring : Shapes.rings(polygon)) {
                for (int i = 1; i < ring.getNumPoints(); i++) {
                    starts[count++] = first + i - 1;
                }
                first += ring.getNumPoints();
            }
        }
        segments = Arrays.copyOf(starts, count);
    }

    public Coordinate start(int segment) {
        return points[segment];
    }

    public Coordinate end(int segment) {
        return points[segment + 1];
    }

    /** Tells whether any pair of segments passes. Every pair within reach is tried, some of them more than once. */
    public boolean anyPair(Outline other, double reachX, double reachY, SegmentTest test) {
        Envelope box =
                grown(shape.getEnvelopeInternal(), reachX, reachY).intersection(other.shape.getEnvelopeInternal());
        return !box.isNull() && new Search(other, reachX, reachY, test).anyIn(box, segments, other.segments, MOST_CUTS);
    }

    /** Tells whether the boxes of a segment of each outline are out of each other's reach. */
    public boolean isClearOf(int own, Outline other, int theirs, double reachX, double reachY) {
        return gap(xy, 2 * own, other.xy, 2 * theirs) > reachX
                || gap(xy, 2 * own + 1, other.xy, 2 * theirs + 1) > reachY;
    }

    /** Returns the length of the segments that both outlines have. */
    public double commonKm(Outline other, Coordinates coordinates) {
        BitSet common = new BitSet();
        anyPair(other, 0, 0, (i, j) -> {
            if ((isAt(i, other, j + 1) && isAt(i + 1, other, j)) || (isAt(i, other, j) && isAt(i + 1, other, j + 1))) {
                common.set(i);
            }
            return false;
        });
        double length = 0;
        for (int i = common.nextSetBit(0); i >= 0; i = common.nextSetBit(i + 1)) {
            length += coordinates.lengthKm(start(i), end(i));
        }
        return length;
    }

    private boolean isAt(int point, Outline other, int theirs) {
        return xy[2 * point] == other.xy[2 * theirs] && xy[2 * point + 1] == other.xy[2 * theirs + 1];
    }

    public boolean sharesEnd(int own, Outline other, int theirs) {
        return isAt(own, other, theirs)
                || isAt(own, other, theirs + 1)
                || isAt(own + 1, other, theirs)
                || isAt(own + 1, other, theirs + 1);
    }

    private static double gap(double[] a, int i, double[] b, int j) {
        return Math.max(
                Math.min(a[i], a[i + 2]) - Math.max(b[j], b[j + 2]),
                Math.min(b[j], b[j + 2]) - Math.max(a[i], a[i + 2]));
    }

    public static Envelope grown(Envelope box, double reachX, double reachY) {
        Envelope grown = box.copy();
        grown.expandBy(reachX, reachY);
        return grown;
    }

    /** Tries a few vertices, which settles most pairs on a clean map. False proves nothing. */
    public boolean sharesVertex(Outline other) {
        Envelope box = other.shape.getEnvelopeInternal();
        for (int i = 0, tries = 0; i < xy.length && tries < VERTICES_TRIED; i += 2 * VERTEX_STRIDE) {
            if (box.intersects(xy[i], xy[i + 1])) {
                tries++;
                for (int j = 0; j < other.xy.length; j += 2) {
                    if (other.xy[j] == xy[i] && other.xy[j + 1] == xy[i + 1]) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private int[] meeting(int[] among, Envelope box) {
        int[] kept = new int[among.length];
        int count = 0;
        for (int segment : among) {
            int at = 2 * segment;
            if ((xy[at] >= box.getMinX() || xy[at + 2] >= box.getMinX())
                    && (xy[at] <= box.getMaxX() || xy[at + 2] <= box.getMaxX())
                    && (xy[at + 1] >= box.getMinY() || xy[at + 3] >= box.getMinY())
                    && (xy[at + 1] <= box.getMaxY() || xy[at + 3] <= box.getMaxY())) {
                kept[count++] = segment;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** Halves the box until few pairs are left in it, so that detailed borders do not take quadratic time. */
    private final class Search {
        private final Outline other;
        private final double reachX;
        private final double reachY;
        private final SegmentTest test;

        Search(Outline other, double reachX, double reachY, SegmentTest test) {
            this.other = other;
            this.reachX = reachX;
            this.reachY = reachY;
            this.test = test;
        }

        boolean anyIn(Envelope box, int[] ownSegments, int[] otherSegments, int cutsLeft) {
            int[] own = meeting(ownSegments, grown(box, reachX, reachY));
            int[] theirs = other.meeting(otherSegments, box);
            long pairs = (long) own.length * theirs.length;
            boolean small = box.getWidth() <= 4 * reachX && box.getHeight() <= 4 * reachY;
            if (pairs <= FEW_PAIRS || small || cutsLeft == 0) {
                return anyOf(own, theirs);
            }
            Coordinate centre = box.centre();
            boolean wide = box.getWidth() > box.getHeight();
            Envelope first = new Envelope(
                    box.getMinX(), wide ? centre.x : box.getMaxX(), box.getMinY(), wide ? box.getMaxY() : centre.y);
            Envelope second = new Envelope(
                    wide ? centre.x : box.getMinX(), box.getMaxX(), wide ? box.getMinY() : centre.y, box.getMaxY());
            return anyIn(first, own, theirs, cutsLeft - 1) || anyIn(second, own, theirs, cutsLeft - 1);
        }

        private boolean anyOf(int[] own, int[] theirs) {
            for (int i : own) {
                for (int j : theirs) {
                    if (test.test(i, j)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
