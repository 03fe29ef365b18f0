package org.terrace.engine.evaluation;

/** The columns of the tables that compare zonings, as charts and summaries read them. */
public final class ComparisonColumns {
    public static final String ZONING = "zoning";
    public static final String TERRITORIES = "territories";
    public static final String CHI2 = "chi2";
    public static final String DEVIANCE_SAVED = "deviance_saved";
    public static final String DEVIANCE_SAVED_ERROR = "deviance_saved_se";
    public static final String SHARE_SAVED = "share_saved";
    public static final String SHARE_SAVED_ERROR = "share_saved_se";
    public static final String SAMPLE = "sample";
    public static final String DECILE = "decile";
    public static final String WEIGHT_SHARE = "weight_share";
    public static final String LOSS_SHARE = "loss_share";

    // The values of the column SAMPLE, which also end the names of the figures that each sample has.
    public static final String MODEL = "model";
    public static final String CONTROL = "control";

    private ComparisonColumns() {}

    public static String aic(String sample) {
        return "aic_" + sample;
    }

    public static String deviance(String sample) {
        return "deviance_" + sample;
    }

    public static String gini(String sample) {
        return "gini_" + sample;
    }

    public static String lift(String sample) {
        return "lift_" + sample;
    }
}
