package org.terrace.engine.losses;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NaturalOrder;
import org.terrace.engine.table.Table;

/**
 * The claims behind a table's rows. An entry is one claim of a {@link ClaimList}, or else all the claims of a row.
 *
 * @param perils the name of each, in natural order; the one name is empty if the claims have no perils
 * @param peril each entry's position among those
 * @param count how many claims an entry stands for, which is 0 for an amount with no claim
 * @param amount what they cost together, and NaN if that is blank
 */
record SingleClaims(List<String> perils, int[] row, int[] peril, double[] count, double[] amount) {
    /** Leaves room for amounts that were saved with fewer digits than the list has. */
    private static final double ROUNDING = 1e-6;

    static SingleClaims ofRows(double[] claims, double[] amounts) {
        int[] rows = IntStream.range(0, claims.length)
                .filter(row -> claims[row] > 0 || Math.abs(amounts[row]) > 0)
                .toArray();
        return new SingleClaims(
                List.of(""),
                rows,
                new int[rows.length],
                Arrays.stream(rows).mapToDouble(row -> claims[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> amounts[row]).toArray());
    }

    /** Reads the lists, and fails if one does not add up to its row's claims and amount. */
    static SingleClaims ofLists(Table table, String column, double[] claims, double[] amounts) {
        Column lists = table.column(column);
        Map<String, Integer> numbers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder perils = IntStream.builder();
        DoubleStream.Builder sizes = DoubleStream.builder();
        for (int row = 0; row < claims.length; row++) {
            String text = lists.text(row);
            List<ClaimList.Claim> listed = text == null ? List.of() : ClaimList.parse(text);
            if (text != null || claims[row] > 0 || Math.abs(amounts[row]) > 0) {
                requireAgreement(table, column, row, listed, claims[row], amounts[row]);
            }
            for (ClaimList.Claim claim : listed) {
                rows.add(row);
                perils.add(numbers.computeIfAbsent(claim.peril(), name -> numbers.size()));
                sizes.add(claim.amount());
            }
        }
        List<String> names =
                numbers.keySet().stream().sorted(NaturalOrder::compare).toList();
        int[] ranks = new int[names.size()];
        numbers.forEach((name, number) -> ranks[number] = names.indexOf(name));
        double[] amount = sizes.build().toArray();
        double[] count = new double[amount.length];
        Arrays.fill(count, 1);
        return new SingleClaims(
                names.isEmpty() ? List.of("") : names,
                rows.build().toArray(),
                perils.build().map(number -> ranks[number]).toArray(),
                count,
                amount);
    }

    /** Returns the entries of one peril. */
    IntStream of(int position) {
        return IntStream.range(0, row.length).filter(entry -> peril[entry] == position);
    }

    /** Returns how many claims a paid entry is shared among. */
    double paidCount(int entry) {
        return count[entry] > 0 ? count[entry] : 1;
    }

    double capped(int entry, double cap) {
        return Math.min(amount[entry], cap * paidCount(entry));
    }

    private static void requireAgreement(
            Table table, String column, int row, List<ClaimList.Claim> listed, double claims, double amount) {
        double sum = 0;
        double magnitude = 0;
        for (ClaimList.Claim claim : listed) {
            sum += claim.amount();
            magnitude += Math.abs(claim.amount());
        }
        if (Double.isNaN(sum)) {
            throw table.badValue(
                    column,
                    row,
                    "which is no list of claims such as 'theft=1200; water=350'. Choose the column that Claims Joiner adds.");
        }
        double paid = Double.isNaN(amount) ? 0 : amount;
        if (listed.size() != claims || Math.abs(sum - paid) > ROUNDING * magnitude) {
            throw table.badValue(
                    column,
                    row,
                    "but that row has " + Phrases.amount(claims) + " as its claims and " + Phrases.amount(paid)
                            + " as its amount. Change claims and amounts before Claims Joiner, or clear "
                            + SettingMention.of("claimListColumn") + ".");
        }
    }
}
