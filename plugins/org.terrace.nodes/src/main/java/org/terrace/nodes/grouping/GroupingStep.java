package org.terrace.nodes.grouping;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.terrace.engine.glm.Model;
import org.terrace.engine.grouping.LevelExperience;
import org.terrace.engine.grouping.LevelGrouping;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.nodes.model.OptionalUnits;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NewColumn;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

/**
 * The ports and the work of every grouping node.
 *
 * @param <P> its settings, which name the method
 */
public abstract class GroupingStep<P extends GroupingParameters> implements Step<P> {
    private static final ColumnSpec LEVEL = ColumnSpec.text("level");

    private static final String SHARED_HELP = """
            <p>A GLM of the other rating factors first standardises the experience, so levels are compared by \
            actual over expected (Mano and Rasa). Groups are named 1 to k from the lowest ratio up. Group Lookup \
            gives policies their group, as a factor for GLM Learner and Tariff Predictor.</p>
            <p>Groups that were picked to differ look further apart than they are. Their <i>relativity</i>, the \
            mean of their levels' credibility estimates, allows for that; a refit on the same claims does not.</p>""";

    protected GroupingStep() {}

    /** Describes a node by its method, and by the figures of its Candidates table. */
    protected static NodeInfo describe(String name, String summary, String method, String figures) {
        return new NodeInfo(
                name,
                NodeInfo.Role.LEARNER,
                summary,
                method + SHARED_HELP,
                List.of(
                        Port.of(PortKind.POLICIES, "Policies", "One row for each policy."),
                        Port.optional(
                                PortKind.UNITS,
                                "Units",
                                "To group the units of a map: one row for each, with or without policies.")),
                List.of(
                        Port.of(
                                PortKind.LEVELS,
                                "Levels",
                                "Each level with its group, and a row (other) for unseen levels. With Units connected, that table with the groups added."),
                        Port.of(
                                PortKind.GROUPS,
                                "Groups",
                                "Each group's totals, actual over expected, and relativity."),
                        Port.of(PortKind.FIGURES, "Candidates", "Each number of groups, with " + figures + ".")));
    }

    @Override
    public final List<OutputSpec> configure(P parameters, ConfigureContext context) {
        Model model = parameters.model(context.input(0));
        String factor = context.input(0).column(parameters.levelColumn).name();
        if (model.columns().contains(factor)) {
            throw new InputException(
                    "Column " + Phrases.quote(factor)
                            + " is both the factor to group and part of the model, which leaves its levels nothing to differ in. Take it out of the model.");
        }
        LevelGrouping.Request request = request(parameters);
        List<ColumnSpec> totals = Experience.totalsSpec(model.response().target());
        List<ColumnSpec> own = Stream.of(List.of(LEVEL), totals, request.columnSpecs())
                .flatMap(List::stream)
                .toList();
        requireDistinct(own);
        OutputSpec levels = OutputSpec.of(new Schema(own));
        if (context.isConnected(OptionalUnits.INDEX)) {
            InputSpec units = context.input(OptionalUnits.INDEX);
            requireDistinct(List.of(
                    units.column(parameters.unitColumn),
                    ColumnSpec.text(request.groupColumn()),
                    ColumnSpec.text(request.relativityColumn())));
            levels = units.with(Stream.concat(
                            totals.stream().filter(total -> lacks(units, total)), request.columnSpecs().stream())
                    .toList());
        }
        return List.of(
                levels,
                OutputSpec.of(LevelGrouping.groupsSchema(model.response().target())),
                OutputSpec.of(request.candidatesSchema()));
    }

    @Override
    public final List<Output> execute(P parameters, ExecuteContext context) {
        Model model = parameters.model(context.input(0));
        Table policies = context.input(0)
                .read(Stream.concat(
                                model.columnsAnd(parameters.levelColumn).stream(), Stream.of(parameters.policyColumn()))
                        .toList());
        Aggregates.requireOneValue(policies, parameters.levelColumn);
        boolean onMap = context.isConnected(OptionalUnits.INDEX);
        Placement placement = onMap
                ? new OptionalUnits(parameters.levelColumn, parameters.unitColumn).place(context, policies)
                : LevelExperience.levelsOf(policies.column(parameters.levelColumn));
        LevelExperience experience = LevelExperience.of(
                policies,
                ModelPlan.settle(policies, model, context.monitor().stage(0, 0)),
                placement,
                parameters.poolBelowClaims,
                context.monitor().stage(0, 0.5));
        LevelGrouping grouping = LevelGrouping.of(
                parameters.groupOn() == GroupOn.ESTIMATES ? experience.onEstimates() : experience,
                request(parameters),
                context.monitor().stage(0.5, 1));
        List<Column> added = Stream.concat(
                        experience.sums().totals().stream()
                                .filter(total -> !onMap || lacks(context.input(OptionalUnits.INDEX), total.spec())),
                        grouping.columns().stream())
                .toList();
        return List.of(
                onMap
                        ? context.input(OptionalUnits.INDEX).append(added)
                        : Output.of(Table.of(TextColumn.of(
                                        LEVEL.name(), placement.units().codes()))
                                .with(added)),
                Output.of(grouping.groups()),
                Output.of(grouping.candidates()));
    }

    private static LevelGrouping.Request request(GroupingParameters parameters) {
        if (parameters.relativityColumn.isBlank()) {
            throw new InputException(SettingMention.of("relativityColumn") + " is empty. Give the new column a name.");
        }
        return new LevelGrouping.Request(
                parameters.grouper(),
                parameters.groups,
                parameters.maxGroups,
                NewColumn.name(parameters.outputColumn),
                parameters.relativityColumn.strip());
    }

    private static boolean lacks(InputSpec units, ColumnSpec column) {
        return units.schema().find(column.name()).isEmpty();
    }

    private static void requireDistinct(List<ColumnSpec> columns) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (ColumnSpec column : columns) {
            if (!names.add(column.name())) {
                throw new InputException("The output would have two columns named " + Phrases.quote(column.name())
                        + ". Change " + SettingMention.of("outputColumn") + " or "
                        + SettingMention.of("relativityColumn") + ".");
            }
        }
    }
}
