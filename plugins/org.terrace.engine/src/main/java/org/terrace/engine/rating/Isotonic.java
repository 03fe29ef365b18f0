package org.terrace.engine.rating;

import java.util.Arrays;

/** Weighted isotonic regression, by pooling adjacent violators. */
public final class Isotonic {
    private Isotonic() {}

    /**
     * Returns the nearest values that follow a trend and have the same weighted sum. A value with no weight gives way
     * to its neighbours, and leaves them exactly as they are.
     */
    public static double[] fit(double[] values, double[] weights, Trend trend) {
        int direction = trend == Trend.RISING ? 1 : trend == Trend.FALLING ? -1 : 0;
        double[] means = new double[values.length];
        double[] sizes = new double[values.length];
        int[] starts = new int[values.length + 1];
        int pools = 0;
        for (int next = 0; next < values.length; next++) {
            double mean = values[next];
            double size = weights[next];
            while (pools > 0 && direction * (mean - means[pools - 1]) < 0) {
                pools--;
                double share = size + sizes[pools] > 0 ? size / (size + sizes[pools]) : 0.5;
                mean = share * mean + (1 - share) * means[pools];
                size += sizes[pools];
            }
            means[pools] = mean;
            sizes[pools++] = size;
            starts[pools] = next + 1;
        }
        double[] fitted = new double[values.length];
        for (int pool = 0; pool < pools; pool++) {
            Arrays.fill(fitted, starts[pool], starts[pool + 1], means[pool]);
        }
        return fitted;
    }
}
