package org.terrace.engine.banding;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Bands;

/**
 * Cuts a curve into bands by dynamic programming. A GLM will price each band at its own claims, not at the curve's
 * mean, so a band's loss is the deviance that this very price is expected to have if the curve is true.
 */
final class Cutting {
    private static final int MOST_BANDS = 20;
    private static final double LEAST_CLAIMS = 20;

    /** The scaled deviance that a band must save. It is small, as the loss already counts each band's noise. */
    private static final double PRICE = 0.1;

    /** What all the limits together must save beyond that, or the column gets one band. */
    private static final double LEAST_GAIN = 0.5;

    /** Losses this close are a tie, which the rounding of sums must not decide. */
    private static final double TIE = 1e-6;

    private static final double TIE_SHARE = 1e-11;

    private Cutting() {}

    static Bands of(Bins bins, AdditiveFit fit, int column, PowerFamily family) {
        double[][] losses = losses(bins, fit, column, family);
        int size = bins.size();
        double tie = TIE
                + TIE_SHARE
                        * Arrays.stream(fit.sums().expected()[column]).sum()
                        / fit.sums().dispersion();
        // For each number of bands and each end: the least loss of the bins before the end, and its last band's start.
        double[][] least = new double[MOST_BANDS + 1][size + 1];
        int[][] starts = new int[MOST_BANDS + 1][size + 1];
        Arrays.stream(least).forEach(byEnd -> Arrays.fill(byEnd, Double.POSITIVE_INFINITY));
        least[0][0] = 0;
        int best = 1;
        for (int bands = 1; bands <= MOST_BANDS; bands++) {
            for (int end = 1; end <= size; end++) {
                for (int start = 0; start < end; start++) {
                    double loss = least[bands - 1][start] + losses[start][end] + PRICE;
                    if (loss < least[bands][end] - tie) {
                        least[bands][end] = loss;
                        starts[bands][end] = start;
                    }
                }
            }
            best = least[bands][size] < least[best][size] - tie ? bands : best;
        }
        best = least[best][size] < least[1][size] - LEAST_GAIN ? best : 1;
        DoubleStream.Builder limits = DoubleStream.builder();
        for (int bands = best, end = size; bands > 1; bands--) {
            end = starts[bands][end];
            limits.add(bins.fine().lower(end));
        }
        return Bands.of(limits.build());
    }

    /** Returns, but for a constant, the scaled deviance of each band from a start up to but not including an end. */
    private static double[][] losses(Bins bins, AdditiveFit fit, int column, PowerFamily family) {
        int size = bins.size();
        double[] curve = fit.curves()[column];
        // Each bin's weight and total with all other effects divided out, and the total that the curve gives it.
        double[] weights = new double[size];
        double[] totals = new double[size];
        double[] smoothed = new double[size];
        Arrays.setAll(weights, bin -> fit.sums().expected()[column][bin] * Math.exp((family.power() - 2) * curve[bin]));
        Arrays.setAll(totals, bin -> fit.sums().actual()[column][bin] * Math.exp((family.power() - 1) * curve[bin]));
        Arrays.setAll(smoothed, bin -> weights[bin] * Math.exp(curve[bin]));
        double[] unused = new double[3];
        double[][] losses = new double[size][size + 1];
        for (int start = 0; start < size; start++) {
            double weight = 0;
            double total = 0;
            double due = 0;
            double claims = 0;
            for (int end = start + 1; end <= size; end++) {
                weight += weights[end - 1];
                total += totals[end - 1];
                due += smoothed[end - 1];
                claims += bins.claims()[end - 1];
                losses[start][end] = claims < LEAST_CLAIMS - TIE
                        ? Double.POSITIVE_INFINITY
                        : -2
                                * family.kernel(weight, due, Math.log(total / weight), unused)
                                / fit.sums().dispersion();
            }
        }
        return losses;
    }
}
