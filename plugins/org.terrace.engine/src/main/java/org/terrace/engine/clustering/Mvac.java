package org.terrace.engine.clustering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.run.Monitor;

/**
 * Minimum variance adjacency clustering (Emanuelsson 2011, section 6.3): always merges the two adjacent clusters whose
 * union adds least to the weighted sum of squares. Components never join.
 *
 * <p>The queue holds each cluster's cheapest merge as of its last look. A new cluster looks at all its neighbours, so
 * every adjacent pair is covered by whichever of the two looked last, and an offer that has gone stale is only renewed
 * when it reaches the front.
 */
public final class Mvac {
    private final Centroids centroids;
    private final DisjointSets clusters;
    private final int[][] neighbours;
    private final double[] exposures;
    private final double minimumExposure;
    private final int[] versions;
    private final int[] seenAt;
    private final KeyedQueue<Offer> offers = new KeyedQueue<>();
    private int looks;

    private Mvac(Adjacency adjacency, Centroids centroids, double[] exposures, double minimumExposure) {
        int size = adjacency.size();
        if (centroids.sizes.length != size || exposures.length != size) {
            throw new IllegalArgumentException("Needs a weight and an exposure for each unit");
        }
        this.centroids = centroids;
        this.exposures = exposures.clone();
        this.minimumExposure = minimumExposure;
        clusters = new DisjointSets(size);
        neighbours = IntStream.range(0, size).mapToObj(adjacency::neighbours).toArray(int[][]::new);
        versions = new int[size];
        seenAt = new int[size];
    }

    /**
     * The merges, and how many clusters there were when the last one that could reach the minimum exposure did so.
     * Cuts into more than that have clusters below it.
     */
    public record Result(Dendrogram dendrogram, int mostClusters) {}

    /** Clusters one variable with these weights, which may be 0. */
    public static Dendrogram cluster(Adjacency adjacency, double[] values, double[] weights, Monitor monitor) {
        return cluster(adjacency, new double[][] {values}, weights, weights, 0, monitor)
                .dendrogram();
    }

    /**
     * Clusters several variables. Two clusters that both have the minimum exposure wait until no other merge is left.
     *
     * @param variables one array of finite values for each variable
     */
    public static Result cluster(
            Adjacency adjacency,
            double[][] variables,
            double[] weights,
            double[] exposures,
            double minimumExposure,
            Monitor monitor) {
        return new Mvac(adjacency, new Centroids(variables, weights), exposures, minimumExposure).run(monitor);
    }

    private Result run(Monitor monitor) {
        int size = versions.length;
        IntStream.range(0, size).forEach(this::look);
        int[] first = new int[size];
        int[] second = new int[size];
        double[] costs = new double[size];
        int steps = 0;
        int forced = 0;
        while (!offers.isEmpty()) {
            Offer offer = offers.remove();
            if (versions[offer.owner] != offer.ownerVersion) {
                continue;
            }
            if (versions[offer.partner] != offer.partnerVersion) {
                look(offer.owner);
                continue;
            }
            if (steps % 1024 == 0) {
                monitor.progress((double) steps / size);
            }
            first[steps] = offer.low();
            second[steps] = offer.high();
            costs[steps++] = offer.cost;
            forced = offer.waits ? forced : steps;
            merge(offer.low(), offer.high());
        }
        return new Result(
                Dendrogram.of(
                        size, Arrays.copyOf(first, steps), Arrays.copyOf(second, steps), Arrays.copyOf(costs, steps)),
                size - forced);
    }

    private void merge(int a, int b) {
        clusters.join(a, b);
        centroids.merge(a, b);
        exposures[a] += exposures[b];
        versions[a]++;
        versions[b]++;
        int[] both = Arrays.copyOf(neighbours[a], neighbours[a].length + neighbours[b].length);
        System.arraycopy(neighbours[b], 0, both, neighbours[a].length, neighbours[b].length);
        neighbours[a] = both;
        neighbours[b] = new int[0];
        look(a);
    }

    /** Brings a cluster's neighbours up to date, and offers its cheapest merge. */
    private void look(int cluster) {
        int[] around = neighbours[cluster];
        int count = 0;
        seenAt[cluster] = ++looks;
        Offer best = null;
        for (int i = 0; i < around.length; i++) {
            int other = clusters.find(around[i]);
            if (seenAt[other] != looks) {
                seenAt[other] = looks;
                around[count++] = other;
                best = better(cluster, other, best);
            }
        }
        neighbours[cluster] = count < around.length ? Arrays.copyOf(around, count) : around;
        if (best != null) {
            offers.add(best.key(), best);
        }
    }

    private Offer better(int a, int b, @Nullable Offer best) {
        boolean waits = exposures[a] >= minimumExposure && exposures[b] >= minimumExposure;
        double distance = centroids.squaredDistance(a, b);
        double cost = Centroids.wardFactor(centroids.weights[a], centroids.weights[b]) * distance;
        if (best != null && waits == best.waits && cost > best.cost) {
            return best;
        }
        Offer offer = new Offer(
                waits, cost, distance, centroids.sizes[a] + centroids.sizes[b], a, b, versions[a], versions[b]);
        return best == null || offer.compareTo(best) < 0 ? offer : best;
    }

    /** Equal costs go to the nearer means, which places weightless units, then to fewer units, then to row order. */
    private record Offer(
            boolean waits,
            double cost,
            double distance,
            int size,
            int owner,
            int partner,
            int ownerVersion,
            int partnerVersion)
            implements Comparable<Offer> {
        /** The bits of a cost, which is never negative, rise with it. The sign puts those that wait last. */
        long key() {
            return Double.doubleToLongBits(cost + 0.0) + (waits ? 0 : Long.MIN_VALUE);
        }

        int low() {
            return Math.min(owner, partner);
        }

        int high() {
            return Math.max(owner, partner);
        }

        @Override
        public int compareTo(Offer other) {
            int order = Boolean.compare(waits, other.waits);
            order = order != 0 ? order : Double.compare(cost, other.cost);
            order = order != 0 ? order : Double.compare(distance, other.distance);
            order = order != 0 ? order : Integer.compare(size, other.size);
            order = order != 0 ? order : Integer.compare(low(), other.low());
            return order != 0 ? order : Integer.compare(high(), other.high());
        }
    }
}
