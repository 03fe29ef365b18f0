package org.terrace.engine.spatial;

import static org.terrace.engine.spatial.Regression.dot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.run.Monitor;

/**
 * Moves a field's scales to the maximum of their marginal likelihood, by Newton's method with the average information
 * (Gilmour, Thompson and Cullis 1995), within the bound of 0.
 */
final class ScaleSearch {
    /** A step that promises less log-likelihood than this leaves each scale within 2% of a standard error. */
    private static final double NEGLIGIBLE_GAIN = 1e-4;

    /** A part with fewer degrees of freedom than this may go to 0 in one step. */
    private static final double FEW_DEGREES = 0.5;

    private static final double MOST_SHRINKING = 10;
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 6;

    /** The variance of a log effect beyond which the data would be believed in full anyway. */
    private static final double LARGEST_VARIANCE = 10;

    private ScaleSearch() {}

    /**
     * Where the search ended.
     *
     * @param steps how often the scales moved
     */
    record Result(double likelihood, Field.Slope slope, int steps, boolean converged) {}

    /** Starts from the field's own scales, and leaves it fitted at the best. */
    static Result run(Field field, double dispersion, Monitor monitor) {
        double likelihood = field.marginalLikelihood(dispersion);
        Field.Slope slope = field.slope(dispersion);
        double[][] information = slope.information();
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            monitor.progress(steps / (steps + 3.0));
            double[] at = field.scales().toArray();
            double[] step = bestStep(at, slope, information, LARGEST_VARIANCE / dispersion);
            if (!(gain(step, slope.gradient(), information) > NEGLIGIBLE_GAIN)) {
                return new Result(likelihood, slope, steps, true);
            }
            double reached = tryStep(field, at, step, dispersion);
            for (int halving = 0; halving < MOST_HALVINGS && !(reached > likelihood); halving++) {
                step = MathArrays.scale(0.5, step);
                reached = tryStep(field, at, step, dispersion);
            }
            if (!(reached > likelihood)) {
                field.fit(Scales.of(at));
                return new Result(likelihood, slope, steps, true);
            }
            Field.Slope next = field.slope(dispersion);
            boolean near = reached - likelihood < 1;
            information =
                    near ? corrected(next.information(), step, slope.gradient(), next.gradient()) : next.information();
            likelihood = reached;
            slope = next;
        }
        return new Result(likelihood, slope, MOST_STEPS, false);
    }

    private static double tryStep(Field field, double[] at, double[] step, double dispersion) {
        field.fit(Scales.of(Field.each(at.length, i -> Math.max(0, at[i] + step[i]))));
        return field.marginalLikelihood(dispersion);
    }

    /** Maximises the quadratic model in a box. At the maximum each scale is free or at one of its ends, so all such cases are tried. */
    private static double[] bestStep(double[] at, Field.Slope slope, double[][] information, double largest) {
        double[] gradient = slope.gradient();
        double[] low =
                Field.each(at.length, i -> slope.degrees()[i] < FEW_DEGREES ? -at[i] : at[i] / MOST_SHRINKING - at[i]);
        // A part with nothing to fit has no slope, and stays at 0.
        double[] high = Field.each(at.length, i -> gradient[i] == 0 ? 0 : Math.max(0, largest - at[i]));
        List<double[]> cases = List.of(new double[0]);
        for (int i = 0; i < at.length; i++) {
            double[] ends = low[i] == high[i] ? new double[] {low[i]} : new double[] {Double.NaN, low[i], high[i]};
            cases = cases.stream()
                    .flatMap(held ->
                            Arrays.stream(ends).mapToObj(end -> MathArrays.concatenate(held, new double[] {end})))
                    .toList();
        }
        return cases.stream()
                .map(held -> completed(held, gradient, information))
                .map(step -> Field.each(
                        at.length, i -> Double.isNaN(step[i]) ? 0 : Math.max(low[i], Math.min(high[i], step[i]))))
                .max(Comparator.comparingDouble(step -> gain(step, gradient, information)))
                .orElseThrow();
    }

    /** Fills in the steps that are NaN with their best values, unless those are not determined. */
    private static double[] completed(double[] held, double[] gradient, double[][] information) {
        int[] free = IntStream.range(0, held.length)
                .filter(i -> Double.isNaN(held[i]))
                .toArray();
        double[] step = Field.each(held.length, i -> Double.isNaN(held[i]) ? 0 : held[i]);
        if (free.length > 0) {
            double[] left = MathArrays.ebeSubtract(gradient, times(information, step));
            DecompositionSolver solver = new LUDecomposition(
                            MatrixUtils.createRealMatrix(information).getSubMatrix(free, free), Double.MIN_NORMAL)
                    .getSolver();
            if (solver.isNonSingular()) {
                RealVector best =
                        solver.solve(MatrixUtils.createRealVector(Field.each(free.length, i -> left[free[i]])));
                IntStream.range(0, free.length).forEach(i -> step[free[i]] = best.getEntry(i));
            }
        }
        return step;
    }

    private static double gain(double[] step, double[] gradient, double[][] information) {
        return dot(step, gradient) - dot(step, times(information, step)) / 2;
    }

    /** The BFGS update. With few claims in each unit the average information is too far out to converge quickly. */
    private static double[][] corrected(double[][] information, double[] step, double[] before, double[] after) {
        double[] fall = MathArrays.ebeSubtract(before, after);
        double[] expected = times(information, step);
        if (!(dot(fall, step) > 0 && dot(expected, step) > 0)) {
            return information;
        }
        return IntStream.range(0, step.length)
                .mapToObj(i -> Field.each(
                        step.length,
                        j -> information[i][j]
                                + fall[i] * fall[j] / dot(fall, step)
                                - expected[i] * expected[j] / dot(expected, step)))
                .toArray(double[][]::new);
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Field.each(vector.length, i -> dot(matrix[i], vector));
    }
}
