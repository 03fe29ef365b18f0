package org.terrace.nodes.data.exposure;

import java.util.List;
import java.util.OptionalInt;
import org.terrace.engine.dates.Dates;
import org.terrace.engine.dates.EarnedExposure;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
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

final class EarnedExposureStep implements Step<EarnedExposureParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Earned Exposure",
            NodeInfo.Role.MANIPULATOR,
            "Works out each row's years of cover from its start and end dates.",
            """
            <p>The exposure is the days of cover over the length of a year. With a valuation date, cover is \
            earned only up to that date, and cover that starts later earns nothing.</p>
            <p>Dates may be KNIME's own, text in any usual spelling, or a spreadsheet's numbers. A time of day \
            is ignored. Years of two digits run from 1969 to 2068. An end from 2099 on, such as 9999-12-31, is \
            open, and needs a valuation date.</p>""",
            List.of(Port.of(PortKind.POLICIES, "Policies", "One row for each policy or period of cover.")),
            List.of(Port.of(
                    PortKind.POLICIES,
                    "Policies",
                    "The policies with their exposure, and the dates between which it was earned.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<EarnedExposureParameters> parametersClass() {
        return EarnedExposureParameters.class;
    }

    @Override
    public List<OutputSpec> configure(EarnedExposureParameters parameters, ConfigureContext context) {
        InputSpec policies = context.input(0);
        if (Aggregates.areIn(policies.schema())) {
            throw Aggregates.needsRows(INFO.name(), " Or work out the exposure before the policies are summed.");
        }
        if (policies.column(parameters.startColumn).equals(policies.column(parameters.endColumn))) {
            throw new InputException(SettingMention.of("startColumn") + " and " + SettingMention.of("endColumn")
                    + " are both " + Phrases.quote(parameters.endColumn) + ". Choose two columns.");
        }
        valuation(parameters);
        return List.of(policies.with(EarnedExposure.SCHEMA.columns()));
    }

    @Override
    public List<Output> execute(EarnedExposureParameters parameters, ExecuteContext context) {
        Input input = context.input(0);
        EarnedExposure earned = new EarnedExposure(
                parameters.dateOrder.order(),
                EarnedExposure.LastDay.valueOf(parameters.lastDay.name()),
                EarnedExposure.YearLength.valueOf(parameters.yearLength.name()),
                valuation(parameters));
        return List.of(input.append(earned.of(
                input.read(parameters.startColumn, parameters.endColumn),
                parameters.startColumn,
                parameters.endColumn,
                context.monitor())));
    }

    private static OptionalInt valuation(EarnedExposureParameters parameters) {
        return parameters.valuationDate.isBlank()
                ? OptionalInt.empty()
                : OptionalInt.of(
                        Dates.ofSetting(parameters.valuationDate, parameters.dateOrder.order(), "valuationDate"));
    }
}
