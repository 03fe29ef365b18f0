package org.terrace.nodes.follow;

/** The keys of Model Definition's settings that other code asks for. */
public final class ModelKeys {
    /** The name by which a {@link org.terrace.engine.run.SettingMention} knows the node. */
    public static final String DEFINITION = "ModelDefinition";

    public static final String TARGET = "target";
    public static final String UNIT = "policyUnitColumn";
    public static final String EXPOSURE = "exposureColumn";
    public static final String CLAIMS = "claimsColumn";
    public static final String AMOUNT = "amountColumn";
    public static final String CLAIM_LIST = "claimListColumn";
    public static final String PREMIUM_MODEL = "premiumModel";
    public static final String PERILS = "perils";
    public static final String NIL_CLAIMS = "nilClaims";
    public static final String POLICY = "policyColumn";
    public static final String PERIOD = "periodColumn";
    public static final String AUXILIARIES = "auxiliaryColumns";

    private ModelKeys() {}
}
