package org.terrace.engine.spatial;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.geography.graph.Adjacency;

/**
 * What tells town from country: the logarithms of a unit's exposure per km², of the same over its surroundings, and of its area.
 *
 * @param columns each with a mean of 0 and a standard deviation of 1 over the exposure, or 0 throughout if it does not vary
 * @param deviations the standard deviations of the logarithms
 */
record TownFeatures(List<double[]> columns, double[] deviations) {
    static final TownFeatures NONE = new TownFeatures(List.of(), new double[0]);

    /** The mean squared distance within a circle of 8 km, which is about a town and its suburbs. */
    private static final double SURROUNDINGS_KM2 = 32;

    private static final int MOST_ROUNDS = 100;

    /** A logarithm that varies less than this, as the areas of a grid's cells do, is no feature. */
    private static final double LEAST_DEVIATION = 0.02;

    static TownFeatures of(Adjacency adjacency, double[] exposure, double[] areas) {
        double[] known = Arrays.stream(areas).filter(area -> area > 0).toArray();
        double[] filled = Arrays.stream(exposure).filter(value -> value > 0).toArray();
        if (known.length == 0 || filled.length == 0) {
            return NONE;
        }
        // A unit with no policy is sparse, but not infinitely so.
        double least = StatUtils.percentile(filled, 5) / 2;
        double[] area = Field.each(areas.length, unit -> areas[unit] > 0 ? areas[unit] : 0);
        double[] own = Field.each(areas.length, unit -> areas[unit] > 0 ? Math.max(least, exposure[unit]) : 0);
        int rounds = (int) Math.min(MOST_ROUNDS, Math.ceil(SURROUNDINGS_KM2 / StatUtils.percentile(known, 50)));
        List<double[]> logs = Stream.of(
                        MathArrays.ebeDivide(own, area),
                        MathArrays.ebeDivide(spread(adjacency, own, rounds), spread(adjacency, area, rounds)),
                        area)
                .map(values -> MapTerms.centred(
                        Arrays.stream(values).map(StrictMath::log).toArray(), exposure))
                .map(values -> withinTheData(values, exposure))
                .toList();
        double[] deviations = logs.stream()
                .mapToDouble(values -> Math.sqrt(MapTerms.meanSquare(values, exposure)))
                .map(deviation -> deviation > LEAST_DEVIATION ? deviation : Double.POSITIVE_INFINITY)
                .toArray();
        return Arrays.stream(deviations).allMatch(Double::isInfinite)
                ? NONE
                : new TownFeatures(
                        IntStream.range(0, logs.size())
                                .mapToObj(i -> MathArrays.scale(1 / deviations[i], logs.get(i)))
                                .toList(),
                        deviations);
    }

    /** Returns the relativity of twice as much of a feature, or NaN if there are no features. */
    double ofDoubling(int feature, double[] coefficients) {
        return columns.isEmpty() ? Double.NaN : Math.pow(2, coefficients[feature] / deviations[feature]);
    }

    /** In each round, every unit takes the mean of itself and its neighbours. */
    private static double[] spread(Adjacency adjacency, double[] values, int rounds) {
        double[] spread = values;
        for (int round = 0; round < rounds; round++) {
            double[] last = spread;
            spread = Field.each(last.length, unit -> {
                double sum = last[unit];
                for (int i = 0; i < adjacency.degree(unit); i++) {
                    sum += last[adjacency.neighbour(unit, i)];
                }
                return sum / (adjacency.degree(unit) + 1);
            });
        }
        return spread;
    }

    /** No effect is carried beyond the values of the units that have exposure. */
    private static double[] withinTheData(double[] values, double[] exposure) {
        DoubleSummaryStatistics seen = IntStream.range(0, values.length)
                .filter(unit -> exposure[unit] > 0)
                .mapToDouble(unit -> values[unit])
                .summaryStatistics();
        return Field.each(values.length, unit -> Math.max(seen.getMin(), Math.min(seen.getMax(), values[unit])));
    }
}
