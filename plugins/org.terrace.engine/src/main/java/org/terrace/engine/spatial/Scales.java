package org.terrace.engine.spatial;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/**
 * How far each part of the units' effect may vary: its variance over the dispersion, which is 1 over its penalty. A part
 * whose scale is 0 is left out.
 */
public record Scales(double structured, double unstructured) {
    public static final Scales FLAT = new Scales(0, 0);

    private static final double LEAST_PENALTY = 1e-3;

    public Scales {
        if (!(structured >= 0 && unstructured >= 0 && Double.isFinite(structured + unstructured))) {
            throw new IllegalArgumentException("Scales must be finite and 0 or more");
        }
    }

    /** Takes the penalties, where 0 leaves a part out. */
    public static Scales ofPenalties(double structured, double unstructured) {
        return new Scales(
                scaleOf(structured, SettingMention.of("structuredPenalty")),
                scaleOf(unstructured, SettingMention.of("unstructuredPenalty")));
    }

    private static double scaleOf(double penalty, String setting) {
        if (penalty != 0 && !(penalty >= LEAST_PENALTY)) {
            throw new InputException("A penalty of " + Phrases.amount(penalty)
                    + " is too weak to hold a unit with no claims. Set " + setting + " to at least "
                    + Phrases.amount(LEAST_PENALTY)
                    + ", or to 0 to leave the part out.");
        }
        return penalty == 0 ? 0 : 1 / penalty;
    }

    /**
     * Returns the scales that intervals take. A fitted scale of 0 does not show that there is no geography, so the structured
     * one is its mean over the values above 0, each weighted by its likelihood.
     */
    Scales allowingForError(double information) {
        if (!(information > 0)) {
            return this;
        }
        double error = 1 / Math.sqrt(information);
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double z = structured / error;
        return new Scales(structured + error * normal.density(z) / normal.cumulativeProbability(z), unstructured);
    }

    Scales times(double factor) {
        return new Scales(structured * factor, unstructured * factor);
    }

    boolean isFlat() {
        return structured == 0 && unstructured == 0;
    }
}
