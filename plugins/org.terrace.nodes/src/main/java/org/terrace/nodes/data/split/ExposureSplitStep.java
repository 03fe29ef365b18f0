package org.terrace.nodes.data.split;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terrace.engine.sampling.ExposureSplit;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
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

final class ExposureSplitStep implements Step<ExposureSplitParameters> {
    private static final ColumnSpec PART = ColumnSpec.integer("part");

    private static final NodeInfo INFO = new NodeInfo(
            "Exposure Split",
            NodeInfo.Role.MANIPULATOR,
            "Holds back a share of the exposure as a control sample.",
            """
            <p>Puts the rows in a random order and takes the first that make up the control share of the \
            exposure (Emanuelsson 2011, section 2.1). Fit everything on the model sample, and judge the \
            territories on the control sample.</p>
            <p>Where a policy has several rows, keep them together. Where claims come from weather, split by \
            time, as Anderson (2003) advises: otherwise one storm appears in both samples and looks like \
            lasting risk. Rows keep their order within each part.</p>""",
            List.of(Port.of(PortKind.POLICIES, "Policies", "One row for each policy or period of cover.")),
            List.of(
                    Port.of(PortKind.POLICIES, "Model", "The rows to fit on."),
                    Port.of(PortKind.CONTROL, "Control", "The rows held back."),
                    Port.of(
                            PortKind.POLICIES,
                            "Further",
                            "The rows of any further parts, with the number of their part.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<ExposureSplitParameters> parametersClass() {
        return ExposureSplitParameters.class;
    }

    @Override
    public boolean drawsPolicies(ExposureSplitParameters parameters) {
        return parameters.drawn() == ExposureSplitParameters.SplitBy.ROW
                && Arrays.stream(shares(parameters)).sum() > 0;
    }

    @Override
    public List<OutputSpec> configure(ExposureSplitParameters parameters, ConfigureContext context) {
        InputSpec policies = context.input(0);

        ExposureSplit.checkShares(shares(parameters));
        return List.of(
                policies.with(),
                policies.with(),
                parameters.furtherParts.length == 0 ? policies.with() : policies.with(PART));
    }

    @Override
    public List<Output> execute(ExposureSplitParameters parameters, ExecuteContext context) {
        Input input = context.input(0);
        String key =
                switch (parameters.drawn()) {
                    case AUTO, ROW -> "";
                    case POLICY -> parameters.policyColumn;
                    case TIME -> parameters.periodColumn;
                };
        Table policies = input.read(parameters.exposureColumn, key);
        ExposureSplit split = new ExposureSplit(
                policies.nonNegativeNumbers(parameters.exposureColumn), shares(parameters), context.monitor());
        int[] parts =
                switch (parameters.drawn()) {
                    case AUTO, ROW -> split.byRow(policies, parameters.seed);
                    case POLICY ->
                        parameters.isOfFirstFormat()
                                ? split.byGroup(policies, key, parameters.seed)
                                : split.byPolicy(policies, key, parameters.seed);
                    case TIME -> split.byTime(policies, key);
                };
        int[] further = rows(parts, part -> part > 1);
        Column numbers = NumberColumn.ofIntegers(
                PART.name(), Arrays.stream(further).map(row -> parts[row] + 1).toArray());
        return List.of(
                input.keep(rows(parts, part -> part == 0), List.of()),
                input.keep(rows(parts, part -> part == 1), List.of()),
                input.keep(further, parameters.furtherParts.length == 0 ? List.of() : List.of(numbers)));
    }

    private static double[] shares(ExposureSplitParameters parameters) {
        return DoubleStream.concat(
                        DoubleStream.of(parameters.controlShare),
                        Arrays.stream(parameters.furtherParts).mapToDouble(part -> part.share))
                .toArray();
    }

    private static int[] rows(int[] parts, IntPredicate wanted) {
        return IntStream.range(0, parts.length)
                .filter(row -> wanted.test(parts[row]))
                .toArray();
    }
}
