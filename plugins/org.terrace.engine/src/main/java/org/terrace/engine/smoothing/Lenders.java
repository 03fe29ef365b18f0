package org.terrace.engine.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.points.PointIndex;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.geography.points.Shortlist;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.Monitor;

/** The units that have weight and a place, from which the others borrow. Memory grows with the units, not with their pairs. */
final class Lenders {
    private static final int ALL_UP_TO = 2000;
    private static final int USUAL_COUNT = 500;
    private static final int SAMPLED = 101;
    private static final double BATCH_SPREAD = 0.15;
    private static final int LARGEST_BATCH = 32;

    private final Points points;
    private final Observations data;
    private final int[] members;
    private final PointIndex index;

    Lenders(Points points, Observations data) {
        this.points = points;
        this.data = data;
        members = Arrays.stream(points.placed()).filter(data::has).toArray();
        index = new PointIndex(points, data::has);
    }

    /** Returns no limit on a small map, and else the radius within which the median lender has 500 others. */
    double usualRadiusKm() {
        return members.length <= ALL_UP_TO ? Double.POSITIVE_INFINITY : radiusHoldingKm(USUAL_COUNT);
    }

    /** Returns the radius within which the median lender has so many others, or all if there are fewer. */
    double radiusHoldingKm(int others) {
        return medianKm(others, false);
    }

    /** Returns the median distance to the nearest lender at another point, and 1 km if all are at one. */
    double spacingKm() {
        double spacing = medianKm(1, true);
        return spacing > 0 ? spacing : 1;
    }

    /**
     * Returns Σ w r f(d) / Σ w f(d) over the other units in reach. It is NaN for a unit that has none or is not wanted.
     *
     * @param heightsKm a third coordinate, which lengthens d but plays no part in the radius; null for none
     */
    double[] means(
            Kernel kernel, double radiusKm, double @Nullable [] heightsKm, IntPredicate wanted, Monitor monitor) {
        double[] means = new double[points.size()];
        Arrays.fill(means, Double.NaN);
        List<int[]> batches = batches(wanted, radiusKm * BATCH_SPREAD);
        Shortlist all = Double.isInfinite(radiusKm) ? new Shortlist(points, members) : null;
        EachIndex.inParallel(batches.size(), monitor, i -> {
            int[] batch = batches.get(i);
            Shortlist candidates = all != null
                    ? all
                    : new Shortlist(points, within(index, batch[0], radiusKm * (1 + 1.001 * BATCH_SPREAD)));
            Reach reach = new Reach(candidates);
            for (int unit : batch) {
                reach.find(unit, radiusKm, heightsKm);
                means[unit] = reach.mean(kernel, data);
            }
        });
        return means;
    }

    /** Groups the units that lie near a first one, since one wider search for all costs far less than one for each. */
    private List<int[]> batches(IntPredicate wanted, double spreadKm) {
        boolean[] taken = new boolean[points.size()];
        List<int[]> batches = new ArrayList<>();
        int[] units = Arrays.stream(points.placed()).filter(wanted).toArray();
        if (Double.isInfinite(spreadKm)) {
            return Arrays.stream(units).mapToObj(unit -> new int[] {unit}).toList();
        }
        PointIndex nearby = new PointIndex(points, wanted);
        for (int first : units) {
            if (!taken[first]) {
                int[] batch = IntStream.concat(
                                IntStream.of(first),
                                Arrays.stream(within(nearby, first, spreadKm))
                                        .filter(unit -> unit != first && !taken[unit]))
                        .limit(LARGEST_BATCH)
                        .toArray();
                Arrays.stream(batch).forEach(unit -> taken[unit] = true);
                batches.add(batch);
            }
        }
        return batches;
    }

    private int[] within(PointIndex among, int unit, double radiusKm) {
        IntStream.Builder found = IntStream.builder();
        among.within(points.position(unit), radiusKm, (other, km) -> found.add(other));
        return found.build().toArray();
    }

    private double medianKm(int rank, boolean apart) {
        int samples = Math.min(SAMPLED, members.length);
        double[] distances = IntStream.range(0, samples)
                .map(i -> members[(int) ((long) i * members.length / samples)])
                .mapToDouble(unit -> {
                    int[] nearest = index.nearest(
                            points.position(unit),
                            rank,
                            other -> apart ? points.distanceKm(unit, other) > 0 : other != unit);
                    return nearest.length == 0 ? 0 : points.distanceKm(unit, nearest[nearest.length - 1]);
                })
                .sorted()
                .toArray();
        return samples == 0 ? 0 : distances[samples / 2];
    }

    /** The lenders of one unit. */
    private static final class Reach {
        private final Shortlist candidates;
        private final int[] units;
        private final double[] distances;
        private int count;

        Reach(Shortlist candidates) {
            this.candidates = candidates;
            units = new int[candidates.size()];
            distances = new double[candidates.size()];
        }

        void find(int unit, double radiusKm, double @Nullable [] heightsKm) {
            count = candidates.within(unit, radiusKm, units, distances);
            for (int i = 0; heightsKm != null && i < count; i++) {
                double rise = heightsKm[units[i]] - heightsKm[unit];
                distances[i] = rise == 0 ? distances[i] : Math.sqrt(distances[i] * distances[i] + rise * rise);
            }
        }

        double mean(Kernel kernel, Observations data) {
            double apart = Double.POSITIVE_INFINITY;
            boolean coincident = false;
            for (int i = 0; i < count; i++) {
                if (distances[i] == 0) {
                    coincident = true;
                } else if (distances[i] < apart) {
                    apart = distances[i];
                }
            }
            DoubleUnaryOperator closeness = kernel.scaled(coincident ? 0 : apart, apart);
            // Every lender has a value. Summing the gaps to one of them keeps the mean of equal values exact.
            double origin = count == 0 ? 0 : data.values()[units[0]];
            double sum = 0;
            double total = 0;
            for (int i = 0; i < count; i++) {
                double weight = data.weights()[units[i]] * closeness.applyAsDouble(distances[i]);
                sum += weight * (data.values()[units[i]] - origin);
                total += weight;
            }
            return total > 0 ? origin + sum / total : Double.NaN;
        }
    }
}
