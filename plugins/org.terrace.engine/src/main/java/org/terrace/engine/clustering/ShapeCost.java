package org.terrace.engine.clustering;

import java.util.Arrays;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.Footprints;

/** What the territories' shapes cost as single units move between them, and which moves would leave a neck. */
final class ShapeCost {
    /** A move is judged on this many of a territory's units, the nearest first, so that it takes no longer on a large map. */
    private static final int NEARBY = 48;

    private final Footprints footprints;
    private final Adjacency adjacency;
    private final Necks necks;
    private final double price;
    private final int[] groups;
    private final double[] areas;
    private final double[] perimeters;
    private final int[] seenAt;
    private int searches;

    /** Takes the loss that one more of sprawl is worth, and the territories, which the caller changes. */
    ShapeCost(Footprints footprints, Necks necks, double price, int[] groups) {
        this.footprints = footprints;
        adjacency = footprints.adjacency();
        this.necks = necks;
        this.price = price;
        this.groups = groups;
        areas = footprints.areas(groups);
        perimeters = footprints.perimeters(groups);
        seenAt = new int[groups.length];
    }

    /** Returns how a territory's cost changes if it gains a unit, or loses it if it is its own. */
    double change(int unit, int group) {
        double sign = groups[unit] == group ? -1 : 1;
        double area = areas[group] + sign * footprints.area(unit);
        // What is left of an area by rounding alone is no area.
        double after =
                area > 1e-9 * areas[group] ? Footprints.sprawl(area, perimeters[group] + sign * added(unit, group)) : 0;
        return price * (after - Footprints.sprawl(areas[group], perimeters[group]));
    }

    /** Call it before the unit's group changes. */
    void move(int unit, int to) {
        int from = groups[unit];
        perimeters[from] -= added(unit, from);
        perimeters[to] += added(unit, to);
        areas[from] -= footprints.area(unit);
        areas[to] += footprints.area(unit);
    }

    /** Tells whether the unit's territory stays in one piece near it, and neither territory gains a neck there. */
    boolean allows(int unit, int to) {
        int[] own = around(unit, groups[unit]);
        int[] rest = Arrays.copyOfRange(own, 1, own.length);
        if (!necks.areConnected(rest) || gainsANeck(own, rest)) {
            return false;
        }
        int[] joined = around(unit, to);
        int[] before = Arrays.copyOfRange(joined, 1, joined.length);
        // A unit that closes a long way round looks like a neck from nearby, and so stays where it is.
        return !gainsANeck(before, joined);
    }

    private boolean gainsANeck(int[] before, int[] after) {
        int[] found = necks.among(after);
        if (found.length == 0) {
            return false;
        }
        int[] earlier = necks.among(before);
        Arrays.sort(earlier);
        return Arrays.stream(found).anyMatch(neck -> Arrays.binarySearch(earlier, neck) < 0);
    }

    /** Returns a unit, and then the nearest units of a territory. */
    private int[] around(int unit, int group) {
        int[] found = new int[NEARBY + adjacency.degree(unit)];
        found[0] = unit;
        seenAt[unit] = ++searches;
        int count = 1;
        for (int head = 0; head < count && count < found.length; head++) {
            for (int i = 0; i < adjacency.degree(found[head]) && count < found.length; i++) {
                int other = adjacency.neighbour(found[head], i);
                if (groups[other] == group && seenAt[other] != searches) {
                    seenAt[other] = searches;
                    found[count++] = other;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Returns how much longer a territory's outline is with a unit than without it. */
    private double added(int unit, int group) {
        double length = footprints.perimeter(unit);
        for (int i = 0; i < adjacency.degree(unit); i++) {
            length -= groups[adjacency.neighbour(unit, i)] == group ? 2 * footprints.border(unit, i) : 0;
        }
        return length;
    }
}
