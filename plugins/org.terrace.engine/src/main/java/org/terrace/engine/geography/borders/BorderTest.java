package org.terrace.engine.geography.borders;

import java.util.Arrays;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Outline;

/** Decides whether one unit and another are neighbours. Not for more than one thread. */
final class BorderTest {
    /** A corner keeps less border than this many tolerances near the other unit, unless it is sharper than 30 degrees. */
    private static final double CORNER_LENGTH = 4;
    /** A corner that is out of place by the tolerance overlaps by less than this many of its squares. */
    private static final double CORNER_AREA = 4;

    /** Borders this near are one line but for rounding. */
    private static final double ROUNDING_KM = 1e-6;

    private final Coordinates coordinates;
    private final double toleranceKm;
    private final double reachX;
    private final double reachY;
    private final LineIntersector intersector = new RobustLineIntersector();

    /** Prepares to test pairs that include a unit of this extent. */
    BorderTest(Coordinates coordinates, double toleranceKm, Envelope extent) {
        this.coordinates = coordinates;
        this.toleranceKm = toleranceKm;
        this.reachY = toleranceKm / coordinates.kmPerY();
        double furthestY = Math.max(Math.abs(extent.getMinY()), Math.abs(extent.getMaxY())) + reachY;
        this.reachX = toleranceKm / coordinates.kmPerX(furthestY);
    }

    /** Returns the box that any neighbour must meet. */
    Envelope around(Envelope extent) {
        return Outline.grown(extent, reachX, reachY);
    }

    boolean areNeighbours(Outline a, Outline b, Contiguity rule) {
        if (!a.sharesVertex(b) && !meet(a, b) && !holdsPartOf(a, b) && !holdsPartOf(b, a)) {
            return false;
        }
        return rule == Contiguity.QUEEN
                || a.anyPair(b, 0, 0, (i, j) -> crossings(a, i, b, j) == 2)
                || (toleranceKm > 0 && runsAlong(a, b) && runsAlong(b, a))
                || overlapKm2(a, b) > CORNER_AREA * toleranceKm * toleranceKm;
    }

    /** Returns the length of the border that two neighbours share. Where they only overlap, it is half the outline of the overlap. */
    double borderKm(Outline a, Outline b) {
        BorderTest near =
                new BorderTest(coordinates, Math.max(toleranceKm, ROUNDING_KM), a.shape.getEnvelopeInternal());
        double length = near.lengthAlong(a, b);
        // An overlay is slow, and a border that both polygons have exactly needs none.
        boolean isExact = length > 2 * CORNER_LENGTH * ROUNDING_KM * a.polygons.size()
                && !a.anyPair(
                        b,
                        0,
                        0,
                        (i, j) -> !a.isClearOf(i, b, j, 0, 0)
                                && !a.sharesEnd(i, b, j)
                                && crossings(a, i, b, j) == 1
                                && intersector.isProper());
        return isExact
                ? length
                : Math.max(
                        length,
                        overlaps(a, b)
                                .mapToDouble(overlap -> coordinates.perimeterKm(overlap) / 2)
                                .sum());
    }

    private boolean meet(Outline a, Outline b) {
        return a.anyPair(b, reachX, reachY, (i, j) -> {
            if (crossings(a, i, b, j) > 0) {
                return true;
            }
            Coordinate[] km = inKm(a, i, b, j);
            return km.length > 0 && Distance.segmentToSegment(km[0], km[1], km[2], km[3]) <= toleranceKm;
        });
    }

    /** Returns 0 for segments that are apart, 1 for a common point, and 2 for a common stretch. */
    private int crossings(Outline a, int i, Outline b, int j) {
        intersector.computeIntersection(a.start(i), a.end(i), b.start(j), b.end(j));
        int count = intersector.getIntersectionNum();
        return count == 2 && intersector.getIntersection(0).equals2D(intersector.getIntersection(1)) ? 1 : count;
    }

    /** Returns the ends of two segments in local km, or nothing if snapping cannot join them. */
    private Coordinate[] inKm(Outline a, int i, Outline b, int j) {
        if (toleranceKm == 0 || a.isClearOf(i, b, j, reachX, reachY)) {
            return new Coordinate[0];
        }
        Envelope near = around(new Envelope(a.start(i), a.end(i))).intersection(new Envelope(b.start(j), b.end(j)));
        if (near.isNull()) {
            return new Coordinate[0];
        }
        Coordinate origin = near.centre();
        double perX = coordinates.kmPerX(origin.y);
        Coordinate[] ends = {a.start(i), a.end(i), b.start(j), b.end(j)};
        Arrays.setAll(
                ends,
                e -> new Coordinate((ends[e].x - origin.x) * perX, (ends[e].y - origin.y) * coordinates.kmPerY()));
        return ends;
    }

    /** Tells whether more of a's border is within the tolerance of b's than a corner would have. */
    private boolean runsAlong(Outline a, Outline b) {
        return lengthAlong(a, b) > CORNER_LENGTH * toleranceKm;
    }

    private double lengthAlong(Outline a, Outline b) {
        NearStretches stretches = new NearStretches(toleranceKm);
        a.anyPair(b, reachX, reachY, (i, j) -> {
            Coordinate[] km = inKm(a, i, b, j);
            if (km.length > 0) {
                stretches.add(i, km[0], km[1], km[2], km[3]);
            }
            return false;
        });
        return stretches.length();
    }

    private static boolean holdsPartOf(Outline a, Outline b) {
        return b.polygons.stream()
                .anyMatch(part -> SimplePointInAreaLocator.isContained(part.getCoordinate(), a.shape));
    }

    private double overlapKm2(Outline a, Outline b) {
        return overlaps(a, b)
                .mapToDouble(overlap -> overlap.getArea()
                        * coordinates.kmPerX(overlap.getEnvelopeInternal().centre().y)
                        * coordinates.kmPerY())
                .sum();
    }

    private static Stream<Geometry> overlaps(Outline a, Outline b) {
        return a.polygons.stream()
                .flatMap(own -> b.polygons.stream()
                        .filter(other -> own.getEnvelopeInternal()
                                        .intersection(other.getEnvelopeInternal())
                                        .getArea()
                                > 0)
                        .map(other -> OverlayNGRobust.overlay(own, other, OverlayNG.INTERSECTION)))
                .filter(overlap -> overlap.getArea() > 0);
    }
}
