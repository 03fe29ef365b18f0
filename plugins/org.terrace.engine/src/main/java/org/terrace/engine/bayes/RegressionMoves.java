package org.terrace.engine.bayes;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Moves the coefficients twice: with the fields fixed, which mixes well where claims are few, and with the predictors
 * fixed, which mixes well where they are many. Given the fields, the loadings of frequency are coefficients too.
 */
final class RegressionMoves {
    private final ChainState state;
    private final SamplerInputs inputs;
    private final double[] proposed;
    private final double[] centred;

    RegressionMoves(ChainState state) {
        this.state = state;
        inputs = state.inputs;
        proposed = new double[inputs.units()];
        centred = new double[inputs.units()];
    }

    void sweep() {
        for (int part = 0; part < inputs.parts(); part++) {
            for (Direction direction : inputs.directions.get(part)) {
                givenFields(part, direction);
                if (inputs.model.isSpatial()) {
                    givenPredictors(part, direction);
                }
            }
        }
        if (inputs.model.isSpatial()) {
            loading(0);
        }
        if (inputs.isCorrelated()) {
            loading(1);
        }
    }

    private void givenFields(int part, Direction direction) {
        double slope = -inputs.priorProduct(direction.coefficients(), state.coefficients[part]);
        double precision = inputs.priorProduct(direction.coefficients(), direction.coefficients());
        double[] effect = direction.effect();
        double step;
        if (part == 0) {
            step = frequencyStep(effect, slope, precision, t -> t * (slope - precision * t / 2));
        } else {
            double tau = state.hyper.tau();
            step = state.random.normal(
                    slope + tau * Vectors.dot(effect, state.residual),
                    precision + tau * Vectors.dot(effect, effect, inputs.severityWeight));
            state.shiftSeverity(step, effect);
        }
        Vectors.add(state.coefficients[part], step, direction.coefficients());
    }

    /** One field moves, and the coefficients of each part that it enters make up for that. */
    private void givenPredictors(int field, Direction direction) {
        Hyperparameters hyper = state.hyper;
        double[] loadings = field == 0 ? new double[] {hyper.own()} : new double[] {hyper.shared(), hyper.severity()};
        double[] values = state.fields[field];
        double gamma = hyper.gamma(field);
        double slope = gamma * Vectors.dot(direction.around(), values)
                - Vectors.dot(direction.effect(), values, inputs.lattice.diagonal);
        double precision = direction.ownSquare() - gamma * direction.crossSquare();
        for (int part = 0; part < loadings.length; part++) {
            slope += loadings[part] * inputs.priorProduct(direction.coefficients(), state.coefficients[part]);
            precision += loadings[part]
                    * loadings[part]
                    * inputs.priorProduct(direction.coefficients(), direction.coefficients());
        }
        double step = state.random.normal(slope, precision);
        Vectors.add(values, step, direction.effect());
        for (int part = 0; part < loadings.length; part++) {
            Vectors.add(state.coefficients[part], -step * loadings[part], direction.coefficients());
        }
    }

    /** The intercept makes up for the field's mean, which the data would otherwise hold the loading to. */
    private void loading(int field) {
        double[] values = state.fields[field];
        double mean = Vectors.dot(values, inputs.exposure) / Vectors.sum(inputs.exposure);
        Arrays.setAll(centred, unit -> values[unit] - mean);
        double scale = inputs.priors.spatialScale();
        double precision = 1 / (scale * scale);
        double now = field == 0 ? state.hyper.own() : state.hyper.shared();
        double step = frequencyStep(
                centred,
                -precision * now,
                precision,
                t -> loaded(field, t).logLoadingPrior(inputs.priors, inputs.isCorrelated()));
        state.hyper = loaded(field, step);
        state.coefficients[0][0] -= step * mean;
    }

    private Hyperparameters loaded(int field, double step) {
        Hyperparameters hyper = state.hyper;
        return hyper.withLoadings(
                hyper.own() + (field == 0 ? step : 0), hyper.shared() + (field == 0 ? 0 : step), hyper.severity());
    }

    /** Returns a step along an effect, or 0 if it is refused. The prior's slope and precision only guide the proposal. */
    private double frequencyStep(double[] effect, double slope, double precision, DoubleUnaryOperator logPrior) {
        NewtonProposal proposal = proposal(effect, state.expected, slope, precision);
        double step = proposal.draw(state.random);
        double gain =
                state.tryFrequency(step, effect, proposed) + logPrior.applyAsDouble(step) - logPrior.applyAsDouble(0);
        if (!proposal.accepts(
                step, gain, proposal(effect, proposed, slope - precision * step, precision), state.random)) {
            return 0;
        }
        System.arraycopy(proposed, 0, state.expected, 0, proposed.length);
        return step;
    }

    private NewtonProposal proposal(double[] effect, double[] expected, double priorSlope, double priorPrecision) {
        double[] count = inputs.data.count();
        double slope = priorSlope;
        double precision = priorPrecision;
        for (int unit = 0; unit < effect.length; unit++) {
            slope += effect[unit] * (count[unit] - expected[unit]);
            precision += effect[unit] * effect[unit] * expected[unit];
        }
        return NewtonProposal.of(slope, precision);
    }
}
