package org.terrace.engine.pricing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.spatial.SurfaceErrors;
import org.terrace.engine.tariff.TariffRow;

/** The standard errors of territories that are priced at their means of a surface. */
final class TerritoryIntervals {
    /** Each territory takes one solution of the Spatial GLM's equations. */
    private static final int MOST_EXACT = 2_000;

    /** A cap that leaves less than this says too little of large claims for the intervals to be stretched further. */
    private static final double LEAST_BELOW_CAP = 0.5;

    private final Zones zones;
    private final double[] shares;
    private final double[] reference;
    private final double[] variances;

    /**
     * Starts with no variance.
     *
     * @param parts each unit's part of its territory's relativity
     * @param weights of the territories in the mean that they are measured against
     */
    TerritoryIntervals(Zones zones, double[] parts, double[] weights) {
        this.zones = zones;
        double[] means = zones.sum(parts);
        shares = IntStream.range(0, parts.length)
                .mapToDouble(unit -> parts[unit] / means[zones.ofUnit()[unit]])
                .toArray();
        reference = MathArrays.normalizeArray(MathArrays.ebeMultiply(means, weights), 1);
        variances = new double[zones.count()];
    }

    /** Adds the uncertainty of one of the surfaces that multiply: a Spatial GLM's posterior, or else that of the claims alone. */
    void add(TerritoryPricing.GivenSurface fit, Optional<SurfaceErrors> errors, Monitor monitor) {
        if (zones.count() == 1) {
            return;
        }
        if (errors.isEmpty() || zones.count() > MOST_EXACT) {
            addOwnClaims(zones.sum(fit.information()), fit.dispersion());
            return;
        }
        ToDoubleFunction<double[]> posterior = errors.get().given(fit.information(), monitor);
        double[] contrast = new double[shares.length];
        for (int position = 0; position < variances.length; position++) {
            int territory = position;
            Arrays.setAll(contrast, unit -> {
                int own = zones.ofUnit()[unit];
                return shares[unit] * ((own == territory ? 1 : 0) - reference[own]);
            });
            variances[territory] += posterior.applyAsDouble(contrast);
        }
    }

    /**
     * Adds the uncertainty of a surface of capped severity. If large claims vary by place as small ones do, the true effects are those
     * of the capped claims over the share below the cap. The prices do not count on that, so the gap is one more error.
     */
    void addCapped(
            TerritoryPricing.GivenSurface fit,
            double[] surface,
            double shareBelowCap,
            Optional<SurfaceErrors> errors,
            Monitor monitor) {
        double[] before = variances.clone();
        add(fit, errors, monitor);
        double stretch = 1 / Math.max(LEAST_BELOW_CAP, shareBelowCap);
        double[] effects = zones.sum(IntStream.range(0, shares.length)
                .mapToDouble(unit -> shares[unit] * Math.log(surface[unit]))
                .toArray());
        double mean = IntStream.range(0, effects.length)
                .mapToDouble(territory -> reference[territory] * effects[territory])
                .sum();
        Arrays.setAll(
                variances,
                territory -> before[territory]
                        + stretch * stretch * (variances[territory] - before[territory])
                        + Math.pow((stretch - 1) * (effects[territory] - mean), 2));
    }

    TariffRow applyTo(int territory, TariffRow row) {
        return row.with(TariffRow.Estimate.around(row.relativity(), Math.sqrt(variances[territory])));
    }

    private void addOwnClaims(double[] information, double dispersion) {
        double[] inMean = new double[information.length];
        Arrays.setAll(
                inMean,
                territory ->
                        reference[territory] == 0 ? 0 : Math.pow(reference[territory], 2) / information[territory]);
        double ofMean = StatUtils.sum(inMean);
        Arrays.setAll(
                variances,
                territory -> variances[territory]
                        + dispersion
                                * Math.max(
                                        0,
                                        ofMean
                                                - inMean[territory]
                                                + Math.pow(1 - reference[territory], 2) / information[territory]));
    }
}
