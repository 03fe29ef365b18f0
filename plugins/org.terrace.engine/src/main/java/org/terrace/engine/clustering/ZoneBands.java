package org.terrace.engine.clustering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.UnitValues;

/** Zones that are bands of a smoothed value, and so need not be contiguous, priced on fresh data (Anderson 2003). */
public final class ZoneBands {
    /** The Zones table. A zone holds the values from {@code lowest} to {@code highest}. */
    public static final Schema ZONES = Schema.of(
            ColumnSpec.text(SharedColumns.TERRITORY),
            ColumnSpec.number("lowest"),
            ColumnSpec.number("highest"),
            ColumnSpec.integer("units"),
            ColumnSpec.number(SharedColumns.WEIGHT),
            ColumnSpec.number("mean"),
            ColumnSpec.number(SharedColumns.ACTUAL),
            ColumnSpec.number(SharedColumns.EXPECTED),
            ColumnSpec.number(SharedColumns.RELATIVITY));

    private final double[] values;
    private final double[] weights;
    private final int[] zones;
    private final int count;

    /** Where the limits go. */
    public enum Spacing {
        EQUAL_EXPOSURE,
        EQUAL_WIDTH,
        LEAST_VARIANCE
    }

    /** Each zone's fresh totals and its relativity. */
    public record Prices(double[] actual, double[] expected, double[] relativities) {}

    /** Consecutive zones that share a price. */
    private record Pool(int first, double actual, double expected) {
        double ratio() {
            return actual / expected;
        }

        boolean isEstimable() {
            return actual > 0 && expected > 0;
        }
    }

    /** Bands the values, of which a missing one counts as the mean. Some unit has weight. Empty bands are dropped. */
    public ZoneBands(double[] values, double[] weights, Spacing spacing, int k, Monitor monitor) {
        this.values = UnitValues.filled(values);
        this.weights = weights;
        Bands bands =
                switch (spacing) {
                    case EQUAL_EXPOSURE -> Bands.ofEqualWeight(this.values, weights, k);
                    case EQUAL_WIDTH -> ofEqualWidth(this.values, k);
                    case LEAST_VARIANCE -> LeastVarianceBands.of(this.values, weights, k);
                };
        int[] banded = Arrays.stream(this.values).mapToInt(bands::indexOf).toArray();
        int[] used = Arrays.stream(banded).distinct().sorted().toArray();
        zones = Arrays.stream(banded)
                .map(band -> Arrays.binarySearch(used, band))
                .toArray();
        count = used.length;
        if (count < k) {
            Cuts.warn(
                    count,
                    k,
                    "some bands would be empty: a unit is never divided, and equal values share a zone.",
                    monitor);
        }
    }

    /** Returns each unit's zone, named 1 to k from the lowest values up. */
    public TextColumn column(String name) {
        return TerritoryNames.column(name, zones, values, null);
    }

    /**
     * Prices each zone at its actual over its expected. One with no claims is pooled with the next above it, or the top
     * one with the next below.
     *
     * @param rising whether also to pool neighbouring zones until no higher zone is cheaper
     */
    public Prices price(double[] unitActual, double[] unitExpected, boolean rising, Monitor monitor) {
        double[] actual = Experience.sum(unitActual, zones, count);
        double[] expected = Experience.sum(unitExpected, zones, count);
        Deque<Pool> pools = new ArrayDeque<>();
        List<String> lacking = new ArrayList<>();
        for (int zone = 0; zone < count; zone++) {
            Pool pool = new Pool(zone, actual[zone], expected[zone]);
            if (!pool.isEstimable()) {
                lacking.add(Integer.toString(zone + 1));
            }
            while (!pools.isEmpty()
                    && (!pools.getLast().isEstimable()
                            || (zone == count - 1 && !pool.isEstimable())
                            || (rising && pools.getLast().ratio() > pool.ratio()))) {
                Pool below = pools.removeLast();
                pool = new Pool(below.first, below.actual + pool.actual, below.expected + pool.expected);
            }
            pools.add(pool);
        }
        double[] relativities = new double[count];
        pools.forEach(pool -> Arrays.fill(relativities, pool.first, count, pool.isEstimable() ? pool.ratio() : 1));
        if (!pools.getLast().isEstimable()) {
            monitor.warn("The fresh sample has no claims, so every zone's relativity is 1. Raise "
                    + SettingMention.of("UnitResiduals.freshShare") + ".");
        } else if (!lacking.isEmpty()) {
            monitor.warn("The fresh sample has no claims in " + Phrases.count(lacking.size(), "zone") + ": "
                    + Phrases.examples(lacking) + ". Each is priced together with the next zone. Lower "
                    + SettingMention.of("territories") + ".");
        }
        return new Prices(actual, expected, relativities);
    }

    /** Returns the relativity of each unit's zone. */
    public double[] byUnit(Prices prices) {
        return Arrays.stream(zones)
                .mapToDouble(zone -> prices.relativities[zone])
                .toArray();
    }

    /** Returns the Zones table, whose last three columns are missing with no prices. */
    public Table toTable(@Nullable Prices prices) {
        List<DoubleSummaryStatistics> ranges =
                Stream.generate(DoubleSummaryStatistics::new).limit(count).toList();
        IntStream.range(0, zones.length).forEach(unit -> ranges.get(zones[unit]).accept(values[unit]));
        double[] totals = Experience.sum(weights, zones, count);
        double[] means = TerritoryNames.means(zones, values, weights);
        TableBuilder table = new TableBuilder(ZONES);
        for (int zone = 0; zone < count; zone++) {
            DoubleSummaryStatistics range = ranges.get(zone);
            table.addRow(
                    Integer.toString(zone + 1),
                    range.getMin(),
                    range.getMax(),
                    range.getCount(),
                    totals[zone],
                    means[zone],
                    prices == null ? null : prices.actual[zone],
                    prices == null ? null : prices.expected[zone],
                    prices == null ? null : prices.relativities[zone]);
        }
        return table.build();
    }

    private static Bands ofEqualWidth(double[] values, int k) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return Bands.of(
                IntStream.range(1, k).mapToDouble(i -> range.getMin() + (range.getMax() - range.getMin()) * i / k));
    }
}
