package org.terrace.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;

/** Builds premiums on simulated portfolios of two perils, and sets their surfaces and intervals against the truth. */
final class PerilTruth {
    private static final List<String> PERILS = List.of("theft", "water");
    private static final List<String> PARTS = List.of("frequency", "severity");
    private static final List<String> TRUTHS =
            List.of("smooth 0.25", "smooth 0.1", "stepped 0.25", "patchy 0.25", "none 0");

    private final Scratch scratch;
    private final Map<String, DoubleSummaryStatistics> figures = new HashMap<>();

    PerilTruth(Scratch scratch) {
        this.scratch = scratch;
    }

    void print(List<String> settings, List<Long> seeds) {
        Commands.terrace("node", "Boundary Reader", "--set", "source=example", "--out", scratch.resolve("map"));
        Commands.terrace(
                "node", "Adjacency Builder", "--in", scratch.resolve("map/units.csv"), "--out", scratch.resolve("map"));
        Commands.printHeader(
                "Means over the seeds " + seeds
                        + ". Errors are of the relativities, in per cent, beside that of no geography",
                "Truth",
                "Error: frequency",
                "Error: severity",
                "Error: territories",
                "Covered: units",
                "Covered: territories by peril",
                "Covered: all perils");
        for (String truth : TRUTHS) {
            figures.clear();
            seeds.forEach(seed -> measure(Commands.words(truth), seed, settings));
            Commands.printRow(List.of(
                    truth,
                    error("frequency"),
                    error("severity"),
                    error("territories"),
                    share("units"),
                    share("perils"),
                    share("all")));
        }
    }

    private void measure(List<String> pattern, long seed, List<String> settings) {
        List<String> simulation = new ArrayList<>(List.of("pattern=" + pattern.get(0), "seed=" + seed));
        if (!pattern.get(0).equals("none")) {
            simulation.add("strength=" + pattern.get(1));
        }
        Path simulated = scratch.resolve("simulated");
        Path model = scratch.resolve("model");
        Commands.terrace(
                "node",
                "Peril Simulator",
                "--in",
                scratch.resolve("map/units.csv"),
                "--set",
                simulation,
                "--out",
                simulated);
        String errors = PERILS.stream()
                .flatMap(peril -> PARTS.stream().map(part -> part + "_standard_error_" + peril))
                .collect(Collectors.joining(","));
        Commands.terrace(
                "demo",
                Commands.words("--perils --control 0 --set furtherColumns=" + errors
                        + " --set skippedFiles=report.html,tariff.xlsx"),
                Stream.concat(simulation.stream(), settings.stream())
                        .flatMap(setting -> Stream.of("--set", setting))
                        .toList(),
                "--out",
                model);
        Table units = Commands.read(model.resolve("units.csv"));
        Table truth = Commands.read(simulated.resolve("units.csv"));
        truth = truth.select(Units.of(truth, "unit").locate(units.column("unit")));
        Tariff tariff = Tariff.fromTable(Commands.read(model.resolve("tariff.csv")));
        for (String peril : PERILS) {
            for (String part : PARTS) {
                measureSurface(part, peril, units, truth.numbers("true_" + part + "_" + peril));
            }
            double[] premium = MathArrays.ebeMultiply(
                    truth.numbers("true_frequency_" + peril), truth.numbers("true_severity_" + peril));
            cover("perils", Objects.requireNonNull(tariff.byPeril().get(peril)), units, premium);
        }
        cover("all", tariff, units, truth.numbers("true_relativity"));
        Map<String, Double> prices = tariff.relativities("territory");
        addError(
                "territories",
                Nodes.texts(units, "territory").stream()
                        .mapToDouble(prices::get)
                        .toArray(),
                truth.numbers("true_relativity"),
                units.numbers("exposure"));
    }

    private void measureSurface(String part, String peril, Table units, double[] truth) {
        double[] exposure = units.numbers("exposure");
        double[] surface = withMeanOne(units.numbers(part + "_relativity_" + peril), exposure);
        double[] errors = units.numbers(part + "_standard_error_" + peril);
        addError(part, surface, truth, exposure);
        for (int unit = 0; unit < truth.length; unit++) {
            add(
                    "units",
                    Math.abs(Math.log(surface[unit] / truth[unit])) <= TariffRow.Estimate.NORMAL_QUANTILE * errors[unit]
                            ? 1
                            : 0);
        }
    }

    /** A lone territory is 1 by definition, and says nothing of the intervals. */
    private void cover(String figure, Tariff tariff, Table units, double[] truth) {
        double[] exposure = units.numbers("exposure");
        double[] real = withMeanOne(truth, exposure);
        List<String> territories = Nodes.texts(units, "territory");
        List<TariffRow> rows = tariff.levels("territory");
        for (TariffRow row : rows.size() > 1 ? rows : List.<TariffRow>of()) {
            double[] inside = IntStream.range(0, real.length)
                    .mapToDouble(unit -> territories.get(unit).equals(row.key().level()) ? exposure[unit] : 0)
                    .toArray();
            double mean = new Mean().evaluate(real, inside);
            add(figure, row.estimate().low() <= mean && mean <= row.estimate().high() ? 1 : 0);
        }
    }

    private void addError(String figure, double[] estimate, double[] truth, double[] exposure) {
        add(figure, KnownTruth.error(estimate, truth, exposure));
        add(
                figure + " flat",
                KnownTruth.error(Arrays.stream(truth).map(value -> 1).toArray(), truth, exposure));
    }

    private void add(String figure, double value) {
        figures.computeIfAbsent(figure, name -> new DoubleSummaryStatistics()).accept(value);
    }

    private String error(String figure) {
        return String.format(Locale.ROOT, "%.2f (%.1f)", percent(figure), percent(figure + " flat"));
    }

    private String share(String figure) {
        return figures.containsKey(figure) ? String.format(Locale.ROOT, "%.1f%%", percent(figure)) : "";
    }

    private double percent(String figure) {
        return 100 * Objects.requireNonNull(figures.get(figure)).getAverage();
    }

    private static double[] withMeanOne(double[] values, double[] weights) {
        return MathArrays.scale(1 / new Mean().evaluate(values, weights), values);
    }
}
