package org.terrace.nodes.evaluation.impact;

import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.pricing.ZonedTariff;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.revision.ChangeCap;
import org.terrace.engine.revision.CurrentPremium;
import org.terrace.engine.revision.RateImpact;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Unseen;
import org.terrace.nodes.model.ZonedTariffInput;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class RateImpactStep implements Step<RateImpactParameters> {
    static final int CURRENT_TARIFF = 4;

    private static final int POLICIES = 0;
    private static final int UNITS = 1;
    private static final int TARIFF = 2;
    private static final int CURRENT_UNITS = 3;

    private static final NodeInfo INFO = new NodeInfo(
            "Rate Impact",
            NodeInfo.Role.MANIPULATOR,
            "Shows who pays more and who pays less under the proposed territories, at the same total premium.",
            """
            <p>Prices every policy under the current and the proposed tariff, as in the premium change between \
            two zonings of Jennings (2008). The off-balance factor is the current total over the proposed one; \
            proposed premiums are multiplied by it, so that only their distribution changes.</p>
            <p>With a cap, each policy's change is held within the limits, and the factor is solved so that the \
            total is still kept. Without a current tariff, name a column of current premiums.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The portfolio in force."),
                    Port.of(PortKind.UNITS, "Units", "Each unit's proposed territory."),
                    Port.of(PortKind.TARIFF, "Tariff", "The proposed tariff."),
                    Port.optional(
                                    PortKind.UNITS,
                                    "Current Units",
                                    "Each unit's current territory. Without it, the territories are as proposed.")
                            .agreeingIn(Port.Agreement.NONE),
                    Port.optional(PortKind.TARIFF, "Current Tariff", "The tariff in force.")
                            .agreeingIn(Port.Agreement.TARGET)),
            List.of(
                    Port.of(
                                    PortKind.IMPACT_SUMMARY,
                                    "Summary",
                                    "The totals, the off-balance factor and the shares of exposure that rise and fall."),
                            Port.of(
                                    PortKind.IMPACT_DISTRIBUTION,
                                    "Distribution",
                                    "Exposure and premium by class of change."),
                    Port.of(PortKind.IMPACT_MOVERS, "Movers", "The units whose premium changes most."),
                            Port.of(PortKind.POLICIES, "Policies", "The policies with both premiums and the change.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<RateImpactParameters> parametersClass() {
        return RateImpactParameters.class;
    }

    @Override
    public List<OutputSpec> configure(RateImpactParameters parameters, ConfigureContext context) {
        InputSpec policies = context.input(POLICIES);
        ZonedTariffInput.require(context, TARIFF, UNITS, parameters.unitColumn, parameters.territoryColumn);
        ZonedTariffInput.require(
                context, CURRENT_TARIFF, CURRENT_UNITS, parameters.unitColumn, parameters.territoryColumn);
        if (!context.isConnected(CURRENT_TARIFF)) {
            if (parameters.currentPremiumColumn.isEmpty()) {
                throw new InputException(
                        "There is nothing to compare with. Connect a Current Tariff, or choose a column as "
                                + SettingMention.of("currentPremiumColumn") + ".");
            }
            if (Aggregates.areIn(policies.schema())) {
                throw Aggregates.needsRows("A column of current premiums, unlike a Current Tariff,");
            }
        }
        return List.of(
                OutputSpec.of(RateImpact.SUMMARY),
                OutputSpec.of(RateImpact.DISTRIBUTION),
                OutputSpec.of(RateImpact.MOVERS),
                policies.with(RateImpact.POLICY_COLUMNS));
    }

    @Override
    public List<Output> execute(RateImpactParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        boolean byTariff = context.isConnected(CURRENT_TARIFF);
        ZonedTariff proposed =
                ZonedTariffInput.read(context, TARIFF, UNITS, parameters.unitColumn, parameters.territoryColumn);
        ZonedTariff current = ZonedTariffInput.read(
                context,
                byTariff ? CURRENT_TARIFF : TARIFF,
                context.isConnected(CURRENT_UNITS) ? CURRENT_UNITS : UNITS,
                parameters.unitColumn,
                parameters.territoryColumn);
        Table policies = context.input(POLICIES)
                .read(Stream.of(
                                proposed.policyColumns(),
                                current.policyColumns(),
                                List.of(
                                        parameters.policyUnitColumn,
                                        parameters.exposureColumn,
                                        byTariff ? "" : parameters.currentPremiumColumn))
                        .flatMap(List::stream)
                        .toList());
        if (!byTariff) {
            CurrentPremium.check(
                    parameters.currentPremiumColumn,
                    policies.nonNegativeNumbers(parameters.currentPremiumColumn),
                    policies.nonNegativeNumbers(parameters.exposureColumn),
                    monitor);
        }
        Unseen unseen = Unseen.valueOf(parameters.unseen.name());
        RateImpact impact = new RateImpact(
                Aggregates.policiesByRow(policies),
                policies.nonNegativeNumbers(parameters.exposureColumn),
                byTariff
                        ? current.premiums(
                                policies,
                                parameters.policyUnitColumn,
                                parameters.exposureColumn,
                                unseen,
                                monitor.stage(0, 0.2))
                        : policies.nonNegativeNumbers(parameters.currentPremiumColumn),
                proposed.premiums(
                        policies,
                        parameters.policyUnitColumn,
                        parameters.exposureColumn,
                        unseen,
                        monitor.stage(0.2, 0.4)),
                parameters.capped ? new ChangeCap(parameters.largestFall, parameters.largestRise) : ChangeCap.NONE,
                monitor.stage(0.4, 1));
        Table movers = impact.movers(
                Placement.on(proposed.units(), policies, parameters.policyUnitColumn),
                current.territoriesOf(proposed.units()),
                proposed.territories(),
                parameters.movers);
        return List.of(
                Output.of(impact.summary()),
                Output.of(impact.distribution(parameters.classWidth)),
                Output.of(movers),
                context.input(POLICIES).append(impact.policyColumns()));
    }
}
