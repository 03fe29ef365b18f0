package org.terrace.nodes.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;
import org.terrace.engine.pricing.PremiumForm;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.SettingMention;
import org.terrace.formats.table.ColumnNames;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.marks.ModelSummary;

/** The choices, help and conditions of the settings for large, nil and negative claims, which Model Definition has too. */
public final class LossSettings {
    public static final String NIL_CLAIMS_HELP =
            "What becomes of a claim whose amount is 0, blank or negative. It needs a column of amounts.";
    public static final String CAP_HELP =
            "The most that one claim counts for in the fit. What lies above the cap is spread back over all claims of its peril, so the tariff still charges what was paid.";
    public static final String CAP_AMOUNT_HELP = "The cap on each claim, in the currency of the amounts.";
    public static final String CAP_PERCENTILE_HELP =
            "The cap is the amount that this percentage of the paid claims do not pass. Each peril has its own.";
    public static final String CLAIM_LIST_HELP =
            "The column in which Claims Joiner lists each policy's claims. With none, the claims of a row are taken to be of one size and one peril.";
    public static final String PREMIUM_MODEL_HELP =
            "How the Spatial GLM and the final tariff model a pure premium. The other methods always smooth one Tweedie model.";
    public static final String PERILS_HELP =
            "The perils that each get their own frequency, severity and tariff, separated by commas, as in: theft, water. They must be all that the list of claims has. With none, all claims are modelled together.";

    /** What the dialog offers when a user first asks for a fixed cap. */
    public static final double FIRST_CAP = 100_000;

    /** What it offers for a percentile. */
    public static final double FIRST_PERCENTILE = 99;

    private LossSettings() {}

    /** The choices of {@code nilClaims}. */
    public enum NilClaims {
        @Label(
                value = "Left out",
                description =
                        "It counts in neither frequency nor severity. Negative amounts lower all prices alike, so the tariff charges what was paid.")
        LEFT_OUT,
        @Label(
                value = "Counted",
                description = "Frequency counts it and severity leaves it out, so their product is too high.")
        COUNTED
    }

    /** The choices of {@code cap}. */
    public enum Capping {
        @Label(
                value = "Auto",
                description =
                        "Cuts the largest 3√n of a peril's n claims, and at most a tenth: the 97th percentile of 10,000 claims, and the 99.7th of a million. Tariff cells are not capped.")
        AUTO,
        @Label(value = "Percentile", description = "A fixed percentile of the paid claims.")
        PERCENTILE,
        @Label(value = "Amount", description = "A fixed amount.")
        AMOUNT,
        @Label(value = "None", description = "Every claim counts in full.")
        NONE
    }

    /** The choices of {@code premiumModel}. */
    public enum PremiumModel {
        @Label(value = "Frequency × severity", description = "A Poisson model times a Gamma model, for each peril.")
        FREQUENCY_SEVERITY,
        @Label(value = "Tweedie", description = "One model of the amount over the exposure.")
        TWEEDIE
    }

    public static final class NilClaimsReference implements ParameterReference<NilClaims> {}

    public static final class CapReference implements ParameterReference<Capping> {}

    public static final class PremiumModelReference implements ParameterReference<PremiumModel> {}

    /** The tests that the conditions here and in Model Definition are made of. */
    public abstract static class Tests extends Condition {
        protected Tests(Test test) {
            super(test);
        }

        protected static Test isFrequency() {
            return is(ResponseParameters.TargetReference.class, ResponseParameters.Modelled.FREQUENCY);
        }

        protected static Test isCappedAt(Capping kind) {
            return both(not(isFrequency()), is(CapReference.class, kind));
        }

        protected static Test isProduct() {
            return both(
                    is(ResponseParameters.TargetReference.class, ResponseParameters.Modelled.PREMIUM),
                    is(PremiumModelReference.class, PremiumModel.FREQUENCY_SEVERITY));
        }
    }

    /** Holds where the amounts have no part in the model. */
    public static final class IgnoresAmounts extends Tests {
        public IgnoresAmounts() {
            super(both(isFrequency(), is(NilClaimsReference.class, NilClaims.COUNTED)));
        }
    }

    /** Holds where claims are capped at an amount. */
    public static final class CapsAtAmount extends Tests {
        public CapsAtAmount() {
            super(isCappedAt(Capping.AMOUNT));
        }
    }

    /** Holds where claims are capped at a given percentile. */
    public static final class CapsAtPercentile extends Tests {
        public CapsAtPercentile() {
            super(isCappedAt(Capping.PERCENTILE));
        }
    }

    /** Holds where the premium is frequency times severity. */
    public static final class IsProduct extends Tests {
        public IsProduct() {
            super(isProduct());
        }
    }

    /** The upper limit of a percentile. */
    public static final class AtMostHundred extends Limit.Max {
        public AtMostHundred() {
            super(100, false);
        }
    }

    /** Checks the two settings of a premium's form against the rest of a model. */
    public static PremiumForm form(ResponseParameters model, PremiumModel premiumModel, String perils) {
        if (model.target != ResponseParameters.Modelled.PREMIUM || premiumModel == PremiumModel.TWEEDIE) {
            return PremiumForm.ONE_GLM;
        }
        List<String> names = ColumnNames.parseList(perils);
        if (!names.isEmpty() && model.claimListColumn.isEmpty()) {
            throw new InputException(
                    "The model has perils, but no column tells each claim's. Add one with Claims Joiner and choose it as "
                            + SettingMention.of("claimListColumn") + ", or clear " + SettingMention.of("perils") + ".");
        }
        return new PremiumForm(true, names);
    }

    /** Adds the form of a premium to a model's summary. */
    static ModelSummary withForm(
            ModelSummary summary, ResponseParameters model, PremiumModel premiumModel, String perils) {
        if (model.target != ResponseParameters.Modelled.PREMIUM) {
            return summary;
        }
        Map<String, String> parts = new LinkedHashMap<>(summary.parts());
        boolean isProduct = premiumModel == PremiumModel.FREQUENCY_SEVERITY;
        parts.put("premium model", isProduct ? "frequency times severity" : "Tweedie");
        if (isProduct) {
            parts.put(
                    "perils",
                    ColumnNames.parseList(perils).stream()
                            .sorted(String.CASE_INSENSITIVE_ORDER)
                            .collect(Collectors.joining(" and ")));
        }
        return new ModelSummary(parts);
    }
}
