package org.terrace.nodes.knime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowManager;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.NodeTrace;
import org.terrace.nodes.step.TableSource;

/** Reads from KNIME's workflow what leads to a node, through the walls of components and metanodes. */
final class KnimeTrace {
    private final Map<NodeID, NodeTrace> known = new HashMap<>();
    private final Runnable checkCancelled;

    /** An output of a node that does work. Its ports count from 1, after that of the flow variables. */
    private record Outlet(NativeNodeContainer node, int port) {
        Optional<BufferedDataTable> table() {
            return node.getOutPort(port).getPortObject() instanceof BufferedDataTable table
                    ? Optional.of(table)
                    : Optional.empty();
        }
    }

    KnimeTrace(Runnable checkCancelled) {
        this.checkCancelled = checkCancelled;
    }

    /** Traces the running node, whose warnings KNIME does not have yet. */
    NodeTrace of(NodeContainer running, List<String> warnings) {
        return trace((NativeNodeContainer) running, warnings);
    }

    /** Tells whether any of a node's policies have passed a Model Definition, whether or not they still carry its model. */
    static boolean comesAfterDefinition(NativeNodeContainer node) {
        return hasPassedDefinition(node, 1, new HashSet<>());
    }

    private static boolean hasPassedDefinition(NativeNodeContainer node, int port, Set<NodeID> visited) {
        Outlet source = sourceOf(node.getParent(), node.getID(), port).orElse(null);
        if (source == null || source.port() == 0 || !visited.add(source.node().getID())) {
            return false;
        }
        NativeNodeContainer before = source.node();
        return NodeCatalog.byFactory(before.getNode().getFactory().getClass().getName())
                .map(NodeCatalog.NodeType::step)
                .map(step -> step.declaresModel()
                        || (source.port() <= step.info().outputs().size()
                                && step.info()
                                        .outputs()
                                        .get(source.port() - 1)
                                        .kind()
                                        .holdsPolicies()
                                && before.getNrInPorts() > 1
                                && hasPassedDefinition(before, 1, visited)))
                .orElseGet(() -> IntStream.range(1, before.getNrInPorts())
                        .anyMatch(input -> hasPassedDefinition(before, input, visited)));
    }

    private NodeTrace trace(NativeNodeContainer node, List<String> warnings) {
        NavigableMap<Integer, Outlet> sources = new TreeMap<>();
        for (int port = 1; port < node.getNrInPorts(); port++) {
            int input = port - 1;
            sourceOf(node.getParent(), node.getID(), port).ifPresent(source -> sources.put(input, source));
        }
        NavigableMap<Integer, NodeTrace.Feed> feeds = new TreeMap<>();
        sources.forEach((input, source) -> feeds.put(
                input,
                new NodeTrace.Feed(
                        earlier(source.node()),
                        source.port() - 1,
                        source.table().map(BufferedDataTable::size).orElse(-1L))));
        Optional<BoundStep<?>> step = KnimeSettings.stepOf(node);
        IntFunction<Optional<TableSource>> outputs = output -> tableAt(new Outlet(node, output + 1));
        return new NodeTrace(
                numberOf(node),
                node.getName(),
                node.getNodeAnnotation().getText(),
                step.orElse(null),
                feeds,
                warnings,
                step.map(bound -> NodeTrace.sideTables(
                                bound.step().info(),
                                input -> Optional.ofNullable(sources.get(input)).flatMap(this::tableAt),
                                outputs))
                        .orElse(Map.of()),
                outputs);
    }

    private NodeTrace earlier(NativeNodeContainer node) {
        NodeTrace trace = known.get(node.getID());
        if (trace == null) {
            trace = trace(node, List.of(node.getNodeMessage().getMessage()));
            known.put(node.getID(), trace);
        }
        return trace;
    }

    private Optional<TableSource> tableAt(Outlet outlet) {
        return outlet.table().map(table -> new KnimeInput(table, checkCancelled));
    }

    /** Follows the wire that ends at a port back to the node that made its table. */
    private static Optional<Outlet> sourceOf(WorkflowManager workflow, NodeID target, int port) {
        ConnectionContainer wire = workflow.getIncomingConnectionFor(target, port);
        if (wire == null) {
            return Optional.empty();
        }
        int from = wire.getSourcePort();
        if (wire.getSource().equals(workflow.getID())) {
            return sourceOf(workflow.getParent(), workflow.getID(), from);
        }
        if (workflow.getDirectNCParent() instanceof SubNodeContainer component
                && wire.getSource().equals(component.getVirtualInNodeID())) {
            return sourceOf(component.getParent(), component.getID(), from);
        }
        NodeContainer source = workflow.getNodeContainer(wire.getSource());
        if (source instanceof SubNodeContainer component) {
            return sourceOf(component.getWorkflowManager(), component.getVirtualOutNodeID(), from);
        }
        return source instanceof WorkflowManager metanode
                ? sourceOf(metanode, metanode.getID(), from)
                : Optional.of(new Outlet((NativeNodeContainer) source, from));
    }

    private static List<Integer> numberOf(NodeContainer node) {
        WorkflowManager workflow = node.getParent();
        List<Integer> number = new ArrayList<>();
        if (!workflow.isProject()) {
            number.addAll(numberOf(
                    workflow.getDirectNCParent() instanceof SubNodeContainer component ? component : workflow));
        }
        number.add(node.getID().getIndex());
        return number;
    }
}
