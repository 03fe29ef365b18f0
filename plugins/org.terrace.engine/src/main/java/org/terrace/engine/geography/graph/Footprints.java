package org.terrace.engine.geography.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;

/** The units' areas, perimeters and shared borders, from which the shape of any group of them follows. */
public final class Footprints {
    /** The columns that it takes from the table of units. */
    public static final List<String> UNIT_COLUMNS = List.of(SharedColumns.AREA, SharedColumns.PERIMETER);

    private final Adjacency adjacency;
    private final double[] areas;
    private final double[] perimeters;
    private final double[][] borders;

    private Footprints(Adjacency adjacency, double[] areas, double[] perimeters, double[][] borders) {
        this.adjacency = adjacency;
        this.areas = areas;
        this.perimeters = perimeters;
        this.borders = borders;
    }

    /** Reads what Adjacency Builder measured. A missing measure counts as 0. */
    public static Footprints read(Adjacency adjacency, Table units, Table pairs, int[] first, int[] second) {
        double[][] borders = new double[adjacency.size()][];
        Arrays.setAll(borders, unit -> new double[adjacency.degree(unit)]);
        double[] lengths = measures(pairs, SharedColumns.BORDER);
        for (int row = 0; row < lengths.length; row++) {
            if (first[row] != second[row]) {
                int forth = adjacency.indexOf(first[row], second[row]);
                double length = Math.max(lengths[row], borders[first[row]][forth]);
                borders[first[row]][forth] = length;
                borders[second[row]][adjacency.indexOf(second[row], first[row])] = length;
            }
        }
        double[] perimeters = measures(units, SharedColumns.PERIMETER);
        // Borders that were snapped or that overlap can add up to more than the outline.
        Arrays.setAll(
                perimeters,
                unit -> Math.max(perimeters[unit], Arrays.stream(borders[unit]).sum()));
        return new Footprints(adjacency, measures(units, SharedColumns.AREA), perimeters, borders);
    }

    /** Takes each unit as a regular tile with the usual number of neighbours, for a map that is known only by its pairs. */
    public static Footprints ofTiles(Adjacency adjacency) {
        double[] degrees = IntStream.range(0, adjacency.size())
                .mapToDouble(adjacency::degree)
                .toArray();
        double sides = Math.max(3, StatUtils.percentile(degrees, 50));
        double[][] borders = new double[degrees.length][];
        Arrays.setAll(borders, unit -> filled(adjacency.degree(unit), 1));
        return new Footprints(
                adjacency,
                filled(degrees.length, sides / (4 * StrictMath.tan(Math.PI / sides))),
                Arrays.stream(degrees).map(degree -> Math.max(degree, sides)).toArray(),
                borders);
    }

    /** Returns the same with only the pairs whose units lie in one region. */
    public Footprints within(int[] regions) {
        double[][] kept = new double[borders.length][];
        Arrays.setAll(
                kept,
                unit -> IntStream.range(0, borders[unit].length)
                        .filter(i -> regions[adjacency.neighbour(unit, i)] == regions[unit])
                        .mapToDouble(i -> borders[unit][i])
                        .toArray());
        return new Footprints(adjacency.within(regions), areas, perimeters, kept);
    }

    public Adjacency adjacency() {
        return adjacency;
    }

    public double area(int unit) {
        return areas[unit];
    }

    public double perimeter(int unit) {
        return perimeters[unit];
    }

    /** Returns the length of the border with one of a unit's neighbours, by its index in the adjacency. */
    public double border(int unit, int index) {
        return borders[unit][index];
    }

    public double[] areas(int[] groups) {
        return Experience.sum(areas, groups, DisjointSets.count(groups));
    }

    public double[] perimeters(int[] groups) {
        double[] sums = Experience.sum(perimeters, groups, DisjointSets.count(groups));
        for (int unit = 0; unit < groups.length; unit++) {
            for (int i = 0; i < borders[unit].length; i++) {
                sums[groups[unit]] -= groups[adjacency.neighbour(unit, i)] == groups[unit] ? borders[unit][i] : 0;
            }
        }
        return sums;
    }

    /** Returns the groups' Polsby-Popper scores, averaged by area. */
    public double polsbyPopper(int[] groups) {
        double[] sizes = areas(groups);
        double[] scores = scores(groups);
        return IntStream.range(0, sizes.length)
                        .filter(group -> sizes[group] > 0)
                        .mapToDouble(group -> sizes[group] * scores[group])
                        .sum()
                / StatUtils.sum(sizes);
    }

    /** Returns each group's Polsby-Popper score, NaN if it has no area. */
    public double[] scores(int[] groups) {
        double[] sizes = areas(groups);
        double[] outlines = perimeters(groups);
        return IntStream.range(0, sizes.length)
                .mapToDouble(group -> sizes[group] > 0 ? 1 / sprawl(sizes[group], outlines[group]) : Double.NaN)
                .toArray();
    }

    /** Returns the median sprawl of a unit, which shows how much detail the map's borders have. */
    public double usualSprawl() {
        double[] sprawls = IntStream.range(0, areas.length)
                .mapToDouble(unit -> sprawl(areas[unit], perimeters[unit]))
                .filter(sprawl -> sprawl > 0)
                .toArray();
        return sprawls.length == 0 ? 1 : StatUtils.percentile(sprawls, 50);
    }

    /** Returns 1 over the Polsby-Popper score: 1 for a circle, more for any other shape, and 0 for one with no area. */
    public static double sprawl(double area, double perimeter) {
        return area > 0 ? perimeter * perimeter / (4 * Math.PI * area) : 0;
    }

    private static double[] measures(Table table, String column) {
        double[] values = table.numbers(column);
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0 || Double.isInfinite(values[row])) {
                throw table.badValue(
                        column, row, "which is no length or area. Take the column from Adjacency Builder.");
            }
        }
        return Arrays.stream(values).map(value -> value > 0 ? value : 0).toArray();
    }

    private static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }
}
