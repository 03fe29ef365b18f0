package org.terrace.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "speed",
        description = "Times Terrace and its peers on the same data, and checks that their answers agree.")
final class Speed implements Callable<Integer> {
    private static final int REPETITIONS = 7;

    enum Entry {
        GLM,
        GLM_CONTINUOUS,
        MVAC,
        ADJACENCY,
        SPATIAL_GLM,
        BUILD,
        PREMIUM;

        Race race() {
            return switch (this) {
                case GLM -> new GlmRace(false);
                case GLM_CONTINUOUS -> new GlmRace(true);
                case MVAC -> new MvacRace();
                case ADJACENCY -> new AdjacencyRace();
                case SPATIAL_GLM -> new SpatialGlmRace();
                case BUILD -> new BuildRace();
                case PREMIUM -> new PremiumRace();
            };
        }
    }

    @Parameters(paramLabel = "WORK", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Entry> entries = new ArrayList<>();

    @Mixin
    private final DataFolder data = new DataFolder();

    @Option(
            names = "--python",
            paramLabel = "PROGRAM",
            description = "A Python with scikit-learn and pandas. Default: ${DEFAULT-VALUE}.")
    private String python = "python3";

    @Option(names = "--no-peers", description = "Times Terrace alone.")
    private boolean alone;

    @Option(names = "--lap", hidden = true)
    private @Nullable Path lapFolder;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (lapFolder != null) {
            Race race = entries.get(0).race();
            Lap.record(race.load(lapFolder), race.isWholeCommand() ? 1 : REPETITIONS, lapFolder);
            return 0;
        }
        Commands.printHeader(
                "Wall time: the median of the repetitions, and the first. The ratio is of the medians.",
                "Work",
                "Program",
                "Seconds",
                "First",
                "Ratio",
                "Peak MB",
                "Agreement");
        for (Entry entry : entries.isEmpty() ? List.of(Entry.values()) : entries) {
            try (Scratch scratch = new Scratch()) {
                run(entry, scratch.resolve(""));
            }
        }
        return 0;
    }

    private void run(Entry entry, Path folder) throws IOException, InterruptedException {
        Race race = entry.race();
        race.prepare(data.path(), folder);
        Lap ours = Lap.of(
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx2g",
                        "-XX:+UseParallelGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Benchmarks.class.getName(),
                        "speed",
                        entry.name(),
                        "--lap",
                        folder.toString()),
                folder);
        print(race.title(), "Terrace", ours, "", "");
        Path scripts = Path.of(System.getProperty("terrace.root", "."), "benchmarks", "peers");
        for (Race.Peer peer : alone ? List.<Race.Peer>of() : race.peers()) {
            List<String> command = new ArrayList<>(List.of(
                    peer.script().endsWith(".R") ? "Rscript" : python,
                    scripts.resolve(peer.script()).toString(),
                    folder.toString()));
            command.addAll(peer.arguments());
            Lap theirs = Lap.of(command, folder);
            print(
                    "",
                    peer.name(),
                    theirs,
                    Commands.figure(theirs.median() / ours.median()),
                    race.agreement(ours.answer(), theirs.answer()));
        }
    }

    private static void print(String work, String program, Lap lap, String ratio, String agreement) {
        Commands.printRow(List.of(
                work,
                program,
                Commands.figure(lap.median()),
                Commands.figure(lap.seconds()[0]),
                ratio,
                String.format(Locale.ROOT, "%,.0f", lap.peakMegabytes()),
                agreement));
    }
}
