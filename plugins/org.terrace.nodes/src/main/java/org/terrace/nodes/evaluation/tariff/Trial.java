package org.terrace.nodes.evaluation.tariff;

import static org.terrace.nodes.evaluation.tariff.TariffValidationStep.CONTROL;
import static org.terrace.nodes.evaluation.tariff.TariffValidationStep.CURRENT_TARIFF;
import static org.terrace.nodes.evaluation.tariff.TariffValidationStep.CURRENT_UNITS;
import static org.terrace.nodes.evaluation.tariff.TariffValidationStep.POLICIES;
import static org.terrace.nodes.evaluation.tariff.TariffValidationStep.TARIFF;
import static org.terrace.nodes.evaluation.tariff.TariffValidationStep.UNITS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.evaluation.Folds;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.pricing.Pricer;
import org.terrace.engine.pricing.ZonedTariff;
import org.terrace.engine.pricing.Zones;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.revision.CurrentPremium;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.RowGroups;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.Unseen;
import org.terrace.engine.validation.RatedRows;
import org.terrace.engine.validation.UnseenRows;
import org.terrace.engine.validation.Verdict;
import org.terrace.nodes.model.ZonedTariffInput;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.MarkedTable;
import org.terrace.nodes.step.Replay;

/** Reads the inputs of Tariff Validation, and prices its seen and its unseen rows. */
final class Trial {
    private final TariffValidationParameters parameters;
    private final ExecuteContext context;
    private final ZonedTariff proposed;
    private final @Nullable ZonedTariff current;
    private final @Nullable Replay replay;
    private final Zones zones;
    private final List<String> columns;
    private final Table policies;
    private final Model given;
    private final ModelPlan plan;

    /** The rates of some unseen rows under each tariff. */
    private record Rates(double[] plain, double[] proposed, double @Nullable [] current) {}

    Trial(TariffValidationParameters parameters, ExecuteContext context) {
        this.parameters = parameters;
        this.context = context;
        proposed = ZonedTariffInput.read(context, TARIFF, UNITS, parameters.unitColumn, parameters.territoryColumn);
        current = context.isConnected(CURRENT_TARIFF)
                ? ZonedTariffInput.read(
                        context, CURRENT_TARIFF, currentUnits(), parameters.unitColumn, parameters.territoryColumn)
                : null;
        zones = Zones.of(proposed.territories().name(), Factor.of(proposed.territories()));
        replay = parameters.testOn == TariffValidationParameters.TestOn.FOLDS ? replay() : null;
        Input input = context.input(POLICIES);
        given = parameters.model(input);
        columns = Stream.of(
                        given.columnsAnd(parameters.policyUnitColumn),
                        proposed.policyColumns(),
                        current == null ? List.of(parameters.currentPremiumColumn) : current.policyColumns(),
                        List.of(parameters.policyColumn, parameters.periodColumn))
                .flatMap(List::stream)
                .toList();
        policies = input.read(Stream.concat(
                        columns.stream(),
                        Stream.ofNullable(replay)
                                .flatMap(nodes -> nodes.policyColumns().stream())
                                .filter(column -> input.schema().find(column).isPresent()))
                .toList());
        plan = parameters.plan(policies, given, context.monitor().stage(0, 0.1).withoutWarnings());
        if (current == null && hasCurrent() && !given.response().exposure().isEmpty()) {
            CurrentPremium.check(
                    parameters.currentPremiumColumn,
                    policies.nonNegativeNumbers(parameters.currentPremiumColumn),
                    policies.numbers(given.response().exposure()),
                    context.monitor());
        }
    }

    Model model() {
        return plan.whole();
    }

    Zones zones() {
        return zones;
    }

    Tariff tariff() {
        return proposed.tariff();
    }

    double currentCount() {
        return current == null
                ? Double.NaN
                : current.territories().sorted().levels().size();
    }

    RatedRows seen(Monitor monitor) {
        return rated(
                policies,
                Experience.read(policies, model().response().quiet(), monitor),
                rates(proposed, policies, monitor));
    }

    /** Prices the rows that the tariff was fitted to by a part of it. */
    double[] ratesOf(Tariff part) {
        return rates(new ZonedTariff(part, proposed.units(), proposed.territories()), policies, Monitor.silent());
    }

    Optional<UnseenRows> onControl(Monitor monitor) {
        if (!context.isConnected(CONTROL)
                || context.input(CONTROL).schema().columns().isEmpty()) {
            return Optional.empty();
        }
        Table control = context.input(CONTROL).read(columns);
        Monitor held = Monitor.of(monitor::progress, text -> monitor.warn("In the control sample: " + text));
        Experience rows = Experience.read(control, model().response(), held);
        if (rows.rowCount() == 0) {
            return Optional.empty();
        }
        return Optional.of(
                unseen(Verdict.CONTROL, control, rows, predict(policies, plan, proposed, current, control, held)));
    }

    UnseenRows onFolds(Monitor monitor) {
        Folds folds = Folds.atRandom(
                policies, model().response().exposure(), parameters.policyColumn, parameters.folds, parameters.seed);
        int size = policies.rowCount();
        Rates all = new Rates(new double[size], new double[size], hasCurrent() ? new double[size] : null);
        for (int fold = 0; fold < parameters.folds; fold++) {
            String where = "With fold " + (fold + 1) + " held out: ";
            Monitor stage = monitor.stage((double) fold / parameters.folds, (fold + 1.0) / parameters.folds);
            int[] held = folds.rows(fold, true);
            try {
                Rates rates = onFold(
                        policies.select(folds.rows(fold, false)),
                        policies.select(held),
                        Monitor.of(stage::progress, text -> monitor.warn(where + text)));
                scatter(rates.plain(), held, all.plain());
                scatter(rates.proposed(), held, all.proposed());
                scatter(rates.current(), held, all.current());
            } catch (InputException e) {
                throw new InputException(where + e.getMessage(), e);
            }
        }
        return unseen(
                Phrases.count(parameters.folds, "fold"),
                policies,
                Experience.read(policies, model().response().quiet(), monitor),
                all);
    }

    private Rates onFold(Table training, Table held, Monitor monitor) {
        Map<Integer, Table> made = Objects.requireNonNull(replay)
                .run(new MarkedTable(training, context.input(POLICIES).marks()), replayedInputs(), monitor);
        BiFunction<Integer, Integer, ZonedTariff> zoned = (tariff, units) -> ZonedTariff.of(
                Objects.requireNonNull(made.get(tariff)),
                Objects.requireNonNull(made.get(units)),
                parameters.unitColumn,
                parameters.territoryColumn);
        return predict(
                training,
                parameters.plan(training, given, monitor.stage(0.5, 0.6).withoutWarnings()),
                zoned.apply(TARIFF, UNITS),
                current == null ? null : zoned.apply(CURRENT_TARIFF, currentUnits()),
                held,
                monitor.stage(0.6, 1));
    }

    private Rates predict(
            Table training,
            ModelPlan fitted,
            ZonedTariff tariff,
            @Nullable ZonedTariff rival,
            Table held,
            Monitor monitor) {
        Placement placement = Placement.on(proposed.units(), training, parameters.policyUnitColumn);
        Tariff plain = new Pricer(training, fitted, placement, false).withoutGeography(monitor.withoutWarnings());
        return new Rates(
                plain.rates(held, Unseen.BASE_LEVEL, Monitor.silent()),
                rates(tariff, held, monitor.stage(1, 1)),
                rival != null ? rates(rival, held, Monitor.silent()) : hasCurrent() ? currentRates(held) : null);
    }

    private double[] currentRates(Table rows) {
        double[] premiums = rows.nonNegativeNumbers(parameters.currentPremiumColumn);
        String column = model().response().exposure();
        double[] exposure = column.isEmpty() ? Aggregates.policiesByRow(rows) : rows.numbers(column);
        return IntStream.range(0, premiums.length)
                .mapToDouble(row -> exposure[row] > 0 ? premiums[row] / exposure[row] : 0)
                .toArray();
    }

    private UnseenRows unseen(String testedOn, Table table, Experience rows, Rates rates) {
        return new UnseenRows(
                testedOn,
                rated(table, rows, rates.proposed()),
                rates.plain(),
                rates.current(),
                parameters.policyColumn.isEmpty()
                        ? null
                        : RowGroups.of(table.column(parameters.policyColumn)).ofRow());
    }

    private RatedRows rated(Table table, Experience rows, double[] rates) {
        int[] territories = Placement.on(proposed.units(), table, parameters.policyUnitColumn)
                .unitOfRow();
        Arrays.setAll(territories, row -> zones.ofUnit()[territories[row]]);
        return new RatedRows(table, rows, territories, rates);
    }

    private double[] rates(ZonedTariff tariff, Table rows, Monitor monitor) {
        return tariff.premiums(rows, parameters.policyUnitColumn, "", Unseen.BASE_LEVEL, monitor);
    }

    private Replay replay() {
        Optional<Replay> nodes =
                context.host().trace().map(self -> new Replay(self, replayedInputs(), context.workspace()));
        return nodes.filter(found -> found.changes(TARIFF))
                .orElseThrow(() -> new InputException(
                        "The tariff was not fitted to these policies in this workflow, so it cannot be made again"
                                + " without each fold. Connect the policies that Territory Pricing has, or set "
                                + SettingMention.to("testOn", "control") + "."));
    }

    private List<Integer> replayedInputs() {
        return Stream.of(UNITS, TARIFF, CURRENT_UNITS, CURRENT_TARIFF)
                .filter(context::isConnected)
                .toList();
    }

    private int currentUnits() {
        return context.isConnected(CURRENT_UNITS) ? CURRENT_UNITS : UNITS;
    }

    private boolean hasCurrent() {
        return current != null || !parameters.currentPremiumColumn.isEmpty();
    }

    private static void scatter(double @Nullable [] values, int[] rows, double @Nullable [] all) {
        for (int i = 0; values != null && all != null && i < rows.length; i++) {
            all[rows[i]] = values[i];
        }
    }
}
