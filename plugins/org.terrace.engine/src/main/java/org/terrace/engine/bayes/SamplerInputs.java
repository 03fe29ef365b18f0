package org.terrace.engine.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.Monitor;

/** What the chains of one run share, and never change. */
final class SamplerInputs {
    final UnitData data;
    final CarModel model;
    final Priors priors;
    final Lattice lattice;
    final double[] exposure;

    /** Each unit's weight of severity; all 0 for frequency alone. */
    final double[] severityWeight;

    /** The intercept, and each covariate less its mean and over its range. */
    final double[][] columns;

    /** For frequency and then severity, the lines along which the coefficients move. */
    final List<List<Direction>> directions = new ArrayList<>();

    /** For each γ that is estimated, the fields that have it. */
    final int[][] gammaFields;

    private final @Nullable LogDeterminant logDeterminant;

    SamplerInputs(UnitData data, Adjacency adjacency, CarModel model, Priors priors, Monitor monitor) {
        this.data = data;
        this.model = model;
        this.priors = priors;
        lattice = Lattice.of(adjacency, data.size(), model == CarModel.INTRINSIC);
        exposure = data.exposure();
        UnitData.Severity severity = data.severity();
        severityWeight = severity == null ? new double[units()] : severity.weight();
        columns = Stream.concat(
                        Stream.of(Vectors.of(units(), unit -> 1)),
                        data.covariates().stream().map(SamplerInputs::scaled))
                .toArray(double[][]::new);
        double rate = Vectors.sum(data.count()) / Vectors.sum(exposure);
        directions.add(Direction.uncorrelated(this, Vectors.of(units(), unit -> rate * exposure[unit])));
        if (severity != null) {
            directions.add(Direction.uncorrelated(this, severityWeight));
        }
        if (!model.estimatesGamma()) {
            gammaFields = new int[0][];
        } else if (severity == null) {
            gammaFields = new int[][] {{0}};
        } else {
            gammaFields = model == CarModel.SEPARABLE ? new int[][] {{0, 1}} : new int[][] {{0}, {1}};
        }
        logDeterminant = model.estimatesGamma() ? LogDeterminant.of(adjacency, lattice.diagonal, monitor) : null;
    }

    int units() {
        return data.unitCount();
    }

    /** Returns 1 for frequency alone, and otherwise 2. */
    int parts() {
        return directions.size();
    }

    boolean isCorrelated() {
        return model.isCorrelated() && data.hasSeverity();
    }

    /** Returns a γ's log prior on the logit scale, plus the log normalising constants of the fields that have it. */
    double logGammaWeight(int[] fields, double gamma) {
        if (!(gamma > 0 && gamma <= Priors.LARGEST_GAMMA)) {
            return Double.NEGATIVE_INFINITY;
        }
        return priors.gammaShape() * FastMath.log(gamma)
                + FastMath.log(1 - gamma)
                + fields.length * Objects.requireNonNull(logDeterminant).at(gamma) / 2;
    }

    /** Returns a′ P b, where P is the prior precision of the coefficients. */
    double priorProduct(double[] a, double[] b) {
        double sum = 0;
        for (int column = 1; column < a.length; column++) {
            sum += a[column] * b[column];
        }
        return sum / (priors.coefficientScale() * priors.coefficientScale());
    }

    private static double[] scaled(UnitData.Covariate covariate) {
        double mean = covariate.mean();
        double range = covariate.range();
        return Arrays.stream(covariate.values())
                .map(value -> (value - mean) / range)
                .toArray();
    }
}
