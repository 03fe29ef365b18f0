package org.terrace.engine.tariff;

/** The columns of a tariff table that no other table shares. Users rely on the names, so they never change. */
public final class TariffColumns {
    public static final String FACTOR = "factor";
    public static final String LEVEL = "level";
    public static final String LOWER = "lower";
    public static final String UPPER = "upper";
    public static final String RELATIVITY_LOW = "relativity_low";
    public static final String RELATIVITY_HIGH = "relativity_high";
    public static final String ESTIMATE = "estimate";
    public static final String STANDARD_ERROR = "standard_error";
    public static final String STATUS = "status";
    public static final String KIND = "kind";
    public static final String BY_FACTOR = "by_factor";
    public static final String BY_LEVEL = "by_level";
    public static final String POWER = "power";
    public static final String CENTRE = "centre";
    public static final String SCALE = "scale";
    public static final String TARGET = "target";
    public static final String FAMILY = "family";
    public static final String FORMAT = "format";

    public static final String PERIL_SHARE = "peril_share";
    public static final String INDICATED = "indicated";

    private TariffColumns() {}
}
