package org.terrace.engine.spatial;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.rating.Fixtures;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/** The map of spatial.R, and R's answers on it. */
public final class Grid {
    public static final Units UNITS = Units.of(
            Table.of(TextColumn.of(
                    "unit",
                    IntStream.rangeClosed(1, 21)
                            .mapToObj(i -> String.format(Locale.ROOT, "u%02d", i))
                            .toList())),
            "unit");
    public static final Adjacency ADJACENCY = of(3, 7);
    public static final Placement PLACEMENT = Placement.on(UNITS, Fixtures.POLICIES, "unit");
    private static final Table EXPECTED = Fixtures.read("/org/terrace/engine/spatial/expected.csv");

    private Grid() {}

    /** Returns rook neighbours, with the units numbered row by row. */
    public static Adjacency of(int rows, int columns) {
        int size = rows * columns;
        return Adjacency.of(
                size,
                IntStream.range(0, 2 * size).map(i -> i / 2).toArray(),
                IntStream.range(0, 2 * size)
                        .map(i -> i % 2 == 0
                                ? i / 2 + (i / 2 % columns == columns - 1 ? 0 : 1)
                                : i / 2 + (i / 2 + columns < size ? columns : 0))
                        .toArray());
    }

    public static void assertAsInR(String name, String figure, double tolerance, double... actual) {
        Fixtures.assertClose(name + " " + figure, actual, Fixtures.expected(EXPECTED, name, figure), tolerance);
    }

    /** Returns the policies with each unit's exposure multiplied by the exponential of a slope. */
    public static Table tilted(IntToDoubleFunction slope) {
        double[] exposure = Fixtures.POLICIES.numbers("exposure").clone();
        Arrays.setAll(
                exposure,
                row -> exposure[row] * Math.exp(slope.applyAsDouble(PLACEMENT.unitOfRow()[row])));
        return Fixtures.POLICIES.with(NumberColumn.of("exposure", exposure));
    }
}
