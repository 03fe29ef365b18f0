package org.terrace.engine.pricing;

import java.util.Arrays;
import java.util.BitSet;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.Unseen;

/** Policies in their units. */
record PlacedPolicies(Table policies, Placement placement) {
    /** Returns those that a peril's severity needs, which on a large portfolio are few, with one from each unit. */
    PlacedPolicies forSeverity(ModelPlan.Peril peril) {
        BitSet wanted = PartTerms.firstRows(placement.unitOfRow());
        wanted.or(peril.severityRows());
        int[] rows = wanted.stream().toArray();
        return new PlacedPolicies(
                policies.select(rows),
                new Placement(
                        placement.units(),
                        Arrays.stream(rows)
                                .map(row -> placement.unitOfRow()[row])
                                .toArray()));
    }

    /** Returns what a tariff charges each unit, given the rows' weights. */
    double[] charged(Tariff tariff, double[] weights) {
        double[] premiums = tariff.rates(policies, Unseen.BASE_LEVEL, Monitor.silent());
        Arrays.setAll(premiums, row -> premiums[row] * weights[row]);
        return Experience.sum(premiums, placement.unitOfRow(), placement.unitCount());
    }
}
