package org.terrace.engine.bayes;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.rating.Experience;

/**
 * Moves the two fields jointly at each unit, and then on ever larger blocks (multigrid Monte Carlo, with a W cycle).
 * Single units alone would take thousands of sweeps to move a region where claims are few. Each lattice has at most a
 * quarter of the blocks of the one before, so the whole cycle costs a fixed multiple of one pass.
 */
final class FieldMoves {
    private final Lattice lattice;
    private final RandomStream random;
    private final int parts;
    private final double[] count;
    private final double[] weight;
    private final double[][] fields;
    private final double[] expected;
    private final double[] residual;

    /** The slope of each field's log prior at a shift of 0. The finer lattice sets it. */
    private final double[][] pull;

    private final @Nullable FieldMoves coarser;

    FieldMoves(ChainState state) {
        this(state.inputs.lattice, state, state.inputs.data.count(), state.inputs.severityWeight, true);
    }

    private FieldMoves(Lattice lattice, ChainState state, double[] count, double[] weight, boolean isFinest) {
        this.lattice = lattice;
        this.count = count;
        this.weight = weight;
        random = state.random;
        parts = state.inputs.parts();
        fields = isFinest ? state.fields : new double[2][lattice.size()];
        expected = isFinest ? state.expected : new double[lattice.size()];
        residual = isFinest ? state.residual : new double[lattice.size()];
        pull = new double[2][lattice.size()];
        Lattice next = lattice.coarser;
        coarser = next == null
                ? null
                : new FieldMoves(
                        next,
                        state,
                        Experience.sum(count, lattice.parents, next.size()),
                        Experience.sum(weight, lattice.parents, next.size()),
                        false);
    }

    void cycle(Hyperparameters hyper) {
        for (int block = 0; block < expected.length; block++) {
            move(block, hyper);
        }
        if (coarser != null) {
            restrict(coarser, hyper);
            coarser.cycle(hyper);
            if (coarser.coarser != null) {
                coarser.cycle(hyper);
            }
            prolong(coarser, hyper);
        }
    }

    /** Draws the change in the frequency predictor with the rest integrated out, and then how the fields share it. */
    private void move(int block, Hyperparameters hyper) {
        double variance1 = 1 / precision(block, hyper.gamma1());
        double mean1 = slope(block, 0, hyper.gamma1()) * variance1;
        double own = hyper.own();
        if (parts == 1) {
            fields[0][block] += frequencyStep(block, own * mean1, own * own * variance1) / own;
            return;
        }
        double loading = hyper.severity() * hyper.tau();
        double variance2 = 1 / (precision(block, hyper.gamma2()) + loading * hyper.severity() * weight[block]);
        double mean2 = (slope(block, 1, hyper.gamma2()) + loading * residual[block]) * variance2;
        double shared = hyper.shared();
        double mean = own * mean1 + shared * mean2;
        double variance = own * own * variance1 + shared * shared * variance2;
        double step = frequencyStep(block, mean, variance);
        double share = variance2 / variance;
        double second =
                mean2 + shared * share * (step - mean) + random.nextGaussian() * own * Math.sqrt(variance1 * share);
        fields[0][block] += (step - shared * second) / own;
        fields[1][block] += second;
        residual[block] -= weight[block] * hyper.severity() * second;
    }

    /** Returns a change with this normal prior and the block's Poisson likelihood, or 0 if the proposal is refused. */
    private double frequencyStep(int block, double mean, double variance) {
        double before = expected[block];
        if (before == 0) {
            return mean + random.nextGaussian() * Math.sqrt(variance);
        }
        double prior = 1 / variance;
        double claims = count[block];
        NewtonProposal proposal = NewtonProposal.of(claims - before + prior * mean, before + prior);
        double step = proposal.draw(random);
        double after = before * FastMath.exp(step);
        double gain = claims * step - (after - before) + prior * step * (mean - step / 2);
        if (!proposal.accepts(
                step, gain, NewtonProposal.of(claims - after + prior * (mean - step), after + prior), random)) {
            return 0;
        }
        expected[block] = after;
        return step;
    }

    private double precision(int block, double gamma) {
        return lattice.diagonal[block] - gamma * lattice.inner[block];
    }

    private double slope(int block, int field, double gamma) {
        return pull[field][block]
                + gamma * lattice.around(block, fields[field])
                - precision(block, gamma) * fields[field][block];
    }

    private void restrict(FieldMoves target, Hyperparameters hyper) {
        Arrays.fill(target.expected, 0);
        Arrays.fill(target.residual, 0);
        for (int field = 0; field < parts; field++) {
            Arrays.fill(target.fields[field], 0);
            Arrays.fill(target.pull[field], 0);
        }
        for (int block = 0; block < expected.length; block++) {
            int parent = lattice.parents[block];
            if (parent >= 0) {
                target.expected[parent] += expected[block];
                target.residual[parent] += residual[block];
                for (int field = 0; field < parts; field++) {
                    target.pull[field][parent] += slope(block, field, hyper.gamma(field));
                }
            }
        }
    }

    private void prolong(FieldMoves source, Hyperparameters hyper) {
        double[] first = source.fields[0];
        double[] second = source.fields[1];
        // The coarser means have served, so their array takes the factors by which they grew.
        double[] growth = source.expected;
        for (int parent = 0; parent < growth.length; parent++) {
            growth[parent] = growth[parent] > 0
                    ? FastMath.exp(hyper.own() * first[parent] + hyper.shared() * second[parent])
                    : 0;
        }
        for (int block = 0; block < expected.length; block++) {
            int parent = lattice.parents[block];
            if (parent >= 0) {
                fields[0][block] += first[parent];
                fields[1][block] += second[parent];
                expected[block] *= growth[parent];
                residual[block] -= weight[block] * hyper.severity() * second[parent];
            }
        }
    }
}
