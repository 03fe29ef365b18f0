package org.terrace.engine.bayes;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Moves B, γ and τ in every way that leaves the frequency predictor as it is. Each move mixes the two fields linearly, so
 * a few sums of squares, taken once, give the density of all of them. Each is a slice step along a one-parameter group,
 * weighted by its Jacobian (the generalised Gibbs sampler of Liu and Sabatti).
 */
final class HyperMoves {
    private final ChainState state;
    private final SamplerInputs inputs;
    private final Form own;
    private final Form cross;
    private final SeveritySums sums;
    private Point point;

    /** A quadratic form in the two fields as they were at the start. */
    private record Form(double first, double both, double second) {
        double of(Mix mix) {
            return mix.a * mix.a * first + 2 * mix.a * mix.b * both + mix.b * mix.b * second;
        }
    }

    /** The field a v₁ + b v₂. */
    private record Mix(double a, double b) {
        Mix times(double factor) {
            return new Mix(a * factor, b * factor);
        }

        Mix plus(double factor, Mix other) {
            return new Mix(a + factor * other.a, b + factor * other.b);
        }

        double dot(Mix other) {
            return a * other.a + b * other.b;
        }
    }

    /** The fields' weighted means, their sums of squares about those, their products with the residuals, and the residuals' squares. */
    private record SeveritySums(Mix means, Form squares, Mix products, double residualSquares, double observations) {}

    private record Point(Hyperparameters hyper, Mix first, Mix second) {
        Point with(Hyperparameters other) {
            return new Point(other, first, second);
        }
    }

    private HyperMoves(ChainState state) {
        this.state = state;
        inputs = state.inputs;
        double[] first = state.fields[0];
        double[] second = state.fields[1];
        own = form(first, second, inputs.lattice.diagonal);
        double[] products = new double[3];
        for (int unit = 0; inputs.model.isSpatial() && unit < first.length; unit++) {
            double around = inputs.lattice.around(unit, first);
            products[0] += around * first[unit];
            products[1] += around * second[unit];
            products[2] += inputs.parts() == 1 ? 0 : inputs.lattice.around(unit, second) * second[unit];
        }
        cross = new Form(products[0], products[1], products[2]);
        sums = severitySums();
        point = new Point(state.hyper, new Mix(1, 0), new Mix(0, 1));
    }

    static void sweep(ChainState state) {
        HyperMoves moves = new HyperMoves(state);
        if (state.inputs.model.isSpatial()) {
            moves.moveGammas();
            moves.moveLoadings();
        }
        if (state.inputs.data.hasSeverity()) {
            moves.moveNoise();
        }
        moves.apply();
    }

    private void moveGammas() {
        for (int[] fields : inputs.gammaFields) {
            Hyperparameters hyper = point.hyper;
            double gamma = hyper.gamma(fields[0]);
            slice(
                    t -> point.with(hyper.withGamma(fields, Hyperparameters.shifted(gamma, t))),
                    t -> inputs.logGammaWeight(fields, Hyperparameters.shifted(gamma, t)));
        }
    }

    private void moveLoadings() {
        int units = inputs.units();
        slice(t -> scaleFirst(FastMath.exp(t)), t -> (1 - units) * t);
        if (inputs.data.hasSeverity()) {
            slice(t -> scaleSecond(FastMath.exp(t)), t -> ((inputs.isCorrelated() ? 2 : 1) - units) * t);
        }
        if (inputs.isCorrelated()) {
            slice(this::shear, t -> 0);
            slice(this::rotate, t -> 0);
        }
        if (inputs.data.hasSeverity()) {
            Hyperparameters hyper = point.hyper;
            slice(
                    t -> point.with(
                            hyper.withLoadings(hyper.own(), hyper.shared(), hyper.severity() * FastMath.exp(t))),
                    t -> t);
        }
    }

    private void moveNoise() {
        Hyperparameters hyper = point.hyper;
        slice(t -> point.with(hyper.withNoise(hyper.noise() * FastMath.exp(t))), t -> (1 - sums.observations) * t);
    }

    private Point scaleFirst(double factor) {
        Hyperparameters h = point.hyper;
        return new Point(
                h.withLoadings(h.own() * factor, h.shared(), h.severity()),
                point.first.times(1 / factor),
                point.second);
    }

    private Point scaleSecond(double factor) {
        Hyperparameters h = point.hyper;
        return new Point(
                h.withLoadings(h.own(), h.shared() * factor, h.severity() * factor),
                point.first,
                point.second.times(1 / factor));
    }

    /** Changes ρ with both effects fixed. */
    private Point shear(double step) {
        Hyperparameters h = point.hyper;
        return new Point(
                h.withLoadings(h.own(), h.shared() + step * h.own(), h.severity()),
                point.first.plus(-step, point.second),
                point.second);
    }

    /** Changes ρ and lets the effect on severity follow, which the data seldom hold tightly. */
    private Point rotate(double angle) {
        Hyperparameters h = point.hyper;
        double cos = FastMath.cos(angle);
        double sin = FastMath.sin(angle);
        return new Point(
                h.withLoadings(cos * h.own() - sin * h.shared(), sin * h.own() + cos * h.shared(), h.severity()),
                point.first.times(cos).plus(-sin, point.second),
                point.second.times(cos).plus(sin, point.first));
    }

    /** {@code logWeight} has the log Jacobian, and the normalising constants that the move changes. */
    private void slice(DoubleFunction<Point> move, DoubleUnaryOperator logWeight) {
        point = move.apply(state.random.slice(t -> logKernel(move.apply(t)) + logWeight.applyAsDouble(t)));
    }

    private double logKernel(Point at) {
        Hyperparameters hyper = at.hyper;
        if (hyper.noise() < Priors.LEAST_RESIDUAL_SD) {
            return Double.NEGATIVE_INFINITY;
        }
        Mix change = severityChange(at);
        double noise = hyper.noise() / inputs.priors.residualScale();
        double squares = noise * noise
                + hyper.tau() * (sums.residualSquares - 2 * change.dot(sums.products) + sums.squares.of(change));
        if (!inputs.model.isSpatial()) {
            return -squares / 2;
        }
        squares += own.of(at.first) - hyper.gamma1() * cross.of(at.first);
        squares += own.of(at.second) - hyper.gamma2() * cross.of(at.second);
        return hyper.logLoadingPrior(inputs.priors, inputs.isCorrelated()) - squares / 2;
    }

    private Mix severityChange(Point at) {
        return at.second.times(at.hyper.severity()).plus(-state.hyper.severity(), new Mix(0, 1));
    }

    /** The intercept of severity makes up for the mean of the change in its effect. */
    private void apply() {
        Mix change = severityChange(point);
        double mean = change.dot(sums.means);
        double[] first = state.fields[0];
        double[] second = state.fields[1];
        for (int unit = 0; unit < first.length; unit++) {
            Mix old = new Mix(first[unit], second[unit]);
            first[unit] = point.first.dot(old);
            second[unit] = point.second.dot(old);
            state.residual[unit] -= inputs.severityWeight[unit] * (change.dot(old) - mean);
        }
        state.coefficients[1][0] -= mean;
        state.hyper = point.hyper;
    }

    private SeveritySums severitySums() {
        UnitData.Severity severity = inputs.data.severity();
        if (severity == null) {
            return new SeveritySums(new Mix(0, 0), new Form(0, 0, 0), new Mix(0, 0), 0, 0);
        }
        double[] weight = severity.weight();
        double total = Vectors.sum(weight);
        Mix means = new Mix(Vectors.dot(weight, state.fields[0]) / total, Vectors.dot(weight, state.fields[1]) / total);
        double[] first = new double[weight.length];
        double[] second = new double[weight.length];
        double squares = severity.scatter();
        for (int unit = 0; unit < weight.length; unit++) {
            first[unit] = state.fields[0][unit] - means.a;
            second[unit] = state.fields[1][unit] - means.b;
            squares += weight[unit] > 0 ? state.residual[unit] * state.residual[unit] / weight[unit] : 0;
        }
        return new SeveritySums(
                means,
                form(first, second, weight),
                new Mix(Vectors.dot(first, state.residual), Vectors.dot(second, state.residual)),
                squares,
                severity.observations());
    }

    private static Form form(double[] first, double[] second, double[] weights) {
        return new Form(
                Vectors.dot(first, first, weights),
                Vectors.dot(first, second, weights),
                Vectors.dot(second, second, weights));
    }
}
