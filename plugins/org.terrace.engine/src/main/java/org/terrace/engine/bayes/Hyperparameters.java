package org.terrace.engine.bayes;

import org.apache.commons.math3.util.FastMath;

/**
 * The parameters that are not coefficients. With two independent fields of precision D − γ₁W and D − γ₂W, the effect on
 * frequency is {@code own} v₁ + {@code shared} v₂ and that on severity is {@code severity} v₂. These three are the upper
 * triangle of Shi's B.
 *
 * @param noise 1 / √τ
 */
record Hyperparameters(double own, double shared, double severity, double gamma1, double gamma2, double noise) {

    double tau() {
        return 1 / (noise * noise);
    }

    double frequencySigma() {
        return Math.sqrt(own * own + shared * shared);
    }

    double rho() {
        return shared / frequencySigma();
    }

    double gamma(int field) {
        return field == 0 ? gamma1 : gamma2;
    }

    Hyperparameters withLoadings(double newOwn, double newShared, double newSeverity) {
        return new Hyperparameters(newOwn, newShared, newSeverity, gamma1, gamma2, noise);
    }

    Hyperparameters withGamma(int[] fields, double gamma) {
        return new Hyperparameters(
                own,
                shared,
                severity,
                fields[0] == 0 ? gamma : gamma1,
                fields[fields.length - 1] == 1 ? gamma : gamma2,
                noise);
    }

    Hyperparameters withNoise(double newNoise) {
        return new Hyperparameters(own, shared, severity, gamma1, gamma2, newNoise);
    }

    /** Returns the log prior density of the three loadings, which the priors of σ and ρ imply. */
    double logLoadingPrior(Priors priors, boolean isCorrelated) {
        if (!(own > 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        double variance = own * own + shared * shared;
        double halfNormals = -(variance + severity * severity) / (2 * priors.spatialScale() * priors.spatialScale());
        // 1 − ρ² is own² / σ², and the Jacobian from (σ, ρ) to (own, shared) is own / σ².
        return isCorrelated
                ? halfNormals
                        + (2 * priors.rhoShape() - 1) * FastMath.log(own)
                        - priors.rhoShape() * FastMath.log(variance)
                : halfNormals;
    }

    /** Returns γ after a step on the logit scale. */
    static double shifted(double gamma, double step) {
        double raised = gamma * FastMath.exp(step);
        return raised / (raised + (1 - gamma));
    }
}
