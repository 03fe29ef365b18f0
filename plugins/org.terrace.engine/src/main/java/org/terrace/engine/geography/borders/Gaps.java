package org.terrace.engine.geography.borders;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.geography.shapes.Antimeridian;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.UnitMap;

/** Measures the km between units from border to border, and remembers what it has measured. */
final class Gaps {
    /** Choosing the nearest points in a plane is a little off, and a second pass about those points corrects it. */
    private static final int PASSES_ON_SPHERE = 2;

    private final UnitMap map;
    private final Map<Long, Double> known = new HashMap<>();

    Gaps(UnitMap map) {
        this.map = map;
    }

    /** Returns NaN if either unit has no geometry. */
    double km(int a, int b) {
        return known.computeIfAbsent(Adjacency.pair(a, b), pair -> measure(Math.min(a, b), Math.max(a, b)));
    }

    /** Returns a distance from the centroid that no point of the unit exceeds. */
    double radiusKm(int unit) {
        Envelope box = map.shape(unit).getEnvelopeInternal();
        Points corners = new Points(
                new double[] {map.x()[unit], box.getMinX(), box.getMinX(), box.getMaxX(), box.getMaxX()},
                new double[] {map.y()[unit], box.getMinY(), box.getMaxY(), box.getMinY(), box.getMaxY()},
                map.coordinates());
        return IntStream.rangeClosed(1, 4)
                .mapToDouble(i -> corners.distanceKm(0, i))
                .max()
                .orElseThrow();
    }

    private double measure(int a, int b) {
        Geometry first = map.shape(a);
        Geometry second = map.shape(b);
        if (first.isEmpty() || second.isEmpty()) {
            return Double.NaN;
        }
        boolean degrees = map.coordinates() == Coordinates.DEGREES;
        double apart = first.getEnvelopeInternal().centre().x
                - second.getEnvelopeInternal().centre().x;
        double turn = degrees ? Antimeridian.FULL_TURN * Math.rint(apart / Antimeridian.FULL_TURN) : 0;
        double y = (map.y()[a] + map.y()[b]) / 2;
        double km = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < (degrees ? PASSES_ON_SPHERE : 1); pass++) {
            double squeeze = map.coordinates().kmPerX(y) / map.coordinates().kmPerY();
            Coordinate[] ends = IndexedFacetDistance.nearestPoints(
                    AffineTransformation.scaleInstance(squeeze, 1).transform(first),
                    AffineTransformation.translationInstance(turn, 0)
                            .scale(squeeze, 1)
                            .transform(second));
            Points points = new Points(
                    new double[] {ends[0].x / squeeze, ends[1].x / squeeze},
                    new double[] {ends[0].y, ends[1].y},
                    map.coordinates());
            km = Math.min(km, points.distanceKm(0, 1));
            y = (ends[0].y + ends[1].y) / 2;
        }
        return km;
    }
}
