package org.terrace.engine.kmeans;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.clustering.Cuts;
import org.terrace.engine.clustering.TerritoryNames;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.UnitValues;

/** Territories by k-means or k-medians on risk and place, with the tables that Jennings (2008) judges them by. */
public final class KMeansZoning {
    public static final String WITHIN_VALUE = "within_variance_value";
    public static final String WITHIN_ALL = "within_variance_all";

    /** The Curve table. Within variance is in per cent of the total, of the value alone and of all standardised variables. */
    public static final Schema CURVE = Schema.of(
            ColumnSpec.integer(SharedColumns.K),
            ColumnSpec.integer("territories"),
            ColumnSpec.number(WITHIN_VALUE),
            ColumnSpec.number(WITHIN_ALL),
            ColumnSpec.integer("not_contiguous"),
            ColumnSpec.integer("iterations"),
            ColumnSpec.text("converged"));

    private static final double LARGEST_VALUE = 1e100;

    private final List<Variable> variables;
    private final double[][] standardised;
    private final double[] weights;
    private final @Nullable Adjacency adjacency;

    /**
     * A column to cluster on.
     *
     * @param values with none missing
     * @param weight what multiplies the standardised values
     */
    public record Variable(String name, double[] values, double weight) {}

    /** Takes the variables, of which the first is the value that names the territories, and weights of which some are above 0. */
    public KMeansZoning(
            List<Variable> variables,
            Standardisation standardisation,
            double[] weights,
            @Nullable Adjacency adjacency) {
        this.variables = List.copyOf(variables);
        this.weights = weights;
        this.adjacency = adjacency;
        standardised = variables.stream()
                .map(variable -> {
                    if (Arrays.stream(variable.values)
                            .anyMatch(value ->
                                    Math.max(1, Math.abs(value)) * Math.max(1, variable.weight) > LARGEST_VALUE)) {
                        throw new InputException("Column " + Phrases.quote(variable.name)
                                + " times its weight is too large to cluster on. Lower either.");
                    }
                    return Arrays.stream(standardisation.apply(variable.values))
                            .map(value -> value * variable.weight)
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** Returns the columns of the Clusters table. */
    public static Schema clustersSchema(List<String> variableNames) {
        return new Schema(Stream.concat(
                        Stream.of(
                                ColumnSpec.text(SharedColumns.TERRITORY),
                                ColumnSpec.integer("units"),
                                ColumnSpec.number("weight"),
                                ColumnSpec.integer("parts"),
                                ColumnSpec.text("contiguous")),
                        variableNames.stream().map(name -> ColumnSpec.number("mean_" + name)))
                .toList());
    }

    /** Returns the standardised and weighted variables, a row for each unit. */
    public double[][] points() {
        return IntStream.range(0, weights.length)
                .mapToObj(unit -> Arrays.stream(standardised)
                        .mapToDouble(values -> values[unit])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns each unit's territory, and warns of whatever is not as asked. */
    public TextColumn territories(String name, KMeans.Result result, int k, Monitor monitor) {
        TextColumn column = TerritoryNames.column(name, result.clusters(), variables.get(0).values, weights);
        if (result.count() < k) {
            Cuts.warn(result.count(), k, "no more units differ from each other.", monitor);
        }
        if (!result.converged()) {
            monitor.warn("The clusters did not settle in " + Phrases.count(result.iterations(), "iteration")
                    + ", and those of the last are used. Raise " + SettingMention.of("maxIterations")
                    + "; with some distances they may go round in a circle.");
        }
        double[] parts = parts(column.codes());
        List<String> broken = IntStream.range(0, parts.length)
                .filter(cluster -> parts[cluster] > 1)
                .mapToObj(column.levels()::get)
                .toList();
        if (!broken.isEmpty()) {
            monitor.warn("Not contiguous: " + Phrases.count(broken.size(), "territory", "territories") + " of "
                    + parts.length + ", " + Phrases.examples(broken)
                    + ". Lower " + SettingMention.of("valueWeight") + ", or use MVAC, if each must be one area.");
        }
        return column;
    }

    /** Returns the Clusters table. With no adjacency, parts and contiguity are missing. */
    public Table clustersTable(TextColumn territories) {
        int[] clusters = territories.codes();
        int count = territories.levels().size();
        double[] parts = parts(clusters);
        double[] sizes = new double[count];
        Arrays.stream(clusters).forEach(cluster -> sizes[cluster]++);
        Table table = Table.of(
                TextColumn.of(SharedColumns.TERRITORY, territories.levels()),
                NumberColumn.of(ColumnSpec.integer("units"), sizes),
                NumberColumn.of("weight", Experience.sum(weights, clusters, count)),
                NumberColumn.of(ColumnSpec.integer("parts"), parts),
                TextColumn.of(
                        "contiguous",
                        Arrays.stream(parts)
                                .<@Nullable String>mapToObj(
                                        found -> Double.isNaN(found) ? null : Boolean.toString(found == 1))
                                .toList()));
        return table.with(variables.stream()
                .map(variable -> NumberColumn.of(
                        "mean_" + variable.name, TerritoryNames.means(clusters, variable.values, weights)))
                .toList());
    }

    /** Returns the Curve table for these numbers of clusters, which are tried side by side. */
    public Table curve(int[] counts, IntFunction<KMeans.Result> clustering) {
        Object[][] rows = Arrays.stream(counts)
                .parallel()
                .mapToObj(k -> {
                    KMeans.Result result = clustering.apply(k);
                    double broken = adjacency == null
                            ? Double.NaN
                            : (double) Arrays.stream(parts(result.clusters()))
                                    .filter(parts -> parts > 1)
                                    .count();
                    return new Object[] {
                        k,
                        result.count(),
                        withinPercentage(result.clusters(), variables.get(0).values),
                        withinPercentage(result.clusters(), standardised),
                        broken,
                        result.iterations(),
                        Boolean.toString(result.converged())
                    };
                })
                .toArray(Object[][]::new);
        TableBuilder table = new TableBuilder(CURVE);
        Arrays.stream(rows).forEach(table::addRow);
        return table.build();
    }

    private double withinPercentage(int[] clusters, double[]... columns) {
        double total = Arrays.stream(columns)
                .mapToDouble(values -> squares(new int[clusters.length], values))
                .sum();
        boolean varies = Arrays.stream(columns).anyMatch(values -> UnitValues.spread(values) > 0);
        return varies && total > 0
                ? 100
                        * Arrays.stream(columns)
                                .mapToDouble(values -> squares(clusters, values))
                                .sum()
                        / total
                : 0;
    }

    private double squares(int[] clusters, double[] values) {
        double[] means = TerritoryNames.means(clusters, values, weights);
        return IntStream.range(0, values.length)
                .mapToDouble(unit -> weights[unit] * Math.pow(values[unit] - means[clusters[unit]], 2))
                .sum();
    }

    private double[] parts(int[] clusters) {
        double[] counts = new double[DisjointSets.count(clusters)];
        if (adjacency == null) {
            Arrays.fill(counts, Double.NaN);
            return counts;
        }
        int[] parts = adjacency.parts(clusters);
        for (int unit = 0, seen = 0; unit < parts.length; unit++) {
            if (parts[unit] == seen) {
                counts[clusters[unit]]++;
                seen++;
            }
        }
        return counts;
    }
}
