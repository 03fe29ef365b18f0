package org.terrace.engine.claims;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.dates.DateOrder;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.RowCount;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.ValueOrder;

/**
 * Joins a table with a row for each claim to the policies. Dates choose among a policy's rows where both tables have them, and
 * otherwise periods do. Any column but the policy numbers may be unnamed, which is the empty name.
 */
public record ClaimsJoin(OfPolicies policyColumns, OfClaims claimColumns, DateOrder order) {
    static final String ONE_ROW_FOR_EACH =
            "If the rows are different risks, give each its own number in both tables. If they are copies, remove all but one.";

    /**
     * The columns of the policies.
     *
     * @param claims their own count, which is only checked
     */
    public record OfPolicies(String policy, String start, String end, String period, String claims) {
        public List<String> names() {
            return List.of(policy, start, end, period, claims);
        }
    }

    /** The columns of the claims. */
    public record OfClaims(String policy, String date, String period, String amount, String peril) {
        public List<String> names() {
            return List.of(policy, date, period, amount, peril);
        }
    }

    /**
     * The joined claims, and the others.
     *
     * @param columns those of {@link #columnSpecs}, for every row of the policies
     */
    public record Result(List<Column> columns, UnmatchedClaims unmatched) {}

    /** Returns the count of claims and, if there are amounts, their sum and their list. */
    public static List<ColumnSpec> columnSpecs(boolean hasAmounts) {
        return ClaimRows.columnSpecs(hasAmounts);
    }

    /** Takes also all the columns of the claims, which are loaded only if two rows may be copies. */
    public Result join(Table policies, Table claims, Supplier<Table> wholeClaims, Monitor monitor) {
        if (claims.rowCount() == 0) {
            throw new InputException("The Claims table has no rows. Connect one with a row for each claim.");
        }
        PolicyNumbers numbers = new PolicyNumbers(
                policies, policyColumns.policy(), claims.column(claimColumns.policy()), monitor.stage(0, 0.5));
        @Nullable Mismatch[] reasons = new Mismatch[claims.rowCount()];
        int[] rowOfClaim = match(policies, claims, numbers, reasons, monitor.stage(0.5, 0.8));
        double[] amounts = ClaimRows.amounts(claims, claimColumns.amount(), claim -> reasons[claim] == null, monitor);
        UnmatchedClaims unmatched = new UnmatchedClaims(claims, reasons);
        if (unmatched.rows().length == claims.rowCount()) {
            String hint = numbers.hint();
            throw new InputException("No claim belongs to a policy: " + unmatched.describe(amounts) + "."
                    + (hint.isEmpty()
                            ? " Check that " + SettingMention.of("policyColumn") + " and "
                                    + SettingMention.of("claimPolicyColumn")
                                    + " hold the same numbers, and that both tables are of the same years."
                            : hint));
        }
        if (unmatched.rows().length > 0) {
            monitor.warn("No policy is found for " + unmatched.describe(amounts)
                    + ". These are left out, and listed as unmatched." + numbers.hint());
        }
        numbers.unnumbered()
                .ifAny(rows -> monitor.warn(
                        "The policies have no number in " + rows + ", so no claim can be joined to them."));
        warnOfCopies(claims, wholeClaims, monitor);
        List<Column> columns = new ClaimRows(claim -> 1, amounts, Perils.of(claims, claimColumns.peril(), monitor))
                .sumBy(rowOfClaim, policies.rowCount());
        checkOwnCounts(policies, Table.of(columns).numbers(SharedColumns.CLAIMS), monitor);
        return new Result(columns, unmatched);
    }

    static InputException cannotChoose(
            Table policies, String policyColumn, int row, int other, String alike, String fix) {
        return new InputException("Policy " + Phrases.quote(PolicyNumbers.code(policies.column(policyColumn), row))
                + " stands in " + policies.rowLabel(row) + " and " + policies.rowLabel(other) + " " + alike
                + ", so its claim could belong to either. " + fix);
    }

    private int[] match(
            Table policies, Table claims, PolicyNumbers numbers, @Nullable Mismatch[] reasons, Monitor monitor) {
        PeriodChoice choice = choice(policies, claims);
        RowCount unchecked = new RowCount(claims);
        int[] rowOfClaim = new int[claims.rowCount()];
        Arrays.fill(rowOfClaim, PeriodChoice.NONE);
        for (int claim = 0; claim < rowOfClaim.length; claim++) {
            if (claim % 4096 == 0) {
                monitor.progress((double) claim / rowOfClaim.length);
            }
            if (!numbers.hasNumber(claim)) {
                reasons[claim] = Mismatch.NO_NUMBER;
                continue;
            }
            int[] rows = numbers.rowsOf(claim);
            if (rows.length == 0) {
                reasons[claim] = Mismatch.UNKNOWN_POLICY;
            } else if (choice == null) {
                rowOfClaim[claim] = onlyRow(policies, rows);
            } else if (choice.canPlace(claim)) {
                rowOfClaim[claim] = choice.choose(claim, rows);
                reasons[claim] = rowOfClaim[claim] == PeriodChoice.NONE ? choice.mismatch() : null;
            } else if (rows.length == 1) {
                rowOfClaim[claim] = rows[0];
                unchecked.add(claim);
            } else {
                reasons[claim] = Mismatch.NO_DATE;
            }
        }
        unchecked.ifAny(rows -> monitor.warn(
                "The claims have no date or period in " + rows + ". Each is joined to the only row of its policy."));
        if (choice != null) {
            choice.report(monitor);
        }
        return rowOfClaim;
    }

    private @Nullable PeriodChoice choice(Table policies, Table claims) {
        boolean isDated = !claimColumns.date().isEmpty();
        if (isDated && !policyColumns.start().isEmpty()) {
            return new ByCoverDates(policies, policyColumns, claims, claimColumns.date(), order);
        }
        return !policyColumns.period().isEmpty()
                        && (isDated || !claimColumns.period().isEmpty())
                ? new ByPeriod(policies, policyColumns, claims, claimColumns, order)
                : null;
    }

    private int onlyRow(Table policies, int[] rows) {
        if (rows.length > 1) {
            throw cannotChoose(
                    policies,
                    policyColumns.policy(),
                    rows[0],
                    rows[1],
                    "with nothing to tell them apart",
                    (claimColumns.date().isEmpty() ? "No column of the claims is taken as their date. " : "") + "Set "
                            + SettingMention.of("claimDateColumn") + " and " + SettingMention.of("startColumn")
                            + ", or else " + SettingMention.of("claimPeriodColumn") + " and "
                            + SettingMention.of("periodColumn") + ".");
        }
        return rows[0];
    }

    /** Without a date, two claims of one amount on one policy are nothing unusual. */
    private void warnOfCopies(Table claims, Supplier<Table> wholeClaims, Monitor monitor) {
        if (claimColumns.date().isEmpty()) {
            return;
        }
        ValueOrder alike = new ValueOrder(claims.rowCount());
        alike.thenBy(List.of(() -> claims));
        alike.thenBy(List.of(wholeClaims));
        Column dates = claims.column(claimColumns.date());
        RowCount copies = new RowCount(claims);
        Arrays.stream(alike.repeats()).filter(claim -> !dates.isMissing(claim)).forEach(copies::add);
        copies.ifAny(rows -> monitor.warn("The claims repeat an earlier row exactly, date and all, in " + rows
                + ". Each still counts as a claim. Remove them if they are copies."));
    }

    private void checkOwnCounts(Table policies, double[] joined, Monitor monitor) {
        if (policyColumns.claims().isEmpty()) {
            return;
        }
        double[] given = policies.numbers(policyColumns.claims());
        IntToDoubleFunction own = row -> Double.isNaN(given[row]) ? 0 : given[row];
        RowCount.of(policies, row -> own.applyAsDouble(row) != joined[row])
                .ifAny(rows -> monitor.warn("Column " + Phrases.quote(policyColumns.claims())
                        + " of the policies differs from the number of joined claims in " + rows + ". It adds up to "
                        + Phrases.amount(IntStream.range(0, given.length)
                                .mapToDouble(own)
                                .sum())
                        + ", and the joined claims, which are used, to "
                        + Phrases.amount(Arrays.stream(joined).sum()) + "."));
    }
}
