package org.terrace.engine.bayes;

import java.util.ArrayList;
import java.util.List;

/**
 * A line along which the coefficients move together.
 *
 * @param effect z, the change in each unit's predictor
 * @param around W z
 * @param ownSquare z′ D z
 * @param crossSquare z′ W z
 */
record Direction(double[] coefficients, double[] effect, double[] around, double ownSquare, double crossSquare) {

    /** Returns a basis that is orthogonal in the posterior, near enough, so that collinear covariates mix as well as any. */
    static List<Direction> uncorrelated(SamplerInputs inputs, double[] information) {
        List<Direction> basis = new ArrayList<>();
        for (int column = 0; column < inputs.columns.length; column++) {
            double[] coefficients = new double[inputs.columns.length];
            coefficients[column] = 1;
            double[] effect = inputs.columns[column].clone();
            for (Direction earlier : basis) {
                double overlap = earlier.product(inputs, coefficients, effect, information)
                        / earlier.product(inputs, earlier.coefficients, earlier.effect, information);
                Vectors.add(coefficients, -overlap, earlier.coefficients);
                Vectors.add(effect, -overlap, earlier.effect);
            }
            double[] around = Vectors.of(effect.length, unit -> inputs.lattice.around(unit, effect));
            basis.add(new Direction(
                    coefficients,
                    effect,
                    around,
                    Vectors.dot(effect, effect, inputs.lattice.diagonal),
                    Vectors.dot(effect, around)));
        }
        return basis;
    }

    private double product(
            SamplerInputs inputs, double[] otherCoefficients, double[] otherEffect, double[] information) {
        return Vectors.dot(effect, otherEffect, information) + inputs.priorProduct(coefficients, otherCoefficients);
    }
}
