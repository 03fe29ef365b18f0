package org.terrace.graphics.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.kmeans.KMeansZoning;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Palette;

/** The share of the variance that is left within territories, against their number (Emanuelsson's figure 22, and Jennings). */
public final class WithinVarianceChart {
    private static final int USUAL_RANGE = 100;
    private static final int MOST_POINTS = 200;

    private record Series(String name, double[] shares, int colour) {}

    private WithinVarianceChart() {}

    /** Draws the Merges of a clustering, up to 100 territories or twice the chosen number. */
    public static Optional<Element> ofMerges(Table merges, int chosen) {
        return draw(
                merges.numbers(SharedColumns.K),
                Math.max(USUAL_RANGE, 2.0 * chosen),
                chosen,
                List.of(new Series("The value", ofEachMerge(merges), Palette.BLUE)));
    }

    /** Draws the Curve of k-Means Territories. It is empty if that tried one number only. */
    public static Optional<Element> ofScan(Table curve, int chosen) {
        return draw(
                curve.numbers(SharedColumns.K),
                Double.POSITIVE_INFINITY,
                chosen,
                List.of(
                        new Series(
                                "The value",
                                MathArrays.scale(0.01, curve.numbers(KMeansZoning.WITHIN_VALUE)),
                                Palette.BLUE),
                        new Series(
                                "All variables",
                                MathArrays.scale(0.01, curve.numbers(KMeansZoning.WITHIN_ALL)),
                                Palette.ORANGE)));
    }

    static double[] ofEachMerge(Table merges) {
        return Arrays.stream(merges.numbers(SharedColumns.R_SQUARED))
                .map(share -> 1 - share)
                .toArray();
    }

    private static Optional<Element> draw(double[] counts, double most, int chosen, List<Series> series) {
        int[] all = IntStream.range(0, counts.length)
                .filter(row -> counts[row] <= most)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> counts[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (all.length < 2) {
            return Optional.empty();
        }
        int points = Math.min(MOST_POINTS, all.length);
        int[] rows = IntStream.range(0, points)
                .map(i -> all[(int) ((long) i * (all.length - 1) / (points - 1))])
                .toArray();
        double[] k = pick(counts, rows);
        Axis shares = Axis.percent(
                "Variance within territories",
                DoubleStream.concat(
                        DoubleStream.of(0),
                        series.stream().flatMapToDouble(one -> Arrays.stream(pick(one.shares(), rows)))));
        Plot plot = new Plot(
                Axis.whole("Territories", DoubleStream.concat(DoubleStream.of(chosen), Arrays.stream(k))),
                shares,
                true);
        for (Series one : series) {
            plot.line(k, pick(one.shares(), rows), one.colour());
            if (series.size() > 1) {
                plot.key(one.name(), one.colour());
            }
        }
        plot.guide(chosen, shares.low(), chosen, shares.high());
        plot.label(chosen, 0.8 * shares.high(), "chosen: " + chosen);
        for (int i = 0; i < points; i++) {
            int row = rows[i];
            plot.strip((k[Math.max(0, i - 1)] + k[i]) / 2, (k[i] + k[Math.min(points - 1, i + 1)]) / 2)
                    .tip(Stream.concat(
                                    Stream.of(Phrases.count((long) k[i], "territory", "territories")),
                                    series.stream()
                                            .map(one -> one.name() + " " + Figures.percent(one.shares()[row], 1)))
                            .toArray(String[]::new));
        }
        return Optional.of(
                plot.figure(
                        "Within-variance against the number of territories",
                        "The share of the units' variance that the territories leave within them. Look for where it levels off."));
    }

    private static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}
