package org.terrace.engine.rating;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.terrace.engine.losses.LossRules;
import org.terrace.engine.losses.Losses;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;

/**
 * The columns that make up a target. An empty name stands for no column: with no exposure each row counts 1, and with
 * no claims each row with an amount counts as one claim.
 *
 * @param isQuiet whether the rows' faults are reported elsewhere, as they are for one of several ratios of the same rows
 */
public record Response(Target target, String exposure, String claims, String amount, LossRules rules, boolean isQuiet) {
    public Response(Target target, String exposure, String claims, String amount, LossRules rules) {
        this(target, exposure, claims, amount, rules, false);
    }

    public Response(Target target, String exposure, String claims, String amount) {
        this(target, exposure, claims, amount, LossRules.NONE);
    }

    public static Response frequency(String exposure, String claims) {
        return new Response(Target.FREQUENCY, exposure, claims, "");
    }

    /** Returns another ratio of the same claims. Frequency keeps the amounts only if they decide which claims count. */
    public Response of(Target other) {
        boolean needsAmount =
                other != Target.FREQUENCY || claims.isEmpty() || rules.paidOnly() || rules.peril() != null;
        return needsAmount ? new Response(other, exposure, claims, amount, rules) : frequency(exposure, claims);
    }

    public Response quiet() {
        return new Response(target, exposure, claims, amount, rules, true);
    }

    public Response with(LossRules others) {
        return new Response(target, exposure, claims, amount, others, isQuiet);
    }

    /** Returns the claims of a table under the rules, unless there are no amounts. */
    public Optional<Losses> losses(Table table) {
        return amount.isEmpty()
                ? Optional.empty()
                : Optional.of(ClaimColumns.read(table, this).losses(table, this));
    }

    /** Returns the response with the caps and loadings of these rows, for any other rows too. */
    public Response settledOn(Table table) {
        return rules.changesAnything() && rules.limits() == null
                ? losses(table).map(losses -> with(losses.settledRules())).orElse(this)
                : this;
    }

    public List<String> columns() {
        return Stream.of(exposure, claims, amount, rules.listColumn())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Returns the table with totals in place of a claims or amount column that holds the ratio itself. */
    public Table withTotalsFromRatios(Table table) {
        String weightColumn = target == Target.SEVERITY ? claims : exposure;
        if (Aggregates.areIn(table.schema())) {
            throw Aggregates.needsRows("Reading ratios in place of totals");
        }
        if (weightColumn.isEmpty()) {
            return table;
        }
        String ratioColumn =
                table.column(target == Target.FREQUENCY ? claims : amount).name();
        double[] ratios = table.numbers(ratioColumn);
        double[] weights = table.nonNegativeNumbers(weightColumn);
        double[] totals = new double[ratios.length];
        Arrays.setAll(totals, row -> weights[row] == 0 ? 0 : weights[row] * ratios[row]);
        return table.with(NumberColumn.of(ratioColumn, totals));
    }
}
