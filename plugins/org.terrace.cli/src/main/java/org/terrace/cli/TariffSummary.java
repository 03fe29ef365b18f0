package org.terrace.cli;

import java.util.function.BiConsumer;
import org.apache.commons.math3.stat.StatUtils;
import org.terrace.engine.losses.Losses;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.validation.LimitCost;
import org.terrace.engine.validation.Verdict;
import org.terrace.graphics.chart.ValidationCharts;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.report.Headline;

/** The lines of a build's summary that tell of its tariff and the evidence for it. */
record TariffSummary(BiConsumer<String, String> lines) {
    void describeLosses(Table losses) {
        for (int row = 0; row < losses.rowCount(); row++) {
            double cap = losses.numbers(Losses.CAP)[row];
            String peril = losses.column(Losses.PERIL).text(row);
            lines.accept(
                    row == 0 ? "Losses" : "",
                    (peril == null ? "" : peril + ": ")
                            + Phrases.count(Math.round(losses.numbers(SharedColumns.CLAIMS)[row]), "claim")
                            + (Double.isNaN(cap)
                                    ? ", not capped"
                                    : ", " + Phrases.amount(losses.numbers(Losses.CLAIMS_ABOVE)[row]) + " capped at "
                                            + Phrases.amount(cap) + ", with "
                                            + Figures.percent(losses.numbers(Losses.EXCESS_SHARE)[row], 1)
                                            + " of the cost spread back"));
        }
    }

    void describeCharges(Table territories, boolean hasLosses) {
        LimitCost.of(territories)
                .ifPresent(cost -> lines.accept(
                        "Limits",
                        cost.moved() == 0
                                ? "none is reached"
                                : "they shift " + Figures.percent(cost.premiumMoved(), 2)
                                        + " of the total, and give up " + Figures.percent(cost.gainLost(), 1)
                                        + " of the territories' gain"));
        if (hasLosses) {
            lines.accept(
                    "Total",
                    "the tariff charges " + Figures.fixed(StatUtils.sum(territories.numbers(SharedColumns.EXPECTED)), 0)
                            + " for the fitted rows, where "
                            + Figures.fixed(StatUtils.sum(territories.numbers(SharedColumns.AMOUNT)), 0) + " was paid");
        }
    }

    void describeVerdict(Table verdict, boolean hasBoundaries) {
        Headline.ofValidation(verdict).ifPresent(headline -> {
            lines.accept(
                    Verdict.CONTROL.equals(verdict.column(Verdict.TESTED_ON).text(0)) ? "Control" : "Folds",
                    !hasBoundaries && Math.abs(headline.share()) < 1e-9
                            ? "with one territory, the deviance does not change"
                            : change(headline.share(), headline.error()) + "; Gini goes from "
                                    + Figures.fixed(headline.plainGini(), 3) + " to "
                                    + Figures.fixed(headline.gini(), 3));
            if (!Double.isNaN(headline.behind())) {
                lines.accept(
                        "Current", "against the tariff in force, " + change(headline.behind(), headline.behindError()));
            }
        });
    }

    /** A terminal may lack the sign ±. */
    private static String change(double share, double error) {
        return "deviance " + (share < 0 ? "rises" : "falls") + " by "
                + ValidationCharts.share(Math.abs(share), error).replace("±", "+/-") + ", "
                + Headline.strength(share, error);
    }
}
