package org.terrace.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.cli.workflow.Node;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.formats.table.CsvWriter;

/** Queen adjacency of France's communes. Terrace's time includes parsing their WKT, and centroids and areas. */
final class AdjacencyRace implements Race {
    /** The peer looks for shared vertices, and so misses polygons that touch between two. */
    private static final double MOST_DIFFERING = 0.001;

    @Override
    public String title() {
        return "Adjacency, 35,228 polygons";
    }

    @Override
    public void prepare(Path data, Path folder) {
        Portfolio france = Portfolio.france(data);
        CsvWriter.write(
                Nodes.readMap(france.map(), france.mapUnit()).keep(List.of("unit", "geometry")),
                folder.resolve("units.csv"));
    }

    @Override
    public Work load(Path folder) {
        Table units = Nodes.readTable(folder.resolve("units.csv"));
        Node builder = Nodes.node("Adjacency Builder", "rule=queen");
        return new Work(() -> Nodes.run(builder, units), tables -> {
            List<String> first = Nodes.texts(tables.get(1), "unit");
            List<String> second = Nodes.texts(tables.get(1), "neighbour");
            return IntStream.range(0, first.size())
                    .mapToObj(pair -> first.get(pair) + " " + second.get(pair))
                    .toList();
        });
    }

    @Override
    public List<Peer> peers() {
        return List.of(new Peer("spdep poly2nb", "poly2nb.R", List.of()));
    }

    @Override
    public String agreement(List<String> ours, List<String> theirs) {
        long all = Stream.concat(ours.stream(), theirs.stream())
                .map(pair -> Arrays.stream(pair.split(" ", -1)).sorted().toList())
                .distinct()
                .count();
        long differing = 2 * all - ours.size() - theirs.size();
        return Race.require(
                differing <= MOST_DIFFERING * all, differing + " of " + Phrases.count(all, "pair") + " differ");
    }
}
