package org.terrace.engine.banding;

/**
 * What the rows say about the bins of all columns, at the present means μ.
 *
 * @param actual Σ w y μ^(1 − p), by column and bin
 * @param expected Σ w μ^(2 − p), likewise
 * @param shared the expected that two bins have in common: by column, an earlier column, and the pair of their bins
 */
record BinSums(double[][] actual, double[][] expected, double[][][] shared, double dispersion) {
    /** Returns the index of a pair of bins in {@link #shared}. */
    static int pair(int bin, int earlierBin, int earlierCount) {
        return bin * earlierCount + earlierBin;
    }

    /** Returns a column's actual less expected in each bin, to first order, once the other columns have moved. */
    double[] scores(int column, double[][] moves) {
        double[] scores = new double[actual[column].length];
        for (int bin = 0; bin < scores.length; bin++) {
            scores[bin] = actual[column][bin] - expected[column][bin];
            for (int other = 0; other < moves.length; other++) {
                for (int at = 0; other != column && at < moves[other].length; at++) {
                    double common = other < column
                            ? shared[column][other][pair(bin, at, moves[other].length)]
                            : shared[other][column][pair(at, bin, scores.length)];
                    scores[bin] -= common * moves[other][at];
                }
            }
        }
        return scores;
    }
}
