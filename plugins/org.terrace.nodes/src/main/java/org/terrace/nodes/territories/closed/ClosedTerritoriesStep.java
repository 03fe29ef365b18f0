package org.terrace.nodes.territories.closed;

import java.util.List;
import org.terrace.engine.clustering.ClosedTerritories;
import org.terrace.engine.clustering.TerritoryNames;
import org.terrace.engine.clustering.WardZoning;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;
import org.terrace.nodes.geography.NeighbourParameters;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.NewColumn;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.nodes.step.Output;
import org.terrace.nodes.step.OutputSpec;
import org.terrace.nodes.step.Port;
import org.terrace.nodes.step.PortKind;
import org.terrace.nodes.step.Step;

final class ClosedTerritoriesStep implements Step<ClosedTerritoriesParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Closed Territories",
            NodeInfo.Role.LEARNER,
            "Puts the smoothed values in classes, and makes each connected group of one class a territory.",
            """
            <p>A territory is a group of neighbouring units at the same level of risk (Emanuelsson 2011, \
            section 4.1.3). The classes have equal width, equal counts, or limits that you give. The \
            number of territories follows from them; the node can search for the number of classes that \
            comes nearest to the count you want.</p>
            <p>Territories are named 1 to k from the lowest mean value up. The rougher the values, the \
            more territories each class falls into, so smooth them first.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its smoothed value."),
                    NeighbourParameters.ADJACENCY_PORT),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "The units with their territory."),
                    Port.of(
                            PortKind.GROUPS,
                            "Classes",
                            "Each class with its limits, and how many units and territories it has.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<ClosedTerritoriesParameters> parametersClass() {
        return ClosedTerritoriesParameters.class;
    }

    @Override
    public List<OutputSpec> configure(ClosedTerritoriesParameters parameters, ConfigureContext context) {
        if (parameters.mode == ClosedTerritoriesParameters.Mode.LIMITS) {
            ClosedTerritories.parseLimits(parameters.limits);
        }
        return List.of(
                context.input(NeighbourParameters.UNITS).with(ColumnSpec.text(NewColumn.name(parameters.outputColumn))),
                OutputSpec.of(ClosedTerritories.CLASSES));
    }

    @Override
    public List<Output> execute(ClosedTerritoriesParameters parameters, ExecuteContext context) {
        Input input = context.input(NeighbourParameters.UNITS);
        Table table = input.read(parameters.unitColumn, parameters.valueColumn);
        Units units = Units.of(table, parameters.unitColumn);
        double[] values =
                UnitValues.read(table, parameters.valueColumn, units, WardZoning.MISSING_VALUES, context.monitor());
        Adjacency adjacency = parameters.readAdjacency(context, units);
        ClosedTerritories.Spacing spacing = ClosedTerritories.Spacing.valueOf(parameters.spacing.name());
        ClosedTerritories closed =
                switch (parameters.mode) {
                    case TERRITORIES ->
                        ClosedTerritories.nearest(
                                adjacency, values, spacing, parameters.territories, context.monitor());
                    case CLASSES -> ClosedTerritories.withClasses(adjacency, values, spacing, parameters.classes);
                    case LIMITS ->
                        ClosedTerritories.withLimits(
                                adjacency, values, ClosedTerritories.parseLimits(parameters.limits));
                };
        return List.of(
                input.append(
                        TerritoryNames.column(NewColumn.name(parameters.outputColumn), closed.groups(), values, null)),
                Output.of(closed.classesTable()));
    }
}
