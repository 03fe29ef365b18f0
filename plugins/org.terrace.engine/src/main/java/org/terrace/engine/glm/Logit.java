package org.terrace.engine.glm;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Response;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;

/** Successes out of trials, with the logit link. With no exposure column a row is one trial, and any claim a success. */
record Logit() implements Family {
    @Override
    public String name() {
        return Tariff.LOGIT;
    }

    @Override
    public Experience prepare(Experience rows, Table table, Response response) {
        if (rows.within() != null) {
            throw Aggregates.needsRows("The logit family");
        }
        if (response.exposure().isEmpty()) {
            return rows.with(
                    rows.weight(), Arrays.stream(rows.total()).map(Math::signum).toArray());
        }
        for (int row = 0; row < rows.size(); row++) {
            if (rows.total()[row] > rows.weight()[row]) {
                throw table.badValue(
                        response.claims(),
                        row,
                        "which is more than the exposure, and the logit family reads that as the number of trials."
                                + " Leave " + SettingMention.of("exposureColumn")
                                + " empty to model whether a row has a claim.");
            }
        }
        return rows;
    }

    @Override
    public double link(double mean) {
        return Math.log(mean / (1 - mean));
    }

    @Override
    public double mean(double eta) {
        return 1 / (1 + Math.exp(-eta));
    }

    @Override
    public double variance(double mean) {
        return mean * (1 - mean);
    }

    @Override
    public double kernel(double weight, double total, double eta, double[] derivatives) {
        // Worked from the rarer outcome, whose probability keeps its precision in both tails.
        double odds = Math.exp(-Math.abs(eta));
        double rare = odds / (1 + odds);
        double rareCount = eta > 0 ? weight - total : total;
        derivatives[SCORE] = (eta > 0 ? -1 : 1) * (rareCount - weight * rare);
        derivatives[CURVATURE] = weight * rare * (1 - rare);
        derivatives[INFORMATION] = derivatives[CURVATURE];
        return -rareCount * Math.abs(eta) - weight * Math.log1p(odds);
    }

    @Override
    public int boundary(double weight, double total) {
        return total == 0 ? -1 : total >= weight ? 1 : 0;
    }

    @Override
    public boolean estimatesDispersion() {
        return false;
    }

    @Override
    public DoubleUnaryOperator logLikelihood(Experience rows) {
        double[] trials = rows.weight();
        double[] successes = rows.total();
        double best = saturated(rows)
                + IntStream.range(0, rows.size())
                        .filter(row -> boundary(trials[row], successes[row]) == 0)
                        .mapToDouble(row -> Gamma.logGamma(trials[row] + 1)
                                - Gamma.logGamma(successes[row] + 1)
                                - Gamma.logGamma(trials[row] - successes[row] + 1))
                        .sum();
        return deviance -> best - deviance / 2;
    }
}
