package org.terrace.engine.losses;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** A table's claims under some {@link LossRules}: what counts in each row, and what the rules did. */
public final class Losses {
    public static final String PERIL = SharedColumns.PERIL;
    public static final String NIL_CLAIMS = "nil_claims";
    public static final String NEGATIVE_CLAIMS = "negative_claims";
    public static final String NEGATIVE_AMOUNT = "negative_amount";
    public static final String CAP = "cap";
    public static final String CLAIMS_ABOVE = "claims_above_cap";
    public static final String EXCESS_SHARE = "excess_share";
    public static final String LOADING = "loading";

    /** The columns of {@link #summary}. */
    public static final Schema SUMMARY = Schema.of(ColumnSpec.text(PERIL))
            .with(new Schema(Stream.of(
                            SharedColumns.CLAIMS,
                            SharedColumns.AMOUNT,
                            NIL_CLAIMS,
                            NEGATIVE_CLAIMS,
                            NEGATIVE_AMOUNT,
                            CAP,
                            CLAIMS_ABOVE,
                            "excess",
                            EXCESS_SHARE,
                            LOADING)
                    .map(ColumnSpec::number)
                    .toList()));

    private static final LossRules.Limit UNLIMITED = new LossRules.Limit(Double.POSITIVE_INFINITY, 1);

    private final int rowCount;
    private final SingleClaims claims;
    private final boolean paidOnly;
    private final LossRules rules;
    private final List<LossRules.Limit> limits;

    /**
     * Takes each row's number of claims, and its amount, which may be NaN.
     *
     * @param canCap false where a row is the sum of many policies
     */
    public Losses(Table table, double[] counts, double[] amounts, LossRules given, boolean canCap) {
        rowCount = counts.length;
        paidOnly = given.paidOnly();
        claims = given.listColumn().isEmpty()
                ? SingleClaims.ofRows(counts, amounts)
                : SingleClaims.ofLists(table, given.listColumn(), counts, amounts);
        Map<String, LossRules.Limit> known =
                given.limits() == null ? findLimits(canCap ? given.cap() : Cap.NONE) : given.limits();
        rules = given.with(known);
        limits = claims.perils().stream()
                .map(name -> known.getOrDefault(name, UNLIMITED))
                .toList();
    }

    /** Returns the rules with the caps and loadings of these claims, which then hold for any other table. */
    public LossRules settledRules() {
        return rules;
    }

    /** Returns the perils that the claims name. */
    public List<String> perils() {
        return claims.perils().stream().filter(name -> !name.isEmpty()).toList();
    }

    /** Returns what the paid claims of a peril, or of all if that is null, count for together. */
    public double cost(@Nullable String name) {
        return entriesOf(name).filter(this::isPaid).mapToDouble(this::capped).sum();
    }

    /** Returns the share of a peril's capped cost that lies in claims below the cap, and so grows when all claims do. */
    public double shareBelowCap(@Nullable String name) {
        double below = entriesOf(name)
                .filter(this::isPaid)
                .filter(entry ->
                        claims.capped(entry, limits.get(claims.peril()[entry]).cap()) >= claims.amount()[entry])
                .mapToDouble(this::capped)
                .sum();
        return below > 0 ? below / cost(name) : 0;
    }

    /** Returns the number of paid claims of a peril. */
    public double paidClaims(String name) {
        return entriesOf(name)
                .filter(this::isPaid)
                .mapToDouble(claims::paidCount)
                .sum();
    }

    /** Returns the claims that count in each row. */
    public double[] claimsByRow() {
        return byRow(this::counted);
    }

    /** Returns their cost up to the cap, with what lies above it spread back. */
    public double[] cappedByRow() {
        return byRow(this::capped);
    }

    /** Returns what was paid in each row, less recoveries. */
    public double[] paidByRow() {
        return byRow(this::paid);
    }

    /** Returns the rows that have any claim or amount of a peril, or of all if that is null. */
    public BitSet rowsOf(@Nullable String name) {
        BitSet rows = new BitSet();
        entriesOf(name).forEach(entry -> rows.set(claims.row()[entry]));
        return rows;
    }

    /** Returns a row for each peril. Its claims are those that count. */
    public Table summary() {
        TableBuilder table = new TableBuilder(SUMMARY);
        for (int position = 0; position < limits.size(); position++) {
            int peril = position;
            String name = claims.perils().get(peril);
            double cap = limits.get(peril).cap();
            double gross = sum(peril, this::isPaid, entry -> claims.amount()[entry]);
            double excess = sum(peril, this::isPaid, entry -> claims.amount()[entry] - claims.capped(entry, cap));
            table.addRow(
                    name.isEmpty() ? null : name,
                    sum(peril, entry -> true, this::counted),
                    sum(peril, entry -> true, this::paid),
                    sum(peril, entry -> paid(entry) == 0, entry -> claims.count()[entry]),
                    sum(peril, entry -> paid(entry) < 0, entry -> claims.count()[entry]),
                    sum(peril, entry -> paid(entry) < 0, this::paid),
                    Double.isFinite(cap) ? cap : Double.NaN,
                    sum(
                            peril,
                            entry -> isPaid(entry) && claims.capped(entry, cap) < claims.amount()[entry],
                            claims::paidCount),
                    excess,
                    excess / gross,
                    limits.get(peril).loading());
        }
        return table.build();
    }

    /** Says which claims do not count as the table has them. */
    public void warn(Table table, Monitor monitor) {
        int[] paid = entries(this::isPaid);
        long cut = Arrays.stream(paid)
                .filter(entry ->
                        claims.capped(entry, limits.get(claims.peril()[entry]).cap()) < claims.amount()[entry])
                .count();
        if (cut > paid.length / 2) {
            monitor.warn("The cap cuts more than half of the claims, which leaves little of their size to model. Check "
                    + SettingMention.of("cap") + ".");
        }
        if (!paidOnly) {
            return;
        }
        int[] unpaid = entries(entry -> !isPaid(entry) && claims.count()[entry] > 0);
        if (unpaid.length > 0) {
            double recovered = Arrays.stream(unpaid).mapToDouble(this::paid).sum();
            double count = Arrays.stream(unpaid)
                    .mapToDouble(entry -> claims.count()[entry])
                    .sum();
            monitor.warn("Nothing was paid on " + Phrases.count(Math.round(count), "claim") + ", first in "
                    + table.rowLabel(claims.row()[unpaid[0]])
                    + ". Such claims count in neither frequency nor severity."
                    + (recovered < 0
                            ? " The negative amounts add up to " + Phrases.amount(recovered)
                                    + ", which lowers all prices alike."
                            : ""));
        }
        int[] uncounted = entries(entry -> claims.count()[entry] == 0);
        if (uncounted.length > 0) {
            monitor.warn("Some rows have an amount but no claim, first "
                    + table.rowLabel(claims.row()[uncounted[0]]) + ". These amounts add up to "
                    + Phrases.amount(
                            Arrays.stream(uncounted).mapToDouble(this::paid).sum())
                    + ", which is spread over all prices alike.");
        }
    }

    private double[] byRow(IntToDoubleFunction value) {
        double[] sums = new double[rowCount];
        entriesOf(rules.peril()).forEach(entry -> sums[claims.row()[entry]] += value.applyAsDouble(entry));
        return sums;
    }

    private IntStream entriesOf(@Nullable String name) {
        return IntStream.range(0, limits.size())
                .filter(peril ->
                        name == null || name.equalsIgnoreCase(claims.perils().get(peril)))
                .flatMap(claims::of);
    }

    /** Each peril keeps its own cost. One whose recoveries outweigh it costs nothing, and the others share the rest. */
    private Map<String, LossRules.Limit> findLimits(Cap rule) {
        double[] costs = IntStream.range(0, claims.perils().size())
                .mapToDouble(peril -> sum(peril, entry -> paidOnly || isPaid(entry), this::paid))
                .toArray();
        double total = Arrays.stream(costs).sum();
        if (total <= 0 && entries(this::isPaid).length > 0) {
            throw new InputException("The claims' amounts add up to " + Phrases.amount(total)
                    + ", so there is no cost to price. Check their sign, or remove the recoveries.");
        }
        double kept = total / Arrays.stream(costs).filter(cost -> cost > 0).sum();
        Map<String, LossRules.Limit> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int peril = 0; peril < costs.length; peril++) {
            int[] paid = claims.of(peril).filter(this::isPaid).toArray();
            double cap = rule.on(
                    Arrays.stream(paid)
                            .mapToDouble(entry -> claims.amount()[entry] / claims.paidCount(entry))
                            .toArray(),
                    Arrays.stream(paid).mapToDouble(claims::paidCount).toArray());
            double capped = sum(peril, this::isPaid, entry -> claims.capped(entry, cap));
            found.put(
                    claims.perils().get(peril),
                    new LossRules.Limit(cap, capped > 0 ? kept * Math.max(0, costs[peril]) / capped : 1));
        }
        return found;
    }

    /** An amount with no claim has no size, so where only paid claims count it is spread like a recovery. */
    private boolean isPaid(int entry) {
        return claims.amount()[entry] > 0 && (claims.count()[entry] > 0 || !paidOnly);
    }

    private double capped(int entry) {
        LossRules.Limit limit = limits.get(claims.peril()[entry]);
        if (isPaid(entry)) {
            return claims.capped(entry, limit.cap()) * limit.loading();
        }
        return paidOnly ? 0 : claims.amount()[entry];
    }

    private double counted(int entry) {
        return !paidOnly || isPaid(entry) ? claims.count()[entry] : 0;
    }

    private double paid(int entry) {
        return Double.isNaN(claims.amount()[entry]) ? 0 : claims.amount()[entry];
    }

    private int[] entries(IntPredicate wanted) {
        return IntStream.range(0, claims.row().length).filter(wanted).toArray();
    }

    private double sum(int peril, IntPredicate wanted, IntToDoubleFunction value) {
        return claims.of(peril).filter(wanted).mapToDouble(value).sum();
    }
}
