package org.terrace.engine.grouping;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Grouping;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.TextColumn;

/** A weighted least-squares fit of the levels' ratios to a constant and the indicators of some independent subsets. */
final class SubsetModel {
    private final double[] weight;
    private final double[] ratio;
    private final List<BitSet> subsets;
    private final int[] labels;
    private final int[] examples;
    private final double[] coefficients;
    private final double[] fitted;
    private final double squares;

    SubsetModel(double[] weight, double[] ratio, List<BitSet> subsets) {
        this.weight = weight;
        this.ratio = ratio;
        this.subsets = subsets;
        Grouping alike = new Grouping(weight.length);
        for (BitSet subset : subsets) {
            int[] inside = new int[weight.length];
            subset.stream().forEach(level -> inside[level] = 1);
            alike.split(inside, 2);
        }
        examples = alike.finish();
        labels = alike.groups();
        double[] weights = Experience.sum(weight, labels, examples.length);
        double[] totals = Experience.sum(
                IntStream.range(0, weight.length)
                        .mapToDouble(level -> weight[level] * ratio[level])
                        .toArray(),
                labels,
                examples.length);
        double[][] design = new double[examples.length][subsets.size() + 1];
        double[] response = new double[examples.length];
        for (int group = 0; group < examples.length; group++) {
            double[] row = design[group];
            row[0] = Math.sqrt(weights[group]);
            holding(examples[group]).forEach(basis -> row[basis] = row[0]);
            response[group] = totals[group] / row[0];
        }
        coefficients = new QRDecomposition(MatrixUtils.createRealMatrix(design))
                .getSolver()
                .solve(new ArrayRealVector(response))
                .toArray();
        double[] ofGroup = Arrays.stream(examples)
                .mapToDouble(level -> coefficients[0]
                        + holding(level)
                                .mapToDouble(basis -> coefficients[basis])
                                .sum())
                .toArray();
        fitted = Arrays.stream(labels).mapToDouble(group -> ofGroup[group]).toArray();
        squares = squaresAbout(ratio);
    }

    int size() {
        return subsets.size();
    }

    /** Returns the number of combinations of the subsets that hold a level. */
    int groups() {
        return examples.length;
    }

    int[] labels() {
        return labels;
    }

    double[] fitted() {
        return fitted;
    }

    double squares() {
        return squares;
    }

    /** Returns the weighted squared error against any ratios of the levels. */
    double squaresAbout(double[] ratios) {
        return IntStream.range(0, weight.length)
                .mapToDouble(level -> weight[level] * (ratios[level] - fitted[level]) * (ratios[level] - fitted[level]))
                .sum();
    }

    /** Returns the best model with one subset fewer. */
    SubsetModel pruned() {
        return subsets.stream()
                .map(dropped -> new SubsetModel(
                        weight,
                        ratio,
                        subsets.stream()
                                .filter(subset -> !subset.equals(dropped))
                                .toList()))
                .min(Comparator.comparingDouble(SubsetModel::squares))
                .orElseThrow();
    }

    /** Returns the likes of "0.8 + 0.3 BF1 - 0.1 BF2". */
    String formula() {
        return Phrases.amount(coefficients[0])
                + IntStream.rangeClosed(1, size())
                        .mapToObj(basis -> (coefficients[basis] < 0 ? " - " : " + ")
                                + Phrases.amount(Math.abs(coefficients[basis])) + " BF" + basis)
                        .collect(Collectors.joining());
    }

    /** Names, for each level, the subsets that hold it. */
    TextColumn memberships(String name) {
        return TextColumn.ofCodes(
                name,
                labels,
                Arrays.stream(examples)
                        .mapToObj(level -> holding(level)
                                .mapToObj(basis -> "BF" + basis)
                                .reduce((a, b) -> a + " " + b)
                                .orElse("none"))
                        .toList());
    }

    /** Counts the subsets from 1, as the coefficients do. */
    private IntStream holding(int level) {
        return IntStream.rangeClosed(1, size())
                .filter(basis -> subsets.get(basis - 1).get(level));
    }
}
