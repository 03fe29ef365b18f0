package org.terrace.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.terrace.engine.table.Table;
import org.terrace.formats.table.CsvWriter;

/** The whole command for a pure premium of two perils, from dated policies and a file of claims. It has no peer. */
final class PremiumRace implements Race {
    private static final int POLICIES = 10_000_000;

    @Override
    public String title() {
        return "The same for a premium of two perils, with a claims file";
    }

    @Override
    public boolean isWholeCommand() {
        return true;
    }

    @Override
    public void prepare(Path data, Path folder) throws IOException {
        Portfolio france = Portfolio.france(data);
        Files.copy(france.map(), folder.resolve("map.geojson.gz"));
        Table units = Nodes.run(Nodes.node("Adjacency Builder"), Nodes.readMap(france.map(), france.mapUnit()))
                .get(0);
        List<Table> simulated = Nodes.run(Nodes.node("Peril Simulator", "policies=" + POLICIES), units);
        CsvWriter.write(simulated.get(0), folder.resolve("policies.csv"));
        CsvWriter.write(simulated.get(1), folder.resolve("claims.csv"));
    }

    @Override
    public Work load(Path folder) {
        return new Work(
                () -> {
                    Commands.terrace(
                            "build",
                            List.of(
                                    "--policies",
                                    folder.resolve("policies.csv"),
                                    "--claims-file",
                                    folder.resolve("claims.csv")),
                            List.of("--map", folder.resolve("map.geojson.gz"), "--out", folder.resolve("out")),
                            Commands.words(
                                    "--map-unit code --unit unit --policy policy --start start --end end --amount paid --peril peril"
                                            + " --factors cover --bands age=auto --target premium --bounds 0.6,1.7 --max-jump 0.3"));
                    return List.of();
                },
                tables -> List.of());
    }

    @Override
    public List<Peer> peers() {
        return List.of();
    }

    @Override
    public String agreement(List<String> ours, List<String> theirs) {
        throw new IllegalStateException("There is no peer");
    }
}
