package org.terrace.engine.clustering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Sorted;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.UnitValues;

/** Classes the values, and takes each connected group of one class as a territory (Emanuelsson 2011, section 4.1.3). */
public final class ClosedTerritories {
    /** The most classes that can be asked for or searched. */
    public static final int MOST_CLASSES = 1000;

    /** The Classes table. A class includes its upper limit. */
    public static final Schema CLASSES = Schema.of(
            ColumnSpec.integer("class"),
            ColumnSpec.number("lower"),
            ColumnSpec.number("upper"),
            ColumnSpec.integer("units"),
            ColumnSpec.integer("territories"));

    private final double[] limits;
    private final int[] classes;
    private final int[] groups;
    private final int count;

    /** How a number of classes becomes their limits. */
    public enum Spacing {
        EQUAL_WIDTH,
        QUANTILES
    }

    private ClosedTerritories(Adjacency adjacency, double[] filled, double[] limits) {
        this.limits = limits;
        classes = Arrays.stream(filled)
                .mapToInt(value -> Sorted.firstAtLeast(limits, value))
                .toArray();
        groups = adjacency.parts(classes);
        count = DisjointSets.count(groups);
    }

    /** Classes by limits in strictly rising order. Here and below, a missing value counts as the mean. */
    public static ClosedTerritories withLimits(Adjacency adjacency, double[] values, double[] limits) {
        return new ClosedTerritories(adjacency, UnitValues.filled(values), limits);
    }

    /** Makes this many classes, or fewer where their limits coincide. */
    public static ClosedTerritories withClasses(Adjacency adjacency, double[] values, Spacing spacing, int classes) {
        return withLimits(adjacency, values, limits(sorted(values), spacing, classes));
    }

    /** Finds the fewest classes that give the count of territories nearest to k and not above it, or else one class. */
    public static ClosedTerritories nearest(
            Adjacency adjacency, double[] values, Spacing spacing, int k, Monitor monitor) {
        double[] sorted = sorted(values);
        double[] filled = UnitValues.filled(values);
        ClosedTerritories best = new ClosedTerritories(adjacency, filled, new double[0]);
        int fewestAbove = Integer.MAX_VALUE;
        for (int classes = 2; classes <= MOST_CLASSES && best.count < Math.min(k, values.length); classes++) {
            monitor.progress((double) classes / MOST_CLASSES);
            ClosedTerritories trial = new ClosedTerritories(adjacency, filled, limits(sorted, spacing, classes));
            if (trial.count > k) {
                fewestAbove = Math.min(fewestAbove, trial.count);
            } else if (trial.count > best.count) {
                best = trial;
            }
            // Each class in use is a territory at least, and more classes will not halve those in use.
            if (trial.classesInUse() > 2L * k) {
                break;
            }
        }
        if (best.count > k) {
            Cuts.warn(best.count, k, Cuts.SEPARATE_COMPONENTS, monitor);
        } else if (best.count < k) {
            String above = fewestAbove == Integer.MAX_VALUE
                    ? "more."
                    : "a count in between. The next is " + Phrases.amount(fewestAbove) + "; MVAC can make any count.";
            Cuts.warn(best.count, k, "no number of classes gives " + above, monitor);
        }
        return best;
    }

    /** Reads limits such as "0.9, 1, 1.1". */
    public static double[] parseLimits(String text) {
        double[] limits = Pattern.compile("[,;\\s]+")
                .splitAsStream(text.strip())
                .mapToDouble(limit -> Numbers.parse(limit) + 0.0)
                .toArray();
        boolean rising = IntStream.range(1, limits.length).allMatch(i -> limits[i] > limits[i - 1]);
        if (limits.length == 0 || Double.isNaN(limits[0]) || !rising) {
            throw new InputException(SettingMention.of("limits") + " is " + Phrases.quote(text)
                    + ". Give rising numbers with decimal points, such as 0.9, 1, 1.1.");
        }
        return limits;
    }

    /** Returns each unit's territory, numbered from 0. */
    public int[] groups() {
        return groups;
    }

    public Table classesTable() {
        int[] units = new int[limits.length + 1];
        int[] territories = new int[units.length];
        int seen = 0;
        for (int unit = 0; unit < classes.length; unit++) {
            units[classes[unit]]++;
            if (groups[unit] == seen) {
                territories[classes[unit]]++;
                seen++;
            }
        }
        TableBuilder table = new TableBuilder(CLASSES);
        for (int i = 0; i < units.length; i++) {
            table.addRow(
                    i + 1,
                    i == 0 ? null : limits[i - 1],
                    i == limits.length ? null : limits[i],
                    units[i],
                    territories[i]);
        }
        return table.build();
    }

    private int classesInUse() {
        BitSet used = new BitSet();
        Arrays.stream(classes).forEach(used::set);
        return used.cardinality();
    }

    private static double[] sorted(double[] values) {
        return Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }

    private static double[] limits(double[] sorted, Spacing spacing, int classes) {
        double lowest = sorted[0];
        double highest = sorted[sorted.length - 1];
        return IntStream.range(1, classes)
                .mapToDouble(i -> spacing == Spacing.QUANTILES
                        ? sorted[(int) (((long) i * sorted.length - 1) / classes)]
                        : lowest + (highest - lowest) * i / classes)
                .map(limit -> limit + 0.0)
                .filter(limit -> limit < highest)
                .distinct()
                .toArray();
    }
}
