package org.terrace.cli.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.workflow.Connection;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.cli.workflow.Outlet;
import org.terrace.cli.workflow.Workflow;
import org.terrace.nodes.marks.Header;
import org.terrace.nodes.step.BoundStep;
import org.terrace.nodes.step.Workspace;

/**
 * A workflow, and how a command wants it run.
 *
 * @param name what the workflow is called in a model folder; null if it is the command's own, and not worth keeping
 * @param writesViews whether each node that has a view also writes it as a page
 */
public record Run(
        OptionHints hints, Workspace workspace, @Nullable String name, boolean writesViews) {
    public Workflow workflow() {
        return hints.workflow();
    }

    /** Makes each node's open guesses, checks its settings, and returns the headers of its outputs by its number. */
    public Map<Integer, List<Header>> configure(Workflow part, BiConsumer<Node, String> warnings) {
        Map<Integer, List<Header>> headers = new HashMap<>();
        for (Node node : part.inRunOrder()) {
            Map<Integer, Header> inputs = inputsOf(node, headers);
            headers.put(node.id(), hints.blaming(node, () -> {
                node.step().guess(inputs).forEach(warning -> warnings.accept(node, warning));
                return node.step().configure(inputs, workspace).stream()
                        .map(BoundStep.Promise::header)
                        .toList();
            }));
        }
        return headers;
    }

    /** Returns the header that an outlet will have. */
    public Header headerOf(Outlet outlet) {
        Map<Integer, List<Header>> headers = configure(workflow().upTo(outlet.node()), (node, warning) -> {});
        return Objects.requireNonNull(headers.get(outlet.node().id())).get(outlet.port());
    }

    <T> Map<Integer, T> inputsOf(Node node, Map<Integer, List<T>> outputs) {
        return workflow().inputsOf(node).stream()
                .collect(Collectors.toMap(
                        Connection::targetPort,
                        c -> Objects.requireNonNull(outputs.get(c.source())).get(c.sourcePort())));
    }
}
