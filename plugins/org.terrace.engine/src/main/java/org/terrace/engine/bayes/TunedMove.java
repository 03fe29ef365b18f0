package org.terrace.engine.bayes;

import org.apache.commons.math3.util.FastMath;

/** A random-walk Metropolis move whose step size is tuned during the warm-up, and fixed after it. */
abstract class TunedMove {
    private static final double WANTED_ACCEPTANCE = 0.4;

    final ChainState state;
    private final double longestStep;
    private double stepSize;
    private int tunings;

    TunedMove(ChainState state, double longestStep) {
        this.state = state;
        this.longestStep = longestStep;
        stepSize = longestStep / 8;
    }

    /** Proposes a step, and returns whether it was taken. */
    abstract boolean attempt(double step);

    final void sweep(boolean isWarmUp) {
        boolean accepted = attempt(stepSize * state.random.nextGaussian());
        if (isWarmUp) {
            tunings++;
            stepSize = Math.min(
                    longestStep,
                    stepSize * FastMath.exp(((accepted ? 1 : 0) - WANTED_ACCEPTANCE) / Math.sqrt(tunings)));
        }
    }
}
