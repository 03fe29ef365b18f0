package org.terrace.graphics.map;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.TextColumn;
import org.terrace.graphics.page.Palette;

/**
 * One colouring of the units.
 *
 * @param classOf each unit's index among the colours, or {@link #NO_DATA}
 * @param labels the limits between the colours, or the name of each category
 */
public record Layer(
        String title, String note, int[] classOf, List<Integer> colours, List<String> labels, boolean isCategorical) {
    static final int NO_DATA = -1;

    /** Colours numbers. A missing one is marked as no data. */
    public static Layer of(String title, String note, double[] values, Classes classes) {
        int[] classOf = Arrays.stream(values)
                .mapToInt(value -> Double.isNaN(value) ? NO_DATA : classes.classOf(value))
                .toArray();
        return new Layer(title, note, classOf, classes.colours(), classes.labels(), false);
    }

    /** Gives each level a colour. With many levels the colours repeat. */
    public static Layer ofCategories(String title, String note, TextColumn column) {
        TextColumn sorted = column.sorted();
        int count = Math.min(sorted.levels().size(), Palette.CATEGORIES.size());
        int[] classOf = Arrays.stream(sorted.codes())
                .map(code -> code == TextColumn.MISSING ? NO_DATA : code % count)
                .toArray();
        return new Layer(title, note, classOf, Palette.CATEGORIES.subList(0, count), sorted.levels(), true);
    }

    /** Chooses the scale that suits a column: categories for text, around 1 for relativities, and else light to dark. */
    public static Layer suiting(String title, String note, Column column) {
        if (!(column instanceof NumberColumn numbers)) {
            return ofCategories(title, note, column.asText());
        }
        double[] values = numbers.values();
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double median = sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
        boolean liesAroundOne = median > 0.5
                && median < 2
                && sorted[0] >= 0
                && sorted[0] < 1
                && sorted[sorted.length - 1] > 1
                && Arrays.stream(sorted).anyMatch(value -> value != Math.rint(value));
        String name = column.name().toLowerCase(Locale.ROOT);
        boolean isRelativity = name.contains(SharedColumns.RELATIVITY)
                || name.equals(SharedColumns.SMOOTHED)
                || (liesAroundOne && !name.contains(SharedColumns.EXPOSURE));
        return of(
                title,
                note,
                values,
                isRelativity ? Classes.diverging(Arrays.stream(values)) : Classes.sequential(values));
    }

    /** Returns a column that is missing for the units that have no weight. */
    public static Column whereWeighted(Column column, double[] weights) {
        return column.select(IntStream.range(0, weights.length)
                .map(unit -> weights[unit] > 0 ? unit : -1)
                .toArray());
    }

    boolean lacksData() {
        return Arrays.stream(classOf).anyMatch(index -> index == NO_DATA);
    }
}
