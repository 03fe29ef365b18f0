package org.terrace.cli.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.terrace.cli.workflow.Connection;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Workflow;
import org.terrace.engine.run.Monitor;
import org.terrace.nodes.step.MarkedTable;
import org.terrace.nodes.step.NodeTrace;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.TableSource;

/** Sorts a workflow's nodes and calls their steps. */
public final class Runner {
    /** Sees each node's outputs, which the runner forgets once no later node needs them. */
    @FunctionalInterface
    public interface Observer {
        void finished(Node node, List<MarkedTable> outputs);
    }

    private final Run run;
    private final Progress progress;
    private final Map<Integer, List<String>> warningsByNode = new HashMap<>();

    /** By node and output. They are kept for a node that runs the earlier ones again. */
    private final Map<List<Integer>, TableSource> smallTables = new HashMap<>();

    public Runner(Run run, Progress progress) {
        this.run = run;
        this.progress = progress;
    }

    /**
     * Checks every node's settings before any of them runs, then runs them all.
     *
     * @param readsAhead whether the readers start at once, so that policies load while the map is worked on
     */
    public void run(Observer observer, boolean readsAhead) {
        run(run.workflow(), Map.of(), observer, readsAhead);
    }

    /** Runs a part of the workflow. A node whose outputs are given, by its number, is passed over. */
    public void run(Workflow part, Map<Integer, List<MarkedTable>> given, Observer observer) {
        run(part, given, observer, true);
    }

    private void run(Workflow part, Map<Integer, List<MarkedTable>> given, Observer observer, boolean readsAhead) {
        run.configure(part, (node, warning) -> warningsOf(node).add(warning));
        List<Node> order = part.inRunOrder().stream()
                .filter(node -> !given.containsKey(node.id()))
                .toList();
        Map<Integer, HeadStart> started = new HashMap<>();
        order.stream()
                .skip(1)
                .filter(node -> readsAhead && node.info().inputs().isEmpty())
                .forEach(node -> {
                    NodeTrace trace = traceOf(node, Map.of(), Map.of());
                    started.put(node.id(), new HeadStart(listener -> execute(node, Map.of(), trace, listener)));
                });
        try {
            runInOrder(order, new HashMap<>(given), started, observer);
        } finally {
            started.values().forEach(HeadStart::close);
        }
    }

    private void runInOrder(
            List<Node> order,
            Map<Integer, List<MarkedTable>> tables,
            Map<Integer, HeadStart> started,
            Observer observer) {
        Map<Integer, NodeTrace> traces = new HashMap<>();
        for (int i = 0; i < order.size(); i++) {
            Node node = order.get(i);
            Map<Integer, MarkedTable> inputs = run.inputsOf(node, tables);
            NodeTrace trace = traceOf(node, inputs, traces);
            traces.put(node.id(), trace);
            progress.start(node, i + 1, order.size());
            try {
                HeadStart early = started.remove(node.id());
                List<MarkedTable> outputs = early == null
                        ? execute(node, inputs, trace, progress::advance)
                        : early.await(progress::advance);
                tables.put(node.id(), outputs);
                node.outputs().stream()
                        .filter(outlet -> !outlet.kind().holdsPolicies() && outlet.kind() != PortKind.CLAIMS)
                        .forEach(outlet ->
                                smallTables.put(List.of(node.id(), outlet.port()), outputs.get(outlet.port())));
                trace.sideTables()
                        .putAll(NodeTrace.sideTables(
                                node.info(),
                                port -> Optional.ofNullable(inputs.get(port)),
                                port -> Optional.of(outputs.get(port))));
                observer.finished(node, outputs);
            } finally {
                progress.finish(List.copyOf(trace.warnings()).stream()
                        .map(warning -> run.hints().added(node, warning))
                        .toList());
            }
            tables.keySet()
                    .retainAll(order.stream()
                            .skip(i + 1L)
                            .flatMap(later -> run.workflow().inputsOf(later).stream())
                            .map(Connection::source)
                            .toList());
        }
    }

    private List<MarkedTable> execute(
            Node node, Map<Integer, MarkedTable> inputs, NodeTrace trace, DoubleConsumer listener) {
        Consumer<String> warnings = trace.warnings()::add;
        return run.hints()
                .blaming(
                        node,
                        () -> node.step()
                                .run(
                                        inputs,
                                        run.workspace(),
                                        Monitor.of(listener, warnings),
                                        new RunHost(node, trace, warnings, run)));
    }

    private List<String> warningsOf(Node node) {
        return warningsByNode.computeIfAbsent(node.id(), id -> Collections.synchronizedList(new ArrayList<>()));
    }

    private NodeTrace traceOf(Node node, Map<Integer, MarkedTable> inputs, Map<Integer, NodeTrace> traces) {
        NavigableMap<Integer, NodeTrace.Feed> feeds = new TreeMap<>();
        for (Connection wire : run.workflow().inputsOf(node)) {
            NodeTrace source = traces.get(wire.source());
            if (source != null) {
                int rows = Objects.requireNonNull(inputs.get(wire.targetPort())).rowCount();
                feeds.put(wire.targetPort(), new NodeTrace.Feed(source, wire.sourcePort(), rows));
            }
        }
        return new NodeTrace(
                List.of(node.id()),
                node.name(),
                node.label(),
                node.step(),
                feeds,
                warningsOf(node),
                new EnumMap<>(PortKind.class),
                port -> Optional.ofNullable(smallTables.get(List.of(node.id(), port))));
    }
}
