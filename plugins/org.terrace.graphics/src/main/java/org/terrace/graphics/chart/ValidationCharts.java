package org.terrace.graphics.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.evaluation.ComparisonColumns;
import org.terrace.engine.glm.RatioTest;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.engine.validation.DoubleLift;
import org.terrace.engine.validation.PeriodStability;
import org.terrace.engine.validation.Verdict;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Listing;
import org.terrace.graphics.page.Pages;
import org.terrace.graphics.page.Palette;

/** The tables of Tariff Validation. */
public final class ValidationCharts {
    private static final int MOST_TERRITORIES = 60;
    private static final double SIGNIFICANCE = 0.05;

    private ValidationCharts() {}

    /** Returns the view of Tariff Validation. */
    public static Element view(Table verdict, Table territories, Table lift, Table periods) {
        List<Element> parts = new ArrayList<>();
        if (verdict.rowCount() == 0) {
            parts.add(Html.note("There are no unseen rows. Connect a control sample, or test on folds."));
        } else {
            parts.addAll(List.of(
                    listing(verdict), Html.grid(List.of(actualToExpected(territories, verdict), doubleLift(lift)))));
        }
        if (periods.rowCount() > 0) {
            parts.addAll(stability(periods));
        }
        return Pages.view("The tariff on unseen rows", parts);
    }

    /** Returns "0.42% ± 0.11%", with as many decimals as the error needs. */
    public static String share(double share, double error) {
        int places = error > 0 ? (int) Math.max(1, Math.min(4, 1 - Math.floor(Math.log10(100 * error)))) : 2;
        return Figures.percent(share, places) + " ± " + Figures.percent(error, places);
    }

    public static Element listing(Table verdict) {
        List<String> names = List.of("No territories", "Proposed", "Current");
        double[] shares = verdict.numbers(ComparisonColumns.SHARE_SAVED);
        double[] errors = verdict.numbers(ComparisonColumns.SHARE_SAVED_ERROR);
        return new Listing(verdict.rowCount())
                .text("Tariff", row -> names.get(Math.min(row, Verdict.CURRENT)))
                .number("Territories", verdict.numbers(ComparisonColumns.TERRITORIES), 0)
                .number("Share of deviance saved", row -> row == Verdict.PLAIN ? null : share(shares[row], errors[row]))
                .number("Deviance saved", verdict.numbers(ComparisonColumns.DEVIANCE_SAVED), 1)
                .number("Standard error", verdict.numbers(ComparisonColumns.DEVIANCE_SAVED_ERROR), 1)
                .number("Gini", verdict.numbers(Verdict.GINI), 3)
                .number("Actual ÷ expected", verdict.numbers(SharedColumns.ACTUAL_TO_EXPECTED), 3)
                .build();
    }

    /** The verdict tells where the unseen rows came from. */
    public static Element actualToExpected(Table all, Table verdict) {
        boolean isControl =
                Verdict.CONTROL.equals(verdict.column(Verdict.TESTED_ON).text(0));
        Table territories = cheapestFirst(all);
        double[] ratios = territories.numbers(SharedColumns.ACTUAL_TO_EXPECTED);
        double[] reach = MathArrays.scale(
                TariffRow.Estimate.NORMAL_QUANTILE, territories.numbers(SharedColumns.ACTUAL_TO_EXPECTED_ERROR));
        Column names = territories.column(SharedColumns.TERRITORY);
        // One territory with next to no rows must not flatten the rest.
        Plot plot = new Plot(
                territoryAxis(names),
                Axis.linear(
                        "Actual ÷ expected",
                        IntStream.range(0, ratios.length)
                                .boxed()
                                .flatMapToDouble(i -> DoubleStream.of(1 - reach[i], 1 + reach[i], ratios[i]))
                                .map(value -> Math.max(0, Math.min(3, value)))));
        plot.guide(-1, 1, ratios.length, 1);
        for (int i = 0; i < ratios.length; i++) {
            plot.line(new double[] {i, i}, new double[] {1 - reach[i], 1 + reach[i]}, Palette.GREY);
            plot.dot(i, ratios[i], 3.5, Math.abs(ratios[i] - 1) > reach[i] ? Palette.ORANGE : Palette.BLUE);
            plot.strip(i - 0.5, i + 0.5)
                    .tip(
                            "Territory " + names.text(i),
                            "Actual ÷ expected " + Figures.fixed(ratios[i], 2),
                            "Chance explains ± " + Figures.fixed(reach[i], 2));
        }
        return plot.figure(
                "Actual against expected on unseen rows",
                "Grey lines span what chance explains 19 times in 20, and dots beyond them are orange."
                        + (isControl
                                ? ""
                                : " Each row is priced without its fold, but the territories that group the rows were drawn on all of them."
                                        + " So the dearest tend to lie above 1 and the cheapest below. The double lift has no such tilt.")
                        + cut(all));
    }

    public static Element doubleLift(Table lift) {
        String rival =
                DoubleLift.CURRENT.equals(lift.column(DoubleLift.AGAINST).text(0)) ? "Current" : "No territories";
        double[] deciles = IntStream.range(0, lift.rowCount()).asDoubleStream().toArray();
        double[] others = lift.numbers(DoubleLift.RIVAL);
        double[] actual = MathArrays.ebeDivide(lift.numbers(SharedColumns.ACTUAL), others);
        double[] proposed = MathArrays.ebeDivide(lift.numbers(DoubleLift.PROPOSED), others);
        Plot plot = new Plot(
                Axis.of(
                        "Tenths, from where the proposed tariff is the cheaper up",
                        IntStream.rangeClosed(1, deciles.length)
                                .mapToObj(Integer::toString)
                                .toList()),
                Axis.linear(
                        "Relative to: " + rival.toLowerCase(Locale.ROOT),
                        Stream.of(actual, proposed, new double[] {1}).flatMapToDouble(Arrays::stream)));
        plot.key("Actual", Palette.ORANGE);
        plot.key("Proposed", Palette.BLUE);
        plot.key(rival, Palette.GREY);
        plot.line(new double[] {0, deciles.length - 1}, new double[] {1, 1}, Palette.GREY);
        plot.line(deciles, proposed, Palette.BLUE);
        for (int i = 0; i < deciles.length; i++) {
            plot.dot(i, actual[i], 3.5, Palette.ORANGE);
            plot.strip(i - 0.5, i + 0.5)
                    .tip(
                            "Tenth " + (i + 1),
                            "Actual " + Figures.amount(actual[i] * others[i]),
                            "Proposed " + Figures.amount(proposed[i] * others[i]),
                            rival + " " + Figures.amount(others[i]));
        }
        return plot.figure(
                "Double lift on unseen rows",
                "The two tariffs disagree most at the ends. The better one is the line that the dots follow.");
    }

    /** Returns a sentence and a chart. */
    public static List<Element> stability(Table periods) {
        RatioTest test = PeriodStability.test(periods);
        if (Double.isNaN(test.probability())) {
            return List.of(
                    Element.of("p", "There is only one period or one territory, so there is nothing to compare."));
        }
        return List.of(
                Element.of(
                        "p",
                        "The territories' relativities differ between the periods "
                                + (test.probability() < SIGNIFICANCE ? "by more than" : "no more than")
                                + " chance would make them: χ² is " + Figures.fixed(test.chi2(), 1) + " on "
                                + Phrases.count(test.df(), "degree")
                                + " of freedom, and p is " + Figures.pValue(test.probability()) + "."),
                Html.grid(List.of(byPeriod(periods))));
    }

    private static Element byPeriod(Table periods) {
        TextColumn names = periods.text(PeriodStability.PERIOD).sorted();
        List<Table> parts = IntStream.range(0, names.levels().size())
                .mapToObj(period -> periods.select(IntStream.range(0, names.size())
                        .filter(row -> names.codes()[row] == period)
                        .toArray()))
                .toList();
        List<Table> shown = parts.stream().map(ValidationCharts::cheapestFirst).toList();
        double[] tariff = shown.get(0).numbers(SharedColumns.RELATIVITY);
        double highest = 2 * Arrays.stream(tariff).max().orElse(1);
        Column territories = shown.get(0).column(SharedColumns.TERRITORY);
        Plot plot = new Plot(
                territoryAxis(territories),
                Axis.linear(
                        "Relativity",
                        DoubleStream.concat(
                                Arrays.stream(tariff),
                                Arrays.stream(periods.numbers(PeriodStability.OBSERVED_RELATIVITY))
                                        .map(value -> Math.min(highest, value)))),
                true);
        plot.key("Tariff", Palette.INK);
        plot.line(IntStream.range(0, tariff.length).asDoubleStream().toArray(), tariff, Palette.INK);
        for (int period = 0; period < shown.size(); period++) {
            int colour = Palette.CATEGORIES.get(period % Palette.CATEGORIES.size());
            String name = names.levels().get(period);
            plot.key(name, colour);
            double[] observed = shown.get(period).numbers(PeriodStability.OBSERVED_RELATIVITY);
            for (int i = 0; i < observed.length; i++) {
                plot.dot(i, observed[i], 3.5, colour)
                        .tip("Territory " + territories.text(i) + ", " + name, Figures.fixed(observed[i], 2));
            }
        }
        return plot.figure(
                "Each period's own relativities",
                "Each period is measured against its own total, on all rows." + cut(parts.get(0)));
    }

    /** Takes territories evenly from the whole range, if there are too many to show. */
    private static Table cheapestFirst(Table territories) {
        double[] relativities = territories.numbers(SharedColumns.RELATIVITY);
        int[] order = IntStream.range(0, relativities.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> relativities[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        int count = Math.min(MOST_TERRITORIES, order.length);
        return territories.select(IntStream.range(0, count)
                .map(i -> order[(int) ((long) i * order.length / count)])
                .toArray());
    }

    private static String cut(Table territories) {
        return territories.rowCount() > MOST_TERRITORIES
                ? " These are " + MOST_TERRITORIES + " of " + Figures.amount(territories.rowCount()) + " territories."
                : "";
    }

    private static Axis territoryAxis(Column names) {
        return Axis.of(
                "Territory, from the cheapest up",
                IntStream.range(0, names.size())
                        .mapToObj(row -> Objects.requireNonNullElse(names.text(row), Figures.MISSING))
                        .toList());
    }
}
