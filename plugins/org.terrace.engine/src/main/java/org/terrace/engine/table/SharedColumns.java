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
    public static final String EXPECTED = "expected";
    public static final String OBSERVED = "observed";
    public static final String MODEL_WEIGHT = "model_weight";
    public static final String AUXILIARY_EFFECT = "auxiliary_effect";
    public static final String CREDIBILITY = "credibility";
    public static final String RELATIVITY = "relativity";
    public static final String SMOOTHED = "smoothed";
    public static final String TERRITORY = "territory";
    public static final String ZONE_RELATIVITY = "zone_relativity";
    public static final String TRUE_RELATIVITY = "true_relativity";
    public static final String SOURCE_ROW = "source_row";

    private SharedColumns() {}
}
