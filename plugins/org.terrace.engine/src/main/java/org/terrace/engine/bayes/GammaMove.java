package org.terrace.engine.bayes;

import java.util.Arrays;

/**
 * Moves a γ together with its fields, keeping (D − γL) v fixed, where L is the lower triangle of W. That vector is nearly
 * white noise whatever γ is, so γ can cross its range even where the data say little and the map is large. The map from
 * the old field to the new is triangular with a unit diagonal, so its Jacobian is 1.
 */
final class GammaMove extends TunedMove {
    private final int[] fields;
    private final double[][] changes;
    private final double[] frequencyChange;
    private final double[] proposed;

    GammaMove(ChainState state, int[] fields) {
        super(state, 4);
        this.fields = fields;
        changes = new double[2][state.inputs.units()];
        frequencyChange = new double[state.inputs.units()];
        proposed = new double[state.inputs.units()];
    }

    @Override
    boolean attempt(double step) {
        SamplerInputs inputs = state.inputs;
        Hyperparameters hyper = state.hyper;
        double from = hyper.gamma(fields[0]);
        double to = Hyperparameters.shifted(from, step);
        double gain = inputs.logGammaWeight(fields, to) - inputs.logGammaWeight(fields, from);
        Arrays.fill(frequencyChange, 0);
        for (int field : fields) {
            gain += carry(state.fields[field], from, to, changes[field]);
            Vectors.add(frequencyChange, field == 0 ? hyper.own() : hyper.shared(), changes[field]);
        }
        double loading = hyper.severity();
        gain += state.tryFrequency(1, frequencyChange, proposed)
                + hyper.tau()
                        * loading
                        * (Vectors.dot(changes[1], state.residual)
                                - loading * Vectors.dot(changes[1], changes[1], inputs.severityWeight) / 2);
        if (!state.random.accepts(gain)) {
            return false;
        }
        for (int field : fields) {
            Vectors.add(state.fields[field], 1, changes[field]);
        }
        System.arraycopy(proposed, 0, state.expected, 0, proposed.length);
        state.shiftSeverity(loading, changes[1]);
        state.hyper = hyper.withGamma(fields, to);
        return true;
    }

    /** Fills in a field's change, and returns what its log prior kernel gains. */
    private double carry(double[] field, double from, double to, double[] change) {
        Lattice lattice = state.inputs.lattice;
        double gain = 0;
        for (int unit = 0; unit < field.length; unit++) {
            double before = 0;
            double moved = 0;
            for (int i = lattice.starts[unit]; i < lattice.starts[unit + 1] && lattice.neighbours[i] < unit; i++) {
                before += field[lattice.neighbours[i]];
                moved += change[lattice.neighbours[i]];
            }
            double oldPull = from * before;
            double newPull = to * (before + moved);
            change[unit] = (newPull - oldPull) / lattice.diagonal[unit];
            gain += change[unit] * (newPull + oldPull) / 2;
        }
        return gain;
    }
}
