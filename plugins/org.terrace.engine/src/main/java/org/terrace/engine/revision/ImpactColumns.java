package org.terrace.engine.revision;

/** The columns of {@link RateImpact}'s tables that are read elsewhere, or that several of them have. */
public final class ImpactColumns {
    public static final String OFF_BALANCE = "off_balance";
    public static final String SHARE_UP = "share_up";
    public static final String SHARE_DOWN = "share_down";
    public static final String MEAN_ABSOLUTE_CHANGE = "mean_absolute_change";
    public static final String LARGEST_FALL = "largest_fall";
    public static final String LARGEST_RISE = "largest_rise";
    public static final String LOWER = "lower";
    public static final String UPPER = "upper";
    public static final String ROWS = "rows";
    public static final String EXPOSURE_SHARE = "exposure_share";
    public static final String CURRENT_TERRITORY = "current_territory";
    public static final String CURRENT_PREMIUM = "current_premium";
    public static final String PROPOSED_PREMIUM = "proposed_premium";
    public static final String CHANGE = "change";

    private ImpactColumns() {}
}
