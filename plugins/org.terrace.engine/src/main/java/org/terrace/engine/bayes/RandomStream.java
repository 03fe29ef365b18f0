package org.terrace.engine.bayes;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.random.AbstractRandomGenerator;
import org.apache.commons.math3.util.FastMath;

/** One chain's random numbers. The normal ones do not come from the JDK, whose algorithm may change. */
final class RandomStream extends AbstractRandomGenerator {
    private static final int MOST_STEPS_OUT = 20;

    private SplittableRandom bits;

    RandomStream(long seed) {
        bits = new SplittableRandom(seed);
    }

    @Override
    public void setSeed(long seed) {
        bits = new SplittableRandom(seed);
        clear();
    }

    @Override
    public double nextDouble() {
        return (bits.nextLong() >>> 11) * 0x1p-53;
    }

    double between(double from, double to) {
        return from + (to - from) * nextDouble();
    }

    /** Decides on a Metropolis proposal. NaN, as from an overflow, is refused. */
    boolean accepts(double logRatio) {
        return logRatio >= 0 || nextDouble() < FastMath.exp(logRatio);
    }

    /** Draws from a normal density, given the slope and minus the curvature of its logarithm at 0. */
    double normal(double slope, double precision) {
        return slope / precision + nextGaussian() / Math.sqrt(precision);
    }

    /** Makes one step of Neal's slice sampler from 0, with stepping out by 1. */
    double slice(DoubleUnaryOperator logDensity) {
        double level = logDensity.applyAsDouble(0) + FastMath.log(1 - nextDouble());
        if (!Double.isFinite(level)) {
            return 0;
        }
        double left = -nextDouble();
        double right = left + 1;
        int leftSteps = (int) (MOST_STEPS_OUT * nextDouble());
        for (int i = 0; i < leftSteps && logDensity.applyAsDouble(left) >= level; i++) {
            left--;
        }
        for (int i = leftSteps + 1; i < MOST_STEPS_OUT && logDensity.applyAsDouble(right) >= level; i++) {
            right++;
        }
        while (true) {
            double candidate = between(left, right);
            if (logDensity.applyAsDouble(candidate) >= level) {
                return candidate;
            }
            if (candidate < 0) {
                left = candidate;
            } else {
                right = candidate;
            }
        }
    }
}
