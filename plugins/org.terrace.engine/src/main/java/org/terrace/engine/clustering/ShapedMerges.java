package org.terrace.engine.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.geography.graph.Footprints;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.Monitor;

/** Merges the neighbouring territories that add least to the loss and the cost of shape. A merge that makes a neck comes last. */
final class ShapedMerges {
    private static final Comparator<Offer> ORDER = Comparator.comparing(Offer::makesNeck)
            .thenComparingDouble(Offer::cost)
            .thenComparingInt(Offer::size)
            .thenComparingInt(Offer::low)
            .thenComparingInt(Offer::high);

    private final Loss loss;
    private final Necks necks;
    private final double price;
    private final int[] groups;
    private final int[][] members;
    private final double[] weights;
    private final double[] means;
    private final double[] areas;
    private final double[] perimeters;
    private final List<Map<Integer, Double>> borders = new ArrayList<>();
    private final PriorityQueue<Offer> offers = new PriorityQueue<>(ORDER);

    /** An offer is stale once its two territories no longer have {@code size} units between them. */
    private record Offer(boolean makesNeck, double cost, int size, int low, int high) {}

    ShapedMerges(TerritoryOptimiser.Surface surface, Footprints footprints, Necks necks, double price, int[] groups) {
        loss = surface.loss();
        this.necks = necks;
        this.price = price;
        this.groups = groups;
        members = Necks.members(groups);
        weights = Experience.sum(surface.weights(), groups, members.length);
        means = surface.means(groups);
        areas = footprints.areas(groups);
        perimeters = footprints.perimeters(groups);
        Arrays.stream(members).forEach(units -> borders.add(new HashMap<>()));
        Adjacency adjacency = footprints.adjacency();
        for (int unit = 0; unit < groups.length; unit++) {
            for (int i = 0; i < adjacency.degree(unit); i++) {
                int other = groups[adjacency.neighbour(unit, i)];
                if (other != groups[unit]) {
                    borders.get(groups[unit]).merge(other, footprints.border(unit, i), Double::sum);
                }
            }
        }
    }

    /** Returns each unit's territory once there are this many. */
    int[] downTo(int count, Monitor monitor) {
        return run(count, new double[members.length], Double.POSITIVE_INFINITY, monitor);
    }

    /** Returns each unit's territory once none that has a neighbour is below the minimum. */
    int[] upTo(TerritoryOptimiser.Minimum minimum, Monitor monitor) {
        return run(1, Experience.sum(minimum.amounts(), groups, members.length), minimum.least(), monitor);
    }

    private int[] run(int wanted, double[] amounts, double least, Monitor monitor) {
        for (int group = 0; group < members.length; group++) {
            int low = group;
            borders.get(low).keySet().stream().filter(high -> high > low).forEach(high -> offer(low, high));
        }
        DisjointSets joined = new DisjointSets(members.length);
        for (int count = members.length; count > wanted && !offers.isEmpty(); ) {
            Offer offer = offers.remove();
            int[] low = members[offer.low()];
            int[] high = members[offer.high()];
            if (low.length == 0
                    || high.length == 0
                    || low.length + high.length != offer.size()
                    || Math.min(amounts[offer.low()], amounts[offer.high()]) >= least) {
                continue;
            }
            int[] both = Arrays.copyOf(low, offer.size());
            System.arraycopy(high, 0, both, low.length, high.length);
            int found = offer.makesNeck() ? 0 : necks.among(both).length;
            if (found > 0 && found > necks.among(low).length + necks.among(high).length) {
                offers.add(new Offer(true, offer.cost(), offer.size(), offer.low(), offer.high()));
                continue;
            }
            joined.join(offer.low(), offer.high());
            amounts[offer.low()] += amounts[offer.high()];
            merge(offer.low(), offer.high(), both);
            if (--count % 1024 == 0) {
                monitor.progress(0);
            }
        }
        int[] labels = joined.labels();
        return Arrays.stream(groups).map(group -> labels[group]).toArray();
    }

    private void merge(int low, int high, int[] both) {
        members[low] = both;
        members[high] = new int[0];
        weights[low] += weights[high];
        means[low] += (means[high] - means[low]) * weights[high] / weights[low];
        areas[low] += areas[high];
        perimeters[low] = jointPerimeter(low, high);
        borders.get(low).remove(high);
        borders.get(high).remove(low);
        borders.get(high).forEach((other, length) -> {
            borders.get(low).merge(other, length, Double::sum);
            borders.get(other).remove(high);
            borders.get(other).merge(low, length, Double::sum);
        });
        borders.get(low).keySet().forEach(other -> offer(Math.min(low, other), Math.max(low, other)));
    }

    private void offer(int low, int high) {
        double sprawl = Footprints.sprawl(areas[low] + areas[high], jointPerimeter(low, high))
                - Footprints.sprawl(areas[low], perimeters[low])
                - Footprints.sprawl(areas[high], perimeters[high]);
        offers.add(new Offer(
                false,
                loss.ofJoining(weights[low], means[low], weights[high], means[high]) + price * sprawl,
                members[low].length + members[high].length,
                low,
                high));
    }

    private double jointPerimeter(int low, int high) {
        return perimeters[low] + perimeters[high] - 2 * borders.get(low).getOrDefault(high, 0.0);
    }
}
