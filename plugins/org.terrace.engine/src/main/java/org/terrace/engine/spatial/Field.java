package org.terrace.engine.spatial;

import static org.terrace.engine.spatial.Regression.dot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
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
 * P + a W / (1 + b W), for the curvatures W. A group Z of {@link MapTerms} with the scale c adds c Z Z′ g.
 */
final class Field {
    private static final double CONVERGED = 1e-10;
    private static final double LONGEST_STEP = 2;
    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 30;

    /** Steps reuse the last factor while each is at most this share of the one before. */
    private static final double FAST_ENOUGH = 0.3;

    private final PowerFamily family;
    private final MapTerms terms;
    private final List<double[]> columns;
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
    private record Point(double level, double[] coefficients, double[] smooth, double[] rough) {
        Point towards(Point other, double share) {
            return new Point(
                    level + share * (other.level - level),
                    each(coefficients.length, j -> coefficients[j] + share * (other.coefficients[j] - coefficients[j])),
                    each(smooth.length, i -> smooth[i] + share * (other.smooth[i] - smooth[i])),
                    each(smooth.length, i -> rough[i] + share * (other.rough[i] - rough[i])));
        }
    }

    /** What the factor was made of. */
    private record Factored(Scales scales, double[] curvature, double[] damped, Regression regression) {}

    /**
     * The derivatives of the marginal log-likelihood by the scales, and what comes with them.
     *
     * @param information the average of the observed and the expected information
     * @param degrees the effective degrees of freedom of each part
     * @param variances of each unit's log effect, over the dispersion
     */
    record Slope(double[] gradient, double[][] information, double[] degrees, double[] variances) {}

    Field(Adjacency adjacency, PairWeights pairWeights, MapTerms terms, PowerFamily family, Monitor monitor) {
        this.terms = terms;
        columns = terms.columns();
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
        point = flat(0);
    }

    MapTerms terms() {
        return terms;
    }

    /** Returns the coefficients of {@link MapTerms#columns}. */
    double[] coefficients() {
        return point.coefficients.clone();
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
        Point flat = flat(Math.log(StatUtils.sum(total) / StatUtils.sum(weight)));
        Point stepped = newtonStep(factorise(), last);
        point = evaluate(stepped) > evaluate(flat) ? stepped : flat;
        maximise();
    }

    /** Returns each unit's effect, scaled to a weighted mean of 1. */
    double[] relativities() {
        return normalised(effects(point));
    }

    /** Returns the structured part with the trend, scaled likewise. */
    double[] structured() {
        double[] logs = ofTerms(Scales.TREND, point.coefficients);
        Regression.add(scales.structured(), point.smooth, logs);
        return normalised(logs);
    }

    /** Returns the effect of the town's features alone, scaled likewise. */
    double[] town() {
        return normalised(ofTerms(Scales.TOWN, point.coefficients));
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
                + exact.regression.logDeterminant()
                + sum(i -> Math.log1p(scales.unstructured() * curvature[i]));
        return penalised / dispersion - logDeterminant / 2;
    }

    /** Returns the derivatives of {@link #marginalLikelihood}. */
    Slope slope(double dispersion) {
        Factored exact = factorise();
        double a = scales.structured();
        double b = scales.unstructured();
        double[] damped = exact.damped;
        double[] inverse = cholesky.inverseDiagonal(checkCancelled);
        double[] variances = each(size, i -> {
            double damping = 1 / (1 + b * curvature[i]);
            return damping * (b + a * inverse[i] * damping);
        });
        double[] traces = {
            sum(i -> damped[i] * inverse[i]), sum(i -> damped[i] * (1 - a * damped[i] * inverse[i])), 0, 0
        };
        List<Regression.Direction> estimated = exact.regression.directions();
        for (Regression.Direction direction : estimated) {
            double[] smooth = direction.absorbed().smooth();
            double[] rough = direction.absorbed().rough();
            for (int i = 0; i < size; i++) {
                double left = direction.values()[i] - a * smooth[i] - b * rough[i];
                variances[i] += left * left;
            }
            traces[0] -= dot(rough, smooth);
            traces[1] -= dot(rough, rough);
        }
        double[] ofColumns = columns.parallelStream()
                .mapToDouble(column -> dot(column, absorb(damped, column).rough())
                        - estimated.stream()
                                .mapToDouble(direction -> Math.pow(
                                        dot(column, direction.absorbed().rough()), 2))
                                .sum())
                .toArray();
        for (int j = 0; j < ofColumns.length; j++) {
            traces[terms.partOf(j)] += ofColumns[j];
        }
        double[] scores = each(columns.size(), j -> dot(columns.get(j), point.rough));
        double[] bend = curvatureSlopes();
        double[][] directions = {point.smooth, point.rough, ofTerms(Scales.TOWN, scores), ofTerms(Scales.TREND, scores)
        };
        double[] gradient = new double[Scales.PARTS];
        double[][] information = new double[Scales.PARTS][Scales.PARTS];
        for (int part : IntStream.range(0, Scales.PARTS).filter(terms::has).toArray()) {
            double[] direction = directions[part];
            Point response = solve(exact, each(size, i -> curvature[i] * direction[i]));
            double[] absorbed = effects(response);
            double throughCurvature = sum(i -> variances[i] * bend[i] * (direction[i] - absorbed[i]));
            gradient[part] = (dot(direction, point.rough) / dispersion - traces[part] - throughCurvature) / 2;
            Arrays.setAll(information[part], other -> dot(directions[other], response.rough) / (2 * dispersion));
        }
        return new Slope(gradient, information, MathArrays.ebeMultiply(scales.toArray(), traces), variances);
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
            double[] ofColumns = each(columns.size(), j -> scales.toArray()[terms.partOf(j)]);
            factored = new Factored(
                    scales,
                    curvature.clone(),
                    damped,
                    new Regression(size, columns, ofColumns, column -> absorb(damped, column)));
        }
        return factored;
    }

    /** Returns the penalised least-squares fit to values, given those values times the factor's curvatures. */
    private Point solve(Factored used, double[] weighted) {
        Regression.Fit fit = used.regression.fit(absorbWeighted(
                used.damped, each(size, i -> weighted[i] / (1 + scales.unstructured() * used.curvature[i]))));
        return new Point(
                fit.level(), fit.coefficients(), fit.rest().smooth(), fit.rest().rough());
    }

    private Regression.Absorbed absorb(double[] damped, double[] values) {
        return absorbWeighted(damped, MathArrays.ebeMultiply(damped, values));
    }

    private Regression.Absorbed absorbWeighted(double[] damped, double[] right) {
        double[] smooth = cholesky.solve(right);
        return new Regression.Absorbed(smooth, each(size, i -> right[i] - scales.structured() * damped[i] * smooth[i]));
    }

    private Point flat(double level) {
        return new Point(level, new double[columns.size()], new double[size], new double[size]);
    }

    private double[] ofTerms(int part, double[] coefficients) {
        double[] logs = new double[size];
        for (int j = 0; j < coefficients.length; j++) {
            Regression.add(terms.partOf(j) == part ? coefficients[j] : 0, columns.get(j), logs);
        }
        return logs;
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
        for (int j = 0; j < columns.size(); j++) {
            Regression.add(at.coefficients[j], columns.get(j), effects);
        }
        return effects;
    }

    private double[] normalised(double[] logs) {
        // Measured from one of them, equal effects come out as exactly 1.
        double[] raw = each(size, i -> Math.exp(logs[i] - logs[0]));
        double mean = dot(raw, weight) / sum(i -> weight[i]);
        return each(size, i -> raw[i] / mean);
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
