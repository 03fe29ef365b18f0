package org.terrace.engine.segments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Sorted;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;

/**
 * The Jensen-Shannon distance between units' posteriors: the square root of the divergence in bits, from 0 to 1. Draws
 * are counted in bins that hold equal shares of all units' draws, so no monotone change of scale alters it.
 */
public final class JensenShannon implements Dissimilarity {
    private static final int BINS = 50;
    private static final int FEWEST_DRAWS = 10;

    private final double[][] shares;
    private final double[] entropies;

    /** Takes each unit's probabilities of the same bins. */
    JensenShannon(double[][] shares) {
        this.shares = shares;
        entropies = Arrays.stream(shares)
                .mapToDouble(unit -> entropyOfMean(unit, unit))
                .toArray();
    }

    /** Reads a table with a row for each draw of each unit. */
    public static JensenShannon read(Table draws, String unitColumn, String scoreColumn, Units units, Monitor monitor) {
        int[] unitOfRow = units.require(draws, unitColumn, "Connect the Units and Draws of the same model.");
        double[] values = draws.finiteNumbers(scoreColumn);
        int[] counts = new int[units.size()];
        Arrays.stream(unitOfRow).forEach(unit -> counts[unit]++);
        List<String> lacking = IntStream.range(0, counts.length)
                .filter(unit -> counts[unit] < FEWEST_DRAWS)
                .mapToObj(units.codes()::get)
                .toList();
        if (!lacking.isEmpty()) {
            throw new InputException("The Draws table has fewer than " + FEWEST_DRAWS + " draws for "
                    + Phrases.count(lacking.size(), "unit") + ": " + Phrases.examples(lacking)
                    + ". Raise " + SettingMention.of("SpatialFrequencySeverity.draws") + ", or set "
                    + SettingMention.to("distance", "mean_variance") + ".");
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] limits = IntStream.range(1, BINS)
                .mapToDouble(bin -> sorted[(int) ((long) bin * sorted.length / BINS)])
                .toArray();
        double[][] bins = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
        for (int row = 0; row < values.length; row++) {

            bins[unitOfRow[row]][--counts[unitOfRow[row]]] = Sorted.firstAbove(limits, values[row]);
        }
        double[][] shares = new double[bins.length][];
        EachIndex.inParallel(shares.length, monitor, unit -> shares[unit] = smoothed(bins[unit]));
        return new JensenShannon(shares);
    }

    @Override
    public double between(int first, int second) {
        double nats = entropyOfMean(shares[first], shares[second]) - (entropies[first] + entropies[second]) / 2;
        return Math.sqrt(Math.max(0, nats) / FastMath.log(2));
    }

    /** A normal kernel with Silverman's bandwidth takes out the noise, which would set even equal posteriors apart. */
    private static double[] smoothed(double[] bins) {
        double[] counts = new double[BINS];
        Arrays.stream(bins).forEach(bin -> counts[(int) bin]++);
        Arrays.sort(bins);
        double bandwidth = 0.9 * Math.sqrt(StatUtils.variance(bins)) * FastMath.pow(bins.length, -0.2);
        double[] kernel = new double[BINS];
        Arrays.setAll(kernel, gap -> gap == 0 ? 1 : FastMath.exp(-gap * gap / (2 * bandwidth * bandwidth)));
        double[] shares = new double[BINS];
        for (int from = 0; from < BINS; from++) {
            int centre = from;
            double total = IntStream.range(0, BINS)
                    .mapToDouble(to -> kernel[Math.abs(to - centre)])
                    .sum();
            for (int to = 0; to < BINS; to++) {
                shares[to] += counts[from] / bins.length * kernel[Math.abs(to - from)] / total;
            }
        }
        return shares;
    }

    private static double entropyOfMean(double[] first, double[] second) {
        double entropy = 0;
        for (int bin = 0; bin < first.length; bin++) {
            double share = (first[bin] + second[bin]) / 2;
            entropy -= share > 0 ? share * FastMath.log(share) : 0;
        }
        return entropy;
    }
}
