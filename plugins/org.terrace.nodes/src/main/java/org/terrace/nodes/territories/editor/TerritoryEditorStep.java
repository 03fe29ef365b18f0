package org.terrace.nodes.territories.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.terrace.engine.revision.Edit;
import org.terrace.engine.revision.Revision;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class TerritoryEditorStep implements Step<TerritoryEditorParameters> {
    private static final int UNITS = 0;
    private static final int EDITS = 2;

    private static final NodeInfo INFO = new NodeInfo(
            "Territory Editor",
            NodeInfo.Role.MANIPULATOR,
            "Moves units, and merges and renames territories by hand, with an audit trail.",
            """
            <p>The manual revision with which Emanuelsson (2011, section 8) ends. Edits come from the dialog, or \
            from a table with the columns <tt>action</tt> (move, merge or rename), <tt>from</tt>, <tt>to</tt> \
            and, if you like, <tt>reason</tt>. They apply in order, the table's first.</p>
            <p>The node warns when a territory ends in more separate parts than it began in. Price the revised \
            territories with Territory Pricing.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "Each unit's territory."),
                    NeighbourParameters.ADJACENCY_PORT,
                    Port.optional(PortKind.TABLE, "Edits", "One row for each edit.")),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "The units with their revised territories."),
                    Port.of(PortKind.FIGURES, "Audit", "One row for each unit that an edit changed.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TerritoryEditorParameters> parametersClass() {
        return TerritoryEditorParameters.class;
    }

    @Override
    public boolean revisesColumns() {
        return true;
    }

    @Override
    public List<OutputSpec> configure(TerritoryEditorParameters parameters, ConfigureContext context) {
        String territory =
                context.input(UNITS).column(parameters.territoryColumn).name();
        if (context.isConnected(EDITS)) {
            Edit.COLUMNS.forEach(context.input(EDITS)::column);
        }
        dialogEdits(parameters);
        return List.of(context.input(UNITS).with(ColumnSpec.text(territory)), OutputSpec.of(Revision.AUDIT));
    }

    @Override
    public List<Output> execute(TerritoryEditorParameters parameters, ExecuteContext context) {
        Table table = context.input(UNITS).read(parameters.unitColumn, parameters.territoryColumn);
        Units units = Units.of(table, parameters.unitColumn);
        List<Edit> edits = new ArrayList<>(
                context.isConnected(EDITS) ? Edit.read(context.input(EDITS).readAll()) : List.of());
        edits.addAll(dialogEdits(parameters));
        Revision.Result result = Revision.apply(
                units,
                table.column(parameters.territoryColumn),
                parameters.readAdjacency(context, units),
                edits,
                context.monitor());
        return List.of(context.input(UNITS).append(result.territories()), Output.of(result.audit()));
    }

    private static List<Edit> dialogEdits(TerritoryEditorParameters parameters) {
        return IntStream.range(0, parameters.edits.length)
                .mapToObj(i -> {
                    TerritoryEditorParameters.Change change = parameters.edits[i];
                    return new Edit(
                            Edit.Action.valueOf(change.action.name()),
                            change.from,
                            change.to,
                            change.reason,
                            "edit " + (i + 1) + " of the dialog");
                })
                .toList();
    }
}
