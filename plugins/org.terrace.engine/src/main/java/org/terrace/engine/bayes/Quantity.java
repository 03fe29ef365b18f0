package org.terrace.engine.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A parameter as it is reported. */
record Quantity(String part, String name, ToDoubleFunction<ChainState> value) {
    private static final List<String> PARTS = List.of("frequency", "severity");
    private static final String DEPENDENCE = "dependence";

    /** Returns the parameters of a model, in the order of Shi's table. */
    static List<Quantity> of(SamplerInputs inputs) {
        List<Quantity> all = new ArrayList<>();
        for (int part = 0; part < inputs.parts(); part++) {
            addCoefficients(all, inputs, part);
        }
        if (inputs.data.hasSeverity()) {
            all.add(new Quantity("dispersion", "tau", state -> state.hyper.tau()));
        }
        for (int[] fields : inputs.gammaFields) {
            String name = fields.length > 1 ? "gamma" : "gamma_" + PARTS.get(fields[0]);
            all.add(new Quantity(DEPENDENCE, name, state -> state.hyper.gamma(fields[0])));
        }
        if (inputs.model.isSpatial()) {
            all.add(new Quantity(DEPENDENCE, "sigma_frequency", state -> state.hyper.frequencySigma()));
        }
        if (inputs.model.isSpatial() && inputs.data.hasSeverity()) {
            all.add(new Quantity(DEPENDENCE, "sigma_severity", state -> state.hyper.severity()));
        }
        if (inputs.isCorrelated()) {
            all.add(new Quantity(DEPENDENCE, "rho", state -> state.hyper.rho()));
        }
        return all;
    }

    /** Coefficients are per unit of the covariate as given. The intrinsic intercept is that of effects that sum to 0. */
    private static void addCoefficients(List<Quantity> all, SamplerInputs inputs, int part) {
        List<UnitData.Covariate> covariates = inputs.data.covariates();
        double[] atZero = Vectors.of(
                covariates.size() + 1,
                i -> i == 0
                        ? 1
                        : -covariates.get(i - 1).mean() / covariates.get(i - 1).range());
        boolean isIntrinsic = inputs.model == CarModel.INTRINSIC;
        all.add(new Quantity(
                PARTS.get(part),
                "(intercept)",
                state -> Vectors.dot(atZero, state.coefficients[part])
                        + (isIntrinsic ? Vectors.sum(state.effects(part)) / inputs.units() : 0)));
        for (int i = 0; i < covariates.size(); i++) {
            int column = i + 1;
            double range = covariates.get(i).range();
            all.add(new Quantity(
                    PARTS.get(part), covariates.get(i).name(), state -> state.coefficients[part][column] / range));
        }
    }

    String label() {
        return part.equals("frequency") || part.equals("severity") ? part + " " + name : name;
    }
}
