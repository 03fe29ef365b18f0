package org.terrace.engine.smoothing;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.geography.points.PointIndex;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Sorted;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/**
 * Blends each unit's ratio with those of ever wider circles round it, each with the credibility that it adds (Jennings
 * 2008).
 */
public final class RingCredibility {
    /** The Rings table: the unit, each ring and the complement, with the share of the blend that each gives on average. */
    public static final Schema RINGS = Schema.of(
            ColumnSpec.text("source"),
            ColumnSpec.number("radius_km"),
            ColumnSpec.number("mean_units"),
            ColumnSpec.number("mean_credibility"));

    /** The most rings. */
    public static final int MOST_RINGS = 50;

    /** A rise of this share of the overall ratio is more than a unit that expects under one claim can show. */
    private static final double SPIKE = 0.25;

    private final Units units;
    private final Points points;
    private final double[] totals;
    private final Observations ratios;

    /**
     * The blend.
     *
     * @param credibility that of the unit alone
     */
    public record Result(double[] credibility, double[] smoothed, Table rings) {}

    /** Takes the numerator and denominator of each unit's ratio, such as losses and exposure. Some denominator is above 0. */
    public RingCredibility(Units units, Points points, double[] totals, double[] weights) {
        this.units = units;
        this.points = points;
        this.totals = totals;
        ratios = new Observations(
                IntStream.range(0, totals.length)
                        .mapToDouble(unit -> totals[unit] / weights[unit])
                        .toArray(),
                weights);
    }

    /** Returns the rule Z = P / (P + K). */
    public static DoubleUnaryOperator byPremium(double k) {
        return premium -> premium / (premium + k);
    }

    /** Returns the rule Z = min(1, √(n / standard)). */
    public static DoubleUnaryOperator bySquareRoot(double standard) {
        return claims -> Math.min(1, Math.sqrt(claims / standard));
    }

    /** Reads radii such as "5, 10, 15". There may be none. */
    public static double[] parseRadii(String text) {
        double[] radii = Pattern.compile("[,;\\s]+")
                .splitAsStream(text)
                .filter(part -> !part.isEmpty())
                .mapToDouble(Numbers::parse)
                .toArray();
        if (radii.length > MOST_RINGS
                || !IntStream.range(0, radii.length).allMatch(i -> radii[i] > (i == 0 ? 0 : radii[i - 1]))) {
            throw new InputException(SettingMention.of("rings") + " is " + Phrases.quote(text) + ". Give up to "
                    + MOST_RINGS + " rising distances above 0, such as 5, 10, 25.");
        }
        return radii;
    }

    /** Returns the ratio of the whole map, as every unit's complement. */
    public double[] overallMean() {
        return orOverall(unit -> Double.NaN);
    }

    /** Returns the ratio of each unit's group. */
    public double[] groupMeans(Factor groups, Monitor monitor) {
        WeightedMean[] means =
                Stream.generate(WeightedMean::new).limit(groups.levels().size()).toArray(WeightedMean[]::new);
        IntStream.range(0, units.size())
                .forEach(unit -> means[groups.codes()[unit]].add(ratios.values()[unit], ratios.weights()[unit]));
        IntToDoubleFunction ofGroup = unit -> means[groups.codes()[unit]].orElse(Double.NaN);
        UnitValues.warn(
                units,
                unit -> Double.isNaN(ofGroup.applyAsDouble(unit)),
                "No data in the group of",
                "Such a unit borrows from the mean of all units.",
                monitor);
        return orOverall(ofGroup);
    }

    /**
     * Returns the mean of the other units' ratios, by their distance.
     *
     * @param weighted whether a unit counts by its denominator too
     */
    public double[] distanceMeans(Kernel kernel, double radiusKm, boolean weighted, Monitor monitor) {
        Observations data = weighted
                ? ratios
                : new Observations(
                        ratios.values(),
                        Arrays.stream(ratios.weights()).map(Math::signum).toArray());
        double[] means = new Lenders(points, data).means(kernel, radiusKm, null, unit -> true, monitor);
        CredibilitySmoother.warnOfLoneUnits(units, points, means, monitor);
        return orOverall(unit -> means[unit]);
    }

    /**
     * Blends the unit, the circles and the complement.
     *
     * @param volumes the premium or claims from which {@code rule} gives the credibility
     */
    public Result blend(
            double[] radiiKm, double[] volumes, DoubleUnaryOperator rule, double[] complement, Monitor monitor) {
        UnitValues.warn(
                units,
                unit -> !ratios.has(unit) && (totals[unit] > 0 || volumes[unit] > 0),
                "Claims or premium with a denominator of 0 in",
                "They are left out of every ratio.",
                monitor);
        UnitValues.warn(
                units,
                unit -> radiiKm.length > 0 && !points.isPlaced(unit),
                "No coordinates for",
                "Such a unit has no rings, and lies in none.",
                monitor);
        PointIndex index = new PointIndex(points, ratios::has);
        double[][] shares = new double[radiiKm.length + 2][units.size()];
        double[][] counts = new double[radiiKm.length + 1][units.size()];
        double[] smoothed = new double[units.size()];
        EachIndex.inParallel(units.size(), monitor, unit -> {
            Sums[] rings = rings(unit, index, radiiKm, volumes);
            Sums circle = new Sums();
            double given = 0;
            for (int ring = 0; ring < rings.length; ring++) {
                circle.add(rings[ring].total, rings[ring].weight, rings[ring].volume, rings[ring].count);
                double reached = rule.applyAsDouble(circle.volume);
                shares[ring][unit] = reached - given;
                counts[ring][unit] = circle.count;
                smoothed[unit] += reached > given ? (reached - given) * circle.total / circle.weight : 0;
                given = reached;
            }
            shares[rings.length][unit] = 1 - given;
            smoothed[unit] += (1 - given) * complement[unit];
        });
        if (radiiKm.length > 0 && units.size() > 1 && Arrays.equals(counts[0], counts[radiiKm.length])) {
            monitor.warn("No ring holds another unit with data, so the rings add nothing. Widen "
                    + SettingMention.of("rings") + ", or check " + SettingMention.of("coordinates") + ".");
        }
        warnOfSpikes(volumes, rule, monitor);
        return new Result(shares[0], smoothed, ringsTable(radiiKm, counts, shares));
    }

    /** Where the volume is the claims that occurred, bad luck raises a unit's ratio and its credibility together. */
    private void warnOfSpikes(double[] volumes, DoubleUnaryOperator rule, Monitor monitor) {
        double overall = ratios.mean();
        double volumePerWeight = IntStream.range(0, units.size())
                        .filter(ratios::has)
                        .mapToDouble(unit -> volumes[unit])
                        .sum()
                / Arrays.stream(ratios.weights()).sum();
        UnitValues.warn(
                units,
                unit -> {
                    double usual = volumePerWeight * ratios.weights()[unit];
                    double byLuck = rule.applyAsDouble(volumes[unit]) - rule.applyAsDouble(usual);
                    return ratios.has(unit)
                            && usual < 1
                            && byLuck * (ratios.values()[unit] - overall) > SPIKE * overall;
                },
                "Chance claims leave a spike in",
                "Each expects less than one claim, yet is believed by the claims that it had, so territories drawn on the result may predict worse than none."
                        + " Set " + SettingMention.to("rule", "premium") + " with the denominator as "
                        + SettingMention.of("volumeColumn") + ", or use larger units or Spatial GLM.",
                monitor);
    }

    /** Returns the sums of the unit itself, and then of each ring without those inside it. */
    private Sums[] rings(int unit, PointIndex index, double[] radiiKm, double[] volumes) {
        Sums[] rings = Stream.generate(Sums::new).limit(radiiKm.length + 1L).toArray(Sums[]::new);
        if (ratios.has(unit)) {
            rings[0].add(totals[unit], ratios.weights()[unit], volumes[unit], 1);
        }
        if (radiiKm.length > 0 && points.isPlaced(unit)) {
            index.within(points.position(unit), radiiKm[radiiKm.length - 1], (other, km) -> {
                if (other != unit) {
                    rings[1 + Sorted.firstAtLeast(radiiKm, km)].add(
                            totals[other], ratios.weights()[other], volumes[other], 1);
                }
            });
        }
        return rings;
    }

    private static Table ringsTable(double[] radiiKm, double[][] counts, double[][] shares) {
        TableBuilder table = new TableBuilder(RINGS);
        table.addRow("unit", null, UnitValues.mean(counts[0]), UnitValues.mean(shares[0]));
        for (int ring = 1; ring <= radiiKm.length; ring++) {
            table.addRow(
                    "ring " + ring, radiiKm[ring - 1], UnitValues.mean(counts[ring]), UnitValues.mean(shares[ring]));
        }
        table.addRow("complement", null, null, UnitValues.mean(shares[radiiKm.length + 1]));
        return table.build();
    }

    private double[] orOverall(IntToDoubleFunction complement) {
        double overall = ratios.mean();
        return IntStream.range(0, units.size())
                .mapToDouble(complement)
                .map(value -> Double.isNaN(value) ? overall : value)
                .toArray();
    }

    private static final class Sums {
        private double total;
        private double weight;
        private double volume;
        private int count;

        void add(double moreTotal, double moreWeight, double moreVolume, int moreCount) {
            total += moreTotal;
            weight += moreWeight;
            volume += moreVolume;
            count += moreCount;
        }
    }
}
