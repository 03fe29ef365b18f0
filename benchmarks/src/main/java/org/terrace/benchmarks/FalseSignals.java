package org.terrace.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/** Counts how often the Spatial GLM finds geography in simulated portfolios that have none. */
final class FalseSignals {
    private static final int POLICIES = 12_000;
    private static final double FREQUENCY = 0.1;

    /** Of the gamma distribution from which each policy has its own lasting risk. */
    private static final double SHAPE = 1.2;

    private final List<Table> map = Nodes.run(
            Nodes.node("Adjacency Builder"),
            Nodes.run(Nodes.node("Boundary Reader", "source=example")).get(0));

    void print(List<Long> seeds) {
        Commands.printHeader(
                "The share of " + seeds.size() + " simulated portfolios with no geography in which the test finds some",
                "Rows for each policy",
                "Policy named",
                "At the level 1%",
                "At the level 10%");
        print(1, "", seeds);
        print(5, "policy", seeds);
        print(5, "", seeds);
    }

    private void print(int years, String policyColumn, List<Long> seeds) {
        double[] probabilities = seeds.parallelStream()
                .mapToDouble(seed -> Nodes.run(
                                Nodes.node("Spatial GLM", "policyColumn=" + policyColumn),
                                simulate(years, seed),
                                map.get(0),
                                map.get(1))
                        .get(2)
                        .numbers("p_value")[0])
                .toArray();
        DoubleFunction<String> share = level -> String.format(
                Locale.ROOT,
                "%.1f%%",
                100.0 * Arrays.stream(probabilities).filter(p -> p <= level).count() / seeds.size());
        Commands.printRow(List.of(
                Integer.toString(years), policyColumn.isEmpty() ? "no" : "yes", share.apply(0.01), share.apply(0.1)));
    }

    private Table simulate(int years, long seed) {
        RandomGenerator random = new MersenneTwister(seed);
        GammaDistribution risks = new GammaDistribution(random, SHAPE, FREQUENCY / SHAPE);
        Units units = Units.of(map.get(0), "unit");
        int rows = POLICIES * years;
        int[] unitOfRow = new int[rows];
        double[] claims = new double[rows];
        for (int first = 0; first < rows; first += years) {
            // The square crowds the policies into some units, as towns do.
            Arrays.fill(unitOfRow, first, first + years, (int) (Math.pow(random.nextDouble(), 2) * units.size()));
            PoissonDistribution counts = new PoissonDistribution(
                    random,
                    Math.max(Double.MIN_NORMAL, risks.sample()),
                    PoissonDistribution.DEFAULT_EPSILON,
                    PoissonDistribution.DEFAULT_MAX_ITERATIONS);
            for (int year = 0; year < years; year++) {
                claims[first + year] = counts.sample();
            }
        }
        return Table.of(
                NumberColumn.ofIntegers(
                        "policy",
                        IntStream.range(0, rows).map(row -> row / years).toArray()),
                TextColumn.ofCodes("unit", unitOfRow, units.codes()),
                NumberColumn.of(
                        "exposure", DoubleStream.generate(() -> 1).limit(rows).toArray()),
                NumberColumn.of("claims", claims));
    }
}
