package org.terrace.engine.clustering;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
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

/**
 * Connected territories that keep as much of a surface as they can. From single units it goes down a ladder of counts:
 * weighted {@link Mvac} merges to the next rung, and {@link BoundaryMoves} then mend what those merges got wrong. The
 * ladder does not depend on the count that is asked for.
 */
public final class TerritoryOptimiser {
    /** The columns of {@link Result#curve}. */
    public static final Schema CURVE = Schema.of(
            ColumnSpec.integer(SharedColumns.K),
            ColumnSpec.number("loss"),
            ColumnSpec.number(SharedColumns.GAIN_KEPT),
            ColumnSpec.text("chosen"));

    /** The default share of the surface's gain that may be given up. */
    public static final double GAIN_GIVEN_UP = 0.05;

    /** What happens to a unit that has no value. */
    public static final String MISSING_VALUES = "Such a unit has no weight, and counts as the mean of the others.";

    /** The share of the mean weight that a unit with none counts for, so that it joins the territory that suits it. */
    private static final double TOKEN_WEIGHT = 1e-3;

    /** Above this count each rung halves it. Below, each takes off a tenth. */
    private static final int FINE_RUNGS = 500;

    /** A share of the gain that is rounding error. */
    private static final double NOTHING = 1e-12;

    private static final String MINIMUMS =
            SettingMention.of("minimumExposure") + " or " + SettingMention.of("minimumClaims");

    private final Surface surface;
    private final Adjacency adjacency;
    private final List<Minimum> minimums;
    private final NavigableMap<Integer, Trial> trials = new TreeMap<>();

    /** Each unit's value and weight, which is above 0. */
    public record Surface(double[] values, double[] weights, Loss loss) {
        /** Takes weights that may be 0 or null for equal ones, and values that may be missing. */
        public static Surface of(Units units, double[] values, double @Nullable [] weights, Loss loss) {
            double[] used = weights == null ? Centroids.ones(values.length) : weights.clone();
            for (int unit = 0; unit < values.length; unit++) {
                used[unit] = Double.isNaN(values[unit]) ? 0 : used[unit];
                if (loss == Loss.DEVIANCE && values[unit] < 0) {
                    throw new InputException("Unit "
                            + Phrases.quote(units.codes().get(unit)) + " has the value " + Phrases.amount(values[unit])
                            + ", but the deviance needs relativities of 0 or more. Set "
                            + SettingMention.to("TerritoryOptimiser.loss", "squared") + ".");
                }
            }
            double token = TOKEN_WEIGHT * StatUtils.mean(used);
            if (!(token > 0)) {
                throw new InputException("No unit has both a weight above 0 and a value. Choose other columns.");
            }
            Arrays.setAll(used, unit -> used[unit] > 0 ? used[unit] : token);
            return new Surface(UnitValues.filled(values), used, loss);
        }

        double[] means(int[] groups) {
            return UnitValues.groupMeans(values, weights, groups, DisjointSets.count(groups));
        }

        double loss(int[] groups) {
            double[] means = means(groups);
            double sum = 0;
            for (int unit = 0; unit < groups.length; unit++) {
                sum += weights[unit] * loss.of(values[unit], means[groups[unit]]);
            }
            return sum;
        }
    }

    /**
     * The least that a territory should have of something.
     *
     * @param name what that is, for messages
     * @param amounts how much each unit has
     */
    public record Minimum(String name, double least, double[] amounts) {}

    /**
     * How many territories to make.
     *
     * @param territories their number, or 0 for the fewest that give up at most the share {@code givenUp} of the gain
     */
    public record Count(int territories, double givenUp) {}

    /** Each unit's territory, numbered from 0, and the loss at each count that was tried. */
    public record Result(int[] groups, Table curve) {}

    private record Trial(int[] groups, int count, double loss) {}

    private TerritoryOptimiser(Surface surface, Adjacency adjacency, List<Minimum> minimums) {
        this.surface = surface;
        this.adjacency = adjacency;
        this.minimums = minimums;
    }

    /**
     * Draws the territories.
     *
     * @param regions each unit's region, which no territory leaves; null for none
     */
    public static Result optimise(
            Units units,
            Adjacency adjacency,
            @Nullable Factor regions,
            Surface surface,
            List<Minimum> minimums,
            Count count,
            Monitor monitor) {
        TerritoryOptimiser optimiser = new TerritoryOptimiser(
                surface, regions == null ? adjacency : adjacency.within(regions.codes()), minimums);
        double gain = surface.loss(new int[units.size()]);
        optimiser.descend(gain > 0, monitor.stage(0, 0.9));
        Monitor last = monitor.stage(0.9, 0.9);
        Trial chosen = count.territories() == 0
                ? optimiser.fewestWithin(Math.max(NOTHING, count.givenUp()) * gain, last)
                : optimiser.nearest(count.territories(), NOTHING * gain, last);
        optimiser.explain(chosen, count, gain, regions != null, monitor);
        for (Minimum minimum : minimums) {
            double[] totals = Experience.sum(minimum.amounts(), chosen.groups(), chosen.count());
            UnitValues.warn(
                    units,
                    unit -> totals[chosen.groups()[unit]] < minimum.least() * (1 - 1e-9),
                    "The minimum " + minimum.name() + " is out of reach for",
                    "Their whole component, or its part in their region, has less. Link it in Adjacency Builder, or lower "
                            + MINIMUMS + ".",
                    monitor);
        }
        TableBuilder curve = new TableBuilder(CURVE);
        optimiser.trials.forEach((k, trial) -> curve.addRow(
                k, trial.loss(), gain > 0 ? 1 - trial.loss() / gain : 1, Boolean.toString(k == chosen.count())));
        return new Result(chosen.groups(), curve.build());
    }

    private void descend(boolean varies, Monitor monitor) {
        int[] components = adjacency.components();
        int fewest = DisjointSets.count(components);
        int[] groups = varies ? IntStream.range(0, components.length).toArray() : components;
        for (Minimum minimum : minimums) {
            Mvac.Result merges = merges(groups, minimum, monitor.stage(0, 0));
            groups = relabelled(groups, merges.dendrogram().cut(merges.mostClusters()));
        }
        Trial rung = mended(groups, monitor.stage(0, 0));
        double span = Math.log((double) rung.count() / fewest);
        while (rung.count() > fewest) {
            int k = rung.count();
            double done = 1 - Math.log((double) k / fewest) / span;
            rung = merged(
                    rung,
                    Math.max(fewest, k > FINE_RUNGS ? k / 2 : k - Math.max(1, k / 10)),
                    monitor.stage(done, done));
        }
    }

    /** Bisects between the lowest rung that is good enough and the one below it. */
    private Trial fewestWithin(double allowed, Monitor monitor) {
        Trial rung = trials.values().stream()
                .filter(trial -> trial.loss() <= allowed)
                .findFirst()
                .orElse(trials.lastEntry().getValue());
        Integer lower = trials.lowerKey(rung.count());
        Trial good = rung;
        for (int bad = lower == null || rung.loss() > allowed ? rung.count() : lower; good.count() - bad > 1; ) {
            Trial middle = merged(rung, (bad + good.count()) / 2, monitor);
            if (middle.loss() <= allowed) {
                good = middle;
            } else {
                bad = middle.count();
            }
        }
        return good;
    }

    /** Draws no boundary that separates equal values, as it would be arbitrary. */
    private Trial nearest(int wanted, double negligible, Monitor monitor) {
        int k = Math.max(trials.firstKey(), Math.min(trials.lastKey(), wanted));
        Trial rung = trials.ceilingEntry(k).getValue();
        Trial exact = rung.loss() <= negligible ? fewestWithin(negligible, monitor) : rung;
        return exact.count() <= k ? exact : merged(rung, k, monitor);
    }

    private void explain(Trial chosen, Count count, double gain, boolean hasRegions, Monitor monitor) {
        int wanted = count.territories();
        if (gain == 0 && adjacency.size() > 1) {
            monitor.warn("Every unit has the same value, so there is no boundary to draw. Made "
                    + Phrases.count(chosen.count(), "territory", "territories") + ".");
        } else if (wanted == 0) {
            if (chosen.loss() > Math.max(NOTHING, count.givenUp()) * gain) {
                monitor.warn("The territories give up " + Phrases.amount(100 * chosen.loss() / gain)
                        + "% of the surface's gain, because the minimum allows no more of them. Lower " + MINIMUMS
                        + " to keep more.");
            }
        } else if (chosen.count() > wanted) {
            String why = hasRegions
                    ? "the regions have that many separate parts, and no territory leaves its region."
                    : Cuts.SEPARATE_COMPONENTS;
            Cuts.warn(chosen.count(), wanted, why, monitor);
        } else if (chosen.count() < wanted) {
            String why = chosen.loss() <= NOTHING * gain
                    ? "those already give every unit its own value."
                    : "of the minimum. Lower " + MINIMUMS + " to get more.";
            Cuts.warn(chosen.count(), wanted, why, monitor);
        }
    }

    private Trial merged(Trial from, int k, Monitor monitor) {
        Minimum none = new Minimum("", 0, surface.weights());
        return mended(
                relabelled(
                        from.groups(),
                        merges(from.groups(), none, monitor).dendrogram().cut(k)),
                monitor);
    }

    private Mvac.Result merges(int[] groups, Minimum minimum, Monitor monitor) {
        int count = DisjointSets.count(groups);
        return Mvac.cluster(
                adjacency.between(groups),
                new double[][] {
                    Arrays.stream(surface.means(groups))
                            .map(surface.loss()::stabilised)
                            .toArray()
                },
                Experience.sum(surface.weights(), groups, count),
                Experience.sum(minimum.amounts(), groups, count),
                minimum.least(),
                monitor);
    }

    private Trial mended(int[] groups, Monitor monitor) {
        new BoundaryMoves(surface, adjacency, minimums, groups).run(() -> monitor.progress(0));
        Trial trial = new Trial(groups, DisjointSets.count(groups), surface.loss(groups));
        trials.put(trial.count(), trial);
        return trial;
    }

    private static int[] relabelled(int[] groups, int[] labels) {
        return Arrays.stream(groups).map(group -> labels[group]).toArray();
    }
}
