package org.terrace.engine.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The generalised least squares of a {@link Field}'s level and its shrunken terms, given the structured and unstructured parts.
 * Each term is taken times the root of its scale, so that its penalty is 1 and a scale may be 0.
 */
final class Regression {
    private final List<double[]> columns = new ArrayList<>();
    private final List<Absorbed> absorbed;
    private final int[] terms;
    private final int termCount;

    /** Row j combines the columns into the j-th of a set whose coefficients are independent, with a variance of 1. */
    private final double[][] whitening;

    private final double logDeterminant;

    /** What the two parts make of some values: the structured part before its scale, and the score that is left. */
    record Absorbed(double[] smooth, double[] rough) {}

    /** One of the independent combinations of the columns. */
    record Direction(double[] values, Absorbed absorbed) {}

    /** A fit with the level and each term's coefficient. */
    record Fit(double level, double[] coefficients, Absorbed rest) {}

    Regression(int size, List<double[]> all, double[] scales, Function<double[], Absorbed> absorb) {
        termCount = all.size();
        terms = IntStream.range(0, termCount).filter(term -> scales[term] > 0).toArray();
        columns.add(Field.each(size, unit -> 1));
        Arrays.stream(terms).forEach(term -> columns.add(all.get(term)));
        absorbed = columns.parallelStream().map(absorb).toList();
        int count = columns.size();
        double[] roots = Field.each(count, j -> j == 0 ? 1 : Math.sqrt(scales[terms[j - 1]]));
        double[][] precision = new double[count][count];
        IntStream.range(0, count).parallel().forEach(j -> {
            for (int k = 0; k <= j; k++) {
                precision[j][k] = roots[j]
                                * roots[k]
                                * dot(columns.get(j), absorbed.get(k).rough())
                        + (j == k && j > 0 ? 1 : 0);
                precision[k][j] = precision[j][k];
            }
        });
        RealMatrix lower = new CholeskyDecomposition(MatrixUtils.createRealMatrix(precision), 0, 0).getL();
        logDeterminant = 2
                * IntStream.range(0, count)
                        .mapToDouble(j -> Math.log(lower.getEntry(j, j)))
                        .sum();
        whitening = new double[count][count];
        for (int j = 0; j < count; j++) {
            whitening[j][j] = roots[j];
            for (int k = 0; k < j; k++) {
                add(-lower.getEntry(j, k), whitening[k], whitening[j]);
            }
            for (int k = 0; k <= j; k++) {
                whitening[j][k] /= lower.getEntry(j, j);
            }
        }
    }

    /** Returns that of the coefficients' precision. */
    double logDeterminant() {
        return logDeterminant;
    }

    /** Completes the fit to some values, from what the two parts alone make of them. */
    Fit fit(Absorbed alone) {
        double[] scores = Field.each(columns.size(), j -> dot(columns.get(j), alone.rough()));
        double[] solution = new double[scores.length];
        for (double[] row : whitening) {
            add(dot(row, scores), row, solution);
        }
        Absorbed rest = new Absorbed(alone.smooth().clone(), alone.rough().clone());
        double[] coefficients = new double[termCount];
        for (int j = 0; j < solution.length; j++) {
            add(-solution[j], absorbed.get(j).smooth(), rest.smooth());
            add(-solution[j], absorbed.get(j).rough(), rest.rough());
            if (j > 0) {
                coefficients[terms[j - 1]] = solution[j];
            }
        }
        return new Fit(solution[0], coefficients, rest);
    }

    List<Direction> directions() {
        int size = columns.get(0).length;
        return IntStream.range(0, whitening.length)
                .parallel()
                .mapToObj(j -> {
                    Direction direction =
                            new Direction(new double[size], new Absorbed(new double[size], new double[size]));
                    for (int k = 0; k <= j; k++) {
                        add(whitening[j][k], columns.get(k), direction.values());
                        add(
                                whitening[j][k],
                                absorbed.get(k).smooth(),
                                direction.absorbed().smooth());
                        add(
                                whitening[j][k],
                                absorbed.get(k).rough(),
                                direction.absorbed().rough());
                    }
                    return direction;
                })
                .toList();
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    static void add(double factor, double[] values, double[] sum) {
        for (int i = 0; factor != 0 && i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }
}
