package org.terrace.engine.clustering;

import java.util.Arrays;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/** Complete or average linkage, on the lower triangle of the distances. */
final class MatrixClusters implements Agglomeration.Clusters {
    private final double[][] distances;
    private final int[] sizes;
    private final boolean complete;

    MatrixClusters(Centroids points, Linkage linkage, Monitor monitor) {
        sizes = points.sizes.clone();
        complete = linkage == Linkage.COMPLETE;
        if (sizes.length > Agglomeration.MOST_UNITS_WITH_MATRIX) {
            throw new InputException("Complete and average linkage keep every distance in memory, and take at most "
                    + Phrases.count(Agglomeration.MOST_UNITS_WITH_MATRIX, "unit") + ", not "
                    + Phrases.amount(sizes.length) + ". Ward's and single linkage have no limit: set "
                    + SettingMention.to("linkage", "ward") + ".");
        }
        distances = new double[sizes.length][];
        EachIndex.inParallel(sizes.length, monitor, a -> {
            distances[a] = new double[a];
            Arrays.setAll(distances[a], b -> Math.sqrt(points.squaredDistance(a, b)));
        });
    }

    @Override
    public int nearest(int cluster, int favoured) {
        int best = favoured;
        double least = favoured < 0 ? Double.POSITIVE_INFINITY : cost(cluster, favoured);
        for (int other = 0; other < sizes.length; other++) {
            if (other != cluster && sizes[other] > 0 && cost(cluster, other) < least) {
                best = other;
                least = cost(cluster, other);
            }
        }
        return best;
    }

    @Override
    public double cost(int a, int b) {
        return distances[Math.max(a, b)][Math.min(a, b)];
    }

    @Override
    public void merge(int a, int b) {
        double share = (double) sizes[b] / (sizes[a] + sizes[b]);
        for (int other = 0; other < sizes.length; other++) {
            if (other != a && other != b && sizes[other] > 0) {
                double own = cost(a, other);
                double theirs = cost(b, other);
                distances[Math.max(a, other)][Math.min(a, other)] =
                        complete ? Math.max(own, theirs) : own + share * (theirs - own);
            }
        }
        sizes[a] += sizes[b];
        sizes[b] = 0;
    }
}
