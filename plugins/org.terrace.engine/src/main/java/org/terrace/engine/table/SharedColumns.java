package org.terrace.engine.table;

/** The names of the columns that one node writes and another looks for. Users rely on them, so they never change. */
public final class SharedColumns {
    public static final String UNIT = "unit";
    public static final String NEIGHBOUR = "neighbour";
    public static final String GEOMETRY = "geometry";
    public static final String X = "x";
    public static final String Y = "y";
    public static final String SITE_X = "site_x";
    public static final String SITE_Y = "site_y";
    public static final String AREA = "area_km2";
    public static final String EXPOSURE = "exposure";
    public static final String CLAIMS = "claims";
    public static final String AMOUNT = "amount";
    public static final String PERIL = "peril";
    public static final String STANDARD_ERROR = "standard_error";
    public static final String CLAIM_LIST = "claim_list";
    public static final String COVER_START = "cover_start";
    public static final String COVER_END = "cover_end";
    public static final String EXPECTED = "expected";
    public static final String OBSERVED = "observed";
    public static final String MODEL_WEIGHT = "model_weight";
    public static final String AUXILIARY_EFFECT = "auxiliary_effect";
    public static final String CREDIBILITY = "credibility";
    public static final String RELATIVITY = "relativity";
    public static final String SMOOTHED = "smoothed";
    public static final String TERRITORY = "territory";
    public static final String MAX_DISTANCE = "max_distance_km";
    public static final String ZONE_RELATIVITY = "zone_relativity";
    public static final String TRUE_RELATIVITY = "true_relativity";
    public static final String SOURCE_ROW = "source_row";

    // Residuals: of all rows, of the two samples that smoothing is fitted on, and of the one that zones are priced on.
    public static final String WEIGHT = "weight";
    public static final String ACTUAL = "actual";
    public static final String ACTUAL_TO_EXPECTED = "actual_to_expected";
    public static final String ACTUAL_TO_EXPECTED_ERROR = "actual_to_expected_se";
    public static final String RESIDUAL = "residual";
    public static final String FIRST_WEIGHT = "first_weight";
    public static final String FIRST_RESIDUAL = "first_residual";
    public static final String SECOND_WEIGHT = "second_weight";
    public static final String SECOND_RESIDUAL = "second_residual";
    public static final String FRESH_ACTUAL = "fresh_actual";
    public static final String FRESH_EXPECTED = "fresh_expected";

    // Curves of fit against k, the number of territories or groups.
    public static final String K = "k";
    public static final String R_SQUARED = "r_squared";
    public static final String PERIMETER = "perimeter_km";
    public static final String BORDER = "border_km";
    public static final String POLSBY_POPPER = "polsby_popper";
    public static final String PLACE = "place";
    public static final String GAIN_KEPT = "gain_kept";
    public static final String PEARSON_DISPERSION = "pearson_dispersion";
    public static final String AIC = "aic";

    public static final String P_VALUE = "p_value";

    private SharedColumns() {}
}
