package org.terrace.engine.spatial;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/**
 * How far each part of the units' effect may vary: its variance over the dispersion, which is 1 over its penalty. A part
 * whose scale is 0 is left out.
 */
public record Scales(double structured, double unstructured, double town, double trend) {
    public static final Scales FLAT = new Scales(0, 0);

    static final int TOWN = 2;
    static final int TREND = 3;
    static final int PARTS = 4;

    private static final double LEAST_PENALTY = 1e-3;

    public Scales {
        if (!DoubleStream.of(structured, unstructured, town, trend)
                .allMatch(scale -> scale >= 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("Scales must be finite and 0 or more");
        }
    }

    public Scales(double structured, double unstructured) {
        this(structured, unstructured, 0, 0);
    }

    static Scales of(double[] parts) {
        return new Scales(parts[0], parts[1], parts[TOWN], parts[TREND]);
    }

    double[] toArray() {
        return new double[] {structured, unstructured, town, trend};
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
        return new Scales(
                structured + error * normal.density(z) / normal.cumulativeProbability(z), unstructured, town, trend);
    }

    Scales times(double factor) {
        return of(MathArrays.scale(factor, toArray()));
    }

    boolean isFlat() {
        return structured + unstructured + town + trend == 0;
    }
}
