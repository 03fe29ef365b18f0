package org.terrace.graphics.chart;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Listing;
import org.terrace.graphics.page.Pages;
import org.terrace.graphics.page.Palette;

/** A tariff's relativities, with their intervals, over bars of exposure. */
public final class TariffCharts {
    private static final int MOST_LEVELS = 60;
    private static final int LEVELS_IN_A_NARROW_PLOT = 14;

    /** The height of the tallest bar, as a share of the plot's. */
    private static final double BAR_SHARE = 0.3;

    private TariffCharts() {}

    /** Returns the view of GLM Learner. */
    public static Element view(Tariff tariff) {
        return Pages.view(
                "Relativities", List.of(Html.note(describe(tariff)), charts(tariff.rows()), listing(tariff.rows())));
    }

    /** Says what the model is, and how to read its charts. */
    public static String describe(Tariff tariff) {
        double base = tariff.base().relativity();
        String family = tariff.family().isEmpty()
                ? ""
                : tariff.family().substring(0, 1).toUpperCase(Locale.ROOT)
                        + tariff.family().substring(1).replace(" x g", " × G") + " ";
        return "A " + family + "model of " + (tariff.target().isEmpty() ? "the rate" : tariff.target())
                + ", with a base rate of " + Figures.amount(base)
                + ". Dots are relativities, lines their confidence intervals (95%, unless GLM Learner sets another level), and bars the exposure. A hollow dot is a base level or was not estimated.";
    }

    /** Returns a chart for each factor or interaction that has levels. */
    public static Element charts(List<TariffRow> rows) {
        Map<String, List<TariffRow>> byTerm = rows.stream()
                .filter(row -> switch (row.key().kind()) {
                    case LEVEL, BAND, INTERACTION -> true;
                    case BASE, CONSTANT, NUMERIC, OFFSET, LOG_OFFSET -> false;
                })
                .collect(Collectors.groupingBy(TariffCharts::term, LinkedHashMap::new, Collectors.toList()));
        return Html.grid(byTerm.entrySet().stream()
                .map(term -> chart(term.getKey(), term.getValue(), byTerm.size() == 1))
                .toList());
    }

    public static Element listing(List<TariffRow> rows) {
        return new Listing(rows.size())
                .text("Factor", i -> i > 0 && term(rows.get(i)).equals(term(rows.get(i - 1))) ? "" : term(rows.get(i)))
                .text("Level", i -> level(rows.get(i)))
                .number("Exposure", i -> Figures.fixed(rows.get(i).volume().exposure(), 0))
                .number("Claims", i -> Figures.amount(rows.get(i).volume().claims()))
                .number("Relativity", i -> relativity(rows.get(i).relativity()))
                .number("Interval", i -> interval(rows.get(i)))
                .text("Status", i -> status(rows.get(i)))
                .build();
    }

    public static String interval(TariffRow row) {
        TariffRow.Estimate estimate = row.estimate();
        return Double.isNaN(estimate.low())
                ? Figures.MISSING
                : relativity(estimate.low()) + " to " + relativity(estimate.high());
    }

    public static String status(TariffRow row) {
        return row.status().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Element chart(String term, List<TariffRow> all, boolean isAlone) {
        List<TariffRow> rows = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -exposure(all.get(i))))
                .limit(MOST_LEVELS)
                .sorted()
                .map(all::get)
                .toList();
        Axis axis = relativityAxis(rows);
        Plot plot = new Plot(
                Axis.of("", rows.stream().map(TariffCharts::level).toList()),
                axis,
                isAlone || rows.size() > LEVELS_IN_A_NARROW_PLOT);
        double most = rows.stream().mapToDouble(TariffCharts::exposure).max().orElseThrow();
        for (int i = 0; i < rows.size(); i++) {
            double height = BAR_SHARE * (axis.high() - axis.low()) * exposure(rows.get(i)) / most;
            plot.bar(i - 0.36, i + 0.36, axis.low() + height, Palette.PALE);
        }
        plot.guide(-1, 1, rows.size(), 1);
        for (int i = 0; i < rows.size(); i++) {
            mark(plot, i, rows.get(i));
        }
        String note = rows.size() < all.size()
                ? "The " + MOST_LEVELS + " levels with most exposure, of " + Figures.amount(all.size()) + ". "
                : "";
        boolean isCut = rows.stream().anyMatch(row -> row.estimate().high() > axis.high());
        return plot.figure(term, note + (isCut ? "An interval that reaches the top goes beyond it." : ""));
    }

    /** Leaves room for the bars, and does not let one wild interval flatten the rest. */
    private static Axis relativityAxis(List<TariffRow> rows) {
        DoubleSummaryStatistics dots = DoubleStream.concat(
                        DoubleStream.of(1), rows.stream().mapToDouble(TariffRow::relativity))
                .summaryStatistics();
        DoubleSummaryStatistics ends = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(
                        1,
                        row.relativity(),
                        row.estimate().low(),
                        row.estimate().high()))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        double high = Math.min(ends.getMax(), 2 * dots.getMax());
        return Axis.linear(
                "Relativity", DoubleStream.of(Math.max(0, ends.getMin() - BAR_SHARE * (high - ends.getMin())), high));
    }

    private static void mark(Plot plot, int position, TariffRow row) {
        plot.line(
                new double[] {position, position},
                new double[] {row.estimate().low(), row.estimate().high()},
                Palette.BLUE);
        boolean isEstimated = row.status() == TariffRow.Status.FITTED || row.status() == TariffRow.Status.GIVEN;
        plot.dot(position, row.relativity(), 3.5, isEstimated ? Palette.BLUE : Palette.WHITE)
                .set("stroke", Html.colour(Palette.BLUE))
                .set("stroke-width", 1.5);
        plot.strip(position - 0.5, position + 0.5)
                .tip(
                        term(row) + ": " + level(row),
                        "Relativity " + relativity(row.relativity()) + " (" + status(row) + ")",
                        "Interval " + interval(row),
                        "Exposure " + Figures.amount(row.volume().exposure()),
                        "Claims " + Figures.amount(row.volume().claims()));
    }

    private static String relativity(double value) {
        return value < 0.1 ? Figures.amount(value) : Figures.fixed(value, 3);
    }

    private static double exposure(TariffRow row) {
        return Double.isNaN(row.volume().exposure()) ? 0 : row.volume().exposure();
    }

    private static String term(TariffRow row) {
        return row.key().factor()
                + (row.key().byFactor().isEmpty() ? "" : " × " + row.key().byFactor());
    }

    private static String level(TariffRow row) {
        return row.key().level()
                + (row.key().byFactor().isEmpty() ? "" : " × " + row.key().byLevel());
    }
}
