package org.terrace.nodes.data.lookup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitJoin;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class UnitLookupStep implements Step<UnitLookupParameters> {
    private static final int POLICIES = 0;
    private static final int UNITS = 1;
    private static final ColumnSpec SOURCE_ROW = ColumnSpec.integer(SharedColumns.SOURCE_ROW);

    private static final NodeInfo INFO = new NodeInfo(
            "Unit Lookup",
            NodeInfo.Role.MANIPULATOR,
            "Finds each policy's unit on the map, and copies unit columns such as the territory to the policy.",
            """
            <p>Joins policies to units by code. Codes are compared as text, so 01730 is not 1730; only \
            surrounding spaces and a trailing .0 are ignored.</p>
            <p>Place it after the readers to settle, once, what happens to policies that are not on the \
            map, and after a territory node to give each policy its territory, so that a GLM can price it \
            as a rating factor (Emanuelsson 2011, section 7).</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "One row for each policy or tariff cell."),
                    Port.of(PortKind.UNITS, "Units", "One row for each unit.")),
            List.of(
                    Port.of(
                            PortKind.POLICIES,
                            "Policies",
                            "The policies that are on the map, with the chosen unit columns added."),
                    Port.of(
                            PortKind.UNMATCHED,
                            "Unmatched",
                            "The policies that are not on the map, with their row numbers.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<UnitLookupParameters> parametersClass() {
        return UnitLookupParameters.class;
    }

    @Override
    public List<OutputSpec> configure(UnitLookupParameters parameters, ConfigureContext context) {
        InputSpec policies = context.input(POLICIES);
        InputSpec units = context.input(UNITS);
        ColumnSpec code = policies.column(parameters.policyUnitColumn);
        List<ColumnSpec> added = new ArrayList<>();
        Arrays.stream(parameters.addedColumns).map(units::column).forEach(added::add);
        if (parameters.padWidth > 0) {
            added.add(ColumnSpec.text(code.name()));
        }
        return List.of(policies.with(added), policies.with(SOURCE_ROW));
    }

    @Override
    public List<Output> execute(UnitLookupParameters parameters, ExecuteContext context) {
        Input input = context.input(POLICIES);
        Table policies = input.read(parameters.policyUnitColumn, parameters.exposureColumn, parameters.claimsColumn);
        Table units = context.input(UNITS)
                .read(Stream.concat(Stream.of(parameters.unitColumn), Arrays.stream(parameters.addedColumns))
                        .toList());
        UnitJoin join =
                UnitJoin.of(policies, parameters.policyUnitColumn, units, parameters.unitColumn, parameters.padWidth);
        String totals = UnitJoin.totals(
                policies,
                parameters.exposureColumn,
                parameters.claimsColumn,
                join.unmatched().rows());
        if (!join.unmatched().isEmpty()) {
            String problem = join.unmatched().describe(totals);
            if (parameters.unmatched == UnitLookupParameters.UnmatchedRows.FAIL) {
                throw new InputException(
                        problem + " Correct the codes, or set " + SettingMention.to("unmatched", "drop") + ".");
            }
            context.monitor().warn(problem + " These rows are left out, and listed as unmatched.");
        }
        List<Column> added = new ArrayList<>();
        Arrays.stream(parameters.addedColumns)
                .map(name -> units.column(name).select(join.units()))
                .forEach(added::add);
        if (parameters.padWidth > 0) {
            added.add(units.text(parameters.unitColumn)
                    .select(join.units())
                    .named(policies.column(parameters.policyUnitColumn).name()));
        }
        int[] unmatched = join.unmatched().rows();
        Column sourceRows = NumberColumn.ofIntegers(
                SOURCE_ROW.name(),
                Arrays.stream(unmatched).map(row -> policies.sourceRow(row) + 1).toArray());
        return List.of(input.keep(join.rows(), added), input.keep(unmatched, List.of(sourceRows)));
    }
}
