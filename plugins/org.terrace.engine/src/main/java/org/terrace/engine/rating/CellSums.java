package org.terrace.engine.rating;

import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;

/** Turns the sums of {@link Aggregates} into the spread of each cell's policies about its mean. */
final class CellSums {
    /** Leaves room for sums that were exported with few digits. */
    private static final double ROUNDING = 1e-5;

    private final Table table;
    private final Response response;
    private final double[] rows;

    CellSums(Table table, Response response) {
        this.table = table;
        this.response = response;
        if (response.exposure().isEmpty() || response.claims().isEmpty()) {
            throw new InputException("The column " + Phrases.quote(Aggregates.ROWS)
                    + " marks these rows as tariff cells, which need both " + SettingMention.of("exposureColumn")
                    + " and " + SettingMention.of("claimsColumn") + ". Choose both columns.");
        }
        rows = Aggregates.policiesByRow(table);
    }

    /** Returns how many policies each cell stands for. */
    double[] rows() {
        return rows;
    }

    /** Completes cells that were read as if they were policies. */
    Experience addTo(Experience cells) {
        Target target = response.target();
        double power = target == Target.PREMIUM ? tweediePower() : target == Target.SEVERITY ? 2 : 1;
        double[] squares = column(Aggregates.squares(target));
        double[] logs = column(Aggregates.logs(target));
        double[] paid = cells.amount();
        double[] scatter = new double[rows.length];
        double[] deviance = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            double weight = cells.weight()[row];
            double total = cells.total()[row];
            if (weight > 0 && total > 0) {
                // The sums are of the amounts as they were paid, which recoveries elsewhere have since scaled.
                double scale = paid == null ? 1 : total / paid[row];
                total /= scale;
                double least = total * total / weight;
                if (squares[row] < least * (1 - ROUNDING)
                        || (rows[row] == 1 && squares[row] > least * (1 + ROUNDING))) {
                    throw table.badValue(
                            Aggregates.squares(target),
                            row,
                            "which does not fit the cell's totals. Choose the columns that the cells were summed from, and change them only before the query.");
                }
                scatter[row] = rows[row] == 1 ? 0 : scale * scale * Math.max(0, squares[row] - least);
                deviance[row] =
                        rows[row] == 1 ? 0 : Math.pow(scale, 2 - power) * deviance(weight, total, logs[row], power);
            }
        }
        if (target == Target.FREQUENCY) {
            requireEqualClaims(table.numbers(response.claims()));
        }
        return new Experience(
                cells.weight(),
                cells.total(),
                cells.exposure(),
                cells.claims(),
                cells.amount(),
                rows,
                scatter,
                new Experience.Within(deviance, power));
    }

    private static double deviance(double weight, double total, double sum, double power) {
        double mean = total / weight;
        if (power == 1) {
            return 2 * (sum - total * Math.log(mean));
        }
        return power == 2
                ? 2 * (weight * Math.log(mean) - sum)
                : 2 * (sum - weight * Math.pow(mean, 2 - power)) / ((1 - power) * (2 - power));
    }

    private double tweediePower() {
        double[] powers = column(Aggregates.TWEEDIE_POWER);
        for (int row = 0; row < powers.length; row++) {
            if (powers[row] != powers[0] || !(powers[row] > 1 && powers[row] < 2)) {
                throw table.badValue(
                        Aggregates.TWEEDIE_POWER,
                        row,
                        "but all cells need one power between 1 and 2. Sum them with one query.");
            }
        }
        return powers.length == 0 ? Double.NaN : powers[0];
    }

    /** SQL has no log-gamma, so Poisson's likelihood is worked out from each cell's one number of claims. */
    private void requireEqualClaims(double[] claims) {
        double[] most = column(Aggregates.highest(response.claims()));
        for (int row = 0; row < rows.length; row++) {
            if (Math.abs(most[row] * rows[row] - claims[row]) > ROUNDING * claims[row]) {
                throw table.badValue(
                        response.claims(),
                        row,
                        "a cell whose policies differ in their number of claims. Group by that number too. "
                                + Aggregates.WRITE_QUERY + ".");
            }
        }
    }

    private double[] column(String name) {
        if (table.schema().find(name).isEmpty()) {
            throw new InputException("The column " + Phrases.quote(Aggregates.ROWS)
                    + " marks these rows as tariff cells, but they lack the column " + Phrases.quote(name) + ". "
                    + Aggregates.WRITE_QUERY + ", and keep all its columns.");
        }
        return table.finiteNumbers(name);
    }
}
