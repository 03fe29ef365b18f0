package org.terrace.engine.bayes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.sparse.Cholesky;
import org.terrace.engine.sparse.SymmetricMatrix;

/**
 * log |D − γW| as a function of γ, so that no sweep needs a factorisation. It is the Chebyshev interpolant in log(1 − γ)
 * of some exact values. The function is analytic there, so the error falls geometrically with their number.
 */
final class LogDeterminant {
    private static final int NODES = 40;
    private static final double LOWEST = FastMath.log(1 - Priors.LARGEST_GAMMA);

    private final double[] coefficients;

    private LogDeterminant(double[] values) {
        coefficients = Vectors.of(
                NODES,
                order -> 2.0
                        / NODES
                        * Vectors.dot(values, Vectors.of(NODES, node -> FastMath.cos(order * angle(node)))));
    }

    static LogDeterminant of(Adjacency adjacency, double[] diagonal, Monitor monitor) {
        int size = diagonal.length;
        int[][] columns =
                IntStream.range(0, size).mapToObj(adjacency::neighbours).toArray(int[][]::new);
        double[][] entries = Arrays.stream(columns)
                .map(row -> Vectors.of(row.length, i -> -1))
                .toArray(double[][]::new);
        Cholesky cholesky =
                new Cholesky(new SymmetricMatrix(new double[size], columns, entries), monitor.stage(0, 0.1));
        return new LogDeterminant(Vectors.of(NODES, node -> {
            double gamma = -FastMath.expm1(LOWEST * (1 - FastMath.cos(angle(node))) / 2);
            cholesky.factorise(
                    Vectors.of(size, unit -> diagonal[unit] / gamma), () -> monitor.progress(0.1 + 0.9 * node / NODES));
            return size * FastMath.log(gamma) + cholesky.logDeterminant();
        }));
    }

    /** Evaluates the interpolant by Clenshaw's recurrence. */
    double at(double gamma) {
        double x = 1 - 2 * FastMath.log(1 - gamma) / LOWEST;
        double next = 0;
        double afterNext = 0;
        for (int order = NODES - 1; order > 0; order--) {
            double current = coefficients[order] + 2 * x * next - afterNext;
            afterNext = next;
            next = current;
        }
        return coefficients[0] / 2 + x * next - afterNext;
    }

    private static double angle(int node) {
        return Math.PI * (node + 0.5) / NODES;
    }
}
