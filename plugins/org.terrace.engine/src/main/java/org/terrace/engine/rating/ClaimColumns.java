package org.terrace.engine.rating;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.losses.Cap;
import org.terrace.engine.losses.LossRules;
import org.terrace.engine.losses.Losses;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;

/**
 * The claims and amounts of a table as it has them, once checked.
 *
 * @param amounts NaN where blank, and null if the response has none
 * @param blanks how many counts were blank, and are taken as 0
 */
record ClaimColumns(double[] counts, double @Nullable [] amounts, int blanks) {
    static ClaimColumns read(Table table, Response response) {
        if (response.claims().isEmpty()) {
            Table filled = withZeroForBlank(table, response.amount());
            double[] amounts = filled.finiteNumbers(response.amount());
            return new ClaimColumns(
                    Arrays.stream(amounts).map(value -> value > 0 ? 1 : 0).toArray(),
                    amounts,
                    blanks(table, response.amount()));
        }
        double[] counts = withZeroForBlank(table, response.claims()).nonNegativeNumbers(response.claims());
        double[] amounts = response.amount().isEmpty() ? null : table.numbers(response.amount());
        for (int row = 0; amounts != null && row < amounts.length; row++) {
            if (Double.isInfinite(amounts[row])) {
                throw table.badValue(response.amount(), row, "where a number is needed. Correct it.");
            }
        }
        return new ClaimColumns(counts, amounts, blanks(table, response.claims()));
    }

    /** Applies the response's rules. It must have an amount. */
    Losses losses(Table table, Response response) {
        LossRules rules = response.rules();
        if (Aggregates.areIn(table.schema())) {
            if (rules.cap().kind() == Cap.Kind.AMOUNT || rules.cap().kind() == Cap.Kind.PERCENTILE) {
                throw Aggregates.needsRows(
                        "A cap on each claim",
                        " Or cap the amounts before they are summed, and set " + SettingMention.to("cap", "none")
                                + ".");
            }
            if (!rules.listColumn().isEmpty()) {
                throw Aggregates.needsRows(
                        "A list of claims", " Or clear " + SettingMention.of("claimListColumn") + ".");
            }
            return new Losses(table, counts, Objects.requireNonNull(amounts), rules, false);
        }
        return new Losses(table, counts, Objects.requireNonNull(amounts), rules, true);
    }

    /** A join leaves the policies with no claim blank. A column that has zeros too means something else by a blank. */
    private static Table withZeroForBlank(Table table, String column) {
        if (blanks(table, column) == 0) {
            return table;
        }
        double[] values = table.numbers(column);
        if (Arrays.stream(values).anyMatch(value -> value == 0)) {
            throw table.badValue(
                    column,
                    IntStream.range(0, values.length)
                            .filter(row -> Double.isNaN(values[row]))
                            .findFirst()
                            .orElseThrow(),
                    "where a number is needed. Other rows have 0, so a blank may mean that the claims are not known."
                            + " Write 0 if the policy had no claim, and remove the row only if that is not known.");
        }
        return table.with(NumberColumn.of(
                table.column(column).name(),
                Arrays.stream(values)
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray()));
    }

    private static int blanks(Table table, String column) {
        int blanks = 0;
        for (double value : table.numbers(column)) {
            blanks += Double.isNaN(value) ? 1 : 0;
        }
        return blanks;
    }
}
