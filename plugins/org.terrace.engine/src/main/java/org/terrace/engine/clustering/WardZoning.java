package org.terrace.engine.clustering;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/** Clusters units on their place and their value, and seeks the balance of the two (Emanuelsson 2011, section 6.2). */
public final class WardZoning {
    /** What happens to a unit that has no value. */
    public static final String MISSING_VALUES = "Such a unit is grouped as if it had the mean value.";

    /** The Search table, with a row for each balance that was tried. */
    public static final Schema SEARCH = Schema.of(
            ColumnSpec.number("km_per_relativity"),
            ColumnSpec.integer("extra_parts"),
            ColumnSpec.number(SharedColumns.R_SQUARED),
            ColumnSpec.integer("chosen"));

    private static final int RUNGS = 21;
    private static final double LOWEST_RUNG = 1.0 / 64;
    private static final int BISECTIONS = 4;
    private static final MathContext TYPABLE = new MathContext(3);

    private final Points points;
    private final int[] placed;
    private final double[] values;
    private final Linkage linkage;
    private final @Nullable Adjacency adjacency;
    private final int k;
    private final Map<Double, Trial> trials = new TreeMap<>();

    /**
     * The merges at one balance, and how its k territories lie on the map.
     *
     * @param extraParts connected parts beyond one for each territory and component; NaN with no adjacency
     */
    public record Trial(double kmPerRelativity, Dendrogram dendrogram, double extraParts) {}

    /** Prepares to make k territories. Only the search needs the adjacency. */
    public WardZoning(Points points, double[] values, Linkage linkage, @Nullable Adjacency adjacency, int k) {
        this.points = points;
        this.placed = points.placed();
        this.values = values;
        this.linkage = linkage;
        this.adjacency = adjacency;
        this.k = k;
    }

    /** Clusters with a difference of 1 in value counting as this many km. A unit with no position joins nothing. */
    public Trial cluster(double kmPerRelativity, Monitor monitor) {
        double[] filled = UnitValues.filled(values);
        double[][] variables = Arrays.copyOf(axes(), Points.DIMENSIONS + 1);
        variables[Points.DIMENSIONS] = Arrays.stream(placed)
                .mapToDouble(unit -> filled[unit] * kmPerRelativity)
                .toArray();
        if (!Double.isFinite(UnitValues.spread(variables[Points.DIMENSIONS]) * 1e160)) {
            throw new InputException(
                    "The values times " + SettingMention.of("kmPerRelativity") + " are too large. Lower either.");
        }
        Dendrogram own = Agglomeration.cluster(variables, linkage, monitor);
        Dendrogram all = Dendrogram.of(
                values.length,
                IntStream.range(0, own.steps())
                        .map(step -> placed[own.first(step)])
                        .toArray(),
                IntStream.range(0, own.steps())
                        .map(step -> placed[own.second(step)])
                        .toArray(),
                IntStream.range(0, own.steps()).mapToDouble(own::cost).toArray());
        Trial trial = new Trial(kmPerRelativity, all, extraParts(all.cut(k)));
        trials.put(kmPerRelativity, trial);
        return trial;
    }

    /**
     * Raises the balance until the territories have more detached parts than place alone gives them, as in Table 8, and
     * returns the last trial before that.
     */
    public Trial search(Monitor monitor) {
        Objects.requireNonNull(adjacency, "The search needs an adjacency");
        double share = 1.0 / (1 + RUNGS + BISECTIONS);
        Function<Double, Trial> attempt = km -> trials.containsKey(km)
                ? trials.get(km)
                : cluster(km, monitor.stage(trials.size() * share, (trials.size() + 1) * share));
        Trial whole = attempt.apply(0.0);
        double allowed = whole.extraParts;
        double extent = Math.sqrt(Arrays.stream(axes())
                .mapToDouble(UnitValues::spread)
                .map(s -> s * s)
                .sum());
        double even = extent / UnitValues.spread(values);
        double broken = Double.NaN;
        for (int rung = 0; rung < RUNGS && Double.isNaN(broken) && Double.isFinite(even); rung++) {
            Trial trial = attempt.apply(typable(even * LOWEST_RUNG * StrictMath.pow(2, rung / 2.0)));
            broken = trial.extraParts > allowed ? trial.kmPerRelativity : broken;
            whole = trial.extraParts > allowed ? whole : trial;
        }
        if (Double.isNaN(broken)) {
            monitor.warn("The territories did not break apart up to " + Phrases.amount(whole.kmPerRelativity)
                    + " km per unit of relativity, so that value is used.");
            return whole;
        }
        for (int i = 0; i < BISECTIONS; i++) {
            Trial trial = attempt.apply(typable((whole.kmPerRelativity + broken) / 2));
            broken = trial.extraParts > allowed ? trial.kmPerRelativity : broken;
            whole = trial.extraParts > allowed ? whole : trial;
        }
        return whole;
    }

    /** Returns each unit's territory, numbered from 0. */
    public int[] cut(Trial trial, Units units, Monitor monitor) {
        UnitValues.warn(
                units,
                unit -> !points.isPlaced(unit),
                "No coordinates for",
                "Such a unit is its own territory.",
                monitor);
        return Cuts.cut(
                trial.dendrogram, k, "units with no coordinates cannot join others. Give them coordinates.", monitor);
    }

    /** Returns the trials so far, by rising balance. */
    public Table searchTable(Trial chosen) {
        TableBuilder table = new TableBuilder(SEARCH);
        for (Trial trial : trials.values()) {
            int steps = Math.min(trial.dendrogram.steps(), values.length - k);
            table.addRow(
                    trial.kmPerRelativity,
                    trial.extraParts,
                    steps > 0 ? trial.dendrogram.rSquared(values, null)[steps - 1] : 1,
                    trial.kmPerRelativity == chosen.kmPerRelativity ? 1 : 0);
        }
        return table.build();
    }

    private double[][] axes() {
        return IntStream.range(0, Points.DIMENSIONS)
                .mapToObj(axis -> Arrays.stream(placed)
                        .mapToDouble(unit -> points.position(unit)[axis])
                        .toArray())
                .toArray(double[][]::new);
    }

    private double extraParts(int[] groups) {
        if (adjacency == null) {
            return Double.NaN;
        }
        int[] components = adjacency.components();
        long unavoidable = IntStream.range(0, groups.length)
                .mapToLong(unit -> (long) groups[unit] * groups.length + components[unit])
                .distinct()
                .count();
        return (double) (DisjointSets.count(adjacency.parts(groups)) - unavoidable);
    }

    private static double typable(double value) {
        return new BigDecimal(value, TYPABLE).doubleValue();
    }
}
