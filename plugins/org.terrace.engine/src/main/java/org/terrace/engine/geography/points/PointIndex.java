package org.terrace.engine.geography.points;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Finds the points near a place. Several threads may search at once. */
public final class PointIndex {
    private final Points points;
    private final KdTree tree;

    /** Receives the points that a search finds, in an order that is fixed but means nothing. */
    @FunctionalInterface
    public interface Found {
        void accept(int point, double distanceKm);
    }

    /** Indexes every point that has a position. */
    public PointIndex(Points points) {
        this(points, point -> true);
    }

    /** Indexes the points that have a position and that {@code wanted} admits. */
    public PointIndex(Points points, IntPredicate wanted) {
        this.points = points;
        this.tree = new KdTree(
                points.space(),
                Points.DIMENSIONS,
                Arrays.stream(points.placed()).filter(wanted).toArray());
    }

    /**
     * Finds the points at most {@code radiusKm} away.
     *
     * @param position a {@link Points#position} of these points, or of others in the same coordinates
     */
    public void within(double[] position, double radiusKm, Found found) {
        double reach = points.squaredReach(radiusKm);
        tree.search(position, reach, (point, squared) -> {
            double distance = points.overGround(Math.sqrt(squared));
            if (distance <= radiusKm) {
                found.accept(point, distance);
            }
            return reach;
        });
    }

    /** Returns up to {@code count} of the points that {@code wanted} admits, the nearest first. */
    public int[] nearest(double[] position, int count, IntPredicate wanted) {
        int[] best = new int[count + 1];
        double[] distances = new double[count + 1];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        tree.search(position, count == 0 ? 0 : Double.POSITIVE_INFINITY, (point, squared) -> {
            if (wanted.test(point)) {
                int at = count;
                for (; at > 0 && distances[at - 1] > squared; at--) {
                    best[at] = best[at - 1];
                    distances[at] = distances[at - 1];
                }
                best[at] = point;
                distances[at] = squared;
            }
            return distances[count - 1];
        });
        return Arrays.copyOf(best, (int)
                Arrays.stream(distances, 0, count).filter(Double::isFinite).count());
    }
}
