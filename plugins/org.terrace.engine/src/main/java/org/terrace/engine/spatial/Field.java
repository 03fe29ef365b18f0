package org.terrace.engine.spatial;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.glm.Family;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.sparse.Cholesky;

/**
 * The penalised maximum of the units' log effects, given each unit's weight and total with the rating factors divided
 * out. With the roughness P and the scales a and b, the effects are level + a P⁻¹ g + b g, where g is the score at the
 * maximum. Written so, the unstructured part costs nothing, and either scale may be 0: the one matrix to factorise is
 * P + a W / (1 + b W), for the curvatures W.
 */
final class Field {
    private static final double CONVERGED = 1e-10;
    private static final double LONGEST_STEP = 2;
    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 30;

    /** Steps reuse the last factor while each is at most this share of the one before. */
    private static final double FAST_ENOUGH = 0.3;

    private final PowerFamily family;
    private final Cholesky cholesky;
    private final Runnable checkCancelled;
    private final int size;
    private final double flatLogDeterminant;
    private final double[] score;
    private final double[] curvature;
    private double[] weight;
    private double[] total;
    private Scales scales = Scales.FLAT;
    private Point point;
    private @Nullable Factored factored;
    private double roundingError;
    private boolean converged = true;

    /** Effects in the form above: {@code smooth} is P⁻¹ times {@code rough}. */
    private record Point(double level, double[] smooth, double[] rough) {
        Point towards(Point other, double share) {
            return new Point(
                    level + share * (other.level - level),
                    each(smooth.length, i -> smooth[i] + share * (other.smooth[i] - smooth[i])),
                    each(smooth.length, i -> rough[i] + share * (other.rough[i] - rough[i])));
        }
    }

    /**
     * What the factor was made of.
     *
     * @param ones the fit to a constant 1 with the level held at 0
     * @param levelPrecision the sum of its scores
     */
    private record Factored(Scales scales, double[] curvature, double[] damped, Point ones, double levelPrecision) {}

    /**
     * The derivatives of the marginal log-likelihood by the two scales, and what comes with them.
     *
     * @param information the average of the observed and the expected information
     * @param degrees the effective degrees of freedom of each part
     * @param variances of each unit's log effect, over the dispersion
     */
    record Slope(double[] gradient, double[][] information, double[] degrees, double[] variances) {}

    Field(Adjacency adjacency, PairWeights pairWeights, PowerFamily family, Monitor monitor) {
        this.family = family;
        size = adjacency.size();
        checkCancelled = () -> monitor.progress(1);
        // On a connected map the level is free anyway, so holding one unit's structured part at 0 changes no effect.
        double[] anchor = new double[size];
        anchor[0] = Roughness.isConnected(adjacency) ? 1 : 0;
        cholesky = new Cholesky(Roughness.ofDifferences(adjacency, pairWeights).plus(anchor), monitor);
        cholesky.factorise(new double[size], checkCancelled);
        flatLogDeterminant = cholesky.logDeterminant();
        score = new double[size];
        curvature = new double[size];
        weight = new double[size];
        total = new double[size];
        point = new Point(0, new double[size], new double[size]);
    }

    Scales scales() {
        return scales;
    }

    boolean converged() {
        return converged;
    }

    /** Fits new sums at the same scales. */
    void fit(double[] newWeight, double[] newTotal) {
        weight = newWeight;
        total = newTotal;
        maximise();
    }

    /** Fits the same sums at new scales. */
    void fit(Scales newScales) {
        double[] last = effects(point);
        evaluate(point);
        scales = newScales;
        // The first step starts from the last effects, which the new scales may not be able to express.
        Point flat =
                new Point(Math.log(StatUtils.sum(total) / StatUtils.sum(weight)), new double[size], new double[size]);
        Point stepped = newtonStep(factorise(), last);
        point = evaluate(stepped) > evaluate(flat) ? stepped : flat;
        maximise();
    }

    /** Returns each unit's effect, scaled to a weighted mean of 1. */
    double[] relativities() {
        return normalised(effects(point));
    }

    /** Returns the structured part alone, scaled likewise. */
    double[] structured() {
        return normalised(each(size, i -> scales.structured() * point.smooth[i]));
    }

    /**
     * Returns the posterior variance, over the dispersion, of any weighted sum of the log effects. The field is then fit for
     * nothing else.
     */
    ToDoubleFunction<double[]> variances(Scales prior, double[] information) {
        scales = prior;
        System.arraycopy(information, 0, curvature, 0, size);
        Factored exact = factorise();
        return weights -> dot(weights, effects(solve(exact, weights)));
    }

    /** Returns the curvature of each unit's log-likelihood at the maximum. */
    double[] curvature() {
        return curvature.clone();
    }

    /** Returns Laplace's approximation to the log-likelihood of the scales, with the level integrated out too. */
    double marginalLikelihood(double dispersion) {
        double penalised = evaluate(point);
        Factored exact = factorise();
        double logDeterminant = cholesky.logDeterminant()
                - flatLogDeterminant
                + Math.log(exact.levelPrecision)
                + sum(i -> Math.log1p(scales.unstructured() * curvature[i]));
        return penalised / dispersion - logDeterminant / 2;
    }

    /** Returns the derivatives of {@link #marginalLikelihood}. */
    Slope slope(double dispersion) {
        Factored exact = factorise();
        double a = scales.structured();
        double b = scales.unstructured();
        double[] damped = exact.damped;
        Point ones = exact.ones;
        double[] inverse = cholesky.inverseDiagonal(checkCancelled);
        double[] shrunkOnes = effects(ones);
        double[] variances = each(size, i -> {
            double damping = 1 / (1 + b * curvature[i]);
            double ofLevel = 1 - shrunkOnes[i];
            return damping * (b + a * inverse[i] * damping) + ofLevel * ofLevel / exact.levelPrecision;
        });
        double[] traces = {
            sum(i -> damped[i] * inverse[i] - ones.rough[i] * ones.smooth[i] / exact.levelPrecision),
            sum(i ->
                    damped[i] * (1 - a * damped[i] * inverse[i]) - ones.rough[i] * ones.rough[i] / exact.levelPrecision)
        };
        double[] bend = curvatureSlopes();
        double[][] directions = {point.smooth, point.rough};
        double[] gradient = new double[2];
        double[][] information = new double[2][2];
        for (int part = 0; part < 2; part++) {
            double[] direction = directions[part];
            Point response = solve(exact, each(size, i -> curvature[i] * direction[i]));
            double[] absorbed = effects(response);
            double throughCurvature = sum(i -> variances[i] * bend[i] * (direction[i] - absorbed[i]));
            gradient[part] = (dot(direction, point.rough) / dispersion - traces[part] - throughCurvature) / 2;
            Arrays.setAll(information[part], other -> dot(directions[other], response.rough) / (2 * dispersion));
        }
        return new Slope(gradient, information, new double[] {a * traces[0], b * traces[1]}, variances);
    }

    private void maximise() {
        double value = evaluate(point);
        Factored used = factored == null ? factorise() : factored;
        double lastMove = Double.POSITIVE_INFINITY;
        converged = false;
        for (int step = 0; step < MOST_STEPS && !converged; step++) {
            checkCancelled.run();
            double[] from = effects(point);
            Point target = newtonStep(used, from);
            double[] to = effects(target);
            double move = Arrays.stream(each(size, i -> Math.abs(to[i] - from[i])))
                    .max()
                    .orElseThrow();
            double floor = value - roundingError;
            double length = Math.min(1, LONGEST_STEP / move);
            Point start = point;
            for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
                point = start.towards(target, length);
                value = evaluate(point);
                if (value >= floor) {
                    break;
                }
            }
            boolean slow = move > FAST_ENOUGH * lastMove;
            // Steps that are tiny and no longer shrink are rounding error.
            converged = move < CONVERGED || (slow && move < 100 * CONVERGED);
            if (!converged && (slow || length < 1)) {
                used = factorise();
            }
            lastMove = move;
        }
    }

    private Point newtonStep(Factored used, double[] from) {
        return solve(used, each(size, i -> score[i] + used.curvature[i] * from[i]));
    }

    /** Factorises at the curvatures that were evaluated last, unless that is done. */
    private Factored factorise() {
        double[] damped = each(size, i -> curvature[i] / (1 + scales.unstructured() * curvature[i]));
        if (factored == null || !scales.equals(factored.scales) || !Arrays.equals(factored.curvature, curvature)) {
            cholesky.factorise(each(size, i -> scales.structured() * damped[i]), checkCancelled);
            Point ones = withoutLevel(damped, damped);
            factored = new Factored(scales, curvature.clone(), damped, ones, StatUtils.sum(ones.rough));
        }
        return factored;
    }

    /** Returns the penalised least-squares fit to values, given those values times the factor's curvatures. */
    private Point solve(Factored used, double[] weighted) {
        Point fit = withoutLevel(
                used.damped, each(size, i -> weighted[i] / (1 + scales.unstructured() * used.curvature[i])));
        double level = StatUtils.sum(fit.rough) / used.levelPrecision;
        return new Point(
                level,
                each(size, i -> fit.smooth[i] - level * used.ones.smooth[i]),
                each(size, i -> fit.rough[i] - level * used.ones.rough[i]));
    }

    private Point withoutLevel(double[] damped, double[] right) {
        double[] smooth = cholesky.solve(right);
        return new Point(0, smooth, each(size, i -> right[i] - scales.structured() * damped[i] * smooth[i]));
    }

    /** Returns the penalised log-likelihood times the dispersion, and keeps its derivatives. */
    private double evaluate(Point at) {
        double[] effects = effects(at);
        double[] derivatives = new double[3];
        double sum = 0;
        double magnitude = 0;
        for (int i = 0; i < size; i++) {
            double kernel = family.kernel(weight[i], total[i], effects[i], derivatives);
            score[i] = derivatives[Family.SCORE];
            curvature[i] = derivatives[Family.CURVATURE];
            sum += kernel - (effects[i] - at.level) * at.rough[i] / 2;
            magnitude += Math.abs(kernel) + curvature[i];
        }
        roundingError = magnitude * 1e-11;
        return sum;
    }

    /** Returns the derivative of each unit's curvature by its effect. */
    private double[] curvatureSlopes() {
        double[] effects = effects(point);
        double up = 2 - family.power();
        double down = family.power() - 1;
        return each(
                size,
                i -> up * up * weight[i] * Math.exp(up * effects[i])
                        - down * down * total[i] * Math.exp(-down * effects[i]));
    }

    private double[] effects(Point at) {
        double[] effects = new double[size];
        for (int i = 0; i < size; i++) {
            effects[i] = at.level + scales.structured() * at.smooth[i] + scales.unstructured() * at.rough[i];
        }
        return effects;
    }

    private double[] normalised(double[] logs) {
        // Measured from one of them, equal effects come out as exactly 1.
        double[] raw = each(size, i -> Math.exp(logs[i] - logs[0]));
        double mean = dot(raw, weight) / sum(i -> weight[i]);
        return each(size, i -> raw[i] / mean);
    }

    private double dot(double[] left, double[] right) {
        return sum(i -> left[i] * right[i]);
    }

    private double sum(IntToDoubleFunction term) {
        return StatUtils.sum(each(size, term));
    }

    static double[] each(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }
}
