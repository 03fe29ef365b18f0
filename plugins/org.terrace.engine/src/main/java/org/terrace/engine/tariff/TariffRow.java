package org.terrace.engine.tariff;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.Precision;
import org.terrace.engine.rating.Experience;

/**
 * One relativity, with what is known about it. A number that is not known is NaN.
 *
 * @param indicated the relativity before it was limited, to which the estimate belongs; NaN if there were no limits
 */
public record TariffRow(
        TariffKey key,
        double relativity,
        Status status,
        Estimate estimate,
        Volume volume,
        Peril peril,
        double indicated) {
    /** A relativity that is moved to a limit is then that limit, and not a hair beyond it. */
    private static final int DECIMALS = 14;

    public TariffRow(TariffKey key, double relativity, Status status, Estimate estimate, Volume volume) {
        this(key, relativity, status, estimate, volume, Peril.NONE, Double.NaN);
    }

    /**
     * The peril that a row prices.
     *
     * @param share its weight in a relativity for all perils, which the base rate's row holds
     */
    public record Peril(String name, double share) {
        public static final Peril NONE = new Peril("", Double.NaN);
    }

    /** Where a relativity comes from. The table holds these names in lower case, with spaces. */
    public enum Status {
        BASE,
        FITTED,
        /** Not estimated by the GLM: an offset, a constant or a credibility estimate. */
        GIVEN,
        /** No row with weight has this level. */
        NO_DATA,
        /** The estimate would be minus infinity. */
        NO_CLAIMS,
        /** The estimate would be infinite for another reason. */
        UNBOUNDED,
        /** Other terms determine this one. */
        ALIASED
    }

    /** A coefficient on the scale of the link, and the Wald interval of its relativity. */
    public record Estimate(double value, double standardError, double low, double high) {
        public static final Estimate NONE = of(Double.NaN);

        /** The standard errors that a 95% interval reaches to either side. */
        public static final double NORMAL_QUANTILE = Math.sqrt(2) * Erf.erfInv(0.95);

        /** Returns a coefficient with no standard error. */
        public static Estimate of(double value) {
            return new Estimate(value, Double.NaN, Double.NaN, Double.NaN);
        }

        /** Returns the 95% interval of a relativity whose logarithm has this standard error. */
        public static Estimate around(double relativity, double error) {
            double factor = Math.exp(NORMAL_QUANTILE * error);
            return relativity > 0 && Double.isFinite(factor)
                    ? new Estimate(Math.log(relativity), error, relativity / factor, relativity * factor)
                    : NONE;
        }
    }

    /** How much data a level has. */
    public record Volume(double exposure, double weight, double claims) {
        public static final Volume NONE = new Volume(Double.NaN, Double.NaN, Double.NaN);

        public static Volume of(Experience levels, int level) {
            return new Volume(levels.exposure()[level], levels.weight()[level], levels.claims()[level]);
        }
    }

    /** Returns a row that was not estimated by the GLM. */
    public static TariffRow given(TariffKey key, double relativity, Volume volume) {
        return new TariffRow(key, relativity, Status.GIVEN, Estimate.NONE, volume);
    }

    /** Returns the row on another scale, with its interval. */
    public TariffRow times(double factor) {
        Estimate scaled = new Estimate(
                estimate.value() + Math.log(factor),
                estimate.standardError(),
                estimate.low() * factor,
                estimate.high() * factor);
        return new TariffRow(key, relativity * factor, status, scaled, volume, peril, indicated * factor);
    }

    /** Returns the row with its relativity moved by a limit. */
    public TariffRow limitedBy(double factor) {
        return new TariffRow(
                key, Precision.round(relativity * factor, DECIMALS), status, estimate, volume, peril, relativity);
    }

    public TariffRow with(Status other) {
        return new TariffRow(key, relativity, other, estimate, volume, peril, indicated);
    }

    public TariffRow with(Estimate other) {
        return new TariffRow(key, relativity, status, other, volume, peril, indicated);
    }

    public TariffRow with(Volume other) {
        return new TariffRow(key, relativity, status, estimate, other, peril, indicated);
    }

    public TariffRow with(Peril other) {
        return new TariffRow(key, relativity, status, estimate, volume, other, indicated);
    }

    public boolean isBaseRate() {
        return key.kind() == TariffKey.Kind.BASE;
    }
}
