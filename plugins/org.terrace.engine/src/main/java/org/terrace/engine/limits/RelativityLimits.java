package org.terrace.engine.limits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/**
 * What the territories' relativities may be.
 *
 * @param lowest 0 for no limit
 * @param highest infinite for no limit
 * @param largestJump how much dearer a territory may be than its neighbour, as a share; infinite for no limit
 */
public record RelativityLimits(double lowest, double highest, double largestJump) {
    public static final RelativityLimits NONE =
            new RelativityLimits(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Stands for the base territory where there is none, and the relativities average 1. */
    public static final int NO_BASE = -1;

    /** A territory with no weight gets this share of the smallest weight, so that it follows and does not lead. */
    private static final double TOKEN = 1e-6;

    /** A smaller share of the largest weight would be lost in rounding. */
    private static final double LEAST_SHARE = 1e-12;

    private static final double BALANCED = 1e-13;
    private static final double AT_BOUND = 1e-15;

    public RelativityLimits {
        String low = SettingMention.of("lowestRelativity") + " is " + Phrases.amount(lowest);
        String high = SettingMention.of("highestRelativity") + " is " + Phrases.amount(highest);
        String why = ", but the relativities average 1, or the base territory's is 1, so they cannot all be ";
        if (lowest > highest) {
            throw new InputException(low + " and " + high
                    + ", so no relativity can meet both. Put the lowest at or below 1, and the highest at or above 1.");
        }
        if (!(lowest >= 0)) {
            throw new InputException(low + ", but no relativity is below 0. Give a number from 0 to 1.");
        }
        if (lowest > 1) {
            throw new InputException(low + why + "above 1. Give a number from 0 to 1.");
        }
        if (!(highest >= 1)) {
            throw new InputException(high + why + "below 1. Give a number of 1 or more.");
        }
        if (!(largestJump >= 0)) {
            throw new InputException(SettingMention.of("largestJump") + " is " + Phrases.amount(largestJump)
                    + ", but the dearer of two neighbours cannot cost less than the cheaper."
                    + " Give 0 or more, such as 0.3 for 30%.");
        }
    }

    /**
     * Returns the relativities x that meet the limits, keep the weighted mean, and are nearest to the indicated R in
     * Σ w (x − R)² / R. Where R meets the limits, it returns that very array.
     *
     * @param indicated above 0, with a weighted mean of 1 or with 1 for the base territory
     * @param base {@link #NO_BASE}, or the territory against which the bounds hold and by which the result is divided
     */
    public double[] apply(double[] indicated, double[] weights, Adjacency neighbours, int base, Monitor monitor) {
        int count = indicated.length;
        if (weights.length != count
                || neighbours.size() != count
                || !Arrays.stream(indicated).allMatch(value -> value > 0 && Double.isFinite(value))
                || !Arrays.stream(weights).allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
            throw new IllegalArgumentException("Each territory needs a relativity above 0 and a weight of 0 or more");
        }
        List<Ratio> jumps = jumps(neighbours);
        if (Arrays.stream(indicated).allMatch(value -> value >= lowest && value <= highest)
                && jumps.stream().allMatch(jump -> jump.strain(indicated) <= 1)) {
            return indicated;
        }
        List<Ratio> limits = new ArrayList<>(jumps);
        limits.addAll(bounds(count, base == NO_BASE ? count : base));
        double[] shares = shares(weights);
        RatioProjection projection =
                new RatioProjection(stiffness(indicated, shares), limits, () -> monitor.progress(0));
        // With a base every limit is a ratio, so holding the mean would only scale what is divided by the base anyway.
        double[] nearest = base == NO_BASE ? balanced(projection, indicated, shares) : projection.nearest(indicated);
        double unit = base == NO_BASE ? 1 : nearest[base];
        double[] limited =
                Arrays.stream(nearest).map(value -> withinBounds(value / unit)).toArray();
        long crossed = IntStream.range(0, count)
                .filter(territory ->
                        base != NO_BASE && (indicated[territory] - 1) * (limited[territory] - 1) < -BALANCED)
                .count();
        if (crossed > 0) {
            monitor.warn(
                    "To meet the limits, the base territory has been moved past "
                            + Phrases.count(crossed, "other territory", "other territories")
                            + ", so that their prices are now in the wrong order. Choose a base territory nearer the average, or widen the limits.");
        }
        return limited;
    }

    private List<Ratio> jumps(Adjacency neighbours) {
        List<Ratio> jumps = new ArrayList<>();
        for (int territory = 0; territory < neighbours.size() && Double.isFinite(largestJump); territory++) {
            for (int neighbour : neighbours.neighbours(territory)) {
                jumps.add(new Ratio(territory, neighbour, 1 + largestJump));
            }
        }
        return jumps;
    }

    private List<Ratio> bounds(int count, int reference) {
        return IntStream.range(0, count)
                .filter(territory -> territory != reference)
                .boxed()
                .flatMap(territory -> Stream.of(
                        new Ratio(territory, reference, highest), new Ratio(reference, territory, 1 / lowest)))
                .filter(bound -> Double.isFinite(bound.most()))
                .toList();
    }

    private static double[] shares(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .map(weight -> total > 0 ? weight / total : 1.0 / weights.length)
                .toArray();
    }

    private static double[] stiffness(double[] indicated, double[] shares) {
        DoubleSummaryStatistics given =
                Arrays.stream(shares).filter(share -> share > 0).summaryStatistics();
        double token = Math.max(TOKEN * given.getMin(), LEAST_SHARE * given.getMax());
        double[] stiffness = new double[shares.length];
        Arrays.setAll(stiffness, territory -> Math.max(token, shares[territory]) / indicated[territory]);
        return stiffness;
    }

    /**
     * The Lagrange multiplier of the mean only scales the indicated relativities. The mean rises with that scale in
     * straight pieces, so Newton's method within a bracket lands on it exactly.
     */
    private double[] balanced(RatioProjection projection, double[] indicated, double[] shares) {
        double mean = weightedSum(indicated, shares, territory -> true);
        if (mean <= lowest * (1 + BALANCED) || mean >= highest * (1 - BALANCED)) {
            double bound = mean - lowest < highest - mean ? lowest : highest;
            return Arrays.stream(indicated).map(value -> bound).toArray();
        }
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double scale = 1;
        while (true) {
            double tried = scale;
            double[] values = projection.nearest(
                    Arrays.stream(indicated).map(value -> value * tried).toArray());
            double lack = mean - weightedSum(values, shares, territory -> true);
            below = lack > 0 ? scale : below;
            above = lack > 0 ? above : scale;
            if (Math.abs(lack) <= BALANCED * mean || below >= above * (1 - BALANCED)) {
                return values;
            }
            scale *= 1 + lack / weightedSum(values, shares, territory -> !projection.isAnchored(territory));
            if (!(scale > below && scale < Math.min(above, 4 * tried))) {
                scale = Math.min((below + above) / 2, 4 * tried);
            }
        }
    }

    private static double weightedSum(double[] values, double[] shares, IntPredicate counts) {
        return IntStream.range(0, values.length)
                .filter(counts)
                .mapToDouble(territory -> shares[territory] * values[territory])
                .sum();
    }

    /** Also puts a value that only rounding keeps off a bound on it. */
    private double withinBounds(double value) {
        return value <= lowest * (1 + AT_BOUND) ? lowest : value >= highest * (1 - AT_BOUND) ? highest : value;
    }
}
