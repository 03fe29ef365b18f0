package org.terrace.graphics.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terrace.engine.evaluation.FoldFigures;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Listing;
import org.terrace.graphics.page.Pages;
import org.terrace.graphics.page.Palette;

/** The page of a cross-validation of several methods, from the summary of {@link FoldFigures}. */
public final class MethodCharts {
    public static final String HOW_TO_READ =
            "Deviance saved is against the same model with no territories, summed over the"
                    + " held-out folds. Each ± is one standard error of the differences within the folds.";

    private static final String TITLE = "Methods compared on unseen policies";

    private MethodCharts() {}

    public static String page(Table summary) {
        Element listing = new Listing(summary.rowCount())
                .text("Method", summary.column(FoldFigures.METHOD)::text)
                .number("Territories", summary.numbers(FoldFigures.TERRITORIES), 1)
                .number("Deviance saved", row -> withError(summary, FoldFigures.SAVED, row))
                .number("Behind the best", row -> row == 0 ? "" : withError(summary, FoldFigures.BEHIND, row))
                .number("Gini", summary.numbers(FoldFigures.GINI), 4)
                .build();
        List<Element> charts = List.of(
                chart(summary, FoldFigures.SAVED, "Deviance saved", "Higher is better."),
                chart(
                        summary,
                        FoldFigures.BEHIND,
                        "Deviance behind the best",
                        "A method whose line reaches 0 is not clearly worse than the best."));
        return Pages.standalone(TITLE, Pages.view(TITLE, List.of(Html.note(HOW_TO_READ), listing, Html.grid(charts))));
    }

    /** Returns "575.6 ± 33.9". */
    public static String withError(Table summary, String column, int row) {
        return Figures.fixed(summary.numbers(column)[row], 1) + " ± "
                + Figures.fixed(summary.numbers(column + FoldFigures.ERROR)[row], 1);
    }

    private static Element chart(Table summary, String column, String title, String note) {
        double[] values = summary.numbers(column);
        double[] errors = summary.numbers(column + FoldFigures.ERROR);
        List<String> methods = IntStream.range(0, values.length)
                .mapToObj(
                        row -> String.valueOf(summary.column(FoldFigures.METHOD).text(row)))
                .toList();
        DoubleStream reach = IntStream.range(0, values.length)
                .boxed()
                .flatMapToDouble(row -> DoubleStream.of(0, values[row] - errors[row], values[row] + errors[row]));
        Plot plot = new Plot(Axis.of("", methods), Axis.linear(title, reach));
        plot.guide(-0.5, 0, values.length - 0.5, 0);
        for (int row = 0; row < values.length; row++) {
            plot.line(
                    new double[] {row, row},
                    new double[] {values[row] - errors[row], values[row] + errors[row]},
                    Palette.BLUE);
            plot.dot(row, values[row], 4, Palette.BLUE);
            plot.strip(row - 0.5, row + 0.5).tip(methods.get(row), withError(summary, column, row));
        }
        return plot.figure(title, note + " Lines reach one standard error each way.");
    }
}
