package org.terrace.engine.banding;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.glm.Design;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.glm.Solution;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.TariffCells;
import org.terrace.engine.run.Monitor;

/**
 * Refits a model's other terms beside given curves, and sums the rows by bin. Rows are folded by the other terms only:
 * fine bins would leave nearly as many cells as rows, whereas this needs a byte for each row and column.
 */
final class BinnedRows {
    /** Keeps one claim on next to no exposure from passing for overdispersion. */
    private static final double MOST_PEARSON_PER_CLAIM = 1000;

    /** Stands in where the rows are fitted exactly. */
    private static final double LEAST_DISPERSION = 1e-6;

    private final Experience rows;
    private final byte[][] bins;
    private final int[] cellOfRow;
    private final Design design;
    private final PowerFamily family;
    private final double policies;
    private @Nullable Solution last;

    BinnedRows(Experience rows, List<Bins> columns, TariffCells cells, Model others, PowerFamily family) {
        this.rows = rows;
        this.family = family;
        bins = columns.stream().map(Bins::ofRow).toArray(byte[][]::new);
        cellOfRow = cells.cellOfRow();
        design = Design.of(cells, others);
        policies = rows.rowCount();
    }

    /** Takes each column's effect in each bin, on the log scale. */
    BinSums sum(double[][] curves, Monitor monitor) {
        double[][] toExpected = powers(curves, 2 - family.power());
        double[][] toActual = powers(curves, 1 - family.power());
        double[] weights = new double[design.cells()];
        double[] totals = new double[design.cells()];
        for (int row = 0; row < cellOfRow.length; row++) {
            weights[cellOfRow[row]] += rows.weight()[row] * product(toExpected, row);
            if (rows.total()[row] > 0) {
                totals[cellOfRow[row]] += rows.total()[row] * product(toActual, row);
            }
        }
        Solution others =
                Solution.of(design, family, weights, totals, last == null ? null : last.coefficients(), monitor);
        last = others;
        return sum(others, toExpected, toActual);
    }

    private BinSums sum(Solution others, double[][] toExpected, double[][] toActual) {
        double[] cellToExpected = powers(others.eta(), 2 - family.power());
        double[] cellToActual = powers(others.eta(), 1 - family.power());
        double[][] actual = new double[bins.length][];
        double[][] expected = new double[bins.length][];
        double[][][] shared = new double[bins.length][][];
        for (int column = 0; column < bins.length; column++) {
            int size = toActual[column].length;
            actual[column] = new double[size];
            expected[column] = new double[size];
            shared[column] = new double[column][];
            Arrays.setAll(shared[column], earlier -> new double[size * toActual[earlier].length]);
        }
        double pearson = 0;
        for (int row = 0; row < cellOfRow.length; row++) {
            int cell = cellOfRow[row];
            if (rows.weight()[row] == 0 || others.weight()[cell] == 0) {
                continue;
            }
            double ofWeight = cellToExpected[cell] * product(toExpected, row);
            double ofTotal = rows.total()[row] > 0 ? cellToActual[cell] * product(toActual, row) : 0;
            double due = rows.weight()[row] * ofWeight;
            double seen = rows.total()[row] * ofTotal;
            double squares = (seen - due) * (seen - due) / due + rows.scatter(row) * ofTotal * ofTotal / ofWeight;
            pearson += family.power() == 1 ? Math.min(squares, due + MOST_PEARSON_PER_CLAIM * seen * seen) : squares;
            for (int column = 0; column < bins.length; column++) {
                int bin = bins[column][row];
                actual[column][bin] += seen;
                expected[column][bin] += due;
                for (int earlier = 0; earlier < column; earlier++) {
                    shared[column][earlier][BinSums.pair(bin, bins[earlier][row], actual[earlier].length)] += due;
                }
            }
        }
        double dispersion = pearson / Math.max(1, policies - others.rank());
        return new BinSums(actual, expected, shared, Math.max(family.power() == 1 ? 1 : LEAST_DISPERSION, dispersion));
    }

    private double product(double[][] factors, int row) {
        double product = 1;
        for (int column = 0; column < bins.length; column++) {
            product *= factors[column][bins[column][row]];
        }
        return product;
    }

    private static double[][] powers(double[][] logs, double power) {
        return Arrays.stream(logs).map(column -> powers(column, power)).toArray(double[][]::new);
    }

    private static double[] powers(double[] logs, double power) {
        return Arrays.stream(logs).map(log -> Math.exp(power * log)).toArray();
    }
}
