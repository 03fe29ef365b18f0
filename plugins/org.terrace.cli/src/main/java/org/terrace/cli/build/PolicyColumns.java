package org.terrace.cli.build;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.terrace.cli.run.Run;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.ReaderColumns;
import org.terrace.cli.workflow.Workflow;
import org.terrace.engine.run.InputException;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Guesses;
import org.terrace.nodes.step.PortKind;

/** Has a build's reader load just the columns that its nodes use. */
final class PolicyColumns {
    private PolicyColumns() {}

    static void choose(DataStage data, Run run, boolean looksForPolicies) {
        Workflow workflow = run.workflow();
        List<ColumnUse> uses = workflow.nodes().stream()
                .filter(node -> !node.info().inputs().isEmpty()
                        && node.info().input(0).kind().holdsPolicies())
                .flatMap(node -> ColumnUse.of(
                                node.step().parameters(),
                                workflow.situationOf(node).applying())
                        .stream()
                        .filter(use -> !data.preparation().supplies(node, use.column())))
                .filter(use -> use.picker().port() == 0)
                .toList();
        // A setting that names a column of either table by itself, as Auxiliaries does, looks on the map first.
        Set<String> ofUnits = columns(
                uses, use -> use.setting().picker().isPresent() && use.picker().offersEveryInput());
        Set<String> ofPolicies = columns(uses, use -> !use.picker().offersEveryInput());
        ofUnits.removeIf(ofPolicies::contains);
        if (columns(uses, use -> true).contains(SharedColumns.TERRITORY)
                && !ofUnits.contains(SharedColumns.TERRITORY)
                && !data.lookup().text("addedColumns").contains(SharedColumns.TERRITORY)) {
            throw new InputException(
                    "The column '" + SharedColumns.TERRITORY
                            + "' cannot be a unit or a factor, because the new territories take that name. Rename it in the file.");
        }
        if (!ofUnits.isEmpty()) {
            Schema map = run.headerOf(data.geography().output(PortKind.UNITS)).schema();
            ofUnits.removeIf(column -> map.find(column).isEmpty());
        }
        ofUnits.addAll(List.of((String[]) data.lookup().get("addedColumns")));
        Node reader = data.policies();
        Schema header = run.hints().blaming(reader, () -> ReaderColumns.header(reader, run.workspace()));
        // Model Definition warns if a likely policy number repeats.
        String likely = Guesses.likeliest(Guess.POLICY, header.names())
                .filter(column -> looksForPolicies)
                .orElse("");
        new ReaderColumns(reader)
                .add(uses)
                .add(likely, false)
                .addCellSums(header)
                .only(column -> !ofUnits.contains(column))
                .apply();
    }

    private static Set<String> columns(List<ColumnUse> uses, Predicate<ColumnUse> wanted) {
        return uses.stream()
                .filter(wanted)
                .map(ColumnUse::column)
                .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
    }
}
