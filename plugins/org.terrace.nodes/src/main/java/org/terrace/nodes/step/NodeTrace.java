package org.terrace.nodes.step;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A node of the running workflow, and the nodes that feed it.
 *
 * @param id its number, after those of the components that it lies in
 * @param step null for a node that is not Terrace's
 * @param feeds by the index of the input
 * @param sideTables the tables at its ports that a report takes with no wire
 * @param outputs its tables by the index of the output, of which the command keeps only those that are not policies or claims
 */
public record NodeTrace(
        List<Integer> id,
        String name,
        String label,
        @Nullable BoundStep<?> step,
        NavigableMap<Integer, Feed> feeds,
        List<String> warnings,
        Map<PortKind, TableSource> sideTables,
        IntFunction<Optional<TableSource>> outputs) {
    /**
     * What comes in at one input.
     *
     * @param port the source's output
     * @param rows -1 if that is not a table
     */
    public record Feed(NodeTrace source, int port, long rows) {}

    /** Picks the side tables from a step's tables. The neighbours that it was given count, since a user may have edited them. */
    public static Map<PortKind, TableSource> sideTables(
            NodeInfo info, IntFunction<Optional<TableSource>> inputs, IntFunction<Optional<TableSource>> outputs) {
        Map<PortKind, TableSource> tables = new EnumMap<>(PortKind.class);
        for (int port = 0; port < info.inputs().size(); port++) {
            if (info.inputs().get(port).kind() == PortKind.ADJACENCY) {
                inputs.apply(port).ifPresent(table -> tables.put(PortKind.ADJACENCY, table));
            }
        }
        for (int port = 0; port < info.outputs().size(); port++) {
            PortKind kind = info.outputs().get(port).kind();
            if (kind.isSideTable()) {
                outputs.apply(port).ifPresent(table -> tables.put(kind, table));
            }
        }
        return tables;
    }

    /** Returns "#7", or "#5:7" for a node inside the component 5. */
    public String number() {
        return id.stream().map(String::valueOf).collect(Collectors.joining(":", "#", ""));
    }

    /** Returns "MVAC (#7)", as KNIME names it. */
    public String title() {
        return name + " (" + number() + ")";
    }

    /** Returns this node and all that lead to it, each once and after those that feed it. */
    public List<NodeTrace> lineage() {
        Map<List<Integer>, NodeTrace> found = new LinkedHashMap<>();
        collect(found);
        return List.copyOf(found.values());
    }

    /** Returns the nodes that the policies at the first input came through, as their feeds, from the nearest back. */
    public List<Feed> policyPath() {
        List<Feed> path = new ArrayList<>();
        for (NodeTrace node = this;
                node.passesPolicies();
                node = path.get(path.size() - 1).source()) {
            path.add(Objects.requireNonNull(node.feeds.get(0)));
        }
        return path;
    }

    private boolean passesPolicies() {
        Feed first = feeds.get(0);
        return first != null
                && first.rows() >= 0
                && (step == null || step.step().info().input(0).kind().holdsPolicies());
    }

    private void collect(Map<List<Integer>, NodeTrace> found) {
        if (!found.containsKey(id)) {
            feeds.values().forEach(feed -> feed.source().collect(found));
            found.put(id, this);
        }
    }
}
