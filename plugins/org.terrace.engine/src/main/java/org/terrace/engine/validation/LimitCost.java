package org.terrace.engine.validation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.TariffColumns;

/**
 * What limits on the territories' relativities cost, going by the indicated ones.
 *
 * @param moved how many territories' relativities were changed
 * @param premiumMoved the share of the total that some territories pay for others
 * @param gainLost the share of the territories' gain in deviance that is given up
 */
public record LimitCost(int moved, double premiumMoved, double gainLost) {
    private static final double ROUNDING = 1e-9;

    /** Reads a table of {@link TerritoryEvidence}, which has indicated relativities only if there were limits. */
    public static Optional<LimitCost> of(Table territories) {
        double[] indicated = territories.numbers(TariffColumns.INDICATED);
        if (indicated.length == 0 || Arrays.stream(indicated).anyMatch(Double::isNaN)) {
            return Optional.empty();
        }
        double[] limited = territories.numbers(SharedColumns.RELATIVITY);
        double[] charged = MathArrays.normalizeArray(territories.numbers(SharedColumns.EXPECTED), 1);
        double[] flat = MathArrays.normalizeArray(MathArrays.ebeDivide(charged, limited), 1);
        double[] free = MathArrays.normalizeArray(MathArrays.ebeMultiply(flat, indicated), 1);
        double gain = divergence(free, flat);
        return Optional.of(new LimitCost(
                (int) IntStream.range(0, limited.length)
                        .filter(t -> Math.abs(limited[t] / indicated[t] - 1) > ROUNDING)
                        .count(),
                MathArrays.distance1(charged, free) / 2,
                gain > ROUNDING ? divergence(free, charged) / gain : 0));
    }

    /** Poisson's deviance between two divisions of one total, up to a factor. */
    private static double divergence(double[] truth, double[] charged) {
        return IntStream.range(0, truth.length)
                .filter(t -> truth[t] > 0)
                .mapToDouble(t -> truth[t] * Math.log(truth[t] / charged[t]))
                .sum();
    }
}
