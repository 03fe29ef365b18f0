package org.terrace.engine.clustering;

import java.util.Arrays;
import java.util.BitSet;
import org.terrace.engine.geography.points.KdTree;

/** Ward's costs from the clusters' means, with a tree to find the nearest. Memory is linear in the units. */
final class WardClusters implements Agglomeration.Clusters {
    private final Centroids centroids;
    private final BitSet living = new BitSet();
    private KdTree tree;
    private int mergesUntilRebuild;
    private double leastWeight;
    private int best;
    private double leastCost;

    WardClusters(Centroids centroids) {
        this.centroids = centroids;
        living.set(0, centroids.sizes.length);
        tree = plant();
    }

    @Override
    public int nearest(int cluster, int favoured) {
        best = favoured;
        leastCost = favoured < 0 ? Double.POSITIVE_INFINITY : cost(cluster, favoured);
        double size = centroids.weights[cluster];
        // No partner is cheaper at a given distance than the lightest.
        double leastFactor = Centroids.wardFactor(size, leastWeight);
        int from = cluster * centroids.dimensions;
        double[] centre = Arrays.copyOfRange(centroids.means, from, from + centroids.dimensions);
        tree.search(centre, leastCost / leastFactor, (other, squaredDistance) -> {
            double cost = Centroids.wardFactor(size, centroids.weights[other]) * squaredDistance;
            if (other != cluster && cost < leastCost) {
                best = other;
                leastCost = cost;
            }
            return leastCost / leastFactor;
        });
        return best;
    }

    @Override
    public double cost(int a, int b) {
        return Centroids.wardFactor(centroids.weights[a], centroids.weights[b]) * centroids.squaredDistance(a, b);
    }

    @Override
    public void merge(int a, int b) {
        centroids.merge(a, b);
        living.clear(b);
        tree.remove(b);
        tree.moved(a);
        if (--mergesUntilRebuild <= 0) {
            tree = plant();
        }
    }

    private KdTree plant() {
        mergesUntilRebuild = living.cardinality() / 3;
        leastWeight = living.stream()
                .mapToDouble(cluster -> centroids.weights[cluster])
                .min()
                .orElse(1);
        return new KdTree(centroids.means, centroids.dimensions, living.stream().toArray());
    }
}
