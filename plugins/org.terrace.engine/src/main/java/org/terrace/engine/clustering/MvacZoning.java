package org.terrace.engine.clustering;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/**
 * {@link Mvac} on a table's columns, cut into territories.
 *
 * @param groups each unit's territory, numbered from 0
 */
public record MvacZoning(Dendrogram dendrogram, int[] groups) {
    /** What happens to a unit that has no value. */
    public static final String MISSING_VALUES = "Such a unit has no weight, and joins a neighbour at no cost.";

    /** The least exposure that a territory should have, and that of each unit. */
    public record Minimum(double exposure, double[] exposures) {}

    /**
     * Makes k territories, or the nearest count that the map and the minimum allow.
     *
     * @param variables one array for each variable; a unit with any of them missing has no weight
     * @param weights null for equal weights
     */
    public static MvacZoning of(
            Units units,
            Adjacency adjacency,
            double[][] variables,
            double @Nullable [] weights,
            Minimum minimum,
            int k,
            Monitor monitor) {
        double[] used = weights == null ? Centroids.ones(units.size()) : weights.clone();
        for (double[] variable : variables) {
            Arrays.setAll(used, unit -> Double.isNaN(variable[unit]) ? 0 : used[unit]);
        }
        if (Arrays.stream(used).allMatch(weight -> weight == 0)) {
            throw new InputException("No unit has both a weight above 0 and every value. Choose other columns.");
        }
        double[][] filled = Arrays.stream(variables).map(UnitValues::filled).toArray(double[][]::new);
        Mvac.Result result = Mvac.cluster(adjacency, filled, used, minimum.exposures, minimum.exposure, monitor);
        Dendrogram dendrogram = result.dendrogram();
        boolean limited = result.mostClusters() < Math.min(k, units.size());
        if (limited) {
            Cuts.warn(
                    result.mostClusters(),
                    k,
                    "of the minimum exposure. Lower " + SettingMention.of("minimumExposure") + " to get more.",
                    monitor);
        }
        int[] groups = Cuts.cut(dendrogram, limited ? result.mostClusters() : k, Cuts.SEPARATE_COMPONENTS, monitor);
        double[] totals = Experience.sum(minimum.exposures, groups, DisjointSets.count(groups));
        UnitValues.warn(
                units,
                // The merges summed the same exposures in another order.
                unit -> totals[groups[unit]] < minimum.exposure * (1 - 1e-12),
                "The minimum exposure is out of reach for",
                "Their whole component has less. Link it in Adjacency Builder, or lower "
                        + SettingMention.of("minimumExposure") + ".",
                monitor);
        return new MvacZoning(dendrogram, groups);
    }

    /** Returns the variables, each scaled to the standard deviation of the first so that all count alike. */
    public static double[][] standardised(double[][] variables) {
        double first = UnitValues.spread(variables[0]);
        return Arrays.stream(variables)
                .map(variable -> {
                    double spread = UnitValues.spread(variable);
                    double scale = spread > 0 ? (first > 0 ? first : 1) / spread : 1;
                    return Arrays.stream(variable).map(value -> value * scale).toArray();
                })
                .toArray(double[][]::new);
    }
}
