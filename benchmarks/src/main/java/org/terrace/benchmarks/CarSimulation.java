package org.terrace.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.RandomGenerator;
import org.terrace.engine.bayes.Priors;
import org.terrace.engine.bayes.UnitData;
import org.terrace.engine.geography.graph.Adjacency;

/**
 * Units simulated from Shi's inseparable model with one covariate, by dense algebra that shares nothing with the sampler.
 *
 * @param parameters the true values, in the order of the Parameters table
 * @param premiums each unit's true pure premium
 */
record CarSimulation(UnitData data, double[] parameters, double[] premiums) {
    /** Priors from which plausible portfolios can be drawn. */
    static final Priors NARROW = new Priors(0.5, 0.5, 0.4, 1, 1);

    /** The parameters of the model, but for the intercepts. */
    record Truth(
            double frequencySlope,
            double severitySlope,
            double noise,
            double frequencyGamma,
            double severityGamma,
            double frequencySigma,
            double severitySigma,
            double rho) {
        static final Truth TYPICAL = new Truth(0.4, -0.3, 0.2, 0.8, 0.6, 0.5, 0.5, 0.6);
        static final Truth FLAT = new Truth(0.4, -0.3, 0.2, 0, 0, 0, 0, 0);

        static Truth fromPriors(RandomGenerator random) {
            return new Truth(
                    NARROW.coefficientScale() * random.nextGaussian(),
                    NARROW.coefficientScale() * random.nextGaussian(),
                    NARROW.residualScale() * Math.abs(random.nextGaussian()),
                    random.nextDouble(),
                    random.nextDouble(),
                    NARROW.spatialScale() * Math.abs(random.nextGaussian()),
                    NARROW.spatialScale() * Math.abs(random.nextGaussian()),
                    2 * random.nextDouble() - 1);
        }
    }

    /** Returns a square grid on which a unit has four neighbours, or eight. */
    static Adjacency grid(int side, boolean corners) {
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        int[][] steps = {{0, 1}, {1, 0}, {1, 1}, {1, -1}};
        for (int unit = 0; unit < side * side; unit++) {
            for (int[] step : Arrays.copyOf(steps, corners ? 4 : 2)) {
                int column = unit % side + step[1];
                if (unit / side + step[0] < side && column >= 0 && column < side) {
                    from.add(unit);
                    to.add(unit + step[0] * side + step[1]);
                }
            }
        }
        return Adjacency.of(side * side, from.build().toArray(), to.build().toArray());
    }

    /** Simulates on a connected map. Sizes are lognormal, so some units have no claim. */
    static CarSimulation of(Adjacency map, Truth truth, RandomGenerator random) {
        int units = map.size();
        RealVector first =
                truth.frequencySigma() == 0 ? new ArrayRealVector(units) : field(map, truth.frequencyGamma(), random);
        RealVector second = truth.frequencySigma() == 0 ? first : field(map, truth.severityGamma(), random);
        double[] x = IntStream.range(0, units)
                .mapToDouble(unit -> unit < 2 ? unit : random.nextDouble())
                .toArray();
        double[] size = new double[units];
        double[] count = new double[units];
        double[] averages = new double[units];
        double[] premiums = new double[units];
        for (int unit = 0; unit < units; unit++) {
            double effect = Math.sqrt(1 - truth.rho() * truth.rho()) * first.getEntry(unit)
                    + truth.rho() * second.getEntry(unit);
            double p = 1 / (1 + Math.exp(3 - truth.frequencySlope() * x[unit] - truth.frequencySigma() * effect));
            double mu = 8 + truth.severitySlope() * x[unit] + truth.severitySigma() * second.getEntry(unit);
            size[unit] = Math.ceil(300 * Math.exp(1.2 * random.nextGaussian()));
            count[unit] = new BinomialDistribution(random, (int) size[unit], p).sample();
            averages[unit] = count[unit] > 0 ? Math.exp(mu + truth.noise() * random.nextGaussian()) : Double.NaN;
            premiums[unit] = p * Math.exp(mu + truth.noise() * truth.noise() / 2);
        }
        return new CarSimulation(
                new UnitData(
                        true,
                        size,
                        count,
                        new double[units],
                        UnitData.Severity.ofAverages(averages),
                        List.of(new UnitData.Covariate("x", x))),
                new double[] {
                    -3,
                    truth.frequencySlope(),
                    8,
                    truth.severitySlope(),
                    1 / (truth.noise() * truth.noise()),
                    truth.frequencyGamma(),
                    truth.severityGamma(),
                    truth.frequencySigma(),
                    truth.severitySigma(),
                    truth.rho()
                },
                premiums);
    }

    private static RealVector field(Adjacency map, double gamma, RandomGenerator random) {
        RealMatrix precision = MatrixUtils.createRealMatrix(map.size(), map.size());
        RealVector field = new ArrayRealVector(map.size());
        for (int unit = 0; unit < map.size(); unit++) {
            precision.setEntry(unit, unit, map.degree(unit));
            for (int other : map.neighbours(unit)) {
                precision.setEntry(unit, other, -gamma);
            }
            field.setEntry(unit, random.nextGaussian());
        }
        MatrixUtils.solveUpperTriangularSystem(new CholeskyDecomposition(precision).getLT(), field);
        return field;
    }
}
