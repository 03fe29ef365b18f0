package org.terrace.engine.clustering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.Monitor;

/** Removes the few necks that a forced merge leaves, by widening them or by giving away what hangs on them. */
record NeckRepair(
        TerritoryOptimiser.Surface surface,
        Adjacency adjacency,
        Necks necks,
        List<TerritoryOptimiser.Minimum> minimums) {
    /** Each takes several passes over the map. With more, the minimums leave no room for shape. */
    private static final int MOST_NECKS = 30;

    /** Returns the territories after each neck has had the repair that loses least, if any keeps them whole and large enough. */
    int[] of(int[] start, Monitor monitor) {
        int[] groups = start;
        for (int neck : Arrays.stream(necks.in(start)).limit(MOST_NECKS).toArray()) {
            monitor.progress(0);
            int[] now = groups;
            int[] left = necks.in(now);
            if (Arrays.stream(left).anyMatch(unit -> unit == neck)) {
                groups = repairs(now, neck)
                        .filter(other -> necks.in(other).length < left.length && isAllowed(now, other))
                        .min(Comparator.comparingDouble(surface::loss))
                        .orElse(now);
            }
        }
        return groups;
    }

    private Stream<int[]> repairs(int[] groups, int neck) {
        int own = groups[neck];
        int[] parts = adjacency.parts(moved(groups, new int[] {neck}, -1));
        int[][] members = Necks.members(parts);
        List<int[]> sides = Arrays.stream(adjacency.neighbours(neck))
                .filter(unit -> groups[unit] == own)
                .map(unit -> parts[unit])
                .distinct()
                .mapToObj(part -> members[part])
                .sorted(Comparator.comparingInt(side -> -side.length))
                .toList();
        int[] hanging = sides.stream().skip(1).flatMapToInt(Arrays::stream).toArray();
        int[] beside = outside(groups, new int[] {neck});
        Stream<int[]> widened = Arrays.stream(beside)
                .boxed()
                .flatMap(unit -> Stream.concat(
                        Stream.of(new int[] {unit}),
                        Arrays.stream(adjacency.neighbours(unit)).mapToObj(next -> new int[] {unit, next})))
                .map(units -> moved(groups, units, own));
        Stream<int[]> given = Stream.of(
                        hanging,
                        IntStream.concat(Arrays.stream(hanging), IntStream.of(neck))
                                .toArray())
                .flatMap(units -> Arrays.stream(outside(groups, units))
                        .map(unit -> groups[unit])
                        .distinct()
                        .mapToObj(other -> moved(groups, units, other)));
        return Stream.concat(widened, given);
    }

    /** Returns the neighbours in other territories of some units of one. */
    private int[] outside(int[] groups, int[] units) {
        return Arrays.stream(units)
                .flatMap(unit ->
                        Arrays.stream(adjacency.neighbours(unit)).filter(other -> groups[other] != groups[unit]))
                .distinct()
                .toArray();
    }

    private boolean isAllowed(int[] before, int[] after) {
        int count = DisjointSets.count(before);
        return Arrays.stream(after).distinct().count() == count
                && DisjointSets.count(adjacency.parts(after)) == count
                && minimums.stream().allMatch(minimum -> {
                    double[] had = Experience.sum(minimum.amounts(), before, count);
                    double[] has = Experience.sum(minimum.amounts(), after, count);
                    return IntStream.range(0, count)
                            .allMatch(group -> has[group] >= Math.min(had[group], minimum.least()));
                });
    }

    private static int[] moved(int[] groups, int[] units, int to) {
        int[] changed = groups.clone();
        Arrays.stream(units).forEach(unit -> changed[unit] = to);
        return changed;
    }
}
