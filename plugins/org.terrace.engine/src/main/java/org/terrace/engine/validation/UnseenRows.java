package org.terrace.engine.validation;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/**
 * Rows that had no part in the rates that they are given.
 *
 * @param testedOn "control", or the number of folds in words
 * @param plain the rates with no geography
 * @param current those of the tariff in force at any level, or null
 * @param groups each row's policy, or null if each row is its own
 */
public record UnseenRows(
        String testedOn, RatedRows rated, double[] plain, double @Nullable [] current, int @Nullable [] groups) {
    /** Returns the current rates at the level of the proposed ones, since only their relativities are in question. */
    Optional<double[]> balancedCurrent() {
        double[] weight = rated.rows().weight();
        return Optional.ofNullable(current).map(rates -> {
            double total = dot(rates, weight);
            if (!(total > 0)) {
                throw new InputException("The current premiums of the unseen rows add up to " + Phrases.amount(total)
                        + ", so there is nothing to compare with. Check " + SettingMention.of("currentPremiumColumn")
                        + ".");
            }
            return MathArrays.scale(dot(rated.rates(), weight) / total, rates);
        });
    }

    static double dot(double[] rates, double[] weight) {
        return IntStream.range(0, rates.length)
                .mapToDouble(row -> rates[row] * weight[row])
                .sum();
    }
}
