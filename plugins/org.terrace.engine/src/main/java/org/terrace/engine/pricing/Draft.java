package org.terrace.engine.pricing;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;

/**
 * The tariff of one peril, or the only one, while its territories' relativities are still being scaled and limited.
 *
 * @param factors all its rows but the territories'
 * @param expected what those rows alone charge each territory
 * @param cost what the tariff must charge in all
 */
record Draft(Tariff factors, List<TariffRow> territories, double[] expected, double cost) {
    double[] relativities() {
        return territories.stream().mapToDouble(TariffRow::relativity).toArray();
    }

    /** Makes this relativity 1. No price changes. */
    Draft measuredAgainst(double reference) {
        return new Draft(
                        factors,
                        territories.stream()
                                .map(row -> row.times(1 / reference))
                                .toList(),
                        expected,
                        cost)
                .baseTimes(reference);
    }

    /** Scales the base rate so that the tariff charges the cost. */
    Draft balanced() {
        return cost == 0 ? this : baseTimes(cost / MathArrays.linearCombination(expected, relativities()));
    }

    Draft changing(BiFunction<Integer, TariffRow, TariffRow> change) {
        return new Draft(
                factors,
                IntStream.range(0, territories.size())
                        .mapToObj(territory -> change.apply(territory, territories.get(territory)))
                        .toList(),
                expected,
                cost);
    }

    Tariff tariff() {
        return factors.with(territories);
    }

    private Draft baseTimes(double factor) {
        return new Draft(
                factors.changing(TariffRow::isBaseRate, row -> row.times(factor)),
                territories,
                MathArrays.scale(factor, expected),
                cost);
    }
}
