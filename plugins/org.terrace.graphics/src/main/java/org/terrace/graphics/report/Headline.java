package org.terrace.graphics.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.terrace.engine.evaluation.ComparisonColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.engine.validation.Verdict;
import org.terrace.graphics.chart.ValidationCharts;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;

/**
 * What the territories save on unseen rows, as a share of the deviance without them.
 *
 * @param rows names those rows, such as "the control sample"
 * @param behind how much less the current tariff saves, and NaN if there is none
 */
public record Headline(
        String rows, double share, double error, double gini, double plainGini, double behind, double behindError) {
    private static final String CONTROL = "the control sample";

    /** Reads Tariff Validation's first table, unless it had no unseen rows. */
    public static Optional<Headline> ofValidation(Table verdict) {
        if (verdict.rowCount() <= Verdict.PROPOSED) {
            return Optional.empty();
        }
        String testedOn =
                Objects.requireNonNullElse(verdict.column(Verdict.TESTED_ON).text(0), Verdict.CONTROL);
        int last = verdict.rowCount() - 1;
        return Optional.of(new Headline(
                testedOn.equals(Verdict.CONTROL) ? CONTROL : testedOn,
                verdict.numbers(ComparisonColumns.SHARE_SAVED)[Verdict.PROPOSED],
                verdict.numbers(ComparisonColumns.SHARE_SAVED_ERROR)[Verdict.PROPOSED],
                verdict.numbers(Verdict.GINI)[Verdict.PROPOSED],
                verdict.numbers(Verdict.GINI)[Verdict.PLAIN],
                verdict.numbers(Verdict.BEHIND)[last],
                verdict.numbers(Verdict.BEHIND_ERROR)[last]));
    }

    /** Reads Territory Comparison's table, whose row 0 has no territories. One that version 0.1.0 saved has no error. */
    static Optional<Headline> ofComparison(Table comparison) {
        double[] saved = comparison.numbers(ComparisonColumns.DEVIANCE_SAVED);
        if (saved.length < 2 || Double.isNaN(saved[1])) {
            return Optional.empty();
        }
        double[] gini = comparison.numbers(ComparisonColumns.gini(ComparisonColumns.CONTROL));
        return Optional.of(new Headline(
                CONTROL,
                saved[1] / comparison.numbers(ComparisonColumns.deviance(ComparisonColumns.CONTROL))[0],
                comparison.schema().find(ComparisonColumns.SHARE_SAVED_ERROR).isPresent()
                        ? comparison.numbers(ComparisonColumns.SHARE_SAVED_ERROR)[1]
                        : Double.NaN,
                gini[1],
                gini[0],
                Double.NaN,
                Double.NaN));
    }

    /** Says in a few words how far a gain stands out from chance. */
    public static String strength(double gain, double error) {
        if (!(Math.abs(gain) > TariffRow.Estimate.NORMAL_QUANTILE * error)) {
            return "too small to tell from chance";
        }
        return gain > 0 ? "a clear gain" : "a clear loss";
    }

    List<Element> tiles() {
        String[] figures = ValidationCharts.share(share, error).split(" ± ", 2);
        return List.of(
                Html.tile("Deviance saved", figures[0], "± " + figures[1] + " on " + rows),
                Html.tile("Gini", Figures.fixed(gini, 3), Figures.fixed(plainGini, 3) + " without territories"));
    }

    String verdict() {
        String where = rows.equals(CONTROL)
                ? "On the control sample, which had no part in the boundaries or the prices, "
                : "On " + rows + ", each priced by boundaries and a tariff that were made without it, ";
        boolean isClear = Math.abs(share) > TariffRow.Estimate.NORMAL_QUANTILE * error;
        String change = "the deviance " + (share < 0 ? "rises" : "falls") + " by "
                + ValidationCharts.share(Math.abs(share), error);
        String own = !isClear
                ? change + " with the territories. That is " + strength(share, error) + "."
                : share > 0
                        ? "the tariff predicts better with the territories than without: " + change + "."
                        : "the territories make the tariff worse: " + change
                                + ". Try fewer territories or more smoothing.";
        return where + own
                + (Double.isNaN(behind)
                        ? ""
                        : " Against the current tariff it " + (behind < 0 ? "rises" : "falls") + " by "
                                + ValidationCharts.share(Math.abs(behind), behindError) + ", which is "
                                + strength(behind, behindError) + ".")
                + " Each ± is one standard error.";
    }
}
