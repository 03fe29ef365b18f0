package org.terrace.engine.smoothing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.terrace.engine.geography.points.PointIndex;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Sorted;

/**
 * Finds the maximum distance of {@link DistanceSmoother} at which the other units best predict each unit's value.
 *
 * @param distancesKm those that were tried, from the shortest up
 * @param errors the sum of squared errors at each
 */
public record DistanceChoice(double[] distancesKm, double[] errors) {
    /** The search ends where a typical unit has this many others in reach, which bounds its time on a large map. */
    private static final int MOST_IN_REACH = 1000;

    private static final double SHORTEST_IN_SPACINGS = 1.5;
    private static final double RUNGS_A_DOUBLING = 4;
    private static final MathContext TYPABLE = new MathContext(3);

    /** Leaves out each unit in turn. One with nobody in reach is predicted by the mean of all the others. */
    public static DistanceChoice of(Points points, double[] values, Monitor monitor) {
        Observations data = new Observations(
                values,
                Arrays.stream(values).map(value -> Double.isNaN(value) ? 0 : 1).toArray());
        double[] distances = ladder(new Lenders(points, data));
        int[] scored = Arrays.stream(points.placed()).filter(data::has).toArray();
        double mean = data.mean();
        double count = Arrays.stream(data.weights()).sum();
        double[] gaps = Arrays.stream(values).map(value -> value - mean).toArray();
        PointIndex index = new PointIndex(points, data::has);
        double[][] squares = new double[distances.length][scored.length];
        EachIndex.inParallel(scored.length, monitor, i -> {
            int unit = scored[i];
            // The weights are linear in the distance, so four sums for each ring serve every distance at once.
            Sums[] rings = new Sums[distances.length];
            Arrays.setAll(rings, ring -> new Sums());
            index.within(points.position(unit), distances[distances.length - 1], (other, km) -> {
                int ring = Sorted.firstAbove(distances, km);
                if (other != unit && ring < rings.length) {
                    rings[ring].add(1, km, gaps[other], km * gaps[other]);
                }
            });
            Sums circle = new Sums();
            for (int ring = 0; ring < rings.length; ring++) {
                circle.add(rings[ring].count, rings[ring].km, rings[ring].values, rings[ring].products);
                double error = gaps[unit] - circle.mean(distances[ring], -gaps[unit] / Math.max(1, count - 1));
                squares[ring][i] = error * error;
            }
        });
        return new DistanceChoice(
                distances,
                Arrays.stream(squares)
                        .mapToDouble(row -> Arrays.stream(row).sum())
                        .toArray());
    }

    /** Returns the distance with the least error, and of equals the longest. */
    public double bestKm() {
        return distancesKm[IntStream.range(0, errors.length).reduce(0, (a, b) -> errors[b] <= errors[a] ? b : a)];
    }

    private static double[] ladder(Lenders lenders) {
        double shortest = SHORTEST_IN_SPACINGS * lenders.spacingKm();
        double longest = Math.max(shortest, lenders.radiusHoldingKm(MOST_IN_REACH));
        int rungs = (int) (RUNGS_A_DOUBLING * StrictMath.log(longest / shortest) / StrictMath.log(2));
        return IntStream.rangeClosed(0, rungs)
                .mapToDouble(rung -> shortest * StrictMath.pow(2, rung / RUNGS_A_DOUBLING))
                .map(km -> new BigDecimal(km, TYPABLE).doubleValue())
                .toArray();
    }

    private static final class Sums {
        private double count;
        private double km;
        private double values;
        private double products;

        void add(double moreCount, double moreKm, double moreValues, double moreProducts) {
            count += moreCount;
            km += moreKm;
            values += moreValues;
            products += moreProducts;
        }

        double mean(double maxKm, double otherwise) {
            double weight = count * maxKm - km;
            // Rounding would decide the mean of units that lie all but on the rim.
            return weight > 1e-9 * maxKm ? (values * maxKm - products) / weight : otherwise;
        }
    }
}
