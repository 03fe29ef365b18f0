package org.terrace.engine.credibility;

import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Target;
import org.terrace.engine.rating.TariffCells;

/**
 * Rows that lie both in tariff cells and in units. It divides the effect of either out of the other's sums (Emanuelsson
 * 2011, definition 3.4) in one pass over the rows, so that no table of cells by units is needed.
 */
public record Crossing(Experience rows, TariffCells cells, Placement placement, Target target, double power) {
    /** Weights and totals by cell or by unit. */
    record Sums(double[] weight, double[] total) {}

    /**
     * Returns the variances of the ratios of actual to expected, so that the collective mean is 1.
     *
     * @param means each cell's expected ratio; a cell where it is 0 is passed over
     */
    public Variances variances(double[] means) {
        Sums units = sum(means, cells.cellOfRow(), placement.unitOfRow(), placement.unitCount());
        Experience sums = cells.experience();
        double squares = 0;
        double count = 0;
        for (int cell = 0; cell < means.length; cell++) {
            if (means[cell] > 0 && sums.weight()[cell] > 0) {
                double own = sums.scatter(cell) + sums.total()[cell] * sums.total()[cell] / sums.weight()[cell];
                squares += own == 0 ? 0 : own / Math.pow(means[cell], power);
                count += sums.rows(cell);
            }
        }
        for (int unit = 0; unit < placement.unitCount(); unit++) {
            if (units.weight()[unit] > 0) {
                squares -= units.total()[unit] * units.total()[unit] / units.weight()[unit];
            }
        }
        return Variances.of(units.weight(), units.total(), Math.max(0, squares), count, target);
    }

    /** Returns the cells' sums with the units' relativities divided out, which is to fit with them as an offset. */
    Sums byCell(double[] relativities) {
        return sum(relativities, placement.unitOfRow(), cells.cellOfRow(), cells.size());
    }

    private Sums sum(double[] factors, int[] factorOfRow, int[] groupOfRow, int groups) {
        double[] toWeight = new double[factors.length];
        double[] toTotal = new double[factors.length];
        for (int i = 0; i < factors.length; i++) {
            if (factors[i] > 0) {
                toTotal[i] = power == 1 ? 1 : Math.pow(factors[i], 1 - power);
                toWeight[i] = toTotal[i] * factors[i];
            }
        }
        double[] weight = rows.weight();
        double[] total = rows.total();
        Sums sums = new Sums(new double[groups], new double[groups]);
        for (int row = 0; row < weight.length; row++) {
            sums.weight()[groupOfRow[row]] += weight[row] * toWeight[factorOfRow[row]];
            if (total[row] != 0) {
                sums.total()[groupOfRow[row]] += total[row] * toTotal[factorOfRow[row]];
            }
        }
        return sums;
    }
}
