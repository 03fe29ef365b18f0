package org.terrace.engine.banding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The posterior mean of a column's effect in each bin, on the log scale.
 *
 * @param logEvidence the log of the marginal likelihood, but for a constant that all priors share
 */
record Curve(double[] values, double logEvidence) {
    private static final double[] SLOPE_SPREADS = doubling(0.1, 12);
    private static final double[] LEVEL_SPREADS = doubling(0.05, 8);
    private static final double JUMP_CHANCE = 0.5;
    private static final double JUMP_SPREAD = 0.3;
    private static final double EXPECTED_STEPS = 3;

    /** The prior weight of steps, where flat, smooth and rough curves each have 1. */
    private static final double STEPS_WEIGHT = 0.1;

    /**
     * Averages over flat, smooth, rough and stepped curves of all sizes, each as far as the data bear it out.
     *
     * @param observed each bin's own effect, centred on 0
     * @param precision one over the variance of that
     */
    static Curve fit(Bins bins, double[] observed, double[] precision) {
        double[] midway = new double[bins.size()];
        Arrays.setAll(midway, bin -> (bins.byValue()[bin] + bins.byRank()[bin]) / 2);
        List<Curve> smooth = new ArrayList<>();
        List<Curve> rough = new ArrayList<>();
        for (double[] positions : List.of(bins.byValue(), midway, bins.byRank())) {
            for (double spread : SLOPE_SPREADS) {
                smooth.add(new RandomWalk(positions, 0, spread)
                        .fitWithJump(observed, precision, JUMP_CHANCE, JUMP_SPREAD));
            }
            for (double spread : LEVEL_SPREADS) {
                rough.add(new RandomWalk(positions, spread, 0).fit(observed, precision));
            }
        }
        Curve flat = new RandomWalk(midway, 0, 0).fit(observed, precision);
        Curve steps = Steps.fit(observed, precision, EXPECTED_STEPS / bins.size(), JUMP_SPREAD);
        return average(List.of(
                flat,
                average(smooth),
                average(rough),
                new Curve(steps.values, steps.logEvidence + Math.log(STEPS_WEIGHT))));
    }

    /** Returns the log of the sum of numbers that are given by their logs. */
    static double logSum(double[] logs) {
        double most = Arrays.stream(logs).max().orElseThrow();
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - most);
        }
        return most + Math.log(sum);
    }

    /** Returns the curve under a prior that gives each of these the same chance. */
    private static Curve average(List<Curve> curves) {
        double logTotal = logSum(curves.stream().mapToDouble(Curve::logEvidence).toArray());
        double[] mean = new double[curves.get(0).values.length];
        for (Curve curve : curves) {
            double share = Math.exp(curve.logEvidence - logTotal);
            for (int bin = 0; bin < mean.length; bin++) {
                mean[bin] += share * curve.values[bin];
            }
        }
        return new Curve(mean, logTotal - Math.log(curves.size()));
    }

    private static double[] doubling(double first, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, times -> Math.scalb(first, times));
        return values;
    }
}
