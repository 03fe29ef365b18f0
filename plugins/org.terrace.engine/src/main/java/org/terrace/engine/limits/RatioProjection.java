package org.terrace.engine.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Minimises Σ stiffness × (x − target)² under limits on ratios, exactly, by Goldfarb and Idnani's dual active-set
 * method. The limits that bind form a forest, in which each tree moves as one, so a step needs no matrix and is as
 * accurate for a light node as for a heavy one. One more node, after the last, is the anchor: its value is always 1.
 */
final class RatioProjection {
    /** Above the rounding error of a long chain of ratios. */
    private static final double BROKEN = 1 + 2e-13;

    private final double[] stiffness;
    private final List<Ratio> limits;
    private final Runnable checkCancelled;
    private final int anchor;
    private final List<List<Ratio>> binding;
    private final double[] targets;
    private final double[] values;
    private final BitSet anchored = new BitSet();
    private final Tree first;
    private final Tree second;

    RatioProjection(double[] stiffness, List<Ratio> limits, Runnable checkCancelled) {
        this.stiffness = stiffness;
        this.limits = limits;
        this.checkCancelled = checkCancelled;
        anchor = stiffness.length;
        binding =
                Stream.<List<Ratio>>generate(ArrayList::new).limit(anchor + 1L).toList();
        targets = new double[anchor];
        values = new double[anchor + 1];
        values[anchor] = 1;
        first = new Tree(anchor + 1);
        second = new Tree(anchor + 1);
    }

    /** Returns the values nearest to these targets, which are above 0. It starts from the limits that bound last. */
    double[] nearest(double[] wanted) {
        System.arraycopy(wanted, 0, targets, 0, anchor);
        releaseSlackLimits();
        for (List<Ratio> broken = broken(); !broken.isEmpty(); broken = broken()) {
            for (Ratio limit : broken) {
                if (limit.strain(values) > BROKEN) {
                    enforce(limit);
                }
            }
        }
        return Arrays.copyOf(values, anchor);
    }

    /** Tells whether the anchor holds a node in place. The others are in proportion to the targets. */
    boolean isAnchored(int node) {
        return anchored.get(node);
    }

    private List<Ratio> broken() {
        return limits.stream()
                .filter(limit -> limit.strain(values) > BROKEN)
                .sorted(Comparator.comparingDouble(limit -> -limit.strain(values)))
                .toList();
    }

    /** Releases limits until no multiplier is negative, which is where the dual method must start. */
    private void releaseSlackLimits() {
        List<Ratio> slack = new ArrayList<>();
        do {
            checkCancelled.run();
            slack.forEach(this::release);
            slack.clear();
            BitSet placed = new BitSet();
            for (int node = 0; node < anchor; node = placed.nextClearBit(node)) {
                first.place(node, null, 0);
                for (int at = 0; at < first.size; at++) {
                    placed.set(first.nodes[at]);
                    if (at > 0 && first.side(at) * first.pull[at] < 0) {
                        slack.add(first.links[at]);
                    }
                }
            }
        } while (!slack.isEmpty());
    }

    /** Raises a broken limit's multiplier until it is met, and releases each limit whose own falls to 0 on the way. */
    private void enforce(Ratio limit) {
        double multiplier = 0;
        while (true) {
            checkCancelled.run();
            first.place(limit.dearer(), limit, multiplier);
            double toMeet = Double.POSITIVE_INFINITY;
            Tree soonest = first;
            if (!first.holds(limit.cheaper())) {
                second.place(limit.cheaper(), limit, multiplier);
                soonest = second.toRelease < first.toRelease ? second : first;
                double closing = first.yielding + second.yielding;
                if (closing > 0) {
                    toMeet = (values[limit.dearer()] - limit.most() * values[limit.cheaper()]) / closing;
                }
            }
            if (toMeet <= soonest.toRelease) {
                binding.get(limit.dearer()).add(limit);
                binding.get(limit.cheaper()).add(limit);
                first.place(limit.dearer() == anchor ? limit.cheaper() : limit.dearer(), null, 0);
                return;
            }
            multiplier += soonest.toRelease;
            Ratio released = soonest.links[soonest.weakest];
            int cutOff = soonest.nodes[soonest.weakest];
            release(released);
            // One of the two parts may hold neither end of the broken limit, and would not be placed again.
            first.place(cutOff, limit, multiplier);
            first.place(released.other(cutOff), limit, multiplier);
        }
    }

    private void release(Ratio limit) {
        binding.get(limit.dearer()).remove(limit);
        binding.get(limit.cheaper()).remove(limit);
    }

    /** The nodes that binding limits join, each after its parent. Trees that meet only at the anchor are apart. */
    private final class Tree {
        private final int[] nodes;
        private final int[] parents;
        private final Ratio[] links;

        /** Each node's value over the root's. */
        private final double[] shape;

        /** How hard each node and those below it pull upwards, and how that changes with the broken limit's multiplier. */
        private final double[] pull;

        private final double[] pullChange;
        private int size;

        /** How much of the broken limit's excess this tree gives up for one unit of its multiplier. */
        private double yielding;

        /** How far that multiplier can rise before the link of the node at {@link #weakest} goes slack. */
        private double toRelease;

        private int weakest;

        Tree(int capacity) {
            nodes = new int[capacity];
            parents = new int[capacity];
            links = new Ratio[capacity];
            shape = new double[capacity];
            pull = new double[capacity];
            pullChange = new double[capacity];
        }

        /** Becomes the tree of a node, and sets its values to the best under the push of a broken limit, if any. */
        void place(int node, @Nullable Ratio broken, double multiplier) {
            gather(node);
            double inertia = 0;
            double wanted = 0;
            double push = 0;
            boolean fixed = nodes[0] == anchor;
            for (int at = 0; at < size && !fixed; at++) {
                inertia += stiffness[nodes[at]] * shape[at] * shape[at];
                wanted += stiffness[nodes[at]] * shape[at] * targets[nodes[at]];
                push += broken == null ? 0 : shape[at] * broken.push(nodes[at]);
            }
            double level = fixed ? 1 : (wanted + multiplier * push) / inertia;
            double levelChange = fixed ? 0 : push / inertia;
            yielding = push * levelChange;
            for (int at = fixed ? 1 : 0; at < size; at++) {
                int member = nodes[at];
                double own = broken == null ? 0 : broken.push(member);
                values[member] = level * shape[at];
                anchored.set(member, fixed);
                pull[at] = shape[at] * (stiffness[member] * (targets[member] - values[member]) + multiplier * own);
                pullChange[at] = shape[at] * (own - stiffness[member] * shape[at] * levelChange);
            }
            sumTowardsRoot();
        }

        boolean holds(int node) {
            return node != anchor && Arrays.stream(nodes, 0, size).anyMatch(member -> member == node);
        }

        /** Returns 1 if a node's link holds it down, and −1 if it holds it up. */
        int side(int at) {
            return links[at].dearer() == nodes[at] ? 1 : -1;
        }

        private void sumTowardsRoot() {
            toRelease = Double.POSITIVE_INFINITY;
            for (int at = size - 1; at > 0; at--) {
                pull[parents[at]] += pull[at];
                pullChange[parents[at]] += pullChange[at];
                double easing = -side(at) * pullChange[at];
                double rise = easing > 0 ? Math.max(0, side(at) * pull[at]) / easing : Double.POSITIVE_INFINITY;
                if (rise < toRelease) {
                    toRelease = rise;
                    weakest = at;
                }
            }
        }

        /** Roots the tree at the anchor, or else at its stiffest node, whose rounding error then enters no sum. */
        private void gather(int node) {
            walk(node, node == anchor ? List.of() : binding.get(node));
            int root = 0;
            for (int at = 1; at < size && nodes[root] != anchor; at++) {
                root = nodes[at] == anchor || stiffness[nodes[at]] > stiffness[nodes[root]] ? at : root;
            }
            if (root > 0) {
                walk(nodes[root], nodes[root] == anchor ? List.of(links[root]) : binding.get(nodes[root]));
            }
        }

        private void walk(int root, List<Ratio> fromRoot) {
            nodes[0] = root;
            shape[0] = 1;
            size = 1;
            for (int at = 0; at < size; at++) {
                int node = nodes[at];
                for (Ratio link : at == 0 ? fromRoot : node == anchor ? List.<Ratio>of() : binding.get(node)) {
                    int next = link.other(node);
                    if (at == 0 || next != nodes[parents[at]]) {
                        nodes[size] = next;
                        parents[size] = at;
                        links[size] = link;
                        shape[size++] = next == link.dearer() ? shape[at] * link.most() : shape[at] / link.most();
                    }
                }
            }
        }
    }
}
