package org.terrace.engine.evaluation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.table.UnitValues;

/**
 * Moran's I, with its moments under randomisation (Cliff and Ord 1981). A figure that cannot be had is NaN.
 *
 * @param units how many have a value and a neighbour with one
 */
public record Moran(int units, double statistic, double expected, double variance) {
    private static final int FEWEST_UNITS = 4;

    /**
     * Measures values, of which the missing ones are left out with their pairs.
     *
     * @param byRow whether the weights of each unit's neighbours add up to 1, instead of being 1 each
     */
    public static Moran of(Adjacency adjacency, double[] values, boolean byRow) {
        int[][] neighbours = IntStream.range(0, values.length)
                .mapToObj(unit -> Arrays.stream(adjacency.neighbours(unit))
                        .filter(other -> !Double.isNaN(values[unit] + values[other]))
                        .toArray())
                .toArray(int[][]::new);
        int[] used = IntStream.range(0, values.length)
                .filter(unit -> neighbours[unit].length > 0)
                .toArray();
        double mean = UnitValues.mean(
                Arrays.stream(used).mapToDouble(unit -> values[unit]).toArray());
        double products = 0;
        double squares = 0;
        double fourths = 0;
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        for (int unit : used) {
            double own = byRow ? 1.0 / neighbours[unit].length : 1;
            double gap = values[unit] - mean;
            double margins = 0;
            for (int other : neighbours[unit]) {
                double both = own + (byRow ? 1.0 / neighbours[other].length : 1);
                products += own * gap * (values[other] - mean);
                s0 += own;
                s1 += both * both / 2;
                margins += both;
            }
            s2 += margins * margins;
            squares += gap * gap;
            fourths += gap * gap * gap * gap;
        }
        if (used.length < FEWEST_UNITS || squares == 0) {
            return new Moran(used.length, Double.NaN, Double.NaN, Double.NaN);
        }
        double n = used.length;
        double kurtosis = n * fourths / (squares * squares);
        double moment = (n * ((n * n - 3 * n + 3) * s1 - n * s2 + 3 * s0 * s0)
                        - kurtosis * ((n * n - n) * s1 - 2 * n * s2 + 6 * s0 * s0))
                / ((n - 1) * (n - 2) * (n - 3) * s0 * s0);
        double expected = -1 / (n - 1);
        double variance = moment - expected * expected;
        // Where all units are neighbours the statistic cannot vary, and what is left is rounding error.
        return new Moran(
                used.length, n / s0 * products / squares, expected, variance > 1e-12 * moment ? variance : Double.NaN);
    }

    public double z() {
        return (statistic - expected) / Math.sqrt(variance);
    }

    /** Returns the chance of a statistic at least this high, if place did not matter. */
    public double probability() {
        return Double.isNaN(z()) ? Double.NaN : Erf.erfc(z() / Math.sqrt(2)) / 2;
    }
}
