package org.terrace.engine.pricing;

import java.util.Arrays;
import org.terrace.engine.glm.Glm;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Response;
import org.terrace.engine.run.Monitor;

/**
 * What pricing keeps of the rows' experience, which in full would fill the memory of a large portfolio.
 *
 * @param weights of each row
 * @param units the rows summed by unit
 * @param cost what a tariff must charge in all
 */
record Totals(double[] weights, Experience units, double cost) {
    static Totals of(PlacedPolicies placed, Response response) {
        Experience rows = Glm.rowsWithClaims(placed.policies(), response, Monitor.silent());
        // Where nil claims are left out, every amount counts, also those of rows that no fit can use.
        double[] paid = rows.amount();
        return new Totals(
                rows.weight(),
                placed.placement().sum(rows),
                Arrays.stream(paid != null && response.rules().paidOnly() ? paid : rows.total())
                        .sum());
    }
}
