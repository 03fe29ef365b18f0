package org.terrace.nodes.territories.mvac;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.terrace.engine.clustering.Dendrogram;
import org.terrace.engine.clustering.MvacZoning;
import org.terrace.engine.clustering.TerritoryNames;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;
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

final class MvacStep implements Step<MvacParameters> {
    private static final NodeInfo INFO = new NodeInfo(
            "MVAC",
            NodeInfo.Role.LEARNER,
            "Groups neighbouring units into connected territories that vary as little as possible in value.",
            """
            <p>Minimum variance adjacency clustering (Emanuelsson 2011, section 6.3). Every unit starts \
            alone. At each step the two adjacent clusters merge whose union adds least to the sum of \
            squares within clusters. One run gives every number of territories: see the Merges output, \
            or pass it to Territory Count.</p>
            <p>Every territory is connected, and separate components of the map are never joined. \
            Territories are named 1 to k from the lowest mean value up.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its value."),
                    NeighbourParameters.ADJACENCY_PORT),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "The units with their territory."),
                    Port.of(
                            PortKind.MERGES,
                            "Merges",
                            "Every merge, with the number of territories and the value's R² after it.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<MvacParameters> parametersClass() {
        return MvacParameters.class;
    }

    @Override
    public List<OutputSpec> configure(MvacParameters parameters, ConfigureContext context) {
        InputSpec units = context.input(NeighbourParameters.UNITS);
        if (parameters.minimumExposure > 0) {
            units.requireNumbers(parameters.exposureColumn, "exposureColumn");
        }
        return List.of(
                units.with(ColumnSpec.text(NewColumn.name(parameters.outputColumn))), OutputSpec.of(Dendrogram.SCHEMA));
    }

    @Override
    public List<Output> execute(MvacParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Input input = context.input(NeighbourParameters.UNITS);
        String exposure = parameters.minimumExposure > 0 ? parameters.exposureColumn : "";
        List<String> names = Stream.concat(Stream.of(parameters.valueColumn), Arrays.stream(parameters.furtherColumns))
                .distinct()
                .toList();
        Table table = input.read(
                Stream.concat(Stream.of(parameters.unitColumn, parameters.weightColumn, exposure), names.stream())
                        .toList());
        Units units = Units.of(table, parameters.unitColumn);
        double[][] variables = names.stream()
                .map(name -> UnitValues.read(table, name, units, MvacZoning.MISSING_VALUES, monitor))
                .toArray(double[][]::new);
        double[] weights = parameters.weightColumn.isEmpty() ? null : table.nonNegativeNumbers(parameters.weightColumn);
        MvacZoning zoning = MvacZoning.of(
                units,
                parameters.readAdjacency(context, units),
                parameters.standardise ? MvacZoning.standardised(variables) : variables,
                weights,
                new MvacZoning.Minimum(
                        parameters.minimumExposure,
                        exposure.isEmpty() ? new double[units.size()] : table.nonNegativeNumbers(exposure)),
                parameters.territories,
                monitor);
        boolean isFlat = Arrays.stream(variables)
                .allMatch(values -> Arrays.stream(values).allMatch(value -> value == values[0]));
        if (isFlat && units.size() > 1 && parameters.territories > 1) {
            monitor.warn(
                    "Every unit has the same value, so the boundaries are arbitrary. Use more data, larger units, or Spatial GLM.");
        }
        return List.of(
                input.append(TerritoryNames.column(
                        NewColumn.name(parameters.outputColumn), zoning.groups(), variables[0], weights)),
                Output.of(zoning.dendrogram().toTable(units, variables[0], weights)));
    }
}
