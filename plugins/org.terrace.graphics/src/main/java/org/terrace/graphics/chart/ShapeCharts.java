package org.terrace.graphics.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.clustering.GainCurve;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Palette;

/** What compact territories cost of the surface's gain. */
public final class ShapeCharts {
    private record Trade(double compactness, double score, double gain) {}

    private ShapeCharts() {}

    /** Describes the chosen row of Territory Optimiser's curve. Any other curve gives nothing. */
    public static List<Element> of(Table curve) {
        if (!curve.schema().names().containsAll(GainCurve.SCHEMA.names())) {
            return List.of();
        }
        return IntStream.range(0, curve.rowCount())
                .filter(row -> "true".equals(curve.column(GainCurve.CHOSEN).text(row))
                        && curve.numbers(SharedColumns.K)[row] > 1)
                .mapToObj(row -> content(curve.select(new int[] {row})))
                .findFirst()
                .orElse(List.of());
    }

    private static List<Element> content(Table row) {
        Trade chosen = new Trade(
                row.numbers(GainCurve.COMPACTNESS)[0],
                row.numbers(SharedColumns.POLSBY_POPPER)[0],
                row.numbers(SharedColumns.GAIN_KEPT)[0]);
        long necks = (long) row.numbers(GainCurve.NECKS)[0];
        Element account = Element.of(
                "p",
                "The Polsby-Popper score is 4π times the area over the squared perimeter. It is 1 for a circle, and lower for a long or ragged"
                        + " shape. Averaged by area, the territories score " + Figures.fixed(chosen.score(), 2) + ". "
                        + (necks == 0
                                ? "None hangs together by a single unit, except where the map itself does."
                                : "They have " + Phrases.count(necks, "neck")
                                        + ", where a single unit holds two parts together."));
        List<Trade> trades = Stream.concat(
                        Stream.of(chosen),
                        Stream.of(GainCurve.Alternative.values())
                                .map(other -> new Trade(
                                        other.multiple * chosen.compactness(),
                                        row.numbers(other.column(SharedColumns.POLSBY_POPPER))[0],
                                        row.numbers(other.column(SharedColumns.GAIN_KEPT))[0])))
                .filter(trade -> !Double.isNaN(trade.score()))
                .sorted(Comparator.comparingDouble(Trade::compactness))
                .toList();
        return trades.size() < 2 ? List.of(account) : List.of(account, Html.grid(List.of(chart(trades, chosen))));
    }

    private static Element chart(List<Trade> trades, Trade chosen) {
        double[] scores = trades.stream().mapToDouble(Trade::score).toArray();
        double[] gains = trades.stream().mapToDouble(Trade::gain).toArray();
        Plot plot = new Plot(
                Axis.linear(
                        "Polsby-Popper score",
                        DoubleStream.concat(
                                DoubleStream.of(0), Arrays.stream(scores).map(score -> 1.15 * score))),
                Axis.percent(
                        "Gain kept",
                        DoubleStream.concat(
                                DoubleStream.of(1), Arrays.stream(gains).map(gain -> gain - 0.02))),
                true);
        plot.line(scores, gains, Palette.BLUE);
        for (Trade trade : trades) {
            String setting = Figures.amount(trade.compactness());
            plot.dot(trade.score(), trade.gain(), 4, trade.equals(chosen) ? Palette.ORANGE : Palette.BLUE)
                    .tip(
                            "Compactness " + setting,
                            "Score " + Figures.fixed(trade.score(), 3),
                            "Gain kept " + Figures.percent(trade.gain(), 1));
            plot.label(trade.score(), trade.gain(), trade.equals(chosen) ? "chosen: " + setting : setting);
        }
        return plot.figure(
                "Gain against compactness",
                "Each dot is the same number of territories, drawn with the compactness that stands beside it. At 0, shape does not count.");
    }
}
