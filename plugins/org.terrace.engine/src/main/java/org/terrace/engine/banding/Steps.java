package org.terrace.engine.banding;

import java.util.stream.IntStream;

/** A prior under which a curve is flat between a few steps. The fit sums over every way to place them. */
final class Steps {
    private Steps() {}

    /**
     * Fits values that are centred on 0.
     *
     * @param odds those of a step between two bins
     * @param spread the standard deviation of each level about 0
     */
    static Curve fit(double[] observed, double[] precision, double odds, double spread) {
        int size = observed.length;
        double variance = spread * spread;
        double logOdds = Math.log(odds);
        // For each run of bins, from a start up to but not including an end: its evidence, and its level.
        double[][] evidence = new double[size][size + 1];
        double[][] levels = new double[size][size + 1];
        for (int start = 0; start < size; start++) {
            double information = 1 / variance;
            double sum = 0;
            for (int end = start + 1; end <= size; end++) {
                information += precision[end - 1];
                sum += precision[end - 1] * observed[end - 1];
                levels[start][end] = sum / information;
                evidence[start][end] = logOdds + (sum * sum / information - Math.log(information * variance)) / 2;
            }
        }
        double[] before = new double[size + 1];
        double[] after = new double[size + 1];
        for (int count = 1; count <= size; count++) {
            int end = count;
            int start = size - count;
            before[end] = Curve.logSum(IntStream.range(0, end)
                    .mapToDouble(at -> before[at] + evidence[at][end])
                    .toArray());
            after[start] = Curve.logSum(IntStream.rangeClosed(start + 1, size)
                    .mapToDouble(at -> evidence[start][at] + after[at])
                    .toArray());
        }
        double[] values = new double[size];
        double squares = 0;
        for (int start = 0; start < size; start++) {
            double reaching = 0;
            for (int end = size; end > start; end--) {
                reaching += levels[start][end] * Math.exp(before[start] + evidence[start][end] + after[end] - after[0]);
                values[end - 1] += reaching;
            }
            squares += precision[start] * observed[start] * observed[start];
        }
        return new Curve(values, after[0] - squares / 2 - logOdds - (size - 1) * Math.log1p(odds));
    }
}
