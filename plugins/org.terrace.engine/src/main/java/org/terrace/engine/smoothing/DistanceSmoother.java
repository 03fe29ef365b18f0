package org.terrace.engine.smoothing;

import java.util.Arrays;
import org.terrace.engine.geography.points.PointIndex;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/** Averages each unit with those nearby, by weights that fall in a straight line (Emanuelsson 2011, section 4.2). */
public final class DistanceSmoother {
    private DistanceSmoother() {}

    /** Gives a unit at distance d the weight 1 - d / {@code maxDistanceKm}, where that is positive. */
    public static double[] smooth(Units units, Points points, double[] values, double maxDistanceKm, Monitor monitor) {
        if (!(maxDistanceKm > 0)) {
            throw new IllegalArgumentException("The distance must be above 0");
        }
        PointIndex index = new PointIndex(points);
        double[] smoothed = UnitValues.filled(values);
        int[] inReach = new int[values.length];
        int[] onTheSpot = new int[values.length];
        int[] placed = points.placed();
        EachIndex.inParallel(placed.length, monitor, i -> {
            int unit = placed[i];
            WeightedMean mean = new WeightedMean();
            index.within(points.position(unit), maxDistanceKm, (other, km) -> {
                mean.add(values[other], 1 - km / maxDistanceKm);
                inReach[unit] += km < maxDistanceKm ? 1 : 0;
                onTheSpot[unit] += km == 0 ? 1 : 0;
            });
            smoothed[unit] = mean.orElse(smoothed[unit]);
        });
        UnitValues.warn(
                units, unit -> !points.isPlaced(unit), "No coordinates for", "Such a unit is not smoothed.", monitor);
        UnitValues.warn(
                units,
                unit -> onTheSpot[unit] > 1,
                "Coordinates repeat among",
                "Units at one point count in full for each other, and get the same smoothed value.",
                monitor);
        if (placed.length > 1 && Arrays.stream(inReach).allMatch(count -> count <= 1)) {
            monitor.warn("No two units are within " + Phrases.amount(maxDistanceKm)
                    + " km, so nothing is smoothed. Raise " + SettingMention.of("maxDistanceKm") + ", or check "
                    + SettingMention.of("coordinates") + ".");
        }
        return smoothed;
    }
}
