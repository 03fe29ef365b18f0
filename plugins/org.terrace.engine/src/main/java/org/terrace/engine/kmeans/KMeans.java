package org.terrace.engine.kmeans;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.run.Monitor;

/**
 * Lloyd's iteration: each unit joins the nearest centre, and the centres move, until no unit changes. Hamerly's bounds
 * skip the distances that cannot change the answer. Several threads may cluster at once.
 */
public final class KMeans {
    /** Keeps rounding in the bounds from deciding a near tie. */
    private static final double MARGIN = 1 - 1e-9;

    private final double[][] images;
    private final Metric metric;
    private final Centre.Finder finder;
    private final int mostIterations;

    /**
     * One clustering.
     *
     * @param clusters each unit's cluster, numbered from 0 with no gaps
     */
    public record Result(int[] clusters, int iterations, boolean converged) {
        public int count() {
            return DisjointSets.count(clusters);
        }
    }

    /** Takes one or more points, a row for each unit, and the units' weights in the centres. */
    public KMeans(double[][] points, double[] weights, Metric metric, Centre centre, int mostIterations) {
        this.metric = metric;
        this.mostIterations = mostIterations;
        images = Arrays.stream(points).map(metric.image()).toArray(double[][]::new);
        finder = centre.finder(points, weights);
    }

    /** Makes k clusters, or as many as there are distinct points. */
    public Result cluster(int k, Start start, Monitor monitor) {
        int count = Math.min(k, images.length);
        Search search = new Search(start.groups(count), count);
        int iterations = 0;
        boolean changed = true;
        while (changed && iterations < mostIterations) {
            monitor.progress(iterations / (iterations + 30.0));
            search.moveCentres();
            changed = search.assign();
            changed |= search.fillEmpty();
            iterations++;
        }
        int[] used = Arrays.stream(search.clusters).distinct().sorted().toArray();
        return new Result(
                Arrays.stream(search.clusters)
                        .map(cluster -> Arrays.binarySearch(used, cluster))
                        .toArray(),
                iterations,
                !changed);
    }

    private double distance(double[] a, double[] b) {
        return metric.measure().compute(a, b);
    }

    private final class Search {
        private final int[] clusters;
        private final double[][] centres;
        /** Bounds on each unit's distance to its own centre, and to any other. */
        private final double[] upper = new double[images.length];

        private final double[] lower = new double[images.length];
        private int[] living = {};

        Search(int[] groups, int k) {
            clusters = groups;
            centres = new double[k][0];
        }

        void moveCentres() {
            double[][] found = finder.centres(clusters, centres.length);
            living = IntStream.range(0, found.length)
                    .filter(cluster -> !Double.isNaN(found[cluster][0]))
                    .toArray();
            double[] moves = new double[found.length];
            double[][] before = centres.clone();
            Arrays.fill(centres, new double[0]);
            for (int cluster : living) {
                centres[cluster] = metric.image().apply(found[cluster]);
                moves[cluster] = before[cluster].length == 0
                        ? Double.POSITIVE_INFINITY
                        : distance(before[cluster], centres[cluster]);
            }
            double longest = Arrays.stream(moves).max().orElseThrow();
            for (int unit = 0; unit < clusters.length; unit++) {
                upper[unit] += clusters[unit] == Start.NO_GROUP ? 0 : moves[clusters[unit]];
                lower[unit] = longest < lower[unit] ? lower[unit] - longest : 0;
            }
        }

        boolean assign() {
            boolean changed = false;
            for (int unit = 0; unit < clusters.length; unit++) {
                double safe = lower[unit] * MARGIN;
                if (upper[unit] >= safe && safe > 0) {
                    upper[unit] = distance(images[unit], centres[clusters[unit]]);
                }
                if (upper[unit] >= safe) {
                    int before = clusters[unit];
                    joinNearest(unit);
                    changed |= clusters[unit] != before;
                }
            }
            return changed;
        }

        /** Gives each empty cluster the unit that lies furthest from its centre and from the units given away before. */
        boolean fillEmpty() {
            int[] sizes = new int[centres.length];
            Arrays.stream(clusters).forEach(cluster -> sizes[cluster]++);
            int[] empty = IntStream.range(0, sizes.length)
                    .filter(cluster -> sizes[cluster] == 0)
                    .toArray();
            if (empty.length == 0) {
                return false;
            }
            double[] gaps = gapsInMixedClusters();
            boolean filled = false;
            for (int cluster : empty) {
                int furthest = IntStream.range(0, gaps.length)
                        .filter(unit -> gaps[unit] > 0 && sizes[clusters[unit]] > 1)
                        .reduce((a, b) -> gaps[b] > gaps[a] ? b : a)
                        .orElse(-1);
                if (furthest < 0) {
                    break;
                }
                sizes[clusters[furthest]]--;
                clusters[furthest] = cluster;
                lower[furthest] = 0;
                Arrays.setAll(gaps, unit -> Math.min(gaps[unit], distance(images[unit], images[furthest])));
                filled = true;
            }
            return filled;
        }

        /** A cluster of equal points has none to give, though rounding may set them apart from their mean. */
        private double[] gapsInMixedClusters() {
            int[] examples = new int[centres.length];
            boolean[] mixed = new boolean[centres.length];
            IntStream.range(0, clusters.length).forEach(unit -> examples[clusters[unit]] = unit);
            IntStream.range(0, clusters.length)
                    .forEach(unit ->
                            mixed[clusters[unit]] |= distance(images[unit], images[examples[clusters[unit]]]) > 0);
            return IntStream.range(0, clusters.length)
                    .mapToDouble(unit -> mixed[clusters[unit]] ? distance(images[unit], centres[clusters[unit]]) : 0)
                    .toArray();
        }

        /** A tie goes to the first centre. */
        private void joinNearest(int unit) {
            double nearest = Double.POSITIVE_INFINITY;
            double next = nearest;
            for (int cluster : living) {
                double distance = distance(images[unit], centres[cluster]);
                if (distance < nearest) {
                    next = nearest;
                    nearest = distance;
                    clusters[unit] = cluster;
                } else if (distance < next) {
                    next = distance;
                }
            }
            upper[unit] = nearest;
            lower[unit] = next;
        }
    }
}
