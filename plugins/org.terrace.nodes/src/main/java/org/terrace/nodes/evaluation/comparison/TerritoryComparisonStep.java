package org.terrace.nodes.evaluation.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.evaluation.Sample;
import org.terrace.engine.evaluation.TerritoryComparison;
import org.terrace.engine.evaluation.Zoning;
import org.terrace.engine.glm.Model;
import org.terrace.engine.pricing.ModelPlan;
import org.terrace.engine.pricing.Pricer;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Terms;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.graphics.chart.ComparisonCharts;
import org.terrace.nodes.model.PriceSource;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class TerritoryComparisonStep implements Step<TerritoryComparisonParameters> {
    private static final int POLICIES = 0;
    private static final int CONTROL = 1;
    private static final int UNITS = 2;
    private static final String FURTHER =
            "The same units from another branch, whose territory column is one more zoning.";

    private static final NodeInfo INFO = new NodeInfo(
            "Territory Comparison",
            NodeInfo.Role.MANIPULATOR,
            "Compares zonings with each other and with none, on the model sample and on a control sample.",
            """
            <p>Prices each zoning by a refit or from a surface, and gives the figures of Emanuelsson (2011, section 7, \
            table 9): the variance within territories, the AIC on the model sample and refitted on the control \
            sample, the type III test, the variance τ² that remains between units, and the squared error by \
            unit. The first row has no territories.</p>
            <p>It adds the deviance of the control sample priced with no refit, the Gini index and the lift. \
            <i>deviance_saved</i> is the fairest single figure, as the control sample had no part in the \
            boundaries or the prices. Higher is better. With no control sample those figures are missing.</p>""",
            List.of(
                    Port.of(PortKind.POLICIES, "Policies", "The model sample."),
                    Port.optional(PortKind.CONTROL, "Control", "The control sample. It may be empty."),
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with one or more zonings."),
                    Port.optional(PortKind.UNITS, "Units 2", FURTHER),
                    Port.optional(PortKind.UNITS, "Units 3", FURTHER),
                    Port.optional(PortKind.UNITS, "Units 4", FURTHER)),
            List.of(
                    Port.of(PortKind.COMPARISON, "Comparison", "One row for each zoning."),
                    Port.of(
                            PortKind.LIFT,
                            "Lift",
                            "Actual and expected ratios in each tenth of the weight, from the cheapest up."),
                    Port.of(PortKind.LORENZ, "Lorenz", "The ordered Lorenz curves, at each hundredth of the weight.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TerritoryComparisonParameters> parametersClass() {
        return TerritoryComparisonParameters.class;
    }

    @Override
    public Optional<String> view() {
        return Optional.of("The main figures, the lift by decile and the Lorenz curves, on each sample.");
    }

    @Override
    public List<OutputSpec> configure(TerritoryComparisonParameters parameters, ConfigureContext context) {
        for (int port : context.isConnected(CONTROL) && hasColumns(context.input(CONTROL))
                ? List.of(POLICIES, CONTROL)
                : List.of(POLICIES)) {
            parameters.model(context.input(port));
            context.input(port).column(parameters.policyUnitColumn);
        }
        InputSpec units = context.input(UNITS);
        if (parameters.pricing == PriceSource.SURFACE) {
            units.requireNumbers(parameters.surfaceColumn, "surfaceColumn");
        }
        List<Integer> further = furtherPorts(context::isConnected);
        for (int port : further) {
            context.input(port).column(parameters.unitColumn);
            context.input(port).column(SharedColumns.TERRITORY);
        }
        parameters.form();
        names(parameters, further);
        return Stream.of(TerritoryComparison.COMPARISON, TerritoryComparison.LIFT, TerritoryComparison.LORENZ)
                .map(OutputSpec::of)
                .toList();
    }

    @Override
    public List<Output> execute(TerritoryComparisonParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Model given = parameters.model(context.input(POLICIES));
        boolean byRefit = parameters.pricing == PriceSource.REFIT;
        String surface = surfaceIn(context.input(UNITS).schema(), parameters);
        Table map = context.input(UNITS)
                .read(Stream.of(
                                List.of(parameters.unitColumn, parameters.valueColumn, surface),
                                List.of(parameters.territoryColumns),
                                parameters.partColumns(context.input(UNITS)))
                        .flatMap(List::stream)
                        .toList());
        Units units = Units.of(map, parameters.unitColumn);
        List<Integer> further = furtherPorts(context::isConnected);
        List<String> names = names(parameters, further);
        List<Zoning> zonings = new ArrayList<>();
        for (String column : parameters.territoryColumns) {
            zonings.add(Zoning.of(names.get(zonings.size()), map.column(column)).pricedFrom(map, surface, byRefit));
        }
        for (int port : further) {
            String own = surfaceIn(context.input(port).schema(), parameters);
            Table other = context.input(port)
                    .read(Stream.concat(
                                    Stream.of(parameters.unitColumn, SharedColumns.TERRITORY, own),
                                    parameters.partColumns(context.input(port)).stream())
                            .toList());
            zonings.add(Zoning.joined(
                    names.get(zonings.size()),
                    units,
                    other,
                    parameters.unitColumn,
                    SharedColumns.TERRITORY,
                    own,
                    byRefit));
        }
        List<String> columns = given.columnsAnd(parameters.policyUnitColumn);
        Table policies = context.input(POLICIES).read(columns);
        Placement placement = Placement.on(units, policies, parameters.policyUnitColumn);
        ModelPlan plan = parameters.plan(policies, given, monitor.stage(0, 0).withoutWarnings());
        Model model = plan.whole();
        Sample sample = Sample.ofModel(policies, placement, model, monitor);
        Sample control = null;
        if (context.isConnected(CONTROL) && hasColumns(context.input(CONTROL))) {
            Table heldOut = context.input(CONTROL).read(columns);
            control = Sample.ofControl(
                            heldOut, Placement.on(units, heldOut, parameters.policyUnitColumn), model, monitor)
                    .orElse(null);
        }
        double[] values = parameters.valueColumn.isEmpty() ? null : Terms.Numeric.read(map, parameters.valueColumn);
        TerritoryComparison.Result result = TerritoryComparison.of(
                model,
                new Pricer(policies, plan, placement, parameters.isOfFirstFormat()),
                sample,
                control,
                zonings,
                values,
                monitor);
        context.host().showView(() -> ComparisonCharts.view(result.comparison(), result.lift(), result.lorenz()));
        return Stream.of(result.comparison(), result.lift(), result.lorenz())
                .map(Output::of)
                .toList();
    }

    private static String surfaceIn(Schema units, TerritoryComparisonParameters parameters) {
        return units.find(parameters.surfaceColumn).isPresent() ? parameters.surfaceColumn : "";
    }

    private static boolean hasColumns(InputSpec input) {
        return !input.schema().columns().isEmpty();
    }

    private static List<Integer> furtherPorts(IntPredicate isConnected) {
        return IntStream.range(UNITS + 1, INFO.inputs().size())
                .filter(isConnected)
                .boxed()
                .toList();
    }

    private static List<String> names(TerritoryComparisonParameters parameters, List<Integer> further) {
        List<String> names = new ArrayList<>(List.of(parameters.territoryColumns));
        further.forEach(port -> names.add(INFO.inputs().get(port).name()));
        String[] given = parameters.zoningNames.split(",", -1);
        for (int i = 0; i < Math.min(given.length, names.size()); i++) {
            if (!given[i].isBlank()) {
                names.set(i, given[i].strip());
            }
        }
        if (names.isEmpty()) {
            throw new InputException("There is no zoning to compare. Choose a column under "
                    + SettingMention.of("territoryColumns") + ".");
        }
        if (Set.copyOf(names).size() < names.size() || names.contains(TerritoryComparison.NO_ZONING)) {
            throw new InputException("The zonings are named " + Phrases.examples(names) + " beside "
                    + Phrases.quote(TerritoryComparison.NO_ZONING)
                    + ". Give each its own name under " + SettingMention.of("zoningNames") + ".");
        }
        return names;
    }
}
