package org.terrace.engine.banding;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;

/**
 * A column cut finely, at the limits from which those of its bands are chosen.
 *
 * @param ofRow each row's bin, which is {@link #size()} for a missing value
 * @param byValue each bin's median, scaled to run from 0 to 1
 * @param byRank the share of policies below each bin's middle
 * @param claims the claims with a cost in each bin
 */
record Bins(Bands fine, byte[] ofRow, double[] byValue, double[] byRank, double[] claims) {
    /** Up to this many distinct values each have a bin. It must fit a byte. */
    private static final int MOST = 120;

    /** The edges of the ranges of quantiles that each give a limit: percentiles, and finer in the tails. */
    private static final double[] EDGES = DoubleStream.concat(
                    DoubleStream.of(0.0005, 0.001, 0.0025, 0.9975, 0.999, 0.9995),
                    IntStream.range(0, 100).mapToDouble(percent -> (percent + 0.5) / 100))
            .sorted()
            .toArray();

    static Bins of(double[] values, Experience rows) {
        Distribution distribution = new Distribution(values, rows);
        Bands fine = limits(distribution);
        int size = fine.size();
        byte[] ofRow = new byte[values.length];
        double[] claims = new double[size + 1];
        for (int row = 0; row < values.length; row++) {
            ofRow[row] = (byte) (Double.isNaN(values[row]) ? size : fine.indexOf(values[row]));
            claims[ofRow[row]] += rows.total()[row] > 0 ? rows.claims()[row] : 0;
        }
        double[] medians = new double[size];
        double[] ranks = new double[size];
        double below = 0;
        for (int bin = 0; bin < size && size > 1; bin++) {
            double upTo = bin == size - 1 ? distribution.policies() : distribution.policiesUpTo(fine.upper(bin));
            medians[bin] = distribution.valueAt((below + upTo) / 2);
            ranks[bin] = (below + upTo) / 2 / distribution.policies();
            below = upTo;
        }
        return new Bins(fine, ofRow, fromZeroToOne(medians), fromZeroToOne(ranks), claims);
    }

    /** Returns the number of bins, without that of missing values. */
    int size() {
        return fine.size();
    }

    private static Bands limits(Distribution distribution) {
        double[] distinct = distribution.distinct(MOST + 1);
        double policies = distribution.policies();
        double[] edges = distinct.length <= MOST
                ? distinct
                : Arrays.stream(EDGES)
                        .map(share -> distribution.valueAt(share * policies))
                        .toArray();
        DoubleStream.Builder limits = DoubleStream.builder();
        double below = 0;
        for (int edge = 1; edge < edges.length; edge++) {
            double limit = RoundNumber.between(edges[edge - 1], edges[edge]);
            double upTo = distribution.policiesUpTo(limit);
            if (upTo > below && upTo < policies) {
                limits.add(limit);
                below = upTo;
            }
        }
        return Bands.of(limits.build());
    }

    private static double[] fromZeroToOne(double[] rising) {
        double range = rising[rising.length - 1] / 2 - rising[0] / 2;
        return Arrays.stream(rising)
                .map(value -> range > 0 ? (value / 2 - rising[0] / 2) / range : 0)
                .toArray();
    }
}
