package org.terrace.engine.banding;

import java.util.Arrays;

/**
 * A prior under which a curve's level and slope wander. Where only the slope does, the fit is a cubic smoothing spline.
 * Kalman's filter and smoother take linear time, and stay accurate however unevenly the bins lie.
 *
 * @param positions where the bins lie, from 0 to 1
 * @param levelSpread the standard deviation of the level's own change from position 0 to 1
 * @param slopeSpread that of the slope's change, and of the slope at 0
 */
record RandomWalk(double[] positions, double levelSpread, double slopeSpread) {
    /** The variance of the level at 0, which is vague for values that are centred. */
    private static final double FIRST_VARIANCE = 1;

    /** What is expected of a bin from those before it, and how far its own value departs from that. */
    private record Forecast(double level, double variance, double covariance, double gain, double surprise) {}

    /** The fit, with the score and the information for a jump of the level just below each bin. */
    private record Smoothed(Curve curve, double[] scores, double[] information) {}

    Curve fit(double[] observed, double[] precision) {
        return smooth(observed, precision).curve();
    }

    /** Fits this walk plus, with some chance, one jump that is as likely between any two bins. */
    Curve fitWithJump(double[] observed, double[] precision, double chance, double jumpSpread) {
        Smoothed plain = smooth(observed, precision);
        int size = observed.length;
        double[] jumps = new double[size];
        // No jump lies below the first bin, so its place stands for a curve without one.
        double[] logChances = new double[size];
        logChances[0] = Math.log(1 - chance);
        for (int bin = 1; bin < size; bin++) {
            double shrink = 1 + plain.information()[bin] * jumpSpread * jumpSpread;
            jumps[bin] = plain.scores()[bin] * jumpSpread * jumpSpread / shrink;
            logChances[bin] = (jumps[bin] * plain.scores()[bin] - Math.log(shrink)) / 2 + Math.log(chance / (size - 1));
        }
        double logTotal = Curve.logSum(logChances);
        double[] raised = new double[size];
        for (int bin = 1; bin < size; bin++) {
            raised[bin] = raised[bin - 1] + jumps[bin] * Math.exp(logChances[bin] - logTotal);
        }
        // The fit is linear in the values, so the mean over all jumps takes just one more.
        double[] values = new double[size];
        Arrays.setAll(values, bin -> observed[bin] - raised[bin]);
        double[] rest = fit(values, precision).values();
        Arrays.setAll(values, bin -> rest[bin] + raised[bin]);
        return new Curve(values, plain.curve().logEvidence() + logTotal);
    }

    private Smoothed smooth(double[] observed, double[] precision) {
        Forecast[] forecasts = new Forecast[observed.length];
        double drift = slopeSpread * slopeSpread;
        double level = 0;
        double slope = 0;
        double variance = FIRST_VARIANCE;
        double covariance = 0;
        double slopeVariance = drift;
        double logEvidence = 0;
        for (int bin = 0; bin < observed.length; bin++) {
            double gap = gapBelow(bin);
            level += gap * slope;
            variance += gap * (2 * covariance + gap * (slopeVariance + drift * gap / 3) + levelSpread * levelSpread);
            covariance += gap * (slopeVariance + drift * gap / 2);
            slopeVariance += gap * drift;

            double shrink = 1 + precision[bin] * variance;
            double gain = precision[bin] / shrink;
            double surprise = gain * (observed[bin] - level);
            forecasts[bin] = new Forecast(level, variance, covariance, gain, surprise);
            logEvidence -= (Math.log(shrink) + surprise * (observed[bin] - level)) / 2;

            level += variance * surprise;
            slope += covariance * surprise;
            slopeVariance -= covariance * covariance * gain;
            covariance /= shrink;
            variance /= shrink;
        }
        return lookBack(forecasts, logEvidence);
    }

    /** Carries the score and the information for the level and the slope from the last bin to the first. */
    private Smoothed lookBack(Forecast[] forecasts, double logEvidence) {
        double[] values = new double[forecasts.length];
        double[] scores = new double[forecasts.length];
        double[] information = new double[forecasts.length];
        double levelScore = 0;
        double slopeScore = 0;
        double onLevel = 0;
        double onBoth = 0;
        double onSlope = 0;
        for (int bin = values.length - 1; bin >= 0; bin--) {
            Forecast ahead = forecasts[bin];
            double kept = 1 - ahead.gain() * ahead.variance();
            double turned = ahead.gain() * ahead.covariance();
            levelScore = ahead.surprise() + kept * levelScore - turned * slopeScore;
            onLevel = ahead.gain() + kept * (kept * onLevel - 2 * turned * onBoth) + turned * turned * onSlope;
            onBoth = kept * onBoth - turned * onSlope;

            values[bin] = ahead.level() + ahead.variance() * levelScore + ahead.covariance() * slopeScore;
            scores[bin] = levelScore;
            information[bin] = Math.max(0, onLevel);

            double gap = gapBelow(bin);
            slopeScore += gap * levelScore;
            onSlope += gap * (2 * onBoth + gap * onLevel);
            onBoth += gap * onLevel;
        }
        return new Smoothed(new Curve(values, logEvidence), scores, information);
    }

    private double gapBelow(int bin) {
        return bin == 0 ? 0 : positions[bin] - positions[bin - 1];
    }
}
