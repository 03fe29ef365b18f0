package org.terrace.engine.segments;

import java.util.Arrays;
import org.terrace.engine.run.InputException;
import org.terrace.engine.table.UnitValues;

/** How far apart two units' risks are. */
@FunctionalInterface
public interface Dissimilarity {
    double between(int first, int second);

    /**
     * Returns the Euclidean distance in the plane of mean and variance.
     *
     * @param standardise whether each is first divided by its standard deviation over the units
     */
    static Dissimilarity ofMoments(double[] means, double[] deviations, boolean standardise) {
        double[] x = scaled(means, standardise);
        double[] y = scaled(Arrays.stream(deviations).map(sd -> sd * sd).toArray(), standardise);
        return (first, second) -> {
            double across = x[first] - x[second];
            double up = y[first] - y[second];
            return Math.sqrt(across * across + up * up);
        };
    }

    private static double[] scaled(double[] values, boolean standardise) {
        double spread = UnitValues.spread(values);
        double divisor = standardise && spread > 0 ? spread : 1;
        if (!Double.isFinite(4 * values.length * spread * spread)) {
            throw new InputException(
                    "The scores or their variances are too large to measure distances between. Correct them, or choose another score.");
        }
        return Arrays.stream(values).map(value -> value / divisor).toArray();
    }
}
