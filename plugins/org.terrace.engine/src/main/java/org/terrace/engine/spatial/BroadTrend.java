package org.terrace.engine.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.locationtech.jts.geom.Envelope;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.geography.shapes.Coordinates;

/** A basis for risk that changes smoothly over the whole map: kriging on a few knots, with Matérn's covariance of order 3/2. */
final class BroadTrend {
    private static final int MOST_KNOTS = 30;
    private static final int UNITS_PER_KNOT = 4;
    private static final int FEWEST_KNOTS = 5;

    /** A knot whose variance the others explain but for this share adds only rounding error. */
    private static final double EXPLAINED = 1e-9;

    private BroadTrend() {}

    /** Returns centred columns whose variances over the exposure add up to 1, or none if too few units have data. */
    static List<double[]> basis(double[] x, double[] y, double[] exposure) {
        Envelope extent = new Envelope();
        IntStream.range(0, x.length)
                .filter(unit -> Double.isFinite(x[unit] + y[unit]))
                .forEach(unit -> extent.expandToInclude(x[unit], y[unit]));
        Points points = new Points(x, y, Coordinates.atAnyScale(extent));
        int[] used = Arrays.stream(points.placed())
                .filter(unit -> exposure[unit] > 0)
                .toArray();
        int count = Math.min(MOST_KNOTS, used.length / UNITS_PER_KNOT);
        if (count < FEWEST_KNOTS) {
            return List.of();
        }
        int[] knots = spreadOut(points, used, count);
        double range = points.distanceKm(knots[0], knots[1]);
        if (!(range > 0)) {
            return List.of();
        }
        // Cholesky's method on the covariance, stopped after the knots' columns.
        List<double[]> columns = new ArrayList<>();
        for (int knot : knots) {
            double[] column = Field.each(x.length, unit -> {
                double distance = points.distanceKm(unit, knot) / range;
                return (1 + distance) * StrictMath.exp(-distance);
            });
            for (double[] earlier : columns) {
                Arrays.setAll(column, unit -> column[unit] - earlier[unit] * earlier[knot]);
            }
            if (column[knot] > EXPLAINED) {
                columns.add(MathArrays.scale(1 / Math.sqrt(column[knot]), column));
            }
        }
        columns.replaceAll(column -> MapTerms.centred(column, exposure));
        double variance = columns.stream()
                .mapToDouble(column -> MapTerms.meanSquare(column, exposure))
                .sum();
        columns.forEach(column -> MathArrays.scaleInPlace(1 / Math.sqrt(variance), column));
        return columns;
    }

    /** Starts at the edge of the map. Each next knot is the unit furthest from those before it. */
    private static int[] spreadOut(Points points, int[] among, int count) {
        int[] knots = new int[count];
        knots[0] = among[largest(Field.each(among.length, i -> points.distanceKm(among[i], among[0])))];
        double[] gaps = Field.each(among.length, i -> Double.POSITIVE_INFINITY);
        for (int k = 1; k < count; k++) {
            int last = knots[k - 1];
            Arrays.setAll(gaps, i -> Math.min(gaps[i], points.distanceKm(among[i], last)));
            knots[k] = among[largest(gaps)];
        }
        return knots;
    }

    private static int largest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((best, i) -> values[i] > values[best] ? i : best)
                .orElseThrow();
    }
}
