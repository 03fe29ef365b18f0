package org.terrace.nodes.report;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.terrace.nodes.marks.Origin;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.NodeTrace;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.TableSource;

/**
 * Finds the tables that a report takes with no wire of their own.
 *
 * @param drawn what made the report's territories
 * @param tables those known so far, by kind, to which the others are added
 */
record SideTables(Optional<Origin> drawn, Map<PortKind, Input> tables) {
    private static final Set<PortKind> OF_ONE_ZONING =
            Set.of(PortKind.COUNT_CURVE, PortKind.MERGES, PortKind.VARIANCE_CURVE);

    /**
     * Takes the other tables of the nodes whose evidence is connected, and then those of the nodes that the units came through.
     * A rival model that only leads to a comparison gives none.
     */
    void gather(NodeTrace report, int unitsInput, int lastFixedInput) {
        addOtherPolicies(report);
        report.feeds().tailMap(lastFixedInput, false).values().forEach(feed -> addFrom(feed.source(), false));
        Optional.ofNullable(report.feeds().get(unitsInput)).ifPresent(feed -> addFrom(feed.source(), true));
    }

    /** Only what branched off on the model sample's own way belongs in its ledger. */
    private void addOtherPolicies(NodeTrace self) {
        for (NodeTrace.Feed feed : self.policyPath()) {
            BoundStep<?> source = feed.source().step();
            if (source != null) {
                PortKind taken = source.step().info().outputs().get(feed.port()).kind();
                add(feed.source(), kind -> kind.holdsPolicies() && kind != taken);
            }
        }
    }

    /** Goes back from a node, the nearest first: all the way, or only through the nodes that are not Terrace's. */
    private void addFrom(NodeTrace first, boolean allTheWay) {
        Set<List<Integer>> visited = new HashSet<>();
        for (List<NodeTrace> level = List.of(first); !level.isEmpty(); ) {
            level.forEach(node -> add(node, kind -> !kind.holdsPolicies() && (!allTheWay || fitsTheUnits(node, kind))));
            level = level.stream()
                    .filter(node -> allTheWay || node.step() == null)
                    .flatMap(node -> node.feeds().values().stream())
                    .map(NodeTrace.Feed::source)
                    .filter(node -> visited.add(node.id()))
                    .toList();
        }
    }

    /** The curve of an earlier zoning says nothing of these territories. */
    private boolean fitsTheUnits(NodeTrace node, PortKind kind) {
        TableSource table = node.sideTables().get(kind);
        return !OF_ONE_ZONING.contains(kind)
                || table == null
                || drawn.isEmpty()
                || Origin.allOf(table).stream().allMatch(drawn.get()::belongsWith);
    }

    private void add(NodeTrace node, Predicate<PortKind> wanted) {
        node.sideTables().forEach((kind, table) -> {
            if (wanted.test(kind)) {
                tables.computeIfAbsent(kind, unused -> Input.beside(kind, node.title(), table));
            }
        });
    }
}
