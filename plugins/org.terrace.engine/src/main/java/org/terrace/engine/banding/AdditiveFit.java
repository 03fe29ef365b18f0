package org.terrace.engine.banding;

import java.util.Arrays;
import java.util.List;
import org.terrace.engine.rating.Isotonic;
import org.terrace.engine.rating.Trend;
import org.terrace.engine.run.Monitor;

/**
 * A curve for each column, fitted jointly with the model's other terms by Fisher's scoring. Within a step the curves
 * are backfitted on sums by pairs of bins, so that correlated columns cost no more passes over the rows.
 *
 * @param curves each column's effect in each bin on the log scale, and last that of missing values
 * @param sums the sums at those curves
 */
record AdditiveFit(double[][] curves, BinSums sums) {
    private static final int MOST_STEPS = 25;
    private static final int MOST_SWEEPS = 10;

    /** Steps after these are halved, which stops a swing between two curves. */
    private static final int WHOLE_STEPS = 8;

    private static final double LONGEST_MOVE = 1;

    /** A move is too small to matter below this scaled deviance, plus a share of that which the curves explain. */
    private static final double AT_REST = 0.02;

    private static final double AT_REST_SHARE = 1e-6;

    static AdditiveFit of(BinnedRows rows, List<Bins> columns, List<Trend> trends, Monitor monitor) {
        double[][] curves = zeros(columns);
        for (int step = 1; ; step++) {
            BinSums sums = rows.sum(curves, monitor.stage((step - 1) / (step + 3.0), step / (step + 4.0)));
            AdditiveFit fit = new AdditiveFit(curves, sums);
            double[][] moves = fit.backfit(columns, trends);
            if (step == MOST_STEPS || fit.size(moves) < fit.negligible()) {
                return fit;
            }
            double length = step <= WHOLE_STEPS ? 1 : 0.5;
            for (int column = 0; column < curves.length; column++) {
                for (int bin = 0; bin < curves[column].length; bin++) {
                    curves[column][bin] += length * Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, moves[column][bin]));
                }
            }
        }
    }

    private double[][] backfit(List<Bins> columns, List<Trend> trends) {
        double[][] moves = zeros(columns);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            for (int column = 0; column < moves.length; column++) {
                double[] before = moves[column];
                double[] after = move(column, columns.get(column), trends.get(column), sums.scores(column, moves));
                moves[column] = after;
                Arrays.setAll(before, bin -> after[bin] - before[bin]);
                change += size(column, before);
            }
            if (moves.length == 1 || change < Math.max(negligible(), size(moves) / 1000)) {
                break;
            }
        }
        return moves;
    }

    private double[] move(int column, Bins bins, Trend trend, double[] scores) {
        double[] expected = sums.expected()[column];
        double[] curve = curves[column];
        double[] moves = new double[curve.length];
        Arrays.setAll(moves, bin -> expected[bin] > 0 ? scores[bin] / expected[bin] : 0);
        double[] precision = new double[bins.size()];
        Arrays.setAll(precision, bin -> expected[bin] / sums.dispersion());
        double[] observed = new double[bins.size()];
        Arrays.setAll(observed, bin -> curve[bin] + moves[bin]);
        double centre = mean(observed, precision);
        Arrays.setAll(observed, bin -> observed[bin] - centre);
        double[] fitted = Isotonic.fit(Curve.fit(bins, observed, precision).values(), precision, trend);
        double level = centre - mean(fitted, precision);
        for (int bin = 0; bin < fitted.length; bin++) {
            moves[bin] = level + fitted[bin] - curve[bin];
        }
        return moves;
    }

    private double negligible() {
        return AT_REST + AT_REST_SHARE * size(curves);
    }

    /** Returns about the scaled deviance between curves that differ by these amounts. */
    private double size(double[][] differences) {
        double size = 0;
        for (int column = 0; column < differences.length; column++) {
            size += size(column, differences[column]);
        }
        return size;
    }

    private double size(int column, double[] differences) {
        double size = 0;
        for (int bin = 0; bin < differences.length; bin++) {
            size += sums.expected()[column][bin] * differences[bin] * differences[bin];
        }
        return size / sums.dispersion();
    }

    private static double mean(double[] values, double[] weights) {
        double sum = 0;
        double weight = 0;
        for (int bin = 0; bin < values.length; bin++) {
            sum += weights[bin] * values[bin];
            weight += weights[bin];
        }
        return weight > 0 ? sum / weight : 0;
    }

    private static double[][] zeros(List<Bins> columns) {
        return columns.stream().map(bins -> new double[bins.size() + 1]).toArray(double[][]::new);
    }
}
