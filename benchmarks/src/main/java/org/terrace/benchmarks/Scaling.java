package org.terrace.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.terrace.cli.run.Progress;
import org.terrace.cli.run.Run;
import org.terrace.cli.run.RunFiles;
import org.terrace.cli.run.Runner;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowReader;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.data.boundary.BoundaryReaderFactory;
import org.terrace.nodes.data.perils.PerilSimulatorFactory;
import org.terrace.nodes.data.simulator.PortfolioSimulatorFactory;
import org.terrace.nodes.data.vehicles.VehicleSimulatorFactory;
import org.terrace.nodes.geography.grid.GridUnitsFactory;
import org.terrace.nodes.smoothing.car.SpatialFrequencySeverityFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "scaling",
        description =
                "Runs the test workflows at ten times the rows and at ten times the units, and shows how each node grows.")
final class Scaling implements Callable<Integer> {
    private static final int GROWTH = 10;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Parameters(paramLabel = "WORKFLOW", description = "Folders of test-workflows. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--rows", description = "The smaller number of policies. Default: ${DEFAULT-VALUE}.")
    private int rows = 300_000;

    @Option(names = "--units", description = "The smaller number of units. Default: ${DEFAULT-VALUE}.")
    private int units = 3_500;

    /** What all the nodes of one kind took. */
    private record Cost(double seconds, double megabytes) {
        Cost plus(Cost other) {
            return new Cost(seconds + other.seconds, megabytes + other.megabytes);
        }
    }

    @Override
    public Integer call() throws IOException {
        Path folder = Path.of(System.getProperty("terrace.root", "."), "test-workflows");
        List<String> chosen = names.isEmpty()
                ? Arrays.stream(Objects.requireNonNull(folder.toFile().list()))
                        .sorted()
                        .toList()
                : names;
        Map<String, List<Cost>> costs = new TreeMap<>();
        try (Scratch scratch = new Scratch()) {

            for (String name : chosen) {
                Path workflow = folder.resolve(name);
                if (costs.keySet()
                        .containsAll(WorkflowReader.read(workflow, name).nodes().stream()
                                .map(Node::name)
                                .toList())) {
                    continue;
                }
                System.err.println(name);
                // The first run only warms the compiler.
                List<Map<String, Cost>> runs = List.of(
                        run(workflow, rows, units, scratch),
                        run(workflow, rows, units, scratch),
                        run(workflow, GROWTH * rows, units, scratch),
                        run(workflow, rows, GROWTH * units, scratch));
                runs.get(0)
                        .keySet()
                        .forEach(node -> costs.putIfAbsent(
                                node,
                                runs.stream()
                                        .skip(1)
                                        .map(run -> Objects.requireNonNull(run.get(node)))
                                        .toList()));
            }
        }
        Commands.printHeader(
                "Seconds, and in brackets the megabytes allocated, at " + Phrases.count(rows, "row") + " and "
                        + Phrases.count(units, "unit"),
                "Node",
                "Base",
                "10 × rows",
                "10 × units");
        costs.forEach((node, row) -> Commands.printRow(Stream.concat(
                        Stream.of(node),
                        row.stream()
                                .map(cost ->
                                        String.format(Locale.ROOT, "%.2f (%,.0f)", cost.seconds(), cost.megabytes())))
                .toList()));
        return 0;
    }

    private static Map<String, Cost> run(Path folder, int policies, int units, Scratch scratch) throws IOException {
        Path map = BrickMap.write(units, scratch.resolve("map.geojson"));
        Workflow workflow = WorkflowReader.read(folder, folder.toString());
        workflow.nodesOf(PortfolioSimulatorFactory.class).forEach(node -> Nodes.set(node, "policies=" + policies));
        workflow.nodesOf(PerilSimulatorFactory.class).forEach(node -> Nodes.set(node, "policies=" + policies));
        workflow.nodesOf(VehicleSimulatorFactory.class)
                .forEach(node -> Nodes.set(node, "policies=" + policies, "models=" + units));
        workflow.nodesOf(BoundaryReaderFactory.class).stream()
                .filter(node -> node.get("file").equals(""))
                .forEach(node -> Nodes.set(node, "source=file", "file=" + map, "unitProperty=unit"));
        // Cells then number a quarter of the units. A sampler's time is its sweeps' number times what is measured here.
        workflow.nodesOf(GridUnitsFactory.class).forEach(node -> Nodes.set(node, "cellSizeKm=8"));
        workflow.nodesOf(SpatialFrequencySeverityFactory.class)
                .forEach(node -> Nodes.set(node, "chains=2", "warmUp=50", "sweeps=100", "compareModels=false"));
        BrickMap.writeTowns(units, scratch.resolve("simulated-towns.csv"));
        BrickMap.writeStations(units, policies / 10, scratch.resolve("simulated-stations.csv"));
        Map<String, Cost> costs = new HashMap<>();
        System.gc();
        try (RunFiles files = new RunFiles(RunFiles.from(scratch.resolve("")), RunFiles.into(scratch.resolve("out")))) {
            Cost[] last = {now()};
            new Runner(
                            new Run(new OptionHints(workflow, Map.of()), files, null, false),
                            new Progress(new PrintWriter(Writer.nullWriter()), false))
                    .run(
                            (node, outputs) -> {
                                Cost now = now();
                                costs.merge(
                                        node.name(),
                                        new Cost(
                                                now.seconds() - last[0].seconds(),
                                                now.megabytes() - last[0].megabytes()),
                                        Cost::plus);
                                last[0] = now;
                            },
                            false);
        }
        return costs;
    }

    private static Cost now() {
        return new Cost(
                System.nanoTime() / 1e9,
                Arrays.stream(THREADS.getThreadAllocatedBytes(THREADS.getAllThreadIds()))
                                .sum()
                        / 1e6);
    }
}
