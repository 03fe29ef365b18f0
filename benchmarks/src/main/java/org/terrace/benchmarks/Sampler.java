package org.terrace.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.terrace.engine.bayes.CarModel;
import org.terrace.engine.bayes.Posterior;
import org.terrace.engine.bayes.Priors;
import org.terrace.engine.bayes.Schedule;
import org.terrace.engine.bayes.UnitData;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sampler",
        description = "Checks Spatial Frequency-Severity: its intervals, its DIC, how it mixes and what a sweep costs.")
final class Sampler implements Callable<Integer> {
    private static final int SIDE = 10;
    private static final int SWEEPS = 2000;

    enum Study {
        COVERAGE,
        DIC,
        BELGIUM,
        SCALING
    }

    @Parameters(paramLabel = "STUDY", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Study> studies = new ArrayList<>();

    @Option(
            names = "--data-sets",
            paramLabel = "N",
            description =
                    "How many to draw from the priors. The one truth gets a fifth as many, and DIC a fiftieth. Default: 1000.")
    private int dataSets = 1000;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder of be_mtpl97. Default: ../shared/data.")
    private Path data = Path.of(System.getProperty("terrace.root", "."), "../shared/data");

    @Override
    public Integer call() throws IOException {
        for (Study study : studies.isEmpty() ? List.of(Study.values()) : studies) {
            switch (study) {
                case COVERAGE -> coverage();
                case DIC -> dic();
                case BELGIUM -> belgium();
                case SCALING -> scaling();
            }
        }
        return 0;
    }

    private void coverage() {
        int fewer = Math.max(1, dataSets / 5);
        Map<String, Double> drawn = new Calibration(SIDE, dataSets, SWEEPS)
                .coverage(CarSimulation.Truth::fromPriors, CarSimulation.NARROW, 0.9);
        Map<String, Double> fixed = new Calibration(SIDE, fewer, SWEEPS)
                .coverage(random -> CarSimulation.Truth.TYPICAL, Priors.DEFAULT, 0.9);
        Commands.printHeader(
                "Share of 90% intervals that hold the truth, in " + dataSets + " and " + fewer + " simulated data sets",
                "Parameter",
                "Truth drawn from the priors",
                "One truth, default priors");
        drawn.forEach((name, share) -> print(name, "%.3f", share, fixed.getOrDefault(name, Double.NaN)));
    }

    private void dic() {
        Calibration calibration = new Calibration(SIDE, Math.max(1, dataSets / 50), SWEEPS);
        double[][] spatial = calibration.dics(CarSimulation.Truth.TYPICAL, true);
        double[][] flat = calibration.dics(CarSimulation.Truth.FLAT, true);
        double[][] flatCounts = calibration.dics(CarSimulation.Truth.FLAT, false);
        Commands.printHeader(
                "DIC less that of the aspatial model, in " + spatial.length + " simulated data sets",
                "Model",
                "Spatial data, mean",
                "Spatial data, highest",
                "No spatial effect, mean",
                "The same, frequency alone");
        CarModel[] models = CarModel.values();
        for (int model = 0; model < models.length; model++) {
            DoubleSummaryStatistics gains = column(spatial, model);
            print(
                    models[model].name().toLowerCase(Locale.ROOT),
                    "%.1f",
                    gains.getAverage(),
                    gains.getMax(),
                    column(flat, model).getAverage(),
                    column(flatCounts, model).getAverage());
        }
    }

    private static DoubleSummaryStatistics column(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).summaryStatistics();
    }

    private void belgium() throws IOException {
        Portfolio belgium = Portfolio.belgium(data);
        Commands.printHeader(
                "The default run of the inseparable model on Belgium, files included",
                "Settings",
                "Highest R-hat",
                "Lowest effective sample size",
                "Seconds",
                "CPU seconds");
        try (Scratch scratch = new Scratch()) {
            Path out = scratch.resolve("out");
            Commands.terrace(
                    "node",
                    "Boundary Reader",
                    "--set",
                    "file=" + belgium.map(),
                    "unitProperty=" + belgium.mapUnit(),
                    "--out",
                    scratch.resolve("map"));
            for (String settings : List.of(
                    "seed=1",
                    "seed=2",
                    "severityFrom=rows",
                    "frequencyFamily=binomial exposureColumn= covariateColumns=ageph,power,agec")) {
                long start = System.nanoTime();
                double cpu = cpuSeconds();
                Commands.terrace(
                        "node",
                        "Spatial Frequency-Severity",
                        "--in",
                        belgium.policies(),
                        scratch.resolve("map").resolve("units.csv"),
                        belgium.map().resolveSibling("queen_edges.csv"),
                        "--set",
                        Commands.words(settings),
                        "--out",
                        out);
                Table fit = Commands.read(out.resolve("fit.csv"));
                print(
                        "`" + settings + "`",
                        "%.4g",
                        fit.numbers("max_r_hat")[0],
                        fit.numbers("min_ess")[0],
                        (System.nanoTime() - start) / 1e9,
                        cpuSeconds() - cpu);
            }
        }
    }

    /** The difference between a longer and a shorter run leaves out what is done once. */
    private static void scaling() {
        Commands.printHeader(
                "The inseparable model on simulated grids with eight neighbours",
                "Units",
                "Edges",
                "CPU milliseconds a sweep",
                "Nanoseconds an edge");
        cpuSeconds(CarSimulation.grid(30, true), 2000);
        for (int side : new int[] {25, 50, 100, 200}) {
            Adjacency map = CarSimulation.grid(side, true);
            int sweeps = 8_000_000 / map.size();
            double seconds = (cpuSeconds(map, sweeps) - cpuSeconds(map, 0)) / sweeps;
            Commands.printRow(List.of(
                    Phrases.amount(map.size()),
                    Phrases.amount(map.pairCount()),
                    Phrases.amount(1e3 * seconds),
                    Phrases.amount(Math.rint(1e9 * seconds / map.pairCount()))));
        }
    }

    /** One chain runs on the calling thread. */
    private static double cpuSeconds(Adjacency map, int warmUp) {
        UnitData data = CarSimulation.of(map, CarSimulation.Truth.FLAT, new MersenneTwister(1))
                .data();
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Posterior.sample(
                data,
                map,
                CarModel.INSEPARABLE,
                Priors.DEFAULT,
                new Schedule(1, warmUp, Schedule.FEWEST_SWEEPS, 1),
                Monitor.silent());
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    private static double cpuSeconds() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(time -> time.toMillis() / 1e3)
                .orElse(Double.NaN);
    }

    private static void print(String name, String format, double... values) {
        Commands.printRow(Stream.concat(
                        Stream.of(name),
                        Arrays.stream(values).mapToObj(value -> String.format(Locale.ROOT, format, value)))
                .toList());
    }
}
