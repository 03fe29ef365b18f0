package org.terrace.engine.validation;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.evaluation.DevianceSaved;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.table.Table;

/**
 * Policies with their claims, their territories and the tariff's rates.
 *
 * @param territories each row's position among the territories
 */
public record RatedRows(Table policies, Experience rows, int[] territories, double[] rates) {
    /** Returns rate times weight, summed by some groups of the rows. */
    double[] expected(int[] groups, int count) {
        double[] sums = new double[count];
        for (int row = 0; row < rates.length; row++) {
            sums[groups[row]] += rows.weight()[row] * rates[row];
        }
        return sums;
    }

    /**
     * Returns the variance of each group's total. Every row's is taken to be one multiple of weight × rate^power, which a few
     * large claims in one group do not sway.
     */
    double[] variances(int[] groups, int count, double power) {
        double[] sums = new double[count];
        double squares = 0;
        for (int row = 0; row < rates.length; row++) {
            sums[groups[row]] += rows.weight()[row] * (power == 1 ? rates[row] : Math.pow(rates[row], power));
            squares += DevianceSaved.squaredResiduals(rows, row, rates[row]);
        }
        return MathArrays.scale(squares / StatUtils.sum(sums), sums);
    }
}
