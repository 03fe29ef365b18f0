package org.terrace.nodes.territories.ward;

import java.util.List;
import org.terrace.engine.clustering.Dendrogram;
import org.terrace.engine.clustering.Linkage;
import org.terrace.engine.clustering.TerritoryNames;
import org.terrace.engine.clustering.WardZoning;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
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

final class WardClusteringStep implements Step<WardClusteringParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "Ward Clustering",
            NodeInfo.Role.LEARNER,
            "Groups units that are near each other and alike in value, by Ward's method or another linkage.",
            """
            <p>Each unit is a point with its centroid in km and its value, scaled to km, as a further \
            coordinate. The two nearest clusters merge until the number of territories is left \
            (Emanuelsson 2011, sections 6.1 and 6.2). Table 8's weight of 21, with coordinates in 10 km, \
            is 210 km per unit of relativity.</p>
            <p>Territories need not be connected; MVAC makes ones that are. They are named 1 to k from \
            the lowest mean value up.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its centroid and value."),
                    Port.optional(
                            PortKind.ADJACENCY,
                            "Adjacency",
                            "Pairs of neighbours, to tell when territories break apart.")),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "The units with their territory."),
                    Port.of(
                            PortKind.MERGES,
                            "Merges",
                            "Every merge, with the number of territories and the value's R² after it."),
                    Port.of(
                            PortKind.FIGURES,
                            "Search",
                            "Each km per unit of relativity that was tried, with the number of detached parts, R², and 1 for the one chosen.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<WardClusteringParameters> parametersClass() {
        return WardClusteringParameters.class;
    }

    @Override
    public List<OutputSpec> configure(WardClusteringParameters parameters, ConfigureContext context) {
        if (parameters.search && !context.isConnected(NeighbourParameters.ADJACENCY)) {
            throw new InputException("The search needs the Adjacency input to tell when territories break apart."
                    + " Connect it, or turn the search off.");
        }
        return List.of(
                context.input(NeighbourParameters.UNITS).with(ColumnSpec.text(NewColumn.name(parameters.outputColumn))),
                OutputSpec.of(Dendrogram.SCHEMA),
                OutputSpec.of(WardZoning.SEARCH));
    }

    @Override
    public List<Output> execute(WardClusteringParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Input input = context.input(NeighbourParameters.UNITS);
        Table table = input.read(parameters.unitColumn, parameters.valueColumn, parameters.xColumn, parameters.yColumn);
        Units units = Units.of(table, parameters.unitColumn);
        double[] values = UnitValues.read(table, parameters.valueColumn, units, WardZoning.MISSING_VALUES, monitor);
        WardZoning zoning = new WardZoning(
                Points.read(table, parameters.xColumn, parameters.yColumn, parameters.coordinates.forEngine()),
                values,
                Linkage.valueOf(parameters.linkage.name()),
                context.isConnected(NeighbourParameters.ADJACENCY) ? parameters.readAdjacency(context, units) : null,
                parameters.territories);
        WardZoning.Trial trial =
                parameters.search ? zoning.search(monitor) : zoning.cluster(parameters.kmPerRelativity, monitor);
        int[] groups = zoning.cut(trial, units, monitor);
        return List.of(
                input.append(TerritoryNames.column(NewColumn.name(parameters.outputColumn), groups, values, null)),
                Output.of(trial.dendrogram().toTable(units, values, null)),
                Output.of(zoning.searchTable(trial)));
    }
}
