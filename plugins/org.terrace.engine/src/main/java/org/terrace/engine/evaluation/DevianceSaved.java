package org.terrace.engine.evaluation;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.glm.Family;
import org.terrace.engine.rating.Experience;

/** How much lower the deviance of some rows is under one set of rates than under another, with its standard error. */
public record DevianceSaved(double saved, double error) {
    /** Stands for a rate of 0, under which a claim would have an infinite deviance. */
    static final double LEAST_RATE = 1e-12;

    /**
     * Compares rates row by row. The difference is linear in a row's total, so its variance follows from the residuals.
     *
     * @param groups each row's policy, numbered from 0, where a policy's rows may be alike; null if they are independent
     */
    public static DevianceSaved of(
            Experience rows, Family family, double[] plain, double[] rates, int @Nullable [] groups) {
        double[] unused = new double[3];
        double[] byGroup =
                groups == null ? null : new double[Arrays.stream(groups).max().orElse(0) + 1];
        double saved = 0;
        double variance = 0;
        for (int row = 0; row < rows.size(); row++) {
            double weight = rows.weight()[row];
            if (weight > 0) {
                double from = family.link(Math.max(plain[row], LEAST_RATE));
                double to = family.link(Math.max(rates[row], LEAST_RATE));
                double total = rows.total()[row];
                saved += 2 * (family.kernel(weight, total, to, unused) - family.kernel(weight, total, from, unused));
                double slope = 2 * (family.kernel(0, 1, to, unused) - family.kernel(0, 1, from, unused));
                if (groups == null || byGroup == null) {
                    variance += slope * slope * squaredResiduals(rows, row, rates[row]);
                } else {
                    byGroup[groups[row]] += slope * (total - weight * rates[row]);
                }
            }
        }
        return new DevianceSaved(saved, Math.sqrt(byGroup == null ? variance : StatUtils.sumSq(byGroup)));
    }

    /** Returns the deviance of rows under their rates. */
    public static double deviance(Experience rows, Family family, double[] rates) {
        double[] unused = new double[3];
        double kernel = 0;
        for (int row = 0; row < rows.size(); row++) {
            if (rows.weight()[row] > 0) {
                kernel += family.kernel(
                        rows.weight()[row], rows.total()[row], family.link(Math.max(rates[row], LEAST_RATE)), unused);
            }
        }
        return Math.max(0, 2 * (family.saturated(rows) - kernel));
    }

    /** Returns Σ (total − weight × rate)² over the policies of an entry. Those of a tariff cell are taken to weigh alike. */
    public static double squaredResiduals(Experience rows, int entry, double rate) {
        double weight = rows.weight()[entry];
        double gap = rows.total()[entry] - weight * rate;
        return weight == 0 ? 0 : (weight * rows.scatter(entry) + gap * gap) / rows.rows(entry);
    }
}
