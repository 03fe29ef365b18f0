package org.terrace.engine.clustering;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.rating.Experience;

/** Moves single units to a neighbouring territory while that lowers the loss, with any cost of shape, and leaves every territory connected. */
final class BoundaryMoves {
    /** A unit stays where it is if its neighbours in the territory meet only by a way round more units than this. */
    private static final int LONGEST_SEARCH = 300;

    /** Sweeps end once one gains less than this share of the loss. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final double ROUNDING = 1e-9;

    private final TerritoryOptimiser.Surface surface;
    private final Adjacency adjacency;
    private final List<TerritoryOptimiser.Minimum> minimums;
    private final @Nullable ShapeCost shape;
    private final int[] groups;
    private final int[] sizes;
    private final double[] weights;
    private final double[] means;
    private final double[][] amounts;
    private final int[] seenAt;
    private final int[] wantedAt;
    private final int[] trail = new int[LONGEST_SEARCH];
    private int searches;

    /** Takes connected territories, numbered from 0 with no gaps, and changes them in place. */
    BoundaryMoves(
            TerritoryOptimiser.Surface surface,
            Adjacency adjacency,
            List<TerritoryOptimiser.Minimum> minimums,
            @Nullable ShapeCost shape,
            int[] groups) {
        this.shape = shape;
        this.surface = surface;
        this.adjacency = adjacency;
        this.minimums = minimums;
        this.groups = groups;
        int count = DisjointSets.count(groups);
        sizes = new int[count];
        Arrays.stream(groups).forEach(group -> sizes[group]++);
        weights = Experience.sum(surface.weights(), groups, count);
        means = surface.means(groups);
        amounts = minimums.stream()
                .map(minimum -> Experience.sum(minimum.amounts(), groups, count))
                .toArray(double[][]::new);
        seenAt = new int[groups.length];
        wantedAt = new int[groups.length];
    }

    void run(Runnable checkCancelled) {
        double loss = surface.loss(groups);
        double gain;
        do {
            checkCancelled.run();
            gain = sweep(ROUNDING * loss / groups.length);
            loss = shape == null ? loss - gain : loss;
        } while (gain > NEGLIGIBLE * Math.abs(loss));
    }

    /** Tries every unit, and again each one whose neighbour has moved. */
    private double sweep(double leastGain) {
        int size = groups.length;
        int[] queue = IntStream.range(0, size).toArray();
        boolean[] idle = new boolean[size];
        double gain = 0;
        for (int head = 0, waiting = size; waiting > 0; ) {
            int unit = queue[head];
            head = (head + 1) % size;
            waiting--;
            idle[unit] = true;
            double gained = tryMove(unit, leastGain);
            gain += gained;
            for (int i = 0; gained > 0 && i < adjacency.degree(unit); i++) {
                int neighbour = adjacency.neighbour(unit, i);
                if (idle[neighbour]) {
                    idle[neighbour] = false;
                    queue[(head + waiting++) % size] = neighbour;
                }
            }
        }
        return gain;
    }

    /** Makes the unit's best move, if it has one, and returns the gain. */
    private double tryMove(int unit, double leastGain) {
        int own = groups[unit];
        double weight = surface.weights()[unit];
        double value = surface.values()[unit];
        double restWeight = weights[own] - weight;
        if (sizes[own] == 1 || !(restWeight > ROUNDING * weight)) {
            return 0;
        }
        int best = own;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < adjacency.degree(unit); i++) {
            int other = groups[adjacency.neighbour(unit, i)];
            if (other != own && other != best) {
                double cost = surface.loss().ofJoining(weights[other], means[other], weight, value)
                        + (shape == null ? 0 : shape.change(unit, other));
                best = cost < cheapest ? other : best;
                cheapest = cost < cheapest ? cost : cheapest;
            }
        }
        if (best == own) {
            return 0;
        }
        double restMean = means[own] + (means[own] - value) * weight / restWeight;
        double gain = surface.loss().ofJoining(restWeight, restMean, weight, value)
                - cheapest
                - (shape == null ? 0 : shape.change(unit, own));
        // Moves that gained only rounding error could go round in circles.
        double noise = ROUNDING * Math.abs(cheapest)
                + (weights[own] + weights[best]) * surface.loss().roundingError(means[own]);
        if (!(gain > leastGain + noise && Double.isFinite(gain))
                || !keepsMinimums(unit)
                || !(shape == null ? leavesConnected(unit) : shape.allows(unit, best))) {
            return 0;
        }
        if (shape != null) {
            shape.move(unit, best);
        }
        groups[unit] = best;
        sizes[own]--;
        sizes[best]++;
        weights[own] = restWeight;
        means[own] = restMean;
        weights[best] += weight;
        means[best] += (value - means[best]) * weight / weights[best];
        for (int m = 0; m < amounts.length; m++) {
            amounts[m][own] -= minimums.get(m).amounts()[unit];
            amounts[m][best] += minimums.get(m).amounts()[unit];
        }
        return gain;
    }

    private boolean keepsMinimums(int unit) {
        for (int m = 0; m < amounts.length; m++) {
            if (amounts[m][groups[unit]] - minimums.get(m).amounts()[unit]
                    < minimums.get(m).least()) {
                return false;
            }
        }
        return true;
    }

    /** Searches outwards from one of the unit's neighbours in its territory until it has met all the others. */
    private boolean leavesConnected(int unit) {
        int own = groups[unit];
        seenAt[unit] = ++searches;
        int unmet = -1;
        for (int i = 0; i < adjacency.degree(unit); i++) {
            int neighbour = adjacency.neighbour(unit, i);
            if (groups[neighbour] == own) {
                wantedAt[neighbour] = searches;
                trail[0] = neighbour;
                unmet++;
            }
        }
        seenAt[trail[0]] = searches;
        for (int head = 0, tail = 1; head < tail && unmet > 0; head++) {
            for (int i = 0; i < adjacency.degree(trail[head]); i++) {
                int other = adjacency.neighbour(trail[head], i);
                if (groups[other] == own && seenAt[other] != searches && tail < trail.length) {
                    seenAt[other] = searches;
                    trail[tail++] = other;
                    unmet -= wantedAt[other] == searches ? 1 : 0;
                }
            }
        }
        return unmet == 0;
    }
}
