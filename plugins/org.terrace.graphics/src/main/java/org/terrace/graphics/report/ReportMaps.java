package org.terrace.graphics.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.rating.Target;
import org.terrace.engine.spatial.SpatialGlm;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.graphics.map.Classes;
import org.terrace.graphics.map.InteractiveMap;
import org.terrace.graphics.map.Layer;
import org.terrace.graphics.page.Element;

/** The report's maps, from each unit's own experience to the territories. */
final class ReportMaps {
    private final ZonedUnits units;
    private final Target target;
    private final double[] priced;

    ReportMaps(ZonedUnits units, Tariff tariff, Target target) {
        this.units = units;
        this.target = target;
        Map<String, TariffRow> prices = units.prices(tariff);
        TextColumn territories = units.territories();
        priced = IntStream.range(0, territories.size())
                .mapToDouble(unit -> Optional.ofNullable(territories.text(unit))
                        .map(name -> prices.get(Units.canonical(name)))
                        .map(TariffRow::relativity)
                        .orElse(Double.NaN))
                .toArray();
    }

    Element build() {
        return InteractiveMap.of(units.atlas(), layers(), details());
    }

    private List<Layer> layers() {
        List<Layer> layers = new ArrayList<>();
        layers.add(
                Arrays.stream(priced).allMatch(Double::isNaN)
                        ? Layer.ofCategories(
                                "Territories",
                                "The tariff has no relativities for these territories.",
                                units.territories())
                        : Layer.of(
                                "Territories",
                                "Each territory's relativity in the tariff.",
                                priced,
                                Classes.diverging(Arrays.stream(priced))));
        if (units.has(weightName()) && units.has(totalName())) {
            double[] raw = raw();
            layers.add(Layer.of(
                    "Raw",
                    "Each unit's own " + ratioName() + " over the portfolio's, with no allowance for rating factors.",
                    raw,
                    Classes.diverging(Arrays.stream(raw))));
        }
        Classes shared = Classes.diverging(Stream.of(SharedColumns.RELATIVITY, SharedColumns.SMOOTHED)
                .filter(units::has)
                .map(this::withData)
                .flatMapToDouble(Arrays::stream));
        if (units.has(SharedColumns.RELATIVITY) && !isSmoothedAlready()) {
            layers.add(Layer.of(
                    units.has(SharedColumns.CREDIBILITY) ? "Credibility-weighted" : "Unit relativity",
                    "Each unit's relativity once the rating factors are allowed for.",
                    withData(SharedColumns.RELATIVITY),
                    shared));
        }
        if (units.has(SharedColumns.SMOOTHED)) {
            layers.add(Layer.of(
                    "Smoothed",
                    "The surface on which the boundaries were drawn. Units with no data borrow a value.",
                    units.table().numbers(SharedColumns.SMOOTHED),
                    shared));
        }
        if (hasTownEffect()) {
            layers.add(Layer.of(
                    "Town and country",
                    "The part of the surface that follows density and area.",
                    units.table().numbers(SpatialGlm.TOWN_EFFECT),
                    shared));
        }
        layers.addAll(partsOfThePremium());
        if (units.has(SharedColumns.CREDIBILITY)) {
            layers.add(sequential(
                    "Credibility",
                    "The weight, from 0 to 1, that each unit's own experience gets.",
                    withData(SharedColumns.CREDIBILITY)));
        }
        if (units.has(SharedColumns.EXPOSURE)) {
            layers.add(sequential(
                    "Exposure", "Each unit's exposure in the model sample.", withData(SharedColumns.EXPOSURE)));
        }
        units.furtherColumns()
                .forEach(
                        name -> layers.add(Layer.suiting(name, "", units.table().column(name))));
        return layers;
    }

    private List<Layer> partsOfThePremium() {
        List<String> parts = ZonedUnits.partsIn(units.table().schema());
        Classes shared = Classes.diverging(parts.stream().map(this::withData).flatMapToDouble(Arrays::stream));
        return parts.stream()
                .map(part -> {
                    String title = part.replaceFirst("_relativity_?", " of ").replaceFirst(" of $", "");
                    return Layer.of(
                            title.substring(0, 1).toUpperCase(Locale.ROOT) + title.substring(1),
                            "One of the surfaces that make up the pure premium. They share one scale.",
                            units.table().numbers(part),
                            shared);
                })
                .toList();
    }

    private List<Column> details() {
        Map<String, Column> details = new LinkedHashMap<>();
        Consumer<Column> add = column -> details.putIfAbsent(column.name(), column);
        InteractiveMap.nameColumns(units.table().schema()).stream()
                .map(units.table()::column)
                .forEach(add);
        add.accept(units.territories());
        units.table()
                .schema()
                .find(SharedColumns.PLACE)
                .ifPresent(place -> add.accept(units.table().column(place.name())));
        add.accept(NumberColumn.of("territory's relativity", priced));
        Stream.concat(ZonedUnits.OPTIONAL_NUMBERS.stream(), units.furtherColumns().stream())
                .filter(units::has)
                .map(units.table()::column)
                .forEach(add);
        if (units.has(weightName()) && units.has(totalName())) {
            add.accept(NumberColumn.of("raw", raw()));
        }
        if (units.has(SharedColumns.RELATIVITY) && isSmoothedAlready()) {
            details.remove(SharedColumns.RELATIVITY);
        }
        if (!hasTownEffect()) {
            details.remove(SpatialGlm.TOWN_EFFECT);
        }
        return List.copyOf(details.values());
    }

    private boolean hasTownEffect() {
        return units.has(SpatialGlm.TOWN_EFFECT)
                && Arrays.stream(units.table().numbers(SpatialGlm.TOWN_EFFECT))
                        .anyMatch(effect -> Math.abs(effect - 1) > 1e-9);
    }

    private static Layer sequential(String title, String note, double[] values) {
        return Layer.of(title, note, values, Classes.sequential(values));
    }

    /** A model that smooths as it fits has one surface under both names. */
    private boolean isSmoothedAlready() {
        return units.has(SharedColumns.SMOOTHED)
                && Arrays.equals(
                        units.table().numbers(SharedColumns.RELATIVITY),
                        units.table().numbers(SharedColumns.SMOOTHED));
    }

    private double[] raw() {
        double[] weights = withData(weightName());
        double[] totals = withData(totalName());
        double mean = Arrays.stream(totals).filter(Double::isFinite).sum()
                / Arrays.stream(weights).filter(Double::isFinite).sum();
        return IntStream.range(0, weights.length)
                .mapToDouble(unit -> totals[unit] / weights[unit] / mean)
                .toArray();
    }

    /** Returns a column, missing for the units that have no weight. */
    private double[] withData(String column) {
        Column values = units.table().column(column);
        return Table.of(
                        units.has(weightName())
                                ? Layer.whereWeighted(values, units.table().numbers(weightName()))
                                : values)
                .numbers(column);
    }

    private String weightName() {
        return target == Target.SEVERITY ? SharedColumns.CLAIMS : SharedColumns.EXPOSURE;
    }

    private String totalName() {
        return target == Target.FREQUENCY ? SharedColumns.CLAIMS : SharedColumns.AMOUNT;
    }

    private String ratioName() {
        return Report.nameOf(target);
    }
}
