package org.terrace.nodes.territories.optimiser;

import java.util.ArrayList;
import java.util.List;
import org.terrace.engine.clustering.GainCurve;
import org.terrace.engine.clustering.Loss;
import org.terrace.engine.clustering.RatingZones;
import org.terrace.engine.clustering.TerritoryNames;
import org.terrace.engine.clustering.TerritoryOptimiser;
import org.terrace.engine.credibility.Regions;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;
import org.terrace.nodes.geography.MapMeasures;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.InputSpec;
import org.terrace.nodes.step.NewColumn;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class TerritoryOptimiserStep implements Step<TerritoryOptimiserParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Territory Optimiser",
            NodeInfo.Role.LEARNER,
            "Cuts any surface into compact, connected territories that lose as little of it as they can.",
            """
            <p>Merges neighbours, a few at a time. After each round it moves units across boundaries wherever that \
            lowers the loss and the cost of shape, and leaves no territory hanging by a single unit. Shapes are measured \
            by the areas and borders from Adjacency Builder; without those, all units count as equal tiles. With no number given, it takes the fewest territories that give up no more than a share of \
            the surface's gain. A flat surface gets no boundary.</p>
            <p>Territories are named 1 to k from the lowest mean value up. Price them with Territory Pricing: from \
            the surface, which keeps its smoothing, or by a refit.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its value."),
                    NeighbourParameters.ADJACENCY_PORT),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "The units with their territory."),
                    Port.of(
                            PortKind.COUNT_CURVE,
                            "Curve",
                            "The loss, the share of the gain that is kept and the compactness, at each number of territories that was tried.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<TerritoryOptimiserParameters> parametersClass() {
        return TerritoryOptimiserParameters.class;
    }

    @Override
    public List<OutputSpec> configure(TerritoryOptimiserParameters parameters, ConfigureContext context) {
        InputSpec units = context.input(NeighbourParameters.UNITS);
        if (parameters.minimumExposure > 0) {
            units.requireNumbers(parameters.exposureColumn, "exposureColumn");
        }
        if (parameters.minimumClaims > 0 || parameters.asksForEnoughClaims(units)) {
            units.requireNumbers(parameters.claimsColumn, "claimsColumn");
        }
        ColumnSpec priced = ColumnSpec.text(NewColumn.name(parameters.outputColumn));
        if (parameters.zoned && priced.name().equalsIgnoreCase(SharedColumns.PLACE)) {
            throw new InputException("With rating zones, the column 'place' holds the connected territories. Give "
                    + SettingMention.of("outputColumn") + " another name.");
        }
        return List.of(
                parameters.zoned ? units.with(ColumnSpec.text(SharedColumns.PLACE), priced) : units.with(priced),
                OutputSpec.of(GainCurve.SCHEMA));
    }

    @Override
    public List<Output> execute(TerritoryOptimiserParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Input input = context.input(NeighbourParameters.UNITS);
        String exposure = parameters.minimumExposure > 0 ? parameters.exposureColumn : "";
        boolean asksForEnough = parameters.asksForEnoughClaims(input);
        String claims = parameters.minimumClaims > 0 || asksForEnough ? parameters.claimsColumn : "";
        Table table = input.read(
                parameters.unitColumn,
                parameters.valueColumn,
                parameters.weightColumn,
                parameters.regionColumn,
                exposure,
                claims);
        Units units = Units.of(table, parameters.unitColumn);
        double[] values =
                UnitValues.read(table, parameters.valueColumn, units, TerritoryOptimiser.MISSING_VALUES, monitor);
        double[] weights = parameters.weightColumn.isEmpty() ? null : table.nonNegativeNumbers(parameters.weightColumn);
        List<TerritoryOptimiser.Minimum> minimums = new ArrayList<>();
        if (!exposure.isEmpty()) {
            minimums.add(new TerritoryOptimiser.Minimum(
                    "exposure", parameters.minimumExposure, table.nonNegativeNumbers(exposure)));
        }
        if (parameters.minimumClaims > 0) {
            minimums.add(new TerritoryOptimiser.Minimum(
                    "number of claims", parameters.minimumClaims, table.nonNegativeNumbers(claims)));
        }
        TerritoryOptimiser.Surface surface =
                TerritoryOptimiser.Surface.of(units, values, weights, Loss.valueOf(parameters.loss.name()));
        TerritoryOptimiser.Result result = TerritoryOptimiser.optimise(
                units,
                MapMeasures.read(input, units, parameters.pairs(context), parameters.readAdjacency(context, units)),
                parameters.regionColumn.isEmpty()
                        ? null
                        : Regions.ofUnits(table.column(parameters.regionColumn), units, monitor),
                surface,
                new TerritoryOptimiser.Shape(
                        parameters.compactness,
                        asksForEnough ? table.nonNegativeNumbers(claims) : null,
                        parameters.comparesShapes),
                minimums,
                new TerritoryOptimiser.Count(parameters.territories, parameters.gainGivenUp),
                monitor);
        String name = NewColumn.name(parameters.outputColumn);
        Column places = TerritoryNames.column(name, result.groups(), values, weights);
        return List.of(
                parameters.zoned
                        ? input.append(
                                places.named(SharedColumns.PLACE),
                                TerritoryNames.column(
                                        name,
                                        RatingZones.of(result.groups(), surface, parameters.zones, monitor),
                                        values,
                                        weights))
                        : input.append(places),
                Output.of(result.curve()));
    }
}
