package org.terrace.engine.bayes;

import org.apache.commons.math3.util.FastMath;

/**
 * A normal Metropolis proposal centred one Newton step away. The step is capped, because from far out in a tail a full
 * one could not be retraced and so would never be accepted.
 *
 * @param root the square root of the precision
 */
record NewtonProposal(double centre, double root) {
    private static final double LONGEST_STEP = 2.5;

    /** Takes the slope and minus the curvature of the log density at the current point, which is 0. */
    static NewtonProposal of(double slope, double precision) {
        double root = Math.sqrt(precision);
        double step = slope / root;
        return new NewtonProposal(
                (Math.abs(step) < LONGEST_STEP ? step : Math.copySign(LONGEST_STEP, step)) / root, root);
    }

    double draw(RandomStream random) {
        return centre + random.nextGaussian() / root;
    }

    /** Decides on a step that gains this much log density, given the proposal at its end. */
    boolean accepts(double step, double gain, NewtonProposal back, RandomStream random) {
        double there = (step - centre) * root;
        double home = (step + back.centre) * back.root;
        double exponent = gain + (there * there - home * home) / 2;
        double threshold = random.nextDouble() * root;
        // As exp(x) ≥ 1 + x, most decisions need no exponential.
        return threshold < back.root * (1 + exponent) || threshold < back.root * FastMath.exp(exponent);
    }
}
