package org.terrace.engine.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;

/** Reads the value of each unit that is to be smoothed or clustered. */
public final class UnitValues {
    private UnitValues() {}

    /**
     * Returns a column's numbers, NaN where missing, after checking that some are there and none is infinite.
     *
     * @param treatment what the method does with a unit that has no value, as a sentence for the warning
     */
    public static double[] read(Table table, String column, Units units, String treatment, Monitor monitor) {
        return readWeighted(table, column, units, null, treatment, monitor);
    }

    /** Reads as {@link #read} does, but does not warn of a unit that has no weight either. */
    public static double[] readWeighted(
            Table table, String column, Units units, double @Nullable [] weights, String treatment, Monitor monitor) {
        double[] values = table.numbers(column);
        for (int row = 0; row < values.length; row++) {
            if (Double.isInfinite(values[row])) {
                throw table.badValue(column, row, "which is not a finite number. Correct it, or leave it missing.");
            }
        }
        if (values.length == 0) {
            throw new InputException("The Units table has no rows. Check the nodes before this one.");
        }
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new InputException("Column " + Phrases.quote(column) + " has no values. Choose another column.");
        }
        warn(
                units,
                unit -> Double.isNaN(values[unit]) && (weights == null || weights[unit] > 0),
                "No " + Phrases.quote(column) + " for",
                treatment,
                monitor);
        return values;
    }

    /** Returns a column of weights after checking that some are above 0. An empty name gives every unit 1. */
    public static double[] weights(Table table, String column) {
        double[] weights = column.isEmpty()
                ? DoubleStream.generate(() -> 1).limit(table.rowCount()).toArray()
                : table.nonNegativeNumbers(column);
        if (Arrays.stream(weights).noneMatch(weight -> weight > 0)) {
            throw new InputException("Column " + Phrases.quote(column)
                    + " has no value above 0. Choose another column, or check the nodes before this one.");
        }
        return weights;
    }

    /** Returns the values times a column of relativities, or as they are if its name is empty. */
    public static double[] times(double[] values, Table table, String column) {
        if (column.isEmpty()) {
            return values;
        }
        double[] relativities = table.nonNegativeNumbers(column);
        return IntStream.range(0, values.length)
                .mapToDouble(unit -> values[unit] * relativities[unit])
                .toArray();
    }

    /** Warns "{@code lead} 2 units: 'a', 'b'. {@code treatment}", if any unit is concerned. */
    public static void warn(Units units, IntPredicate concerned, String lead, String treatment, Monitor monitor) {
        List<String> codes = IntStream.range(0, units.size())
                .filter(concerned)
                .mapToObj(units.codes()::get)
                .toList();
        if (!codes.isEmpty()) {
            monitor.warn(lead + " " + Phrases.count(codes.size(), "unit") + ": " + Phrases.examples(codes) + ". "
                    + treatment);
        }
    }

    /** Returns the mean of the values that are not missing. */
    public static double mean(double[] values) {
        double origin =
                Arrays.stream(values).filter(v -> !Double.isNaN(v)).findFirst().orElse(Double.NaN);
        // Measured from one of them, equal values have exactly their own mean.
        return origin
                + Arrays.stream(values)
                        .filter(v -> !Double.isNaN(v))
                        .map(v -> v - origin)
                        .average()
                        .orElse(0);
    }

    /** Returns the root mean squared deviation of the values that are not missing. */
    public static double spread(double[] values) {
        double mean = mean(values);
        return Math.sqrt(
                mean(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).toArray()));
    }

    /** Returns a copy with the mean in place of each missing value. */
    public static double[] filled(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values).map(v -> Double.isNaN(v) ? mean : v).toArray();
    }

    /** Returns each group's weighted mean, which is exact where its values are equal, and 0 where it has no weight. */
    public static double[] groupMeans(double[] values, double[] weights, int[] groups, int count) {
        double[] means = new double[count];
        double[] totals = new double[count];
        for (int unit = 0; unit < groups.length; unit++) {
            if (weights[unit] > 0) {
                totals[groups[unit]] += weights[unit];
                means[groups[unit]] += (values[unit] - means[groups[unit]]) * (weights[unit] / totals[groups[unit]]);
            }
        }
        return means;
    }
}
