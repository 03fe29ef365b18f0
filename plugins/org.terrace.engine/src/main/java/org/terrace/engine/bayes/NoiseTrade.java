package org.terrace.engine.bayes;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;

/**
 * Trades the spatial variance of severity against its noise. With one observation a unit the data tell only their sum,
 * and moving either alone creeps along that ridge. Each unit's v₂ keeps its place within the distribution that it would
 * have with no neighbours, and v₁ keeps the frequency as it is.
 */
final class NoiseTrade extends TunedMove {
    private final SamplerInputs inputs;
    private final double[] change;

    /** The spatial standard deviation of a typical observation for a loading of 1, on the scale of the noise. */
    private final double exchangeRate;

    NoiseTrade(ChainState state) {
        super(state, 1);
        inputs = state.inputs;
        change = new double[inputs.units()];
        double[] weights = inputs.severityWeight;
        exchangeRate =
                Math.sqrt(Vectors.sum(Vectors.of(weights.length, unit -> weights[unit] / inputs.lattice.diagonal[unit]))
                        / unitsObserved(weights));
    }

    private static long unitsObserved(double[] weights) {
        return Arrays.stream(weights).filter(weight -> weight > 0).count();
    }

    /** Tells whether the observations within units are too few to settle τ by themselves. */
    static boolean isNeeded(SamplerInputs inputs) {
        UnitData.Severity severity = inputs.data.severity();
        return inputs.model.isSpatial()
                && severity != null
                && severity.observations() < 2 * unitsObserved(severity.weight());
    }

    @Override
    boolean attempt(double angle) {
        Hyperparameters from = state.hyper;
        double cos = FastMath.cos(angle);
        double sin = FastMath.sin(angle);
        Hyperparameters to = from.withLoadings(
                        from.own(), from.shared(), cos * from.severity() - sin * from.noise() / exchangeRate)
                .withNoise(sin * from.severity() * exchangeRate + cos * from.noise());
        if (to.severity() <= 0 || to.noise() < Priors.LEAST_RESIDUAL_SD) {
            return false;
        }
        double gain = logWeight(to) - logWeight(from) + carry(from, to);
        double undo = -from.shared() / from.own();
        if (!state.random.accepts(gain + priorGain(0, undo) + priorGain(1, 1))) {
            return false;
        }
        state.shiftSeverity(to.severity() - from.severity(), state.fields[1]);
        state.shiftSeverity(to.severity(), change);
        Vectors.add(state.fields[0], undo, change);
        Vectors.add(state.fields[1], 1, change);
        state.hyper = to;
        return true;
    }

    /** Returns the terms of the log posterior that depend on these parameters alone. */
    private double logWeight(Hyperparameters hyper) {
        UnitData.Severity severity = Objects.requireNonNull(inputs.data.severity());
        double noise = hyper.noise() / inputs.priors.residualScale();
        return hyper.logLoadingPrior(inputs.priors, inputs.isCorrelated())
                - (noise * noise + hyper.tau() * severity.scatter()) / 2
                - severity.observations() * FastMath.log(hyper.noise());
    }

    /** Fills in the change of v₂, and returns the log Jacobian plus what the units' squared residuals gain. */
    private double carry(Hyperparameters from, Hyperparameters to) {
        double gain = 0;
        for (int unit = 0; unit < change.length; unit++) {
            double weight = inputs.severityWeight[unit];
            if (weight > 0) {
                double value = state.fields[1][unit];
                double before = state.residual[unit] / weight;
                double target = before + from.severity() * value;
                double oldPull = from.tau() * from.severity() * weight;
                double newPull = to.tau() * to.severity() * weight;
                double oldPrecision = inputs.lattice.diagonal[unit] + oldPull * from.severity();
                double newPrecision = inputs.lattice.diagonal[unit] + newPull * to.severity();
                double stretch = Math.sqrt(oldPrecision / newPrecision);
                double moved = newPull * target / newPrecision + stretch * (value - oldPull * target / oldPrecision);
                double after = target - to.severity() * moved;
                change[unit] = moved - value;
                gain += FastMath.log(stretch) + weight * (from.tau() * before * before - to.tau() * after * after) / 2;
            }
        }
        return gain;
    }

    private double priorGain(int field, double times) {
        double gain = 0;
        for (int unit = 0; times != 0 && unit < change.length; unit++) {
            double pull = inputs.lattice.diagonal[unit] * change[unit]
                    - state.hyper.gamma(field) * inputs.lattice.around(unit, change);
            gain -= times * pull * (state.fields[field][unit] + times * change[unit] / 2);
        }
        return gain;
    }
}
