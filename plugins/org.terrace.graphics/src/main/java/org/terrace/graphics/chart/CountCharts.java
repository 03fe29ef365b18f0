package org.terrace.graphics.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Pages;
import org.terrace.graphics.page.Palette;

/** Measures of fit against the number of territories. */
public final class CountCharts {
    private static final int LONGEST_LINEAR_AXIS = 250;

    private record Measure(String column, String name, boolean isShare, String note) {}

    private static final List<Measure> MEASURES = List.of(
            new Measure(
                    SharedColumns.GAIN_KEPT,
                    "Gain kept",
                    true,
                    "The share of what the smoothed surface gains over no territories that the territories keep."),
            new Measure(
                    SharedColumns.R_SQUARED,
                    "R²",
                    true,
                    "The share of the units' variance that lies between territories. Look for where it levels off."),
            new Measure(
                    SharedColumns.AIC,
                    "AIC",
                    false,
                    "Lower is better. The same policies drew the boundaries, so the AIC favours too many territories."));

    private CountCharts() {}

    /** Returns the view of Territory Count. */
    public static Element view(Table curve) {
        return Pages.view("Number of territories", List.of(charts(curve, 0)));
    }

    /** Tells whether a table has k and something to draw against it. */
    public static boolean canDraw(Schema curve) {
        return curve.find(SharedColumns.K).isPresent()
                && MEASURES.stream()
                        .anyMatch(measure -> curve.find(measure.column()).isPresent());
    }

    /** Draws each measure that the curve has, and marks the chosen number unless that is 0. */
    public static Element charts(Table curve, int chosen) {
        List<Measure> measures = MEASURES.stream()
                .filter(measure -> curve.schema().find(measure.column()).isPresent())
                .toList();
        return Html.grid(measures.stream()
                .map(measure -> chart(
                        curve.finiteNumbers(SharedColumns.K),
                        curve.numbers(measure.column()),
                        measure,
                        chosen,
                        measures.size() == 1))
                .toList());
    }

    private static Element chart(double[] k, double[] values, Measure measure, int chosen, boolean isAlone) {
        Axis axis = measure.isShare()
                ? Axis.percent(measure.name(), DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)))
                : Axis.linear(measure.name(), Arrays.stream(values));
        DoubleStream counts = DoubleStream.concat(DoubleStream.of(chosen), Arrays.stream(k));
        boolean isLong = Arrays.stream(k).anyMatch(count -> count > LONGEST_LINEAR_AXIS);
        Plot plot =
                new Plot(isLong ? Axis.log("Territories", counts) : Axis.whole("Territories", counts), axis, isAlone);
        plot.line(k, values, Palette.BLUE);
        if (chosen > 0) {
            plot.guide(chosen, axis.low(), chosen, axis.high());
            plot.label(chosen, (axis.low() + axis.high()) / 2, "chosen: " + chosen);
        }
        if (!measure.isShare()) {
            IntStream.range(0, k.length)
                    .filter(i -> !Double.isNaN(values[i]))
                    .boxed()
                    .min(Comparator.comparingDouble(i -> values[i]))
                    .ifPresent(i -> {
                        plot.dot(k[i], values[i], 4, Palette.ORANGE);
                        plot.label(k[i], values[i], "lowest: " + Figures.amount(k[i]));
                    });
        }
        for (int i = 0; i < k.length; i++) {
            if (k.length <= (isAlone ? 80 : 30)) {
                plot.dot(k[i], values[i], 2.5, Palette.BLUE);
            }
            plot.strip(
                            i == 0 ? k[i] - 0.5 : (k[i - 1] + k[i]) / 2,
                            i == k.length - 1 ? k[i] + 0.5 : (k[i] + k[i + 1]) / 2)
                    .tip(
                            Phrases.count((long) k[i], "territory", "territories"),
                            measure.name() + " "
                                    + (measure.isShare()
                                            ? Figures.percent(values[i], 1)
                                            : Figures.fixed(values[i], 1)));
        }
        boolean isFlat = measure.isShare() && IntStream.range(0, k.length).anyMatch(i -> k[i] == 1 && values[i] == 1);
        return plot.figure(
                measure.name() + " against the number of territories",
                isFlat
                        ? "Every unit has the same value, so there is nothing for territories to explain."
                        : measure.note());
    }
}
