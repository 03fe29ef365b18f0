package org.terrace.graphics.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.evaluation.ComparisonColumns;
import org.terrace.engine.evaluation.TerritoryComparison;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Listing;
import org.terrace.graphics.page.Pages;
import org.terrace.graphics.page.Palette;

/** The three tables of Territory Comparison: its figures, the lift by decile and the Lorenz curves. */
public final class ComparisonCharts {
    public static final String MODEL = ComparisonColumns.MODEL;
    public static final String CONTROL = ComparisonColumns.CONTROL;

    private ComparisonCharts() {}

    /** Returns the view of Territory Comparison. */
    public static Element view(Table comparison, Table lift, Table lorenz) {
        List<Element> parts = new ArrayList<>();
        for (String sample : hasControl(comparison) ? List.of(CONTROL, MODEL) : List.of(MODEL)) {
            parts.add(Element.of("h3", "On the " + sample + " sample"));
            parts.add(listing(comparison, sample));
            parts.add(Html.grid(List.of(lift(lift, sample), lorenz(lorenz, sample))));
        }
        return Pages.view("Zonings compared", parts);
    }

    public static boolean hasControl(Table comparison) {
        return Arrays.stream(comparison.numbers(ComparisonColumns.deviance(CONTROL)))
                .anyMatch(Double::isFinite);
    }

    public static Element listing(Table comparison, String sample) {
        Listing listing = new Listing(comparison.rowCount())
                .text("Zoning", row -> name(comparison, row))
                .number("Territories", comparison.numbers(ComparisonColumns.TERRITORIES), 0)
                .number("Deviance", comparison.numbers(ComparisonColumns.deviance(sample)), 1);
        if (sample.equals(CONTROL)) {
            listing.number("Deviance saved", comparison.numbers(ComparisonColumns.DEVIANCE_SAVED), 1)
                    .number("Standard error", ifPresent(comparison, ComparisonColumns.DEVIANCE_SAVED_ERROR), 1);
        } else {
            listing.number("χ², refitted", comparison.numbers(ComparisonColumns.CHI2), 1)
                    .number("p", comparison.numbers(SharedColumns.P_VALUE), Figures::pValue)
                    .number(
                            "Pearson's dispersion",
                            ifPresent(comparison, SharedColumns.PEARSON_DISPERSION),
                            Figures::amount);
        }
        return listing.number("AIC, refitted", comparison.numbers(ComparisonColumns.aic(sample)), 1)
                .number("Gini", comparison.numbers(ComparisonColumns.gini(sample)), 3)
                .number("Lift", comparison.numbers(ComparisonColumns.lift(sample)), 2)
                .build();
    }

    public static Element lift(Table lift, String sample) {
        Map<String, Table> zonings = byZoning(lift, sample);
        Plot plot = new Plot(
                Axis.of(
                        "Decile, from the cheapest up",
                        IntStream.rangeClosed(1, 10).mapToObj(Integer::toString).toList()),
                Axis.linear(
                        "Actual and expected ratio",
                        zonings.values().stream()
                                .flatMap(rows -> Stream.of(
                                        new double[1],
                                        rows.numbers(SharedColumns.ACTUAL),
                                        rows.numbers(SharedColumns.EXPECTED)))
                                .flatMapToDouble(Arrays::stream)));
        double width = 0.8 / zonings.size();
        int index = 0;
        for (Map.Entry<String, Table> zoning : zonings.entrySet()) {
            int colour = colour(index);
            plot.key(zoning.getKey(), colour);
            double[] deciles = zoning.getValue().finiteNumbers(ComparisonColumns.DECILE);
            double[] actual = zoning.getValue().numbers(SharedColumns.ACTUAL);
            double[] expected = zoning.getValue().numbers(SharedColumns.EXPECTED);
            for (int i = 0; i < deciles.length; i++) {
                double from = deciles[i] - 1.4 + index * width;
                plot.bar(from, from + width, actual[i], colour);
                plot.dot(from + width / 2, expected[i], 2.5, Palette.WHITE).set("stroke", Html.colour(Palette.INK));
                plot.strip(from, from + width)
                        .tip(
                                zoning.getKey() + ", decile " + Figures.amount(deciles[i]),
                                "Actual " + Figures.amount(actual[i]),
                                "Expected " + Figures.amount(expected[i]));
            }
            index++;
        }
        return plot.figure(
                "Lift by decile, " + sample + " sample",
                "Bars are actual and dots expected. A good tariff climbs steeply, and its dots stay near its bars.");
    }

    public static Element lorenz(Table lorenz, String sample) {
        Plot plot = new Plot(
                Axis.percent("Share of weight, from the cheapest up", DoubleStream.of(0, 1)),
                Axis.percent("Share of losses", DoubleStream.of(0, 1)));
        plot.guide(0, 0, 1, 1);
        Map<Double, List<String>> tips = new TreeMap<>();
        int index = 0;
        for (Map.Entry<String, Table> zoning : byZoning(lorenz, sample).entrySet()) {
            double[] weights = zoning.getValue().finiteNumbers(ComparisonColumns.WEIGHT_SHARE);
            double[] losses = zoning.getValue().numbers(ComparisonColumns.LOSS_SHARE);
            plot.key(zoning.getKey(), colour(index));
            plot.line(weights, losses, colour(index++));
            for (int i = 0; i < weights.length; i++) {
                tips.computeIfAbsent(
                                weights[i],
                                share -> new ArrayList<>(List.of("The cheapest " + Figures.percent(share, 0))))
                        .add(zoning.getKey() + ": " + Figures.percent(losses[i], 1) + " of losses");
            }
        }
        tips.forEach((share, lines) -> plot.strip(share - 0.005, share + 0.005).tip(lines.toArray(String[]::new)));
        return plot.figure(
                "Lorenz curve, " + sample + " sample",
                "The further a curve sags below the diagonal, the better the tariff ranks risks.");
    }

    /** A table that version 0.1.0 saved lacks some columns. */
    private static double[] ifPresent(Table table, String column) {
        return table.schema().find(column).isPresent() ? table.numbers(column) : new double[0];
    }

    private static Map<String, Table> byZoning(Table table, String sample) {
        Column samples = table.column(ComparisonColumns.SAMPLE);
        return IntStream.range(0, table.rowCount())
                .filter(row -> sample.equals(samples.text(row)))
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> name(table, row),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                rows -> table.select(rows.stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray()))));
    }

    private static String name(Table table, int row) {
        String name = Objects.requireNonNullElse(
                table.column(ComparisonColumns.ZONING).text(row), Figures.MISSING);
        return name.equals(TerritoryComparison.NO_ZONING) ? "(no territories)" : name;
    }

    /** The first zoning is the one with no territories. */
    private static int colour(int index) {
        return index == 0 ? Palette.GREY : Palette.CATEGORIES.get((index - 1) % Palette.CATEGORIES.size());
    }
}
