package org.terrace.engine.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.geography.graph.Footprints;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/** Connected territories that keep as much of a surface as they can, taken from a {@link Ladder}. */
public final class TerritoryOptimiser {
    /** With this many claims, a frequency is within 20% of its mean nine times in ten: (1.645 / 0.2)². */
    public static final int ENOUGH_CLAIMS = 68;

    /** The default share of the surface's gain that may be given up. */
    public static final double GAIN_GIVEN_UP = 0.04;

    /** What happens to a unit that has no value. */
    public static final String MISSING_VALUES = "Such a unit has no weight, and counts as the mean of the others.";

    /** The share of the mean weight that a unit with none counts for, so that it joins the territory that suits it. */
    private static final double TOKEN_WEIGHT = 1e-3;

    private static final String MINIMUMS =
            SettingMention.of("minimumExposure") + " or " + SettingMention.of("minimumClaims");

    private final Surface surface;
    private final Footprints footprints;
    private final Shape shape;
    private final List<Minimum> minimums;
    private final Count count;

    /** The least claims that {@link #ENOUGH_CLAIMS} has set, or 0. */
    private double believable;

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

    /**
     * What makes a territory look like a place.
     *
     * @param compactness the cost of shape. With 0, necks are allowed too, and no claims are asked for
     * @param claims each unit's, if a territory should have {@link #ENOUGH_CLAIMS}
     * @param isCompared whether the chosen count is drawn at other costs of shape too
     */
    public record Shape(double compactness, double @Nullable [] claims, boolean isCompared) {}

    private TerritoryOptimiser(
            Surface surface, Footprints footprints, Shape shape, List<Minimum> minimums, Count count) {
        this.surface = surface;
        this.footprints = footprints;
        this.shape = shape;
        this.minimums = minimums;
        this.count = count;
    }

    /**
     * Draws the territories.
     *
     * @param regions each unit's region, which no territory leaves; null for none
     */
    public static Result optimise(
            Units units,
            Footprints map,
            @Nullable Factor regions,
            Surface surface,
            Shape shape,
            List<Minimum> minimums,
            Count count,
            Monitor monitor) {
        TerritoryOptimiser optimiser = new TerritoryOptimiser(
                surface, regions == null ? map : map.within(regions.codes()), shape, minimums, count);
        Ladder ladder = optimiser.descend(monitor.stage(0, 0.5));
        Monitor last = monitor.stage(0.5, 0.5);
        Ladder.Trial found = count.territories() == 0
                ? ladder.fewestWithin(count.givenUp(), last)
                : ladder.nearest(count.territories(), last);
        Ladder.Trial chosen = ladder.repaired(found, last);
        optimiser.explain(found, ladder.gain(), regions != null, monitor);
        optimiser.checkShapeAndSize(units, chosen, ladder, monitor);
        return new Result(
                chosen.groups(),
                GainCurve.of(
                        ladder,
                        chosen,
                        map,
                        shape.compactness(),
                        optimiser.alternatives(chosen.count(), monitor.stage(0.5, 1))));
    }

    /** A number of territories that was asked for counts for more than {@link #ENOUGH_CLAIMS}, which is halved until it allows them. */
    private Ladder descend(Monitor monitor) {
        double[] claims = shape.claims();
        if (claims != null && shape.compactness() > 0) {
            believable = count.territories() == 0
                    ? ENOUGH_CLAIMS
                    : Math.min(ENOUGH_CLAIMS, StatUtils.sum(claims) / (2 * count.territories()));
        }
        Ladder ladder = ladderAt(shape.compactness()).descend(0, monitor);
        while (believable > 0 && ladder.gain() > 0 && ladder.trials().lastKey() < count.territories()) {
            believable = believable > 1 ? believable / 2 : 0;
            ladder = ladderAt(shape.compactness()).descend(0, monitor.stage(1, 1));
        }
        return ladder;
    }

    private Ladder ladderAt(double compactness) {
        List<Minimum> all = new ArrayList<>(minimums);
        if (believable > 0) {
            all.add(new Minimum("number of claims", believable, Objects.requireNonNull(shape.claims())));
        }
        return new Ladder(surface, footprints, compactness, all);
    }

    private List<Ladder.Trial> alternatives(int territories, Monitor monitor) {
        GainCurve.Alternative[] others = GainCurve.Alternative.values();
        Ladder.Trial[] trials =
                new Ladder.Trial[shape.isCompared() && shape.compactness() > 0 && territories > 1 ? others.length : 0];
        EachIndex.inParallel(trials.length, monitor, i -> {
            Monitor cancelling = monitor.stage(0, 0);
            Ladder ladder = ladderAt(others[i].multiple * shape.compactness()).descend(territories, cancelling);
            trials[i] = ladder.repaired(ladder.nearest(territories, cancelling), cancelling);
        });
        return List.of(trials);
    }

    private void explain(Ladder.Trial chosen, double gain, boolean hasRegions, Monitor monitor) {
        int wanted = count.territories();
        if (gain == 0 && chosen.groups().length > 1) {
            monitor.warn("Every unit has the same value, so there is no boundary to draw. Made "
                    + Phrases.count(chosen.count(), "territory", "territories") + ".");
        } else if (wanted == 0) {
            if (chosen.loss() > Math.max(Ladder.NOTHING, count.givenUp()) * gain) {
                monitor.warn("The territories give up " + Phrases.amount(100 * chosen.loss() / gain)
                        + "% of the surface's gain, because "
                        + (believable > 0 && minimums.isEmpty()
                                ? "each must have " + ENOUGH_CLAIMS
                                        + " claims to be believed, and a compact shape. Set "
                                        + SettingMention.to("enoughClaims", "false")
                                : "the minimum allows no more of them. Lower " + MINIMUMS)
                        + " to keep more.");
            }
        } else if (chosen.count() > wanted) {
            String why = hasRegions
                    ? "the regions have that many separate parts, and no territory leaves its region."
                    : Cuts.SEPARATE_COMPONENTS;
            Cuts.warn(chosen.count(), wanted, why, monitor);
        } else if (chosen.count() < wanted) {
            String why = chosen.loss() <= Ladder.NOTHING * gain
                    ? "those already give every unit its own value."
                    : "of the minimum. Lower " + MINIMUMS + " to get more.";
            Cuts.warn(chosen.count(), wanted, why, monitor);
        }
    }

    private void checkShapeAndSize(Units units, Ladder.Trial chosen, Ladder ladder, Monitor monitor) {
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
        if (shape.compactness() == 0 || chosen.count() == 1) {
            return;
        }
        double[] claims = shape.claims();
        long thin = claims == null
                ? 0
                : Arrays.stream(Experience.sum(claims, chosen.groups(), chosen.count()))
                        .filter(total -> total < ENOUGH_CLAIMS)
                        .count();
        if (thin > 0) {
            monitor.warn("There are fewer than " + ENOUGH_CLAIMS + " claims in "
                    + Phrases.count(thin, "territory", "territories") + ", which is too few to be believed alone. "
                    + (believable < ENOUGH_CLAIMS
                            ? "Ask for fewer territories."
                            : "Islands or regions keep them from growing."));
        }
        int necks = ladder.necksOf(chosen);
        if (necks > 0) {
            monitor.warn("The territories have " + Phrases.count(necks, "neck")
                    + ", where a single unit holds two parts together. Try another number of territories, or raise "
                    + SettingMention.of("compactness") + ".");
        }
    }
}
