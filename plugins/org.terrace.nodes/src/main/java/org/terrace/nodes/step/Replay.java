package org.terrace.nodes.step;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.dialog.Situation;

/**
 * Runs the nodes that made a running node's inputs again, on other policies. It is how any method is cross-validated with no
 * loop in the workflow.
 */
public final class Replay {
    private final NodeTrace self;
    private final NodeTrace.Feed policies;
    private final Workspace workspace;
    private final Map<List<Integer>, Boolean> dependsOnPolicies = new HashMap<>();
    private final Set<String> columns = new LinkedHashSet<>();

    /** Takes the running node, whose policies are at its first input, and those of its inputs that will be asked for. */
    public Replay(NodeTrace self, List<Integer> inputs, Workspace workspace) {
        this.self = self;
        this.workspace = workspace;
        policies = Objects.requireNonNull(self.feeds().get(0));
        inputs.forEach(input -> inspect(feed(input)));
    }

    /** Returns the columns of the policies that those nodes name. */
    public Set<String> policyColumns() {
        return columns;
    }

    /** Tells whether an input is made from the policies. */
    public boolean changes(int input) {
        return inspect(feed(input));
    }

    /** Returns what some inputs would have been, had the policies been these. The nodes' warnings are not repeated. */
    public Map<Integer, Table> run(MarkedTable others, List<Integer> inputs, Monitor monitor) {
        Map<List<Integer>, List<MarkedTable>> made = new HashMap<>();
        return inputs.stream()
                .collect(Collectors.toMap(
                        input -> input,
                        input -> table(feed(input), others, made, monitor.withoutWarnings())
                                .table()));
    }

    private NodeTrace.Feed feed(int input) {
        return Objects.requireNonNull(self.feeds().get(input));
    }

    private boolean isPolicies(NodeTrace.Feed feed) {
        return feed.source().id().equals(policies.source().id()) && feed.port() == policies.port();
    }

    private boolean inspect(NodeTrace.Feed feed) {
        if (isPolicies(feed)) {
            return true;
        }
        NodeTrace node = feed.source();
        Boolean known = dependsOnPolicies.get(node.id());
        if (known != null) {
            return known;
        }
        boolean depends =
                node.feeds().values().stream().map(this::inspect).toList().contains(true);
        BoundStep<?> step = node.step();
        if (step == null && depends) {
            throw cannotRepeat(node.title() + " is not a Terrace node");
        }
        if (step != null
                && fitsPolicies(step.step().info())
                && !inspect(Objects.requireNonNull(node.feeds().get(0)))) {
            throw cannotRepeat(node.title() + " does not take its policies from the same output as this node");
        }
        if (step != null && depends) {
            ColumnUse.of(step.parameters(), new Situation(step.parameters(), node.feeds()::containsKey).applying())
                    .stream()
                    .filter(use -> use.picker().port() == 0)
                    .forEach(use -> columns.add(use.column()));
        }
        dependsOnPolicies.put(node.id(), depends);
        return depends;
    }

    private static boolean fitsPolicies(NodeInfo info) {
        return info.role() == NodeInfo.Role.LEARNER
                && !info.inputs().isEmpty()
                && info.input(0).kind().holdsPolicies();
    }

    private MarkedTable table(
            NodeTrace.Feed feed, MarkedTable others, Map<List<Integer>, List<MarkedTable>> made, Monitor monitor) {
        NodeTrace node = feed.source();
        if (isPolicies(feed)) {
            return others;
        }
        if (!inspect(feed)) {
            TableSource kept = node.outputs()
                    .apply(feed.port())
                    .orElseThrow(() -> cannotRepeat(node.title() + " brings in other policies"));
            return new MarkedTable(kept.read(kept.schema().names()), kept.marks());
        }
        if (!made.containsKey(node.id())) {
            Map<Integer, MarkedTable> inputs = new HashMap<>();
            BoundStep<?> step = Objects.requireNonNull(node.step());
            node.feeds().forEach((port, source) -> inputs.put(port, table(source, others, made, monitor)));
            try {
                made.put(node.id(), step.run(inputs, workspace, monitor.stage(0, 0), Host.NONE));
            } catch (InputException e) {
                throw new InputException(node.title() + ": " + e.getMessage(), e);
            }
        }
        return Objects.requireNonNull(made.get(node.id())).get(feed.port());
    }

    private static InputException cannotRepeat(String reason) {
        return new InputException("The tariff cannot be made again without each fold, because " + reason
                + ". Move that node, or test on a control sample: set " + SettingMention.to("testOn", "control") + ".");
    }
}
