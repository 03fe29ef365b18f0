package org.terrace.engine.bayes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.util.FastMath;

/** Where one chain is. Every move keeps {@link #expected} and {@link #residual} in step with the parameters. */
final class ChainState {
    final SamplerInputs inputs;
    final RandomStream random;

    /** v₁ and v₂. One that the model lacks stays 0. */
    final double[][] fields;

    /** Those of frequency and of severity. */
    final double[][] coefficients;

    /** Each unit's Poisson mean. */
    final double[] expected;

    /** Each unit's weight of severity times the gap between its mean logarithm and the model's. */
    final double[] residual;

    Hyperparameters hyper;

    private final Map<Double, GammaDistribution> gammaByTrials = new HashMap<>();

    /** Starts at random, far enough from other chains for R-hat to mean something. */
    ChainState(SamplerInputs inputs, RandomStream random) {
        this.inputs = inputs;
        this.random = random;
        fields = new double[2][inputs.units()];
        coefficients = new double[2][inputs.columns.length];
        expected = new double[inputs.units()];
        residual = new double[inputs.units()];
        UnitData data = inputs.data;
        coefficients[0][0] =
                FastMath.log(Vectors.sum(data.count()) / Vectors.sum(inputs.exposure)) + random.between(-0.2, 0.2);
        UnitData.Severity severity = data.severity();
        if (severity != null) {
            coefficients[1][0] = Vectors.dot(severity.weight(), severity.meanLog()) / Vectors.sum(severity.weight())
                    + random.between(-0.2, 0.2);
        }
        double sigma = inputs.model.isSpatial() ? FastMath.exp(random.between(-2.5, -0.5)) : 0;
        double rho = inputs.isCorrelated() ? random.between(-0.7, 0.7) : 0;
        hyper = new Hyperparameters(
                sigma * Math.sqrt(1 - rho * rho),
                sigma * rho,
                severity == null ? 0 : sigma * random.between(0.5, 1.5),
                1,
                1,
                random.between(0.5, 1.5));
        for (int[] sharing : inputs.gammaFields) {
            hyper = hyper.withGamma(sharing, random.between(0.2, 0.98));
        }
    }

    /** Returns each unit's log frequency or log odds (part 0), or its mean log severity (part 1). */
    double[] predictor(int part) {
        double[] predictor = effects(part);
        for (int column = 0; column < inputs.columns.length; column++) {
            Vectors.add(predictor, coefficients[part][column], inputs.columns[column]);
        }
        return predictor;
    }

    /** Returns each unit's spatial effect φ. */
    double[] effects(int part) {
        double[] effects = new double[inputs.units()];
        Vectors.add(effects, part == 0 ? hyper.own() : 0, fields[0]);
        Vectors.add(effects, part == 0 ? hyper.shared() : hyper.severity(), fields[1]);
        return effects;
    }

    /**
     * Works out the means and residuals afresh. A binomial count is Poisson given an exposure drawn from a Gamma
     * distribution of shape n and rate 1 + odds, so with that draw every other move serves both.
     */
    void refresh() {
        UnitData data = inputs.data;
        double[] predictor = predictor(0);
        for (int unit = 0; unit < expected.length; unit++) {
            double size = data.size()[unit];
            if (size > 0) {
                double rate = FastMath.exp(predictor[unit] + data.offset()[unit]);
                expected[unit] = data.isBinomial() ? gamma(size) * rate / (1 + rate) : size * rate;
            }
        }
        UnitData.Severity severity = data.severity();
        if (severity != null) {
            double[] means = predictor(1);
            Arrays.setAll(residual, unit -> severity.weight()[unit] * (severity.meanLog()[unit] - means[unit]));
        }
    }

    /** Puts the Poisson means after a change in the predictor into {@code result}, and returns the log likelihood gained. */
    double tryFrequency(double times, double[] change, double[] result) {
        double[] count = inputs.data.count();
        double gain = 0;
        for (int unit = 0; unit < result.length; unit++) {
            double step = times * change[unit];
            result[unit] = expected[unit] > 0 ? expected[unit] * FastMath.exp(step) : 0;
            gain += count[unit] * step - (result[unit] - expected[unit]);
        }
        return gain;
    }

    /** Updates the residuals after a change in the mean log severity. */
    void shiftSeverity(double times, double[] change) {
        for (int unit = 0; unit < residual.length; unit++) {
            residual[unit] -= inputs.severityWeight[unit] * times * change[unit];
        }
    }

    private double gamma(double shape) {
        return gammaByTrials
                .computeIfAbsent(shape, key -> new GammaDistribution(random, key, 1))
                .sample();
    }
}
