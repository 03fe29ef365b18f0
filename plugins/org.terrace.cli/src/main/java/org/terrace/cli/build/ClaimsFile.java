package org.terrace.cli.build;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.cli.workflow.ReaderColumns;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.formats.table.ColumnNames;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.follow.ModelKeys;
import org.terrace.nodes.step.Workspace;

/** Looks into a user's files for what the options leave open: the claims' columns and their perils. */
record ClaimsFile(DataStage data, Request.UserFiles files, OptionHints hints, Workspace workspace) {

    /** Sets the columns that the claims share with the policies, and lists the perils. It comes before any {@code --set}. */
    void setUp() {
        Records records = files.records();
        Preparation nodes = data.preparation();
        nodes.claims().ifPresent(reader -> nameColumns(nodes.joiner().orElseThrow(), header(reader)));
        if (!records.peril().isEmpty()) {
            data.definition()
                    .set(
                            ModelKeys.PERILS,
                            ColumnNames.formatList(perils(nodes.claims().orElse(data.policies()))));
        }
    }

    /** Has the reader of the claims take the amounts as numbers. */
    void chooseTypes() {
        data.preparation().claims().ifPresent(reader -> {
            Node joiner = data.preparation().joiner().orElseThrow();
            new ReaderColumns(reader).add(joiner.text(ModelKeys.AMOUNT), true).apply();
        });
    }

    private void nameColumns(Node joiner, Schema header) {
        Records records = files.records();
        if (header.find(records.policyOrNone()).isEmpty()) {
            guess(joiner, "claimPolicyColumn", header);
        }
        if (header.find(records.period()).isPresent()) {
            joiner.set("claimPeriodColumn", records.period());
        }
        boolean needsDates = !records.start().isEmpty()
                || (!records.period().isEmpty() && header.find(records.period()).isEmpty());
        if (records.claimDate().isEmpty() && needsDates) {
            guess(joiner, "claimDateColumn", header);
        }
    }

    static void guess(Node node, String key, Schema header) {
        Guesses.likeliest(
                        node.setting(key).annotation(Guess.class).orElseThrow().value(), header.names())
                .ifPresent(column -> node.set(key, column));
    }

    /** In a table that was joined by hand, a blank peril is a row with no claim, and no peril unless it has an amount. */
    private List<String> perils(Node source) {
        String column = files.records().peril();
        Node reader = ReaderColumns.withNoColumns(source).set("otherColumns", "skip");
        new ReaderColumns(reader)
                .add(column, false)
                .add(files.records().isJoined() ? files.columns().amount() : "", true)
                .apply();
        Table rows = hints.blaming(
                source,
                () -> reader.step().run(Map.of(), workspace, Monitor.silent()).get(0));
        Factor perils = Factor.of(rows.column(column));
        double[] amounts =
                files.records().isJoined() ? rows.numbers(files.columns().amount()) : null;
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        IntStream.range(0, rows.rowCount())
                .filter(row -> amounts == null || !rows.column(column).isMissing(row) || Math.abs(amounts[row]) > 0)
                .map(row -> perils.codes()[row])
                .distinct()
                .mapToObj(perils.levels()::get)
                .sorted()
                .forEach(names::add);
        return List.copyOf(names);
    }

    Schema header(Node reader) {
        return hints.blaming(reader, () -> ReaderColumns.header(reader, workspace));
    }
}
