package org.terrace.engine.geography.points;

/**
 * Some points, copied side by side so that the distances to all of them are found in a few tight loops. Where many places
 * search the same few hundred points, that is quicker than a {@link PointIndex}. Several threads may search at once.
 */
public final class Shortlist {

    private final Points points;
    private final int[] members;
    private final double[][] axes;

    public Shortlist(Points points, int[] members) {
        this.points = points;
        this.members = members;
        axes = new double[Points.DIMENSIONS][members.length];
        for (int i = 0; i < members.length; i++) {
            for (int axis = 0; axis < Points.DIMENSIONS; axis++) {
                axes[axis][i] = points.space()[Points.DIMENSIONS * members[i] + axis];
            }
        }
    }

    public int size() {
        return members.length;
    }

    /**
     * Lists the members other than {@code point} that are at most {@code radiusKm} from it, and returns their number. Both
     * arrays need room for all members.
     */
    public int within(int point, double radiusKm, int[] found, double[] km) {
        double[] at = points.position(point);
        squaredGaps(at[0], at[1], at[2], km);
        double reach = points.squaredReach(radiusKm);
        int count = 0;
        for (int i = 0; i < members.length; i++) {
            double squared = km[i];
            found[count] = members[i];
            km[count] = squared;
            count += squared < reach ? 1 : 0;
        }
        points.overGround(km, count, radiusKm);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (km[i] <= radiusKm && found[i] != point) {
                found[kept] = found[i];
                km[kept++] = km[i];
            }
        }
        return kept;
    }

    private void squaredGaps(double x, double y, double z, double[] squares) {
        double[] xs = axes[0];
        double[] ys = axes[1];
        double[] zs = axes[2];
        for (int i = 0; i < xs.length; i++) {
            squares[i] = (xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y) + (zs[i] - z) * (zs[i] - z);
        }
    }
}
