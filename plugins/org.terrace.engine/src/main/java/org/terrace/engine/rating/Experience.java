package org.terrace.engine.rating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;

/**
 * The sums that the estimators need, for each row, cell, level or unit. The model is fitted to {@code total / weight}.
 * Both are 0 in a row that is left out, while exposure, claims and amount still count it, so that outputs reconcile.
 *
 * @param amount null for frequency
 * @param rows how many rows with weight each entry stands for, or null if the entries are rows
 * @param scatter Σ w (y − ȳ)² over each entry's rows, or null if the entries are rows
 * @param within null unless the entries are the cells of {@link Aggregates}
 */
public record Experience(
        double[] weight,
        double[] total,
        double[] exposure,
        double[] claims,
        double @Nullable [] amount,
        double @Nullable [] rows,
        double @Nullable [] scatter,
        @Nullable Within within) {
    /** The deviance of each cell's policies about its mean, under one variance power. A known factor leaves it as it is. */
    public record Within(double[] deviance, double power) {}

    /** Takes rows, or sums of them that Terrace made itself. */
    public Experience(
            double[] weight,
            double[] total,
            double[] exposure,
            double[] claims,
            double @Nullable [] amount,
            double @Nullable [] rows,
            double @Nullable [] scatter) {
        this(weight, total, exposure, claims, amount, rows, scatter, null);
    }

    /** Reads and checks the rows, with one warning for all that are left out. */
    public static Experience read(Table table, Response response, Monitor monitor) {
        return new Screening(table, response).run(response.isQuiet() ? monitor.withoutWarnings() : monitor);
    }

    /** Returns the columns that {@link #totals()} makes. */
    public static List<ColumnSpec> totalsSpec(Target target) {
        return Stream.of(SharedColumns.EXPOSURE, SharedColumns.CLAIMS, SharedColumns.AMOUNT)
                .limit(target == Target.FREQUENCY ? 2 : 3)
                .map(ColumnSpec::number)
                .toList();
    }

    /** Returns exposure, claims and, unless the target is frequency, amount. */
    public List<Column> totals() {
        List<Column> columns = new ArrayList<>();
        columns.add(NumberColumn.of(SharedColumns.EXPOSURE, exposure));
        columns.add(NumberColumn.of(SharedColumns.CLAIMS, claims));
        if (amount != null) {
            columns.add(NumberColumn.of(SharedColumns.AMOUNT, amount));
        }
        return columns;
    }

    public int size() {
        return weight.length;
    }

    /** Returns how many rows with weight an entry stands for. */
    public double rows(int entry) {
        return weight[entry] == 0 ? 0 : rows == null ? 1 : rows[entry];
    }

    public double scatter(int entry) {
        return scatter == null || weight[entry] == 0 ? 0 : scatter[entry];
    }

    public double rowCount() {
        double count = 0;
        for (int entry = 0; entry < weight.length; entry++) {
            count += rows(entry);
        }
        return count;
    }

    public boolean hasClaims() {
        return Arrays.stream(total).anyMatch(value -> value > 0);
    }

    /** Returns the same rows with another response. Only for entries that are rows. */
    public Experience with(double[] newWeight, double[] newTotal) {
        if (rows != null) {
            throw Aggregates.needsRows("This method");
        }
        return new Experience(newWeight, newTotal, exposure, claims, amount, null, null);
    }

    /** Returns the same entries, with some left out of the fit. */
    public Experience without(IntPredicate leftOut) {
        double[] newWeight = new double[size()];
        double[] newTotal = new double[size()];
        for (int entry = 0; entry < newWeight.length; entry++) {
            if (!leftOut.test(entry)) {
                newWeight[entry] = weight[entry];
                newTotal[entry] = total[entry];
            }
        }
        return new Experience(newWeight, newTotal, exposure, claims, amount, rows, scatter, within);
    }

    /**
     * Divides a known factor γ out of each entry: y / γ with weight w γ^(2 − p) (Emanuelsson 2011, definition 3.4). An
     * entry whose factor is 0 loses its weight.
     *
     * @param groups each entry's index into {@code factors}
     */
    public Experience standardised(double[] factors, int[] groups, double power) {
        double[] toWeight = Arrays.stream(factors)
                .map(f -> f > 0 ? Math.pow(f, 2 - power) : 0)
                .toArray();
        double[] newWeight = new double[size()];
        double[] newTotal = new double[size()];
        double[] newScatter = scatter == null ? null : new double[size()];
        for (int entry = 0; entry < newWeight.length; entry++) {
            double factor = factors[groups[entry]];
            if (factor > 0) {
                double scale = toWeight[groups[entry]];
                newWeight[entry] = weight[entry] * scale;
                newTotal[entry] = total[entry] * scale / factor;
                if (newScatter != null) {
                    newScatter[entry] = scatter(entry) * scale / (factor * factor);
                }
            }
        }
        return new Experience(newWeight, newTotal, exposure, claims, amount, rows, newScatter, within);
    }

    /** Sums the entries by group. An entry whose group is negative is passed over. */
    public Experience sum(int[] groups, int count) {
        double[] weights = sum(weight, groups, count);
        double[] totals = sum(total, groups, count);
        double[] means = new double[count];
        Arrays.setAll(means, group -> totals[group] / weights[group]);
        double[] counts = new double[count];
        double[] scatters = new double[count];
        for (int entry = 0; entry < groups.length; entry++) {
            int group = groups[entry];
            if (group >= 0 && weight[entry] > 0) {
                double gap = total[entry] / weight[entry] - means[group];
                counts[group] += rows(entry);
                scatters[group] += scatter(entry) + weight[entry] * gap * gap;
            }
        }
        return new Experience(
                weights,
                totals,
                exposure == weight ? weights : sum(exposure, groups, count),
                claims == total ? totals : sum(claims, groups, count),
                amount == null ? null : sum(amount, groups, count),
                counts,
                scatters);
    }

    /** Sums values by group. A value whose group is negative is passed over. */
    public static double[] sum(double[] values, int[] groups, int count) {
        double[] sums = new double[count];
        for (int entry = 0; entry < groups.length; entry++) {
            if (groups[entry] >= 0) {
                sums[groups[entry]] += values[entry];
            }
        }
        return sums;
    }
}
