package org.terrace.nodes.data.bander;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.rating.Banding;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.run.InputException;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Table;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class FactorBanderStep implements Step<FactorBanderParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Factor Bander",
            NodeInfo.Role.MANIPULATOR,
            "Cuts numbers such as ages into bands, and shows how much exposure each band has.",
            """
            <p>Turns a number into a rating factor, as Emanuelsson (2011, section 2.1) does with ages and \
            areas. Each band includes its upper limit, so the limits 25 and 30 give (-inf, 25], (25, 30] and \
            (30, inf). A missing value stays missing.</p>
            <p>Use it to find limits, or to band for other nodes. The modelling nodes can also band by \
            themselves, and then their tariff holds the limits and applies to raw numbers.</p>""",
            List.of(Port.of(PortKind.POLICIES, "Policies", "Any table with number columns.")),
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The table with a column of bands for each banded column."),
                    Port.of(PortKind.GROUPS, "Bands", "Each band's limits, rows and weight.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<FactorBanderParameters> parametersClass() {
        return FactorBanderParameters.class;
    }

    @Override
    public List<OutputSpec> configure(FactorBanderParameters parameters, ConfigureContext context) {
        InputSpec input = context.input(0);
        if (columns(parameters).isEmpty()) {
            throw new InputException("No column is chosen for banding. Add at least one.");
        }
        if (parameters.mode == FactorBanderParameters.Mode.LIMITS) {
            Arrays.stream(parameters.bands).forEach(band -> Bands.parse(band.column, band.limits));
        }
        return List.of(
                input.with(columns(parameters).stream()
                        .map(name -> ColumnSpec.text(
                                input.requireNumbers(name, "bands").name() + parameters.suffix))
                        .toList()),
                OutputSpec.of(Banding.SCHEMA));
    }

    @Override
    public List<Output> execute(FactorBanderParameters parameters, ExecuteContext context) {
        List<String> columns = columns(parameters);
        Table table = context.input(0)
                .read(Stream.concat(columns.stream(), Stream.of(parameters.weightColumn))
                        .toList());
        Banding banding = new Banding(table, parameters.weightColumn);
        List<Column> added = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            context.monitor().progress((double) i / columns.size());
            String column = columns.get(i);
            Column bands = banding.cut(
                    column,
                    parameters.mode == FactorBanderParameters.Mode.LIMITS
                            ? Bands.parse(column, parameters.bands[i].limits)
                            : banding.equalWeight(column, parameters.bandCount));
            added.add(bands.named(bands.name() + parameters.suffix));
        }
        return List.of(context.input(0).append(added), Output.of(banding.summary()));
    }

    private static List<String> columns(FactorBanderParameters parameters) {
        return parameters.mode == FactorBanderParameters.Mode.LIMITS
                ? Arrays.stream(parameters.bands).map(band -> band.column).toList()
                : List.of(parameters.columns);
    }
}
