package org.terrace.engine.geography.points;

import java.util.Arrays;

/** A tree of boxes over points in any number of dimensions. Searches may run in parallel while nothing changes. */
public final class KdTree {
    private static final int LEAF = 12;

    private final double[] points;
    private final int dimensions;
    private final int[] order;
    private final int[] leafOf;
    private final boolean[] removed;
    /** Node 1 is the root, and node i has the children 2i and 2i + 1, which each hold half of its points. */
    private final int[] living;

    private final double[] lower;
    private final double[] upper;

    /** Receives the points that a search finds. */
    @FunctionalInterface
    public interface Visitor {
        /** Returns the squared radius with which to go on. */
        double visit(int point, double squaredDistance);
    }

    /**
     * Indexes some of the points.
     *
     * @param points the coordinates, point after point; not copied
     */
    public KdTree(double[] points, int dimensions, int[] members) {
        this.points = points;
        this.dimensions = dimensions;
        this.order = members.clone();
        this.leafOf = new int[points.length / dimensions];
        this.removed = new boolean[leafOf.length];
        this.living = new int[4 * Integer.highestOneBit(members.length / LEAF + 1)];
        this.lower = new double[living.length * dimensions];
        this.upper = new double[lower.length];
        Arrays.fill(lower, Double.POSITIVE_INFINITY);
        Arrays.fill(upper, Double.NEGATIVE_INFINITY);
        build(1, 0, order.length);
    }

    /** Visits the points that are nearer to {@code centre} than the radius, which the visitor may shrink. */
    public void search(double[] centre, double squaredRadius, Visitor visitor) {
        search(1, 0, order.length, centre, squaredRadius, visitor);
    }

    public void remove(int point) {
        removed[point] = true;
        for (int node = leafOf[point]; node > 0; node /= 2) {
            living[node]--;
        }
    }

    /** Takes note that the caller has changed a point's coordinates. Searches stay exact, but slow down over time. */
    public void moved(int point) {
        for (int node = leafOf[point]; node > 0; node /= 2) {
            include(node, point);
        }
    }

    private void build(int node, int from, int to) {
        living[node] = to - from;
        for (int i = from; i < to; i++) {
            include(node, order[i]);
            leafOf[order[i]] = node;
        }
        if (to - from > LEAF) {
            int widest = 0;
            for (int axis = 1; axis < dimensions; axis++) {
                widest = width(node, axis) > width(node, widest) ? axis : widest;
            }
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, widest);
            build(2 * node, from, middle);
            build(2 * node + 1, middle, to);
        }
    }

    private double width(int node, int axis) {
        return upper[node * dimensions + axis] - lower[node * dimensions + axis];
    }

    private void include(int node, int point) {
        for (int axis = 0; axis < dimensions; axis++) {
            int at = node * dimensions + axis;
            lower[at] = Math.min(lower[at], points[point * dimensions + axis]);
            upper[at] = Math.max(upper[at], points[point * dimensions + axis]);
        }
    }

    /** Hoare's selection: puts the point of this rank in its place, with no greater one before it. */
    private void select(int first, int last, int rank, int axis) {
        int from = first;
        int to = last;
        while (from < to) {
            double pivot = points[order[rank] * dimensions + axis];
            int i = from;
            int j = to;
            while (i <= j) {
                while (points[order[i] * dimensions + axis] < pivot) {
                    i++;
                }
                while (points[order[j] * dimensions + axis] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            from = j < rank ? i : from;
            to = rank < i ? j : to;
        }
    }

    private double search(int node, int from, int to, double[] centre, double squaredRadius, Visitor visitor) {
        double reach = squaredRadius;
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                double distance = removed[order[i]] ? Double.POSITIVE_INFINITY : toPoint(order[i], centre);
                reach = distance < reach ? visitor.visit(order[i], distance) : reach;
            }
            return reach;
        }
        int middle = (from + to) >>> 1;
        double left = toBox(2 * node, centre);
        double right = toBox(2 * node + 1, centre);
        if (right < left && right < reach) {
            reach = search(2 * node + 1, middle, to, centre, reach, visitor);
        }
        if (left < reach) {
            reach = search(2 * node, from, middle, centre, reach, visitor);
        }
        if (right >= left && right < reach) {
            reach = search(2 * node + 1, middle, to, centre, reach, visitor);
        }
        return reach;
    }

    private double toPoint(int point, double[] centre) {
        double sum = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double gap = points[point * dimensions + axis] - centre[axis];
            sum += gap * gap;
        }
        return sum;
    }

    private double toBox(int node, double[] centre) {
        double sum = living[node] == 0 ? Double.POSITIVE_INFINITY : 0;
        for (int axis = 0; axis < dimensions; axis++) {
            int at = node * dimensions + axis;
            double gap = Math.max(0, Math.max(lower[at] - centre[axis], centre[axis] - upper[at]));
            sum += gap * gap;
        }
        return sum;
    }
}
