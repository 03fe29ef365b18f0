package org.terrace.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.build.PortfolioColumns;
import org.terrace.cli.workflow.Node;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.formats.table.ColumnNames;
import org.terrace.nodes.data.query.CellQueryFactory;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sql",
        description = "Prints the query that sums policies into tariff cells, which build takes in their place.")
final class SqlCommand extends Console {
    @Option(names = "--table", required = true, paramLabel = "NAME", description = "The table or view of policies.")
    private String table = "";

    @Mixin
    private final ColumnOptions columnOptions = new ColumnOptions();

    @Option(names = "--dialect", paramLabel = "standard|spark", description = "The kind of SQL. Default: standard.")
    private @Nullable String dialect;

    @Option(
            names = "--lots",
            paramLabel = "N",
            description = "Draws the policies into this many lots, for control samples; 1 draws nothing. Default: 7.")
    private @Nullable String lots;

    @Option(names = "--tweedie-power", paramLabel = "P", description = "The power of premium models. Default: 1.5.")
    private @Nullable String tweediePower;

    @Override
    public void run() {
        PortfolioColumns columns = columnOptions.with(List.of(), List.of());
        if (columns.exposure().isEmpty() || columns.claims().isEmpty()) {
            throw new InputException(
                    "The query sums exposure and claims. Name their columns with --exposure and --claims.");
        }
        Node node = columns.nameIn(Node.alone(NodeCatalog.of(CellQueryFactory.class)))
                .set("table", table)
                .set("keptColumns", ColumnNames.formatList(columns.factors()));
        setIfGiven(node, "dialect", dialect);
        setIfGiven(node, "lots", lots);
        setIfGiven(node, "tweediePower", tweediePower);
        out().println(node.step()
                .run(Map.of(), Workspace.in(() -> Path.of("")), Monitor.silent())
                .get(0)
                .column("query")
                .text(0));
    }

    private static void setIfGiven(Node node, String key, @Nullable String value) {
        if (value != null) {
            node.set(key, value);
        }
    }
}
