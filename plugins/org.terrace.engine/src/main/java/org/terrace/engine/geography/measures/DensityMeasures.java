package org.terrace.engine.geography.measures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.points.PointIndex;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/**
 * Anderson's (2003) four measures of urban density, each as a count for every km².
 *
 * @param counts each unit's population, exposure or the like; NaN where unknown
 */
public record DensityMeasures(Units units, double[] counts) {
    /** Reads counts or areas, which may be missing but not negative. */
    public static double[] read(Table table, String column, Units units, Monitor monitor) {
        double[] values = UnitValues.read(
                table, column, units, "Such a unit is left out of the densities that need it.", monitor);
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0) {
                throw table.badValue(column, row, "but it cannot be negative. Correct it, or leave it missing.");
            }
        }
        return values;
    }

    /** Returns the density of each unit alone, which is missing where it has no area. */
    public double[] own(double[] areas, Monitor monitor) {
        UnitValues.warn(
                units, unit -> areas[unit] == 0, "An area of 0 for", "Such a unit has no density of its own.", monitor);
        return each(unit -> pooled(IntStream.of(unit), areas));
    }

    /** Returns the density of each unit's parent, such as its county. */
    public double[] ofParents(Table table, String parentColumn, double[] areas, Monitor monitor) {
        int[] parents = Units.distinct(table, parentColumn).locate(table.column(parentColumn));
        UnitValues.warn(
                units,
                unit -> parents[unit] == Units.ABSENT,
                "No " + Phrases.quote(parentColumn) + " for",
                "Such a unit has no density of a parent.",
                monitor);
        double[] densities = new double[counts.length];
        IntStream.range(0, counts.length)
                .boxed()
                .collect(Collectors.groupingBy(unit -> parents[unit]))
                .forEach((parent, members) -> {
                    double density = parent == Units.ABSENT
                            ? Double.NaN
                            : pooled(members.stream().mapToInt(Integer::intValue), areas);
                    members.forEach(unit -> densities[unit] = density);
                });
        return densities;
    }

    /** Returns the density of each unit together with its neighbours. */
    public double[] withNeighbours(Adjacency adjacency, double[] areas) {
        return each(
                unit -> pooled(IntStream.concat(IntStream.of(unit), Arrays.stream(adjacency.neighbours(unit))), areas));
    }

    /** Returns the count at the centroids within a radius over the area of that circle, which needs no boundaries. */
    public double[] withinRadius(Points points, double radiusKm, Monitor monitor) {
        UnitValues.warn(
                units,
                unit -> !points.isPlaced(unit),
                "No coordinates for",
                "Such a unit has no density within a radius, and adds to none.",
                monitor);
        PointIndex index = new PointIndex(points, unit -> !Double.isNaN(counts[unit]));
        double[] densities = new double[counts.length];
        EachIndex.inParallel(counts.length, monitor, unit -> {
            DoubleSummaryStatistics found = new DoubleSummaryStatistics();
            if (points.isPlaced(unit)) {
                index.within(points.position(unit), radiusKm, (other, km) -> found.accept(counts[other]));
            }
            densities[unit] = found.getCount() == 0 ? Double.NaN : found.getSum() / (Math.PI * radiusKm * radiusKm);
        });
        return densities;
    }

    private double[] each(IntToDoubleFunction density) {
        return IntStream.range(0, counts.length).mapToDouble(density).toArray();
    }

    private double pooled(IntStream members, double[] areas) {
        int[] known = members.filter(unit -> !Double.isNaN(counts[unit] + areas[unit]))
                .toArray();
        double area = Arrays.stream(known).mapToDouble(unit -> areas[unit]).sum();
        return area > 0 ? Arrays.stream(known).mapToDouble(unit -> counts[unit]).sum() / area : Double.NaN;
    }
}
