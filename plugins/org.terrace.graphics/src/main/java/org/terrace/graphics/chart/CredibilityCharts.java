package org.terrace.graphics.chart;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Target;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Pages;
import org.terrace.graphics.page.Palette;

/** How far each unit's own experience is believed, against how much of it there is. */
public final class CredibilityCharts {
    private static final double RADIUS = 2.5;

    private final List<String> codes;
    private final String weightName;
    private final double[] weight;
    private final double[] credibility;
    private final double[] relativity;

    /** Takes a table of units with their totals, credibility and relativity. */
    public CredibilityCharts(List<String> codes, Table units, Target target) {
        this.codes = codes;
        weightName = target == Target.SEVERITY ? "Claims" : "Exposure";
        weight = units.numbers(target == Target.SEVERITY ? SharedColumns.CLAIMS : SharedColumns.EXPOSURE);
        credibility = units.numbers(SharedColumns.CREDIBILITY);
        relativity = units.numbers(SharedColumns.RELATIVITY);
    }

    /** Returns the view of Bühlmann-Straub and of Backfitting. */
    public Element view() {
        double[] believed =
                withData().mapToDouble(unit -> credibility[unit]).sorted().toArray();
        double median = believed.length == 0
                ? Double.NaN
                : (believed[(believed.length - 1) / 2] + believed[believed.length / 2]) / 2;
        Element tiles = Html.tiles(List.of(
                Html.tile("Units with data", Figures.amount(believed.length), "of " + Figures.amount(codes.size())),
                Html.tile("Median credibility", Figures.percent(median, 1), "among units with data"),
                Html.tile(
                        "Credibility above 50%",
                        Figures.amount((double)
                                Arrays.stream(believed).filter(z -> z > 0.5).count()),
                        "units rated mostly on their own data")));
        return Pages.view("Credibility", List.of(tiles, charts()));
    }

    public Element charts() {
        Axis weights = Axis.log(weightName + " of the unit", Arrays.stream(weight));
        Plot belief = new Plot(
                weights,
                Axis.percent("Credibility", DoubleStream.concat(DoubleStream.of(0), Arrays.stream(credibility))));
        scatter(belief, credibility);
        Plot spread = new Plot(
                weights,
                Axis.linear(
                        "Relativity",
                        DoubleStream.concat(DoubleStream.of(1), withData().mapToDouble(unit -> relativity[unit]))));
        scatter(spread, relativity);
        spread.guide(weights.low(), 1, weights.high(), 1);
        String against = " against " + weightName.toLowerCase(Locale.ROOT);
        return Html.grid(List.of(
                belief.figure(
                        "Credibility" + against,
                        Arrays.stream(credibility).allMatch(z -> z == 0)
                                ? "The units differ no more than chance would make them, so none has any credibility."
                                : "Each dot is a unit with data. Credibility is the weight that its own experience gets."),
                spread.figure("Relativity" + against, "A unit with little data stays near what is expected of it.")));
    }

    private IntStream withData() {
        return IntStream.range(0, weight.length).filter(unit -> weight[unit] > 0);
    }

    /** Of dots that would cover each other only the first is drawn, which keeps a whole country light. */
    private void scatter(Plot plot, double[] values) {
        Map<List<Long>, List<Integer>> spots = withData()
                .boxed()
                .collect(Collectors.groupingBy(
                        unit -> List.of(
                                Math.round(plot.x(weight[unit]) / RADIUS), Math.round(plot.y(values[unit]) / RADIUS)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Integer> units : spots.values()) {
            int unit = units.get(0);
            plot.dot(weight[unit], values[unit], RADIUS, Palette.BLUE)
                    .set("class", "unit")
                    .tip(
                            codes.get(unit)
                                    + (units.size() > 1 ? " and " + Figures.amount(units.size() - 1) + " more" : ""),
                            weightName + " " + Figures.amount(weight[unit]),
                            "Credibility " + Figures.percent(credibility[unit], 1),
                            "Relativity " + Figures.fixed(relativity[unit], 3));
        }
    }
}
