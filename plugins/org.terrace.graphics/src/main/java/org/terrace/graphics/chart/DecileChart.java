package org.terrace.graphics.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.evaluation.ComparisonColumns;
import org.terrace.engine.evaluation.ValidationTables;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Pages;
import org.terrace.graphics.page.Palette;

/** Mano and Rasa's chart of observed against predicted, from the Deciles of Validation Tables. */
public final class DecileChart {
    private DecileChart() {}

    /** Returns the view of Validation Tables. */
    public static Element view(Table deciles) {
        return Pages.view("Held-out predictions", List.of(Html.grid(List.of(of(deciles)))));
    }

    public static Element of(Table deciles) {
        double[] observed = deciles.numbers(SharedColumns.OBSERVED);
        double[] predicted = deciles.numbers(ValidationTables.HELD_OUT);
        List<String> names = Arrays.stream(deciles.numbers(ComparisonColumns.DECILE))
                .mapToObj(Figures::amount)
                .toList();
        Plot plot = new Plot(
                Axis.of("Decile, from the lowest prediction up", names),
                Axis.linear(
                        "Ratio", Stream.of(new double[1], observed, predicted).flatMapToDouble(Arrays::stream)),
                true);
        plot.key("Observed", Palette.ORANGE);
        plot.key("Predicted", Palette.BLUE);
        plot.line(IntStream.range(0, predicted.length).asDoubleStream().toArray(), predicted, Palette.BLUE);
        for (int i = 0; i < observed.length; i++) {
            plot.dot(i, observed[i], 4, Palette.ORANGE);
            plot.strip(i - 0.5, i + 0.5)
                    .tip(
                            "Decile " + names.get(i),
                            "Observed " + Figures.amount(observed[i]),
                            "Predicted " + Figures.amount(predicted[i]));
        }
        return plot.figure(
                "Observed and predicted by decile",
                "Each row is predicted by a GLM that has not seen it. Dots that climb less steeply than the line say that the model overstates the differences.");
    }
}
