package org.terrace.cli.workflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.node.DefaultNodeFactory;
import org.terrace.nodes.data.writer.ResultWriterFactory;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.follow.ModelFollower;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.PortKind;

/** Assembles a workflow from typed nodes and outlets. A node that comes after a Model Definition follows it. */
public final class WorkflowBuilder {
    /** Gives each new node its number. */
    @FunctionalInterface
    public interface Numbering {
        int next(NodeCatalog.NodeType type, String label);
    }

    private final Numbering numbering;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Connection> connections = new ArrayList<>();
    private final List<Layout.Frame> frames = new ArrayList<>();

    /** Numbers the nodes in the order in which they are added. */
    public WorkflowBuilder() {
        AtomicInteger count = new AtomicInteger();
        numbering = (type, label) -> count.incrementAndGet();
    }

    public WorkflowBuilder(Numbering numbering) {
        this.numbering = numbering;
    }

    /** Adds a node with its default settings, and connects each outlet to the first free input that takes its kind. */
    public Node add(Class<? extends DefaultNodeFactory> factory, String label, Place place, Outlet... inputs) {
        Node node = add(NodeCatalog.of(factory), label, place);
        Guesses.closeAll(node.step().parameters());
        Arrays.stream(inputs).forEach(input -> connect(input, node));
        Workflow soFar = build();
        if (soFar.definitionBefore(node).isPresent()) {
            node.follower().ifPresent(follower -> follower.modelSource = ModelFollower.ModelSource.DEFINITION);
            soFar.followModel();
        }
        return node;
    }

    /** Adds a node as a user does, unconnected and with its columns still to be guessed. */
    public Node add(NodeCatalog.NodeType type, String label, Place place) {
        Node node = Node.of(numbering.next(type, label), type, label, Layout.x(place.column()), Layout.y(place.row()));
        nodes.add(node);
        return node;
    }

    /** Adds a Result Writer, whose label is the file's name. */
    public Node write(Outlet table, String folder, String file, Place place) {
        return add(ResultWriterFactory.class, file, place, table).set("file", folder + file);
    }

    /** Connects an outlet to the first free input of its kind, or else to one that takes any policies or any table. */
    public void connect(Outlet outlet, Node target) {
        int inputs = target.info().inputs().size() + (target.info().hasRepeatableInput() ? connections.size() : 0);
        List<Integer> free = IntStream.range(0, inputs)
                .filter(port ->
                        connections.stream().noneMatch(c -> c.target() == target.id() && c.targetPort() == port))
                .boxed()
                .toList();
        PortKind wider = outlet.kind().holdsPolicies() ? PortKind.POLICIES : PortKind.TABLE;
        int input = Stream.of(outlet.kind(), wider, PortKind.TABLE, PortKind.EVIDENCE)
                .flatMap(kind ->
                        free.stream().filter(port -> target.info().input(port).kind() == kind))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(target.title() + " has no free input for " + outlet.kind()));
        connect(outlet, target, input);
    }

    public void connect(Outlet outlet, Node target, int input) {
        connections.add(new Connection(outlet.node().id(), outlet.port(), target.id(), input));
    }

    /** Frames the nodes from one column to another under a numbered heading. The texts are plain. */
    public void frame(int firstColumn, int lastColumn, String heading, String text) {
        frames.add(new Layout.Frame(firstColumn, lastColumn, heading, text));
    }

    /** Returns the workflow as it stands, for running. It shares its nodes with the builder. */
    public Workflow build() {
        return new Workflow(nodes, connections, List.of());
    }

    /** Returns a workflow of this builder's nodes for people to see: with a banner, frames, and wires led round the nodes. */
    public Workflow laidOut(Workflow workflow, String title, String text) {
        return new Layout(workflow).with(title, text, frames);
    }
}
