package org.terrace.nodes.evaluation.tariff;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.terrace.engine.glm.Model;
import org.terrace.engine.glm.PowerFamily;
import org.terrace.engine.pricing.Zones;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.validation.DoubleLift;
import org.terrace.engine.validation.LossEvidence;
import org.terrace.engine.validation.PeriodStability;
import org.terrace.engine.validation.RatedRows;
import org.terrace.engine.validation.TerritoryEvidence;
import org.terrace.engine.validation.UnseenRows;
import org.terrace.engine.validation.Verdict;
import org.terrace.graphics.chart.ValidationCharts;
import org.terrace.nodes.model.ZonedTariffInput;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class TariffValidationStep implements Step<TariffValidationParameters> {
    static final int POLICIES = 0;
    static final int UNITS = 1;
    static final int TARIFF = 2;
    static final int CONTROL = 3;
    static final int CURRENT_UNITS = 4;
    static final int CURRENT_TARIFF = 5;

    private static final NodeInfo INFO = new NodeInfo(
            "Tariff Validation",
            NodeInfo.Role.MANIPULATOR,
            "Gathers the evidence for a tariff: what it charges, and how it does on rows that it has not seen.",
            """
            <p>Tests the tariff as it stands, with its limits and any edits, against the same model with no territories and \
            against the tariff in force. The deviance saved is given with its standard error, and as a share, which does not \
            depend on the currency. Large claims are capped as they were in the fit.</p>
            <p>A tariff that was fitted to all rows has no control sample. Test it on folds: the node then runs the nodes before it \
            again without each fold, boundaries included, and prices that fold.</p>
            <p>To choose between zonings before any is priced, use Territory Comparison.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The rows that the tariff was fitted to."),
                    Port.of(PortKind.UNITS, "Units", "Each unit's territory."),
                    Port.of(PortKind.TARIFF, "Tariff", "The tariff to test."),
                    Port.optional(PortKind.CONTROL, "Control", "The control sample. It may be empty."),
                    Port.optional(
                                    PortKind.UNITS,
                                    "Current Units",
                                    "Each unit's current territory, if that is not as proposed.")
                            .agreeingIn(Port.Agreement.NONE),
                    Port.optional(PortKind.TARIFF, "Current Tariff", "The tariff in force.")
                            .agreeingIn(Port.Agreement.TARGET)),
            List.of(
                    Port.of(
                            PortKind.VALIDATION,
                            "Validation",
                            "The deviance that each tariff saves on the unseen rows, with its standard error."),
                    Port.of(
                            PortKind.TERRITORY_EVIDENCE,
                            "Territories",
                            "Each territory's experience, relativity and interval, and actual against expected on the unseen rows."),
                    Port.of(
                            PortKind.DOUBLE_LIFT,
                            "Double Lift",
                            "Actual and predicted ratios in each tenth, from where the proposed tariff is cheapest beside its rival up."),
                    Port.of(
                            PortKind.PERIODS,
                            "Periods",
                            "Actual against expected in each territory and period, on all rows."),
                    Port.of(
                            PortKind.LOSSES,
                            "Losses",
                            "Each peril's nil, negative and large claims, its cost, and what the tariff charges.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TariffValidationParameters> parametersClass() {
        return TariffValidationParameters.class;
    }

    @Override
    public Optional<String> view() {
        return Optional.of(
                "The verdict on unseen rows, each territory's actual against expected, and the double lift.");
    }

    @Override
    public boolean drawsPolicies(TariffValidationParameters parameters) {
        return parameters.testOn == TariffValidationParameters.TestOn.FOLDS && parameters.policyColumn.isEmpty();
    }

    @Override
    public List<OutputSpec> configure(TariffValidationParameters parameters, ConfigureContext context) {
        Model model = parameters.model(context.input(POLICIES));
        parameters.form();
        ZonedTariffInput.require(context, TARIFF, UNITS, parameters.unitColumn, parameters.territoryColumn);
        ZonedTariffInput.require(
                context, CURRENT_TARIFF, CURRENT_UNITS, parameters.unitColumn, parameters.territoryColumn);
        if (!context.isConnected(CURRENT_TARIFF) && !parameters.currentPremiumColumn.isEmpty()) {
            if (Aggregates.areIn(context.input(POLICIES).schema())) {
                throw Aggregates.needsRows("A column of current premiums, unlike a Current Tariff,");
            }
            if (model.response().target() == Target.SEVERITY) {
                throw new InputException(
                        "A premium says nothing of the size of a claim, so it cannot be compared with a severity. Clear "
                                + SettingMention.of("currentPremiumColumn") + ".");
            }
        }
        return Stream.of(
                        Verdict.SCHEMA,
                        TerritoryEvidence.SCHEMA,
                        DoubleLift.SCHEMA,
                        PeriodStability.SCHEMA,
                        LossEvidence.SCHEMA)
                .map(OutputSpec::of)
                .toList();
    }

    @Override
    public List<Output> execute(TariffValidationParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Trial trial = new Trial(parameters, context);
        Model model = trial.model();

        Optional<UnseenRows> control = trial.onControl(monitor.stage(0.2, 0.4));
        Optional<UnseenRows> unseen = parameters.testOn == TariffValidationParameters.TestOn.FOLDS
                ? Optional.of(trial.onFolds(monitor.stage(0.4, 0.9)))
                : control;
        RatedRows seen = trial.seen(monitor.stage(0.9, 1));
        Zones zones = trial.zones();
        Table verdict = unseen.map(rows -> Verdict.of(rows, model.family(), zones.count(), trial.currentCount()))
                .orElse(empty(Verdict.SCHEMA));
        Table territories = TerritoryEvidence.of(
                zones,
                trial.tariff(),
                model,
                seen,
                unseen.map(UnseenRows::rated).orElse(null));
        Table lift = unseen.map(DoubleLift::of).orElse(empty(DoubleLift.SCHEMA));
        Table periods = parameters.periodColumn.isEmpty()
                ? empty(PeriodStability.SCHEMA)
                : PeriodStability.of(
                        zones,
                        territories.numbers(SharedColumns.RELATIVITY),
                        parameters.periodColumn,
                        ((PowerFamily) model.family()).power(),
                        Stream.concat(Stream.of(seen), control.map(UnseenRows::rated).stream())
                                .toList(),
                        monitor);
        context.host().showView(() -> ValidationCharts.view(verdict, territories, lift, periods));
        return Stream.of(
                        verdict,
                        territories,
                        lift,
                        periods,
                        LossEvidence.of(model.response(), seen, trial::ratesOf, trial.tariff()))
                .map(Output::of)
                .toList();
    }

    private static Table empty(Schema schema) {
        return new TableBuilder(schema).build();
    }
}
