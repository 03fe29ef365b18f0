package org.terrace.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.simulation.SpatialPattern;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;

/** Builds on simulated portfolios, and measures how far the relativities lie from the true ones. */
final class KnownTruth {
    private final Scratch scratch;
    private final Path map;

    KnownTruth(Scratch scratch) {
        this.scratch = scratch;
        map = scratch.resolve("map/units.csv");
    }

    void print(List<Recipe> recipes, List<Long> seeds) {
        Commands.terrace("node", "Boundary Reader", "--set", "source=example", "--out", scratch.resolve("map"));
        Commands.terrace("node", "Adjacency Builder", "--in", map, "--out", scratch.resolve("centroids"));
        SpatialPattern[] patterns = SpatialPattern.values();
        double[][] zoned = new double[recipes.size()][patterns.length];
        double[][] surface = new double[recipes.size()][patterns.length];
        Path model = scratch.resolve("model");
        for (int p = 0; p < patterns.length; p++) {
            for (long seed : seeds) {
                Path simulated = scratch.resolve("simulated-" + p + "-" + seed);
                System.err.println(name(patterns[p]) + ", seed " + seed);
                Commands.terrace(
                        "node",
                        "Portfolio Simulator",
                        "--in",
                        scratch.resolve("centroids/units.csv"),
                        "--set",
                        "pattern=" + name(patterns[p]),
                        "seed=" + seed,
                        "--out",
                        simulated);
                Portfolio portfolio = Portfolio.simulated(simulated.resolve("policies.csv"), map);
                double[] truth = Commands.read(simulated.resolve("units.csv")).numbers("true_relativity");
                for (int r = 0; r < recipes.size(); r++) {
                    portfolio.build(portfolio.policies(), recipes.get(r), model);
                    Table units = Commands.read(model.resolve("units.csv"));
                    Table territories = Commands.read(model.resolve("territories.csv"));
                    double[] prices = territories
                            .select(Units.of(territories, "territory").locate(units.column("territory")))
                            .numbers("relativity");
                    zoned[r][p] += error(prices, truth, units.numbers("exposure")) / seeds.size();
                    surface[r][p] += error(units.numbers("smoothed"), truth, units.numbers("exposure")) / seeds.size();
                }
            }
        }
        Commands.printHeader(
                "Error of the relativities in per cent, territories (surface), as the mean over the seeds " + seeds,
                Stream.concat(Stream.of("Method"), Arrays.stream(patterns).map(KnownTruth::name))
                        .toArray(String[]::new));
        for (int r = 0; r < recipes.size(); r++) {
            List<String> cells = new ArrayList<>(List.of(recipes.get(r).toString()));
            for (int p = 0; p < patterns.length; p++) {
                cells.add(String.format(Locale.ROOT, "%.2f (%.2f)", 100 * zoned[r][p], 100 * surface[r][p])
                        .replace(" (NaN)", ""));
            }
            Commands.printRow(cells);
        }
    }

    /** Returns the root mean squared gap, weighted by exposure, once both are scaled to a mean of 1. */
    static double error(double[] estimate, double[] truth, double[] exposure) {
        double estimated = mean(unit -> estimate[unit], exposure);
        double real = mean(unit -> truth[unit], exposure);
        return Math.sqrt(mean(unit -> Math.pow(estimate[unit] / estimated - truth[unit] / real, 2), exposure));
    }

    private static double mean(IntToDoubleFunction value, double[] weights) {
        return IntStream.range(0, weights.length)
                        .mapToDouble(unit -> weights[unit] * value.applyAsDouble(unit))
                        .sum()
                / Arrays.stream(weights).sum();
    }

    private static String name(SpatialPattern pattern) {
        return pattern.name().toLowerCase(Locale.ROOT);
    }
}
