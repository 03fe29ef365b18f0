package org.terrace.engine.tariff;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Precision;

/** Averages the perils' relativities of one factor, weighted by the perils' shares. */
final class AllPerils {
    /** A mean that lies on a limit is then that limit, and not a hair beyond it. */
    private static final int DECIMALS = 11;

    private AllPerils() {}

    /** Returns a row for each level that every peril has. */
    static List<TariffRow> levels(Tariff tariff, String factor) {
        Collection<Tariff> perils = tariff.byPeril().values();
        double[] shares = perils.stream()
                .mapToDouble(peril -> peril.base().peril().share())
                .toArray();
        // A tariff that was written by hand may have no shares, and the base rates are the next best.
        if (!(StatUtils.sum(shares) > 0)) {
            shares = perils.stream()
                    .mapToDouble(peril -> peril.base().relativity())
                    .toArray();
        }
        double[] weights = MathArrays.scale(1 / StatUtils.sum(shares), shares);
        return perils.stream()
                .flatMap(peril -> peril.rows().stream())
                .filter(row -> row.key().isLevelOf(factor))
                .collect(Collectors.groupingBy(row -> row.key().level(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(rows -> rows.size() == perils.size())
                .map(rows -> average(rows, weights))
                .toList();
    }

    private static TariffRow average(List<TariffRow> rows, double[] weights) {
        ToDoubleFunction<ToDoubleFunction<TariffRow>> mean = value -> IntStream.range(0, weights.length)
                .filter(peril -> weights[peril] > 0)
                .mapToDouble(peril -> weights[peril] * value.applyAsDouble(rows.get(peril)))
                .sum();
        ToDoubleFunction<TariffRow> estimated =
                row -> Double.isNaN(row.indicated()) ? row.relativity() : row.indicated();
        double centre = mean.applyAsDouble(estimated);
        // The perils are estimated independently, so their variances add.
        double variance = IntStream.range(0, weights.length)
                .filter(peril -> weights[peril] > 0)
                .mapToDouble(peril -> Math.pow(
                        weights[peril]
                                * estimated.applyAsDouble(rows.get(peril))
                                * rows.get(peril).estimate().standardError(),
                        2))
                .sum();
        TariffRow first = rows.get(0);
        return new TariffRow(
                first.key(),
                Precision.round(mean.applyAsDouble(TariffRow::relativity), DECIMALS),
                rows.stream().allMatch(row -> row.status() == first.status()) ? first.status() : TariffRow.Status.GIVEN,
                TariffRow.Estimate.around(centre, Math.sqrt(variance) / centre),
                new TariffRow.Volume(
                        first.volume().exposure(),
                        first.volume().weight(),
                        rows.stream().mapToDouble(row -> row.volume().claims()).sum()),
                TariffRow.Peril.NONE,
                Precision.round(mean.applyAsDouble(TariffRow::indicated), DECIMALS));
    }
}
