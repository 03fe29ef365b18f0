package org.terrace.graphics.report;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.terrace.engine.losses.Losses;
import org.terrace.engine.rating.Target;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Listing;

/** The report's account of large, nil and negative claims, and of the tariff's total. */
final class LossSection {
    private static final double ROUNDING = 1e-7;

    private LossSection() {}

    static List<Element> content(Table losses) {
        Listing listing = new Listing(losses.rowCount());
        Column perils = losses.column(Losses.PERIL);
        if (!perils.isMissing(0)) {
            listing.text("Peril", perils::text);
        }
        double[] caps = losses.numbers(Losses.CAP);
        listing.number("Claims counted", losses.numbers(SharedColumns.CLAIMS), 0)
                .number("Nil", losses.numbers(Losses.NIL_CLAIMS), 0)
                .number("Negative", losses.numbers(Losses.NEGATIVE_CLAIMS), 0)
                .number("Cap", row -> Double.isNaN(caps[row]) ? "none" : Figures.amount(caps[row]))
                .number("Claims above it", losses.numbers(Losses.CLAIMS_ABOVE), 0)
                .number(
                        "Share of cost above it",
                        losses.numbers(Losses.EXCESS_SHARE),
                        share -> Figures.percent(share, 1))
                .number("Loading", losses.numbers(Losses.LOADING), 4)
                .number("Paid", losses.numbers(SharedColumns.AMOUNT), 0)
                .number("Charged", losses.numbers(SharedColumns.EXPECTED), 0);
        return List.of(
                Html.note(
                        "These are the claims that the tariff was fitted to. Each counts up to the cap. The loading spreads the cost"
                                + " above the cap, less any recoveries, back over all of them, and is part of the base rate."),
                listing.build());
    }

    /** Sets what the tariff charges the rows that it was fitted to against their claims. */
    static Element balance(Table territories, Target target) {
        boolean isCount = target == Target.FREQUENCY;
        double actual = StatUtils.sum(territories.numbers(isCount ? SharedColumns.CLAIMS : SharedColumns.AMOUNT));
        double charged = StatUtils.sum(territories.numbers(SharedColumns.EXPECTED));
        String total = isCount
                ? "The tariff expects " + Figures.fixed(charged, 1) + " claims of the model sample"
                : "The tariff charges the model sample " + Figures.fixed(charged, 0);
        return Ledger.check(
                Math.abs(charged - actual) <= ROUNDING * Math.abs(actual),
                total + ", which equals " + (isCount ? "the number that it had." : "what was paid."),
                total + ", but "
                        + (isCount ? "it had " + Figures.amount(actual) : Figures.fixed(actual, 0) + " was paid")
                        + ". An edit to the tariff can cause that, and so can rows or levels that are named under Warnings.");
    }
}
