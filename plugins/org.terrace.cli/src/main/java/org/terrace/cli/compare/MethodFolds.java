package org.terrace.cli.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.terrace.cli.build.BuiltWorkflow;
import org.terrace.cli.build.DataStage;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.cli.run.Progress;
import org.terrace.cli.run.Run;
import org.terrace.cli.run.Runner;
import org.terrace.cli.workflow.Node;
import org.terrace.engine.evaluation.FoldFigures;
import org.terrace.engine.evaluation.Folds;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.engine.validation.Verdict;
import org.terrace.nodes.step.MarkedTable;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Workspace;

/** Runs one method's workflow without each fold in turn, and tests it on that fold. */
public final class MethodFolds {
    private static final String CURRENT = "current";

    private final ZoningMethod method;
    private final BuiltWorkflow built;
    private final Node validation;
    private final Run run;

    public MethodFolds(ZoningMethod method, BuiltWorkflow built) {
        this.method = method;
        this.built = built;
        validation = built.result(PortKind.VALIDATION).orElseThrow().node();
        run = new Run(built.hints(), Workspace.in(() -> Path.of("")), null, false);
    }

    /** Checks the settings, so that a mistake shows before any method has run. */
    public void check(FoldPlan plan) {
        plan.haveRead(built.data());
        run.configure(built.workflow().upTo(validation), (node, warning) -> {});
    }

    /** Adds the method's figures to a table, and those of the zoning in force if they are not there yet. */
    public void addTo(FoldFigures figures, FoldPlan plan, Progress progress) {
        DataStage data = built.data();
        Map<Integer, List<MarkedTable>> tables = new HashMap<>();
        new Runner(run, progress.warningsOnly(""))
                .run(built.workflow().upTo(data.lookup()), Map.of(), (node, outputs) -> tables.put(node.id(), outputs));
        MarkedTable policies =
                Objects.requireNonNull(tables.get(data.lookup().id())).get(0);
        Folds folds = run.hints().blaming(data.definition(), () -> plan.draw(policies, data.definition()));
        boolean addsCurrent = !figures.has(CURRENT);
        for (int fold = 0; fold < folds.names().size(); fold++) {
            String name = folds.names().get(fold);
            String where = method.name() + ", with fold " + Phrases.quote(name) + " held out";
            progress.tell(where);
            tables.put(
                    data.split().id(),
                    Stream.of(folds.rows(fold, false), folds.rows(fold, true), new int[0])
                            .map(rows -> new MarkedTable(policies.table().select(rows), policies.marks()))
                            .toList());
            Table tested = test(tables, where, progress);
            figures.add(method.name(), name, tested, Verdict.PROPOSED);
            if (addsCurrent && tested.rowCount() > Verdict.CURRENT) {
                figures.add(CURRENT, name, tested, Verdict.CURRENT);
            }
        }
    }

    private Table test(Map<Integer, List<MarkedTable>> given, String where, Progress progress) {
        List<Table> tested = new ArrayList<>();
        try {
            new Runner(run, progress.warningsOnly(method.name() + ": "))
                    .run(built.workflow().upTo(validation), given, (node, outputs) -> {
                        if (node.equals(validation)) {
                            tested.add(
                                    outputs.get(node.output(PortKind.VALIDATION).port())
                                            .table());
                        }
                    });
        } catch (InputException e) {
            throw new InputException(where + ": " + e.getMessage(), e);
        }
        return tested.get(0);
    }
}
