package org.terrace.engine.smoothing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/**
 * Blends each unit's residual with those of the other units, weighted by exposure and distance (Anderson 2003).
 *
 * @param heightsKm the third coordinate s·q, or null
 * @param radiusKm how far a unit borrows over the ground; it may be infinite
 */
public record CredibilitySmoother(Points points, double @Nullable [] heightsKm, double radiusKm) {
    /** Returns no limit for up to 2,000 units with data, and else the radius within which the median one has 500 others. */
    public static double usualRadiusKm(Points points, Observations data) {
        return new Lenders(points, data).usualRadiusKm();
    }

    /** Returns r* for every unit. One with nobody to borrow from borrows the mean of all. */
    public double[] smooth(Units units, Observations data, SmoothingRule rule, Monitor monitor) {
        double[] borrowed = new Lenders(points, data).means(rule.kernel(), radiusKm, heightsKm, unit -> true, monitor);
        warnOfLoneUnits(units, points, borrowed, monitor);
        double mean = data.mean();
        Arrays.setAll(
                borrowed,
                unit -> rule.blend(
                        data.values()[unit],
                        data.weights()[unit],
                        Double.isNaN(borrowed[unit]) ? mean : borrowed[unit]));
        return borrowed;
    }

    static void warnOfLoneUnits(Units units, Points points, double[] borrowed, Monitor monitor) {
        String treatment = "Such a unit borrows from the mean of all units.";
        UnitValues.warn(units, unit -> !points.isPlaced(unit), "No coordinates for", treatment, monitor);
        UnitValues.warn(
                units,
                unit -> points.isPlaced(unit) && Double.isNaN(borrowed[unit]),
                "No other unit with data is in reach of",
                treatment,
                monitor);
    }
}
