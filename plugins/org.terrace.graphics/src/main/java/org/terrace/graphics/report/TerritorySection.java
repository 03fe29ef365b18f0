package org.terrace.graphics.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.engine.validation.LimitCost;
import org.terrace.graphics.chart.TariffCharts;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Html;
import org.terrace.graphics.page.Listing;

/** The report's account of each territory's experience and price. */
record TerritorySection(ZonedUnits units, Tariff tariff, Optional<Table> evidence) {
    List<Element> content() {
        List<TariffRow> prices = tariff.levels(units.territoryColumn());
        List<Element> content =
                new ArrayList<>(List.of(Html.note(note(prices)), TariffCharts.charts(prices), listing(prices)));
        evidence.flatMap(LimitCost::of)
                .ifPresent(cost -> content.addAll(
                        List.of(Element.of("h3", "What the limits cost"), Element.of("p", describe(cost)))));
        return content;
    }

    private String note(List<TariffRow> prices) {
        boolean isRefit = prices.stream().anyMatch(row -> row.status() == TariffRow.Status.FITTED);
        return "Dots are relativities" + (tariff.hasPerils() ? " for all perils together" : "")
                + ", and bars the exposure."
                + (!hasIntervals(prices)
                        ? ""
                        : isRefit
                                ? " Lines are 95% intervals. They take the boundaries as given, so they are too narrow."
                                : " Lines are 95% intervals for the territory's mean risk.")
                + (isLimited(prices)
                        ? " They belong to the indicated relativities, which are those before the limits."
                        : "");
    }

    private Element listing(List<TariffRow> prices) {
        TextColumn territories = units.territories();
        List<String> names = territories.levels();
        int[] sizes = new int[names.size()];
        Arrays.stream(territories.codes())
                .filter(code -> code != TextColumn.MISSING)
                .forEach(code -> sizes[code]++);
        List<Optional<TariffRow>> rows = rowsOf(tariff, names);
        double[] exposure = column(rows, row -> row.volume().exposure());
        double total = Arrays.stream(exposure).filter(Double::isFinite).sum();
        Listing listing = new Listing(names.size())
                .text("Territory", names::get)
                .number("Units", row -> Figures.amount(sizes[row]))
                .number("Polsby-Popper", compactness(territories), 2)
                .number("Exposure", exposure, 0)
                .number("Share", exposure, value -> Figures.percent(value / total, 1))
                .number("Claims", column(rows, row -> row.volume().claims()), Figures::amount)
                .number("Losses", figure(names, SharedColumns.AMOUNT), 0)
                .number("Relativity", column(rows, TariffRow::relativity), 3)
                .number("Indicated", column(rows, TariffRow::indicated), 3);
        if (hasIntervals(prices)) {
            listing.number(
                    "Interval", row -> rows.get(row).map(TariffCharts::interval).orElse(null));
        }
        if (tariff.hasPerils()) {
            tariff.byPeril()
                    .forEach((peril, part) ->
                            listing.number(peril, column(rowsOf(part, names), TariffRow::relativity), 3));
        }
        double[] ratios = figure(names, SharedColumns.ACTUAL_TO_EXPECTED);
        double[] errors = figure(names, SharedColumns.ACTUAL_TO_EXPECTED_ERROR);
        if (Arrays.stream(ratios).anyMatch(Double::isFinite)) {
            listing.number(
                    "Unseen actual ÷ expected",
                    row -> Double.isNaN(ratios[row])
                            ? null
                            : Figures.fixed(ratios[row], 2) + " ± " + Figures.fixed(errors[row], 2));
        }
        if (!rows.stream().allMatch(row -> row.isPresent() && row.get().status() == TariffRow.Status.GIVEN)) {
            listing.text(
                    "Status", row -> rows.get(row).map(TariffCharts::status).orElse("not in the tariff"));
        }
        return listing.build();
    }

    private double[] compactness(TextColumn territories) {
        if (!units.has(SharedColumns.POLSBY_POPPER)) {
            return new double[0];
        }
        double[] ofUnits = units.table().numbers(SharedColumns.POLSBY_POPPER);
        double[] scores = new double[territories.levels().size()];
        IntStream.range(0, ofUnits.length)
                .filter(unit -> !territories.isMissing(unit))
                .forEach(unit -> scores[territories.codes()[unit]] = ofUnits[unit]);
        return scores;
    }

    private static String describe(LimitCost cost) {
        return cost.moved() == 0
                ? "Every indicated relativity meets the limits, so they change no price."
                : "The limits and the rebalancing change the relativities of "
                        + Phrases.count(cost.moved(), "territory", "territories")
                        + ". The total stays the same, and " + Figures.percent(cost.premiumMoved(), 2)
                        + " of it is now paid by some territories for others. Going by the indicated relativities, that gives up "
                        + Figures.percent(cost.gainLost(), 1) + " of what the territories gain in deviance.";
    }

    private List<Optional<TariffRow>> rowsOf(Tariff part, List<String> names) {
        Map<String, TariffRow> prices = units.prices(part);
        return names.stream()
                .map(name -> Optional.ofNullable(prices.get(Units.canonical(name))))
                .toList();
    }

    private double[] figure(List<String> names, String column) {
        return evidence.map(table -> Table.of(table.column(column)
                                .select(names.stream()
                                        .mapToInt(Units.of(table, SharedColumns.TERRITORY)::indexOf)
                                        .toArray()))
                        .numbers(column))
                .orElse(new double[0]);
    }

    private static double[] column(List<Optional<TariffRow>> rows, ToDoubleFunction<TariffRow> value) {
        return rows.stream()
                .mapToDouble(row -> row.map(value::applyAsDouble).orElse(Double.NaN))
                .toArray();
    }

    private static boolean hasIntervals(List<TariffRow> prices) {
        return prices.stream().anyMatch(row -> !Double.isNaN(row.estimate().low()));
    }

    private static boolean isLimited(List<TariffRow> prices) {
        return prices.stream().anyMatch(row -> !Double.isNaN(row.indicated()));
    }
}
