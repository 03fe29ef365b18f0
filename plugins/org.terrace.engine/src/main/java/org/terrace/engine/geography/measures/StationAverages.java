package org.terrace.engine.geography.measures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.terrace.engine.geography.points.PointIndex;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/**
 * Carries readings from weather stations or the like onto units (Emanuelsson 2011, section 5.1.1).
 *
 * @param readings each row's value, NaN where there is none
 * @param periods each row's period, from 0
 */
public record StationAverages(Sites stations, double[] readings, int[] periods) {
    /** Which readings of a period count, among those in reach. */
    public enum Rule {
        /** Those of the nearest station that has one. */
        NEAREST,
        ALL
    }

    /**
     * The averages.
     *
     * @param values NaN for a unit with no reading in reach
     * @param periods the number of periods behind each value
     */
    public record Result(double[] values, int[] periods) {}

    /** Reads the readings of some stations. With an empty name for the period, all are of one. */
    public static StationAverages read(Table table, Sites stations, String valueColumn, String periodColumn) {
        double[] readings = table.numbers(valueColumn);
        int[] periods = periodColumn.isEmpty()
                ? new int[readings.length]
                : Units.distinct(table, periodColumn).locate(table.column(periodColumn));
        for (int row = 0; row < readings.length; row++) {
            if (Double.isInfinite(readings[row])) {
                throw table.badValue(valueColumn, row, "which is no reading. Correct it, or leave it missing.");
            }
            if (periods[row] == Units.ABSENT && !Double.isNaN(readings[row])) {
                throw table.badValue(
                        periodColumn, row, "but each reading needs its period. Fill it in, or remove the row.");
            }
        }
        return new StationAverages(stations, readings, periods);
    }

    /** Gives each unit the mean of its periods' values, each of which is the mean of the readings that count. */
    public Result onto(Units units, Sites centroids, Rule rule, double maxDistanceKm, Monitor monitor) {
        stations.requireSame("the stations", centroids.coordinates(), "the units");
        Map<Integer, List<Integer>> byPeriod = stations.placed()
                .filter(row -> !Double.isNaN(readings[row]))
                .boxed()
                .collect(Collectors.groupingBy(row -> periods[row], LinkedHashMap::new, Collectors.toList()));
        long unusable = readings.length
                - byPeriod.values().stream().mapToLong(List::size).sum();
        if (unusable > 0) {
            monitor.warn("The Stations table has no reading or no coordinates in " + Phrases.count(unusable, "row")
                    + ". They are left out.");
        }
        Points points = centroids.points();
        int[] placed = points.placed();
        double[] sums = new double[units.size()];
        int[] counts = new int[units.size()];
        double done = 0;
        for (List<Integer> rows : byPeriod.values()) {
            PointIndex index = new PointIndex(
                    new Points(pick(stations.x(), rows), pick(stations.y(), rows), stations.coordinates()));
            double[] values = pick(readings, rows);
            EachIndex.inParallel(
                    placed.length, monitor.stage(done / byPeriod.size(), (done + 1) / byPeriod.size()), i -> {
                        Mean mean = new Mean();
                        index.within(
                                points.position(placed[i]),
                                maxDistanceKm,
                                (row, km) -> mean.add(values[row], rule == Rule.NEAREST ? km : 0));
                        if (mean.count > 0) {
                            sums[placed[i]] += mean.sum / mean.count;
                            counts[placed[i]]++;
                        }
                    });
            done++;
        }
        UnitValues.warn(
                units, unit -> !points.isPlaced(unit), "No coordinates for", "Such a unit gets no value.", monitor);
        UnitValues.warn(
                units,
                unit -> points.isPlaced(unit) && counts[unit] == 0,
                "No reading lies within " + Phrases.amount(maxDistanceKm) + " km of",
                "Such a unit gets no value. Raise " + SettingMention.of("maxDistanceKm") + " to reach it.",
                monitor);
        Arrays.setAll(sums, unit -> sums[unit] / counts[unit]);
        return new Result(sums, counts);
    }

    private static double[] pick(double[] values, List<Integer> rows) {
        return rows.stream().mapToDouble(row -> values[row]).toArray();
    }

    /** The mean of the values at the least distance so far. */
    private static final class Mean {
        private double least = Double.POSITIVE_INFINITY;
        private double sum;
        private int count;

        void add(double value, double distance) {
            if (distance < least) {
                least = distance;
                sum = 0;
                count = 0;
            }
            if (distance == least) {
                sum += value;
                count++;
            }
        }
    }
}
