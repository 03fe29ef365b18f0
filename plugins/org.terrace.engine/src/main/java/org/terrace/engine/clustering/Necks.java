package org.terrace.engine.clustering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;

/**
 * Finds necks: units whose removal cuts three or more units of a territory off from three or more others, where the map itself
 * has no such neck. It is Hopcroft and Tarjan's search for cut vertices. Not for more than one thread.
 */
public final class Necks {
    private static final int LEAST_PART = 3;

    private final Adjacency adjacency;
    private final boolean[] ofTheMap;
    private final int[] memberAt;
    private final int[] entered;
    private final int[] lowest;
    private final int[] sizes;
    private final int[] cutOff;
    private final int[] largestCut;
    private final int[] nextNeighbour;
    private final int[] path;
    private final int[] visited;
    private int searches;

    public Necks(Adjacency adjacency) {
        this.adjacency = adjacency;
        int size = adjacency.size();
        ofTheMap = new boolean[size];
        memberAt = new int[size];
        entered = new int[size];
        lowest = new int[size];
        sizes = new int[size];
        cutOff = new int[size];
        largestCut = new int[size];
        nextNeighbour = new int[size];
        path = new int[size];
        visited = new int[size];
        for (int unit : among(IntStream.range(0, size).toArray())) {
            ofTheMap[unit] = true;
        }
    }

    /** Returns the necks of all territories, which are numbered from 0. */
    public int[] in(int[] groups) {
        return Arrays.stream(members(groups))
                .flatMapToInt(units -> Arrays.stream(among(units)))
                .toArray();
    }

    /** Returns the necks that a territory of these units would have. */
    int[] among(int[] units) {
        if (units.length <= 2 * LEAST_PART) {
            return new int[0];
        }
        select(units);
        IntStream.Builder necks = IntStream.builder();
        for (int root : units) {
            int count = entered[root] == 0 ? walk(root) : 0;
            for (int i = 0; i < count; i++) {
                int unit = visited[i];
                int largest = Math.max(largestCut[unit], count - 1 - cutOff[unit]);
                if (largest >= LEAST_PART && count - 1 - largest >= LEAST_PART && !ofTheMap[unit]) {
                    necks.add(unit);
                }
            }
        }
        return necks.build().toArray();
    }

    boolean areConnected(int[] units) {
        select(units);
        return units.length == 0 || walk(units[0]) == units.length;
    }

    private void select(int[] units) {
        searches++;
        for (int unit : units) {
            memberAt[unit] = searches;
            entered[unit] = 0;
        }
    }

    /** Returns the units of each group. */
    static int[][] members(int[] groups) {
        int[] counts = new int[DisjointSets.count(groups)];
        Arrays.stream(groups).forEach(group -> counts[group]++);
        int[][] members = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int unit = groups.length - 1; unit >= 0; unit--) {
            members[groups[unit]][--counts[groups[unit]]] = unit;
        }
        return members;
    }

    /** Visits one connected part depth first, notes what each unit cuts off below it, and returns the part's size. */
    private int walk(int root) {
        int count = 0;
        int depth = 0;
        path[0] = root;
        enter(root, count++);
        while (depth >= 0) {
            int unit = path[depth];
            if (nextNeighbour[unit] < adjacency.degree(unit)) {
                int other = adjacency.neighbour(unit, nextNeighbour[unit]++);
                if (memberAt[other] == searches && entered[other] == 0) {
                    path[++depth] = other;
                    enter(other, count++);
                } else if (memberAt[other] == searches) {
                    lowest[unit] = Math.min(lowest[unit], entered[other]);
                }
            } else if (--depth >= 0) {
                int parent = path[depth];
                sizes[parent] += sizes[unit];
                lowest[parent] = Math.min(lowest[parent], lowest[unit]);
                if (lowest[unit] >= entered[parent]) {
                    cutOff[parent] += sizes[unit];
                    largestCut[parent] = Math.max(largestCut[parent], sizes[unit]);
                }
            }
        }
        return count;
    }

    private void enter(int unit, int position) {
        visited[position] = unit;
        entered[unit] = position + 1;
        lowest[unit] = position + 1;
        sizes[unit] = 1;
        cutOff[unit] = 0;
        largestCut[unit] = 0;
        nextNeighbour[unit] = 0;
    }
}
