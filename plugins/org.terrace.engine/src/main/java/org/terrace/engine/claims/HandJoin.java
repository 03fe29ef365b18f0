package org.terrace.engine.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.RowCount;
import org.terrace.engine.table.RowGroups;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.ValueOrder;

/**
 * Repairs policies that were joined to their claims by hand, with a row for each claim or peril. The rows of one policy, start
 * and period become one. The components name columns; the policy, and the claims or the amount, must be named.
 */
public record HandJoin(
        String policy, String start, String period, String exposure, String claims, String amount, String peril) {
    /**
     * The merged policies.
     *
     * @param rows the row that is kept of each, in ascending order
     * @param columns those of {@link ClaimsJoin#columnSpecs} for these rows
     */
    public record Result(int[] rows, List<Column> columns) {}

    public List<String> names() {
        return List.of(policy, start, period, exposure, claims, amount, peril);
    }

    /** Takes also all the columns of the table, which are loaded only if there are rows to merge. */
    public Result merge(Table table, Supplier<Table> whole, Monitor monitor) {
        RowGroups groups = RowGroups.of(table.column(policy));
        for (String column : List.of(start, period)) {
            groups = column.isEmpty() ? groups : groups.and(table.column(column));
        }
        Column numbers = table.column(policy);
        RowCount.of(table, row -> PolicyNumbers.code(numbers, row).isEmpty())
                .ifAny(rows -> monitor.warn(
                        "The policies have no number in " + rows + ", so these are merged with no other."));
        monitor.progress(0.3);
        int[] counts = JoinedCounts.of(table, this, groups, monitor);
        double[] amounts = ClaimRows.amounts(table, amount, row -> counts[row] > 0, monitor);
        IntFunction<String> perils = Perils.of(table, peril, monitor);
        IntToDoubleFunction years = years(table);
        groups.forEachRepeated(rows -> {
            requireOneExposure(table, rows, years);
            requireOnePeriod(table, rows, years, counts, perils);
        });
        if (amounts != null) {
            requireOwnAmounts(table, groups, amounts);
        }
        monitor.progress(0.6);
        int[] keptOfGroup =
                groups.count() == table.rowCount() ? groups.firstRows() : keep(groups, whole.get(), years, monitor);
        int[] kept = Arrays.stream(keptOfGroup).sorted().toArray();
        int[] placeOfRow = Arrays.stream(groups.ofRow())
                .map(group -> Arrays.binarySearch(kept, keptOfGroup[group]))
                .toArray();
        return new Result(kept, new ClaimRows(row -> counts[row], amounts, perils).sumBy(placeOfRow, kept.length));
    }

    /** Returns each row's exposure, with 0 for a blank and where no column is named. */
    private IntToDoubleFunction years(Table table) {
        if (exposure.isEmpty()) {
            return row -> 0;
        }
        double[] given = table.numbers(exposure);
        return row -> Double.isNaN(given[row]) ? 0 : given[row];
    }

    private void requireOneExposure(Table table, int[] rows, IntToDoubleFunction years) {
        int[] carriers =
                Arrays.stream(rows).filter(row -> years.applyAsDouble(row) != 0).toArray();
        for (int row : carriers) {
            if (years.applyAsDouble(row) != years.applyAsDouble(carriers[0])) {
                throw severalPeriods(table, "has different exposures", carriers[0], row);
            }
        }
    }

    /** A join gives a policy without claims one row, or one for each peril. A row that alone has the exposure is the policy's own. */
    private void requireOnePeriod(
            Table table, int[] rows, IntToDoubleFunction years, int[] counts, IntFunction<String> perils) {
        if (Arrays.stream(rows).filter(row -> years.applyAsDouble(row) != 0).count() == 1) {
            return;
        }
        for (int row : rows) {
            if (counts[row] == 0) {
                String own = perils.apply(row);
                for (int other : rows) {
                    if (other != row && (own.equals(Factor.MISSING) || own.equals(perils.apply(other)))) {
                        throw severalPeriods(
                                table,
                                "has a row without claims beside another"
                                        + (peril.isEmpty() ? "" : " that may be of the same peril") + ",",
                                row,
                                other);
                    }
                }
            }
        }
    }

    private InputException severalPeriods(Table table, String sign, int row, int other) {
        return new InputException(nameOf(table, row) + " " + sign + " in " + table.rowLabel(row) + " and "
                + table.rowLabel(other) + ", so these seem to be different periods, and are not merged. Set "
                + SettingMention.of("startColumn") + " or " + SettingMention.of("periodColumn")
                + " to the column that tells them apart"
                + (peril.isEmpty() ? ", or " + SettingMention.of("policyPerilColumn") + " if they are perils." : "."));
    }

    /** Two claims of one policy may cost the same, but not those of every policy. */
    private void requireOwnAmounts(Table table, RowGroups groups, double[] amounts) {
        List<int[]> repeating = new ArrayList<>();
        boolean[] someDiffer = {false};
        groups.forEachRepeated(rows -> {
            if (Arrays.stream(rows).anyMatch(row -> amounts[row] != amounts[rows[0]])) {
                someDiffer[0] = true;
            } else if (amounts[rows[0]] != 0 && repeating.isEmpty()) {
                repeating.add(rows);
            }
        });
        if (!someDiffer[0] && !repeating.isEmpty()) {
            int[] rows = repeating.get(0);
            throw new InputException(
                    nameOf(table, rows[0]) + " has the amount " + Phrases.amount(amounts[rows[0]]) + " in both "
                            + table.rowLabel(rows[0]) + " and " + table.rowLabel(rows[1])
                            + ", and no policy's rows differ in column "
                            + Phrases.quote(amount)
                            + ". It seems to repeat each policy's total, which would be counted more than"
                            + " once. Set " + SettingMention.of("policyAmountColumn")
                            + " to each claim's own amount, or give the claims as a table of their own.");
        }
    }

    private String nameOf(Table table, int row) {
        return "Policy " + Phrases.quote(PolicyNumbers.code(table.column(policy), row));
    }

    /** Keeps a row of each group that has its exposure: the first by value, so that the order of the rows does not count. */
    private int[] keep(RowGroups groups, Table whole, IntToDoubleFunction years, Monitor monitor) {
        int[] sizes = groups.sizes();
        int[] merged = IntStream.range(0, whole.rowCount())
                .filter(row -> sizes[groups.ofRow()[row]] > 1)
                .toArray();
        ValueOrder order = new ValueOrder(merged.length);
        order.thenBy(whole.columns().stream()
                .<Supplier<Table>>map(column -> () -> Table.of(column.select(merged)))
                .toList());
        int[] kept = groups.firstRows();
        for (int place = merged.length - 1; place >= 0; place--) {
            int row = merged[order.rows()[place]];
            int group = groups.ofRow()[row];
            if (years.applyAsDouble(row) != 0 || years.applyAsDouble(kept[group]) == 0) {
                kept[group] = row;
            }
        }
        int[] dropped = Arrays.stream(merged)
                .filter(row -> kept[groups.ofRow()[row]] != row)
                .toArray();
        List<String> differing = whole.columns().stream()
                .filter(column -> Stream.of(exposure, claims, amount).noneMatch(column.name()::equalsIgnoreCase))
                .filter(column -> Arrays.stream(dropped)
                        .anyMatch(row -> !PolicyNumbers.code(column, row)
                                .equals(PolicyNumbers.code(column, kept[groups.ofRow()[row]]))))
                .map(Column::name)
                .toList();
        monitor.warn(Phrases.count(merged.length, "row") + " that share a policy and period are merged into "
                + Phrases.amount(merged.length - dropped.length)
                + (exposure.isEmpty()
                        ? ""
                        : ", which removes a repeated exposure of "
                                + Phrases.amount(Arrays.stream(dropped)
                                        .mapToDouble(years)
                                        .sum()))
                + "."
                + (differing.isEmpty()
                        ? ""
                        : " They differ in " + Phrases.examples(differing) + ", where only one row's value is kept."));
        return kept;
    }
}
