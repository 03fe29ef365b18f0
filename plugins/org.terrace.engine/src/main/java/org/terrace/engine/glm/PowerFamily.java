package org.terrace.engine.glm;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Numbers;

/** The log link with variance μ^p: Poisson at p = 1, Gamma at p = 2, and Tweedie's compound Poisson between. */
public record PowerFamily(double power) implements Family {
    public PowerFamily {
        if (!(power >= 1 && power <= 2)) {
            throw new IllegalArgumentException("The power must be from 1 to 2, not " + power);
        }
    }

    /** Returns the usual family of a target. */
    public static PowerFamily of(Target target, double tweediePower) {
        return new PowerFamily(
                switch (target) {
                    case FREQUENCY -> 1;
                    case SEVERITY -> 2;
                    case PREMIUM -> tweediePower;
                });
    }

    @Override
    public String name() {
        return power == 1 ? "poisson" : power == 2 ? "gamma" : "tweedie";
    }

    @Override
    public double link(double mean) {
        return Math.log(mean);
    }

    @Override
    public double mean(double eta) {
        return Math.exp(eta);
    }

    @Override
    public double variance(double mean) {
        return Math.pow(mean, power);
    }

    @Override
    public double kernel(double weight, double total, double eta, double[] derivatives) {
        double expected = power == 2 ? weight : weight * Math.exp((2 - power) * eta);
        double actual = power == 1 || total == 0 ? total : total * Math.exp((1 - power) * eta);
        derivatives[SCORE] = actual - expected;
        derivatives[CURVATURE] = (2 - power) * expected + (power - 1) * actual;
        derivatives[INFORMATION] = expected;
        return (power == 1 ? total * eta : actual / (1 - power)) - (power == 2 ? weight * eta : expected / (2 - power));
    }

    @Override
    public int boundary(double weight, double total) {
        return total == 0 ? -1 : 0;
    }

    @Override
    public boolean estimatesDispersion() {
        return power != 1;
    }

    @Override
    public double saturated(Experience rows) {
        return Family.super.saturated(rows) + withinCells(rows) / 2;
    }

    @Override
    public DoubleUnaryOperator logLikelihood(Experience rows) {
        if (power == 1) {
            double saturated = poissonSaturated(rows);
            return deviance -> saturated - deviance / 2;
        }
        if (power == 2) {
            return gamma(rows);
        }
        // Tweedie's density is a series in each policy's own amount and exposure, which no sum preserves.
        return rows.within() == null ? new TweedieLikelihood(rows, power, saturated(rows)) : deviance -> Double.NaN;
    }

    /** Returns the deviance that was lost in summing policies into cells elsewhere. */
    private double withinCells(Experience rows) {
        Experience.Within within = rows.within();
        if (within == null || rows.size() == 0) {
            return 0;
        }
        if (within.power() != power) {
            throw new InputException("The tariff cells were summed for the Tweedie power "
                    + Phrases.amount(within.power()) + ", but the model has " + Phrases.amount(power)
                    + ". Set " + SettingMention.to("tweediePower", Numbers.toText(within.power())) + ", or set "
                    + SettingMention.to("CellQuery.tweediePower", Numbers.toText(power)) + " and sum them again.");
        }
        return IntStream.range(0, rows.size())
                .filter(cell -> rows.weight()[cell] > 0)
                .mapToDouble(cell -> within.deviance()[cell])
                .sum();
    }

    private static double poissonSaturated(Experience rows) {
        double sum = 0;
        for (int row = 0; row < rows.size(); row++) {
            if (rows.total()[row] > 0) {
                double policies = rows.within() == null ? 1 : rows.rows(row);
                double count = rows.total()[row] / policies;
                sum += policies * (count == 1 ? -1 : count * Math.log(count) - count - Gamma.logGamma(count + 1));
            }
        }
        return sum;
    }

    /** As R has it: each row counts as often as its weight, and the shape is the total weight over the deviance. */
    private DoubleUnaryOperator gamma(Experience rows) {
        double weight = Arrays.stream(rows.weight()).sum();
        double logs = IntStream.range(0, rows.size())
                        .filter(row -> rows.weight()[row] > 0)
                        .mapToDouble(row -> rows.weight()[row] * Math.log(rows.total()[row] / rows.weight()[row]))
                        .sum()
                - withinCells(rows) / 2;
        return deviance -> {
            double shape = weight / deviance;
            return weight * (shape * Math.log(shape) - shape - Gamma.logGamma(shape) - 0.5) - logs;
        };
    }
}
