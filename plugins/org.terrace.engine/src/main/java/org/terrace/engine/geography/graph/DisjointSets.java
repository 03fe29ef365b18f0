package org.terrace.engine.geography.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Groups of units that only ever join. Each group is named by its first unit. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    /** Returns the first unit of this unit's group. */
    public int find(int unit) {
        int at = unit;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Joins the groups of two units, and tells whether they were apart. */
    public boolean join(int a, int b) {
        int first = find(a);
        int second = find(b);
        parent[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }

    /** Returns each unit's group, numbered from 0 in the order of their first units. */
    public int[] labels() {
        int[] labels = new int[parent.length];
        int count = 0;
        for (int unit = 0; unit < labels.length; unit++) {
            int first = find(unit);
            labels[unit] = first == unit ? count++ : labels[first];
        }
        return labels;
    }

    /** Returns the number of groups in labels that count from 0. */
    public static int count(int[] labels) {
        return Arrays.stream(labels).max().orElse(-1) + 1;
    }
}
