package org.terrace.cli.workflow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.knime.node.DefaultNodeFactory;
import org.terrace.engine.run.InputException;
import org.terrace.nodes.dialog.Situation;
import org.terrace.nodes.follow.DeclaredModel;
import org.terrace.nodes.follow.ModelFollower;

/** Nodes, the connections between them, and the notes around them. */
public record Workflow(List<Node> nodes, List<Connection> connections, List<Note> notes) {
    public Workflow {
        nodes = List.copyOf(nodes);
        connections = List.copyOf(connections);
        notes = List.copyOf(notes);
    }

    public Node node(int id) {
        return nodes.stream().filter(node -> node.id() == id).findFirst().orElseThrow();
    }

    /** Returns the nodes of one kind. */
    public List<Node> nodesOf(Class<? extends DefaultNodeFactory> factory) {
        return nodes.stream().filter(node -> node.is(factory)).toList();
    }

    /** Returns the connections that bring tables to a node. */
    public List<Connection> inputsOf(Node node) {
        return connections.stream()
                .filter(c -> c.target() == node.id() && c.carriesTable())
                .toList();
    }

    public Situation situationOf(Node node) {
        Set<Integer> connected =
                inputsOf(node).stream().map(Connection::targetPort).collect(Collectors.toSet());
        return new Situation(node.step().parameters(), connected::contains);
    }

    /** Returns the workflow with only some of its nodes. */
    public Workflow keeping(Predicate<Node> wanted) {
        return new Workflow(
                nodes.stream().filter(wanted).toList(),
                connections.stream()
                        .filter(c -> wanted.test(node(c.source())) && wanted.test(node(c.target())))
                        .toList(),
                notes);
    }

    /** Returns the part of the workflow that ends in a node. */
    public Workflow upTo(Node last) {
        Set<Integer> needed = new HashSet<>(Set.of(last.id()));
        for (int known = 0; known < needed.size(); ) {
            known = needed.size();
            connections.stream().filter(c -> needed.contains(c.target())).forEach(c -> needed.add(c.source()));
        }
        return keeping(node -> needed.contains(node.id()));
    }

    /** Returns the Model Definition that a node's policies have passed last. */
    public Optional<Node> definitionBefore(Node node) {
        Node at = node;
        // No way is longer than this, unless it is a circle.
        for (int steps = 0; steps < nodes.size(); steps++) {
            Optional<Connection> policies =
                    inputsOf(at).stream().filter(c -> c.targetPort() == 0).findFirst();
            if (policies.isEmpty() || !at.info().input(0).kind().holdsPolicies()) {
                break;
            }
            at = node(policies.get().source());
            if (at.type().step().declaresModel()) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }

    /** Tells whether a node takes a setting from the setting of the same key in its Model Definition. */
    public boolean takesFromModel(Node node, String key) {
        return definitionBefore(node).isPresent()
                && node.follower()
                        .filter(ModelFollower::isFollowing)
                        .filter(follower -> follower
                                .modelSettings(situationOf(node).isConnected())
                                .stream()
                                .anyMatch(setting -> setting.key().equalsIgnoreCase(key)
                                        && ModelFollower.keyInModel(setting).equals(setting.key())))
                        .isPresent();
    }

    /** Gives each node that follows a model that model's settings now, as configuring it would. */
    public void followModel() {
        for (Node node : nodes) {
            node.follower()
                    .filter(ModelFollower::isFollowing)
                    .ifPresent(follower -> definitionBefore(node)
                            .ifPresent(definition -> follower.follow(
                                    DeclaredModel.of(definition.step().parameters()),
                                    situationOf(node).isConnected())));
        }
    }

    /** Returns the nodes so that each comes after those that feed it, and otherwise by id. */
    public List<Node> inRunOrder() {
        Map<Integer, Node> waiting = new TreeMap<>();
        nodes.forEach(node -> waiting.put(node.id(), node));
        List<Node> order = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Set<Integer> blocked = connections.stream()
                    .filter(c -> waiting.containsKey(c.source()))
                    .map(Connection::target)
                    .collect(Collectors.toSet());
            Node next = waiting.values().stream()
                    .filter(node -> !blocked.contains(node.id()))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "The connections among " + titles(waiting.values()) + " form a circle. Remove one."));
            order.add(next);
            waiting.remove(next.id());
        }
        return order;
    }

    static String titles(Collection<Node> nodes) {
        return nodes.stream().map(Node::title).collect(Collectors.joining(", "));
    }
}
