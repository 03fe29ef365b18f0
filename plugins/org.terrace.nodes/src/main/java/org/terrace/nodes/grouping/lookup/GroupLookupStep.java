package org.terrace.nodes.grouping.lookup;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.grouping.GroupLookup;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class GroupLookupStep implements Step<GroupLookupParameters> {
    private static final int POLICIES = 0;
    private static final int LEVELS = 1;

    private static final NodeInfo INFO = new NodeInfo(
            "Group Lookup",
            NodeInfo.Role.MANIPULATOR,
            "Gives each policy the group of its level, so that a GLM can fit it and a tariff can price it.",
            """
            <p>Applies the level-to-group table of a grouping node (Mano and Rasa), edits included. Place one \
            before GLM Learner, with the group as a factor, and one before Tariff Predictor.</p>
            <p>A level that the table lacks, such as a new vehicle model, takes the row <tt>(other)</tt>, which is \
            in the group of the levels with little data. A missing value is the level <tt>(missing)</tt>.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "One row for each policy or tariff cell."),
                    Port.of(PortKind.LEVELS, "Levels", "One row for each level, with its group.")),
            List.of(Port.of(PortKind.POLICIES, "Policies", "The policies with the chosen columns added.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<GroupLookupParameters> parametersClass() {
        return GroupLookupParameters.class;
    }

    @Override
    public List<OutputSpec> configure(GroupLookupParameters parameters, ConfigureContext context) {
        if (parameters.addedColumns.length == 0) {
            throw new InputException(SettingMention.of("addedColumns") + " is empty. Choose the column of groups.");
        }
        return List.of(context.input(POLICIES)
                .with(Arrays.stream(parameters.addedColumns)
                        .map(context.input(LEVELS)::column)
                        .distinct()
                        .toList()));
    }

    @Override
    public List<Output> execute(GroupLookupParameters parameters, ExecuteContext context) {
        Table levels = context.input(LEVELS)
                .read(Stream.concat(Stream.of(parameters.keyColumn), Arrays.stream(parameters.addedColumns))
                        .toList());
        Table policies = context.input(POLICIES).read(parameters.levelColumn);
        Aggregates.requireOneValue(policies, parameters.levelColumn);
        int[] rows = GroupLookup.rows(
                policies,
                parameters.levelColumn,
                levels,
                parameters.keyColumn,
                GroupLookup.Rule.valueOf(parameters.unseen.name()),
                context.monitor());
        return List.of(context.input(POLICIES)
                .append(levels.keep(List.of(parameters.addedColumns)).columns().stream()
                        .map(column -> column.select(rows))
                        .toList()));
    }
}
