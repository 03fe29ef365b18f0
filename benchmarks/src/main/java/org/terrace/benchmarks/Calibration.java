package org.terrace.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.terrace.engine.bayes.CarModel;
import org.terrace.engine.bayes.Posterior;
import org.terrace.engine.bayes.Priors;
import org.terrace.engine.bayes.Schedule;
import org.terrace.engine.bayes.UnitData;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** Fits many simulated data sets, and sets the results against the truth. */
record Calibration(int side, int dataSets, int sweeps) {
    static final String PREMIUMS = "units' pure premiums";

    /** Returns, for each parameter, the share of the inseparable model's intervals that hold its true value. */
    Map<String, Double> coverage(Function<RandomGenerator, CarSimulation.Truth> truths, Priors priors, double level) {
        Map<String, Double> shares = new LinkedHashMap<>();
        Adjacency map = CarSimulation.grid(side, false);
        RandomGenerator random = new MersenneTwister(1);
        for (int set = 0; set < dataSets; set++) {
            CarSimulation simulated = CarSimulation.of(map, truths.apply(random), random);
            Posterior posterior = Posterior.sample(
                    simulated.data(), map, CarModel.INSEPARABLE, priors, schedule(set), Monitor.silent());
            Table parameters = posterior.parameters(level);
            double[] covered = covered(simulated.parameters(), parameters.numbers("low"), parameters.numbers("high"));
            for (int row = 0; row < covered.length; row++) {
                shares.merge(
                        parameters.column("part").text(row) + " "
                                + parameters.column("parameter").text(row),
                        covered[row] / dataSets,
                        Double::sum);
            }
            Table scores = Table.of(posterior.scores().columns(level, Monitor.silent()));
            double[] units = covered(
                    simulated.premiums(), scores.numbers("score_premium_low"), scores.numbers("score_premium_high"));
            shares.merge(PREMIUMS, Arrays.stream(units).average().orElseThrow() / dataSets, Double::sum);
        }
        return shares;
    }

    /** Returns each data set's DIC under the five models, less that of the aspatial one. */
    double[][] dics(CarSimulation.Truth truth, boolean withSeverity) {
        Adjacency map = CarSimulation.grid(side, false);
        RandomGenerator random = new MersenneTwister(1);
        double[][] dics = new double[dataSets][];
        for (int set = 0; set < dataSets; set++) {
            UnitData both = CarSimulation.of(map, truth, random).data();
            UnitData data = withSeverity
                    ? both
                    : new UnitData(
                            both.isBinomial(), both.size(), both.count(), both.offset(), null, both.covariates());
            TableBuilder fit = new TableBuilder(Posterior.FIT);
            for (CarModel model : CarModel.values()) {
                Posterior.sample(data, map, model, Priors.DEFAULT, schedule(set), Monitor.silent())
                        .addFit(fit);
            }
            double[] values = fit.build().numbers("dic");
            dics[set] = Arrays.stream(values).map(dic -> dic - values[0]).toArray();
        }
        return dics;
    }

    private Schedule schedule(int set) {
        return new Schedule(1, sweeps / 5, sweeps, set);
    }

    private static double[] covered(double[] truth, double[] lower, double[] upper) {
        return IntStream.range(0, truth.length)
                .mapToDouble(i -> lower[i] <= truth[i] && truth[i] <= upper[i] ? 1 : 0)
                .toArray();
    }
}
