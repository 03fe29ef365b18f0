package org.terrace.nodes.territories.kmeans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.clustering.WardZoning;
import org.terrace.engine.kmeans.Centre;
import org.terrace.engine.kmeans.KMeans;
import org.terrace.engine.kmeans.KMeansZoning;
import org.terrace.engine.kmeans.Metric;
import org.terrace.engine.kmeans.Standardisation;
import org.terrace.engine.kmeans.Start;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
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

final class KMeansTerritoriesStep implements Step<KMeansTerritoriesParameters> {

    private static final NodeInfo INFO = new NodeInfo(
            "k-Means Territories",
            NodeInfo.Role.LEARNER,
            "Clusters units on risk and place by k-means or k-medians.",
            """
            <p>Standardises the value, the coordinates and any further variables, and multiplies each by its weight. \
            From the starting centres, each unit joins the nearest, the centres move, and so on until no unit \
            changes (Jennings 2008). The result depends on the start. Rate Impact shows what that does to \
            premiums.</p>
            <p>The within-variance percentage is the share of the variance that is left within territories. Look for \
            the number of territories at which it levels off.</p>
            <p>Territories are named 1 to k from the lowest mean value up. They need not be contiguous; with the \
            Adjacency input, the node reports which are not.</p>""",
            List.of(
                    Port.of(PortKind.UNITS, "Units", "One row for each unit, with its centroid and value."),
                    Port.optional(
                            PortKind.ADJACENCY,
                            "Adjacency",
                            "Pairs of neighbours, to tell which territories are not contiguous.")),
            List.of(
                    Port.of(PortKind.UNITS, "Units", "The units with their territory."),
                    Port.of(
                            PortKind.GROUPS,
                            "Clusters",
                            "Each territory with its size, its number of separate parts and the mean of each variable."),
                    Port.of(
                            PortKind.VARIANCE_CURVE,
                            "Curve",
                            "The within-variance percentage for each number of territories that was tried.")));

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public Class<KMeansTerritoriesParameters> parametersClass() {
        return KMeansTerritoriesParameters.class;
    }

    @Override
    public List<OutputSpec> configure(KMeansTerritoriesParameters parameters, ConfigureContext context) {
        InputSpec units = context.input(NeighbourParameters.UNITS);
        if (parameters.start == KMeansTerritoriesParameters.StartRule.GROUPS) {
            units.requireColumn(parameters.startColumn, "startColumn");
        }
        List<String> names = List.copyOf(weightsByColumn(parameters, units).keySet());
        if (parameters.distance == KMeansTerritoriesParameters.Distance.CORRELATION && names.size() < 3) {
            throw new InputException(
                    "A correlation across fewer than three variables is always 1 or -1. Add a variable, or choose another distance.");
        }
        if (parameters.scan && parameters.minTerritories > parameters.maxTerritories) {
            throw new InputException(SettingMention.of("minTerritories") + " is above "
                    + SettingMention.of("maxTerritories") + ". Swap them.");
        }
        return List.of(
                units.with(ColumnSpec.text(NewColumn.name(parameters.outputColumn))),
                OutputSpec.of(KMeansZoning.clustersSchema(names)),
                OutputSpec.of(KMeansZoning.CURVE));
    }

    @Override
    public List<Output> execute(KMeansTerritoriesParameters parameters, ExecuteContext context) {
        Monitor monitor = context.monitor();
        Input input = context.input(NeighbourParameters.UNITS);
        Map<String, Double> columns = weightsByColumn(parameters, input);
        Table table = input.read(Stream.concat(
                        columns.keySet().stream(),
                        Stream.of(parameters.unitColumn, parameters.weightColumn, startColumn(parameters)))
                .toList());
        Units units = Units.of(table, parameters.unitColumn);
        List<KMeansZoning.Variable> variables = new ArrayList<>();
        columns.forEach((name, weight) -> variables.add(new KMeansZoning.Variable(
                name,
                UnitValues.filled(UnitValues.read(table, name, units, WardZoning.MISSING_VALUES, monitor)),
                weight)));
        double[] weights = UnitValues.weights(table, parameters.weightColumn);
        KMeansZoning zoning = new KMeansZoning(
                variables,
                Standardisation.valueOf(parameters.standardisation.name()),
                weights,
                context.isConnected(NeighbourParameters.ADJACENCY) ? parameters.readAdjacency(context, units) : null);
        double[][] points = zoning.points();
        KMeans search = new KMeans(
                points,
                weights,
                metric(parameters, points),
                Centre.valueOf(parameters.centre.name()),
                parameters.maxIterations);
        Start start = Start.read(
                Start.Rule.valueOf(parameters.start.name()), table, startColumn(parameters), parameters.seed);
        int[] counts = IntStream.concat(
                        IntStream.of(parameters.territories),
                        parameters.scan
                                ? IntStream.rangeClosed(
                                        parameters.minTerritories, Math.min(units.size(), parameters.maxTerritories))
                                : IntStream.empty())
                .distinct()
                .sorted()
                .toArray();
        KMeans.Result chosen = search.cluster(parameters.territories, start, monitor.stage(0, 1.0 / counts.length));
        TextColumn territories =
                zoning.territories(NewColumn.name(parameters.outputColumn), chosen, parameters.territories, monitor);
        AtomicInteger begun = new AtomicInteger();
        Table curve = zoning.curve(counts, k -> {
            double share = (double) begun.incrementAndGet() / counts.length;
            return k == parameters.territories ? chosen : search.cluster(k, start, monitor.stage(share, share));
        });
        return List.of(input.append(territories), Output.of(zoning.clustersTable(territories)), Output.of(curve));
    }

    /** Returns the variables by their names in the table, the value first. */
    private static Map<String, Double> weightsByColumn(KMeansTerritoriesParameters parameters, InputSpec units) {
        List<Map.Entry<ColumnSpec, Double>> chosen = new ArrayList<>();
        chosen.add(Map.entry(units.column(parameters.valueColumn), parameters.valueWeight));
        Stream.of(parameters.xColumn, parameters.yColumn)
                .filter(name -> !name.isEmpty())
                .forEach(name -> chosen.add(Map.entry(units.column(name), 1.0)));
        Arrays.stream(parameters.furtherVariables)
                .forEach(variable -> chosen.add(
                        Map.entry(units.requireNumbers(variable.column, "furtherVariables"), variable.weight)));
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Map.Entry<ColumnSpec, Double> variable : chosen) {
            if (weights.put(variable.getKey().name(), variable.getValue()) != null) {
                throw new InputException(
                        "Column " + Phrases.quote(variable.getKey().name())
                                + " is a variable twice. Keep it once, and give it a weight.");
            }
        }
        return weights;
    }

    private static String startColumn(KMeansTerritoriesParameters parameters) {
        return Start.Rule.valueOf(parameters.start.name()).isRandom() ? "" : parameters.startColumn;
    }

    private static Metric metric(KMeansTerritoriesParameters parameters, double[][] points) {
        return switch (parameters.distance) {
            case EUCLIDEAN -> Metric.norm(2);
            case MANHATTAN -> Metric.norm(1);
            case MINKOWSKI -> Metric.norm(parameters.power);
            case MAXIMUM -> Metric.norm(Double.POSITIVE_INFINITY);
            case CANBERRA -> Metric.canberra();
            case CORRELATION -> Metric.correlation();
            case MAHALANOBIS -> Metric.mahalanobis(points);
        };
    }
}
