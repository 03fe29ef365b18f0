package org.terrace.engine.smoothing;

import java.util.Arrays;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.UnitValues;

/** Averages each unit with its rings of neighbours (Emanuelsson 2011, section 4.1). */
public final class AdjacencySmoother {
    /** What both smoothers do with a unit that has no value. */
    public static final String MISSING_VALUES =
            "Such a unit lends nothing, and takes the mean of those around it, or else of all units.";

    private final Adjacency adjacency;
    private final double[] values;
    private final double[] xi;
    private final int[] reached;
    private final int[] reachedFrom;

    private AdjacencySmoother(Adjacency adjacency, double[] values, double[] xi) {
        this.adjacency = adjacency;
        this.values = values;
        this.xi = xi;
        reached = new int[values.length];
        reachedFrom = new int[values.length];
        Arrays.fill(reachedFrom, -1);
    }

    /**
     * Gives the unit weight b(0) = 1, and each of the n(j) units with a value in ring j the weight
     * b(j) = min(xi(j) / n(j), b(j - 1)).
     *
     * @param xi the weight of each whole ring against the unit's own, from the innermost
     */
    public static double[] smooth(Adjacency adjacency, double[] values, double[] xi, Monitor monitor) {
        if (!Arrays.stream(xi).allMatch(weight -> weight >= 0) || adjacency.size() != values.length) {
            throw new IllegalArgumentException("Needs ring weights of 0 or more, and a value for each unit");
        }
        AdjacencySmoother smoother = new AdjacencySmoother(adjacency, values, xi);
        double fallback = UnitValues.mean(values);
        double[] smoothed = new double[values.length];
        for (int unit = 0; unit < values.length; unit++) {
            if (unit % 256 == 0) {
                monitor.progress((double) unit / values.length);
            }
            smoothed[unit] = smoother.around(unit, fallback);
        }
        return smoothed;
    }

    private double around(int unit, double fallback) {
        WeightedMean mean = new WeightedMean();
        mean.add(values[unit], 1);
        reached[0] = unit;
        reachedFrom[unit] = unit;
        double weight = 1;
        int from = 0;
        int to = 1;
        for (int ring = 0; ring < xi.length && xi[ring] > 0 && from < to; ring++) {
            int end = nextRing(unit, from, to);
            from = to;
            to = end;
            long known = Arrays.stream(reached, from, to)
                    .filter(other -> !Double.isNaN(values[other]))
                    .count();
            weight = Math.min(xi[ring] / known, weight);
            for (int i = from; i < to; i++) {
                mean.add(values[reached[i]], weight);
            }
        }
        return mean.orElse(fallback);
    }

    /** Appends the units one step beyond a ring, and returns where they end. */
    private int nextRing(int unit, int from, int to) {
        int end = to;
        for (int i = from; i < to; i++) {
            for (int j = 0; j < adjacency.degree(reached[i]); j++) {
                int other = adjacency.neighbour(reached[i], j);
                if (reachedFrom[other] != unit) {
                    reachedFrom[other] = unit;
                    reached[end++] = other;
                }
            }
        }
        return end;
    }
}
