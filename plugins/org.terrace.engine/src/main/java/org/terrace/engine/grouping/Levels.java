package org.terrace.engine.grouping;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.table.Table;

/**
 * What a {@link Grouper} sees: standardised experience, in which every level has weight.
 *
 * @param levelOfRow negative for a row that takes no part
 * @param sums the rows summed by level
 * @param dispersion φ, where a ratio r with weight w has the variance φ r^p / w
 * @param halfWeights the weight at which each level's ratio is half believed; 0 takes the ratio as it is
 */
public record Levels(
        Table policies,
        Experience rows,
        int[] levelOfRow,
        Experience sums,
        PowerFamily family,
        double dispersion,
        double[] halfWeights) {
    static Levels of(
            Table policies, Experience rows, int[] levelOfRow, int count, PowerFamily family, double dispersion) {
        return new Levels(
                policies, rows, levelOfRow, rows.sum(levelOfRow, count), family, dispersion, new double[count]);
    }

    /** Returns these levels, each believed as far as its credibility says. */
    Levels withCredibility(double[] credibility) {
        double[] halves = IntStream.range(0, size())
                .mapToDouble(level -> sums.weight()[level] * (1 - credibility[level]) / credibility[level])
                .toArray();
        return new Levels(policies, rows, levelOfRow, sums, family, dispersion, halves);
    }

    int size() {
        return sums.size();
    }

    boolean isRaw() {
        return Arrays.stream(halfWeights).allMatch(weight -> weight == 0);
    }

    double credibility(int level) {
        return credibility(level, sums.weight()[level]);
    }

    /** Returns each level's weight times the ratio that it is grouped on, from the sums of all or some of the rows. */
    double[] believedTotals(Experience part) {
        double mean =
                Arrays.stream(part.total()).sum() / Arrays.stream(part.weight()).sum();
        return IntStream.range(0, size())
                .mapToDouble(level -> {
                    double z = credibility(level, part.weight()[level]);
                    return z * part.total()[level] + (1 - z) * part.weight()[level] * mean;
                })
                .toArray();
    }

    Ranking ranking() {
        return ranking(sums);
    }

    Ranking ranking(Experience part) {
        return new Ranking(part.weight(), believedTotals(part), family);
    }

    private double credibility(int level, double weight) {
        return weight > 0 ? weight / (weight + halfWeights[level]) : 0;
    }
}
