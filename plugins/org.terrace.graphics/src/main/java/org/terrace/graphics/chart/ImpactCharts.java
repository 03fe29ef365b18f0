package org.terrace.graphics.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.terrace.engine.revision.ImpactColumns;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Listing;
import org.terrace.graphics.page.Palette;

/** The tables of Rate Impact. */
public final class ImpactCharts {
    private static final int MOVERS = 12;

    private ImpactCharts() {}

    public static Element summary(Table summary) {
        ToDoubleFunction<String> figure = name -> summary.rowCount() == 0 ? Double.NaN : summary.numbers(name)[0];
        return Html.tiles(List.of(
                Html.tile(
                        "Pays more",
                        Figures.percent(figure.applyAsDouble(ImpactColumns.SHARE_UP), 0),
                        "of exposure, by up to "
                                + Figures.percent(Math.max(0, figure.applyAsDouble(ImpactColumns.LARGEST_RISE)), 0)),
                Html.tile(
                        "Pays less",
                        Figures.percent(figure.applyAsDouble(ImpactColumns.SHARE_DOWN), 0),
                        "of exposure, by up to "
                                + Figures.percent(Math.max(0, -figure.applyAsDouble(ImpactColumns.LARGEST_FALL)), 0)),
                Html.tile(
                        "Mean change",
                        Figures.percent(figure.applyAsDouble(ImpactColumns.MEAN_ABSOLUTE_CHANGE), 1),
                        "up or down"),
                Html.tile(
                        "Off-balance factor",
                        Figures.fixed(figure.applyAsDouble(ImpactColumns.OFF_BALANCE), 4),
                        "keeps the total premium")));
    }

    public static Element distribution(Table classes) {
        double[] lower = classes.finiteNumbers(ImpactColumns.LOWER);
        double[] upper = classes.numbers(ImpactColumns.UPPER);
        double[] shares = classes.numbers(ImpactColumns.EXPOSURE_SHARE);
        double[] rows = classes.numbers(ImpactColumns.ROWS);
        double width = lower.length > 0 && upper[0] > lower[0] ? upper[0] - lower[0] : 0.05;
        Plot plot = new Plot(
                Axis.percent(
                        "Change in premium", Arrays.stream(lower).flatMap(from -> DoubleStream.of(from, from + width))),
                Axis.percent("Share of exposure", DoubleStream.concat(DoubleStream.of(0), Arrays.stream(shares))),
                true);
        for (int i = 0; i < lower.length; i++) {
            plot.bar(
                    lower[i] + 0.04 * width,
                    lower[i] + 0.96 * width,
                    shares[i],
                    lower[i] < 0 ? Palette.BLUE : Palette.ORANGE);
            plot.strip(lower[i], lower[i] + width)
                    .tip(
                            "Above " + Figures.change(lower[i], 1)
                                    + (Double.isNaN(upper[i]) ? "" : ", up to " + Figures.change(upper[i], 1)),
                            Figures.percent(shares[i], 1) + " of exposure",
                            Phrases.count((long) rows[i], "row"));
        }
        boolean isOpen = Arrays.stream(upper).anyMatch(Double::isNaN);
        return Html.grid(List.of(plot.figure(
                "Change in premium, by exposure", isOpen ? "The last bar holds every larger rise too." : "")));
    }

    public static Element movers(Table movers) {
        return new Listing(Math.min(MOVERS, movers.rowCount()))
                .text("Unit", movers.column(SharedColumns.UNIT)::text)
                .text("Current territory", movers.column(ImpactColumns.CURRENT_TERRITORY)::text)
                .text("New territory", movers.column(SharedColumns.TERRITORY)::text)
                .number("Exposure", movers.numbers(SharedColumns.EXPOSURE), 1)
                .number("Change", movers.numbers(ImpactColumns.CHANGE), change -> Figures.change(change, 1))
                .build();
    }
}
