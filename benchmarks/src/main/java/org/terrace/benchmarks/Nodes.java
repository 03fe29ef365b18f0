package org.terrace.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terrace.cli.workflow.Assignment;
import org.terrace.cli.workflow.Node;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.Workspace;

/** Runs single nodes on tables in memory. */
final class Nodes {
    private Nodes() {}

    /** Takes settings as "key=value". */
    static Node node(String name, String... settings) {
        return set(Node.alone(NodeCatalog.byTypedName(name)), settings);
    }

    static Node set(Node node, String... settings) {
        Assignment.parseAll(List.of(settings)).forEach(setting -> node.set(setting.key(), setting.value()));
        return node;
    }

    static List<Table> run(Node node, Table... inputs) {
        return node.step()
                .run(
                        IntStream.range(0, inputs.length)
                                .boxed()
                                .collect(Collectors.toMap(port -> port, port -> inputs[port])),
                        Workspace.in(() -> Path.of("")),
                        Monitor.silent());
    }

    static Table readMap(Path file, String unitProperty) {
        return run(node("Boundary Reader", "file=" + file, "unitProperty=" + unitProperty))
                .get(0);
    }

    /** Reads a file with its types guessed. */
    static Table readTable(Path file) {
        return run(node("Portfolio Reader", "file=" + file)).get(0);
    }

    static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> String.valueOf(table.column(column).text(row)))
                .toList();
    }
}
