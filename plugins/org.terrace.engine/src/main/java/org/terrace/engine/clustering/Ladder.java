package org.terrace.engine.clustering;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.terrace.engine.clustering.TerritoryOptimiser.Minimum;
import org.terrace.engine.clustering.TerritoryOptimiser.Surface;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.geography.graph.Footprints;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.Monitor;

/**
 * Goes from single units down a ladder of counts: merges lead to the next rung, and {@link BoundaryMoves} then mend what those
 * merges got wrong. The ladder does not depend on the count that is asked for.
 */
final class Ladder {
    /** A share of the gain that is rounding error. */
    static final double NOTHING = 1e-12;

    /** Above this count each rung halves it. Below, each takes off a tenth. */
    private static final int FINE_RUNGS = 500;

    /** At a compactness of 1, the share of the loss that is worth as much as a unit's usual sprawl in every territory. */
    private static final double SHAPE_SHARE = 0.4;

    /** Larger pieces than these would overshoot the minimums as they merge, and leave too few territories. */
    private static final int PIECES_OF_A_MINIMUM = 4;

    private final Surface surface;
    private final Footprints footprints;
    private final Adjacency adjacency;
    private final Necks necks;
    private final double shapeShare;
    private final List<Minimum> minimums;
    private final double gain;
    private final NavigableMap<Integer, Trial> trials = new TreeMap<>();

    record Trial(int[] groups, int count, double loss) {}

    Ladder(Surface surface, Footprints footprints, double compactness, List<Minimum> minimums) {
        this.surface = surface;
        this.footprints = footprints;
        adjacency = footprints.adjacency();
        necks = new Necks(adjacency);
        shapeShare = SHAPE_SHARE * compactness / footprints.usualSprawl();
        this.minimums = minimums;
        gain = surface.loss(new int[adjacency.size()]);
    }

    /** Returns the loss of one territory. */
    double gain() {
        return gain;
    }

    /** Returns the rungs that meet the minimums, and the counts between them that were tried. */
    NavigableMap<Integer, Trial> trials() {
        return trials;
    }

    int necksOf(Trial trial) {
        return necks.in(trial.groups()).length;
    }

    /** Stops at the first rung with at most this many territories, or at the last. */
    Ladder descend(int enough, Monitor monitor) {
        int[] components = adjacency.components();
        int fewest = DisjointSets.count(components);
        Trial rung = trialOf(gain > 0 ? IntStream.range(0, components.length).toArray() : components);
        // Shapes form better before the minimums bind, so with a cost for shape they wait until the count is nearly
        // down to them.
        double possible = minimums.stream()
                .mapToDouble(minimum -> StatUtils.sum(minimum.amounts()) / minimum.least())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        while (shapeShare > 0 && rung.count() > Math.max(fewest, PIECES_OF_A_MINIMUM * possible)) {
            rung = merged(rung, Math.max(fewest, below(rung.count())), List.of(), monitor.stage(0, 0));
        }
        Trial large = meetingMinimums(rung, priceAt(rung), monitor.stage(0, 0));
        // Small pieces have next to no loss, so only that first try shows what shape should cost.
        rung = kept(
                shapeShare > 0 && !minimums.isEmpty()
                        ? meetingMinimums(rung, priceAt(large), monitor.stage(0, 0))
                        : large);
        double span = Math.log((double) rung.count() / fewest);
        while (rung.count() > Math.max(fewest, enough)) {
            double done = 1 - Math.log((double) rung.count() / fewest) / span;
            rung = merged(rung, Math.max(fewest, below(rung.count())), monitor.stage(done, done));
        }
        return this;
    }

    /** Returns the same count with as few necks as can be, if shape has a cost. */
    Trial repaired(Trial trial, Monitor monitor) {
        return shapeShare > 0
                ? kept(trialOf(new NeckRepair(surface, adjacency, necks, minimums).of(trial.groups(), monitor)))
                : trial;
    }

    /** Bisects between the lowest rung that gives up at most this share of the gain and the one below it. */
    Trial fewestWithin(double givenUp, Monitor monitor) {
        double allowed = Math.max(NOTHING, givenUp) * gain;
        Trial rung = trials.values().stream()
                .filter(trial -> trial.loss() <= allowed)
                .findFirst()
                .orElse(trials.lastEntry().getValue());
        Integer lower = trials.lowerKey(rung.count());
        Trial good = rung;
        for (int bad = lower == null || rung.loss() > allowed ? rung.count() : lower; good.count() - bad > 1; ) {
            Trial middle = merged(rung, (bad + good.count()) / 2, monitor);
            if (middle.loss() <= allowed) {
                good = middle;
            } else {
                bad = middle.count();
            }
        }
        return good;
    }

    /** Draws no boundary that separates equal values, as it would be arbitrary. */
    Trial nearest(int wanted, Monitor monitor) {
        int k = Math.max(trials.firstKey(), Math.min(trials.lastKey(), wanted));
        Trial rung = trials.ceilingEntry(k).getValue();
        Trial exact = rung.loss() <= NOTHING * gain ? fewestWithin(0, monitor) : rung;
        return exact.count() <= k ? exact : merged(rung, k, monitor);
    }

    private static int below(int count) {
        return count > FINE_RUNGS ? count / 2 : count - Math.max(1, count / 10);
    }

    /** Going by the loss of a territory makes the cost the same for any amount of data and any count. */
    private double priceAt(Trial rung) {
        return shapeShare * rung.loss() / rung.count();
    }

    private Trial merged(Trial from, int k, Monitor monitor) {
        return kept(merged(from, k, minimums, monitor));
    }

    private Trial merged(Trial from, int k, List<Minimum> binding, Monitor monitor) {
        int[] groups = shapeShare > 0
                ? new ShapedMerges(surface, footprints, necks, priceAt(from), from.groups()).downTo(k, monitor)
                : relabelled(
                        from.groups(),
                        mvac(from.groups(), new Minimum("", 0, surface.weights()), monitor)
                                .dendrogram()
                                .cut(k));
        return mended(groups, priceAt(from), binding, monitor);
    }

    private Trial meetingMinimums(Trial from, double price, Monitor monitor) {
        int[] groups = from.groups().clone();
        for (Minimum minimum : minimums) {
            groups = enlarged(groups, minimum, price, monitor);
        }
        return mended(groups, price, minimums, monitor);
    }

    private int[] enlarged(int[] groups, Minimum minimum, double price, Monitor monitor) {
        if (shapeShare > 0) {
            return new ShapedMerges(surface, footprints, necks, price, groups).upTo(minimum, monitor);
        }
        Mvac.Result merges = mvac(groups, minimum, monitor);
        return relabelled(groups, merges.dendrogram().cut(merges.mostClusters()));
    }

    private Mvac.Result mvac(int[] groups, Minimum minimum, Monitor monitor) {
        int count = DisjointSets.count(groups);
        return Mvac.cluster(
                adjacency.between(groups),
                new double[][] {
                    Arrays.stream(surface.means(groups))
                            .map(surface.loss()::stabilised)
                            .toArray()
                },
                Experience.sum(surface.weights(), groups, count),
                Experience.sum(minimum.amounts(), groups, count),
                minimum.least(),
                monitor);
    }

    private Trial mended(int[] groups, double price, List<Minimum> binding, Monitor monitor) {
        ShapeCost shape = shapeShare > 0 ? new ShapeCost(footprints, necks, price, groups) : null;
        new BoundaryMoves(surface, adjacency, binding, shape, groups).run(() -> monitor.progress(0));
        return trialOf(groups);
    }

    private Trial trialOf(int[] groups) {
        return new Trial(groups, DisjointSets.count(groups), surface.loss(groups));
    }

    private Trial kept(Trial trial) {
        trials.put(trial.count(), trial);
        return trial;
    }

    private static int[] relabelled(int[] groups, int[] labels) {
        return Arrays.stream(groups).map(group -> labels[group]).toArray();
    }
}
