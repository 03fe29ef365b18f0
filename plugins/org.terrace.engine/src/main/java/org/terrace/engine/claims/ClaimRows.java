package org.terrace.engine.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.losses.ClaimList;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.CodeIndex;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.RowCount;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

/**
 * Rows that hold claims, to be summed for the policies that they belong to.
 *
 * @param counts how many claims of equal size each row stands for
 * @param amounts each row's total, or null if there are no amounts
 */
record ClaimRows(IntUnaryOperator counts, double @Nullable [] amounts, IntFunction<String> perils) {
    private static final ColumnSpec CLAIMS = ColumnSpec.integer(SharedColumns.CLAIMS);
    private static final ColumnSpec LIST = ColumnSpec.text(SharedColumns.CLAIM_LIST);

    static List<ColumnSpec> columnSpecs(boolean hasAmounts) {
        return hasAmounts ? List.of(CLAIMS, ColumnSpec.number(SharedColumns.AMOUNT), LIST) : List.of(CLAIMS);
    }

    /** Returns a column's amounts with 0 for a blank, and counts the blanks in the rows that are claims. */
    static double @Nullable [] amounts(Table table, String column, IntPredicate isClaim, Monitor monitor) {
        if (column.isEmpty()) {
            return null;
        }
        double[] given = table.numbers(column);
        for (int row = 0; row < given.length; row++) {
            if (Double.isInfinite(given[row])) {
                throw table.badValue(column, row, "which is no amount. Correct it, or remove the row.");
            }
        }
        RowCount.of(table, row -> Double.isNaN(given[row]) && isClaim.test(row))
                .ifAny(rows -> monitor.warn("Column " + Phrases.quote(column) + " has no amount for the claim in "
                        + rows + ". It counts as 0."));
        return Arrays.stream(given)
                .map(amount -> Double.isNaN(amount) ? 0 : amount)
                .toArray();
    }

    /**
     * Returns the columns of {@link #columnSpecs}. Only a policy with claims costs more than its cells.
     *
     * @param policyOfRow below 0 for a row that belongs to none
     */
    List<Column> sumBy(int[] policyOfRow, int policyCount) {
        double[] claims = new double[policyCount];
        long[] keys = IntStream.range(0, policyOfRow.length)
                .filter(row -> policyOfRow[row] >= 0 && counts.applyAsInt(row) > 0)
                .mapToLong(row -> ((long) policyOfRow[row] << Integer.SIZE) | row)
                .toArray();
        for (long key : keys) {
            claims[policyOfRow[(int) key]] += counts.applyAsInt((int) key);
        }
        if (amounts == null) {
            return List.of(NumberColumn.of(CLAIMS, claims));
        }
        Arrays.sort(keys);
        double[] totals = new double[policyCount];
        int[] listOfPolicy = new int[policyCount];
        Arrays.fill(listOfPolicy, TextColumn.MISSING);
        CodeIndex lists = new CodeIndex();
        for (int from = 0; from < keys.length; ) {
            int policy = policyOfRow[(int) keys[from]];
            int to = from + 1;
            while (to < keys.length && policyOfRow[(int) keys[to]] == policy) {
                to++;
            }
            int[] rows =
                    Arrays.stream(keys, from, to).mapToInt(key -> (int) key).toArray();
            totals[policy] = total(amounts, rows);
            listOfPolicy[policy] = lists.add(list(amounts, rows));
            from = to;
        }
        return List.of(
                NumberColumn.of(CLAIMS, claims),
                NumberColumn.of(SharedColumns.AMOUNT, totals),
                TextColumn.ofCodes(LIST.name(), listOfPolicy, lists.texts()));
    }

    /** Adds in decimals, so that the order of the rows does not count, and a payment that was recovered leaves exactly 0. */
    private static double total(double[] amounts, int[] rows) {
        return rows.length == 1
                ? amounts[rows[0]] + 0.0
                : Arrays.stream(rows)
                        .mapToObj(row -> BigDecimal.valueOf(amounts[row]))
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue();
    }

    private String list(double[] amounts, int[] rows) {
        List<ClaimList.Claim> claims = new ArrayList<>();
        for (int row : rows) {
            int count = counts.applyAsInt(row);
            claims.addAll(Collections.nCopies(count, new ClaimList.Claim(perils.apply(row), amounts[row] / count)));
        }
        return ClaimList.format(claims);
    }
}
