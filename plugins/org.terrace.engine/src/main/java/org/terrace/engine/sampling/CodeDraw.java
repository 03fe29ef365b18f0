package org.terrace.engine.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntFunction;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.Digests;
import org.terrace.engine.table.RowGroups;
import org.terrace.engine.table.Units;

/** Puts codes in a random order that follows from the seed and the codes alone, by sorting their digests. */
final class CodeDraw {
    private CodeDraw() {}

    /** Returns the groups of a column that has a code in every row, numbered in the order in which they are drawn. */
    static RowGroups of(Column codes, long seed) {
        RowGroups groups = RowGroups.of(codes);
        int[] firstRows = groups.firstRows();
        int[] places = places(
                groups.count(), group -> Units.canonical(Objects.requireNonNull(codes.text(firstRows[group]))), seed);
        return new RowGroups(
                Arrays.stream(groups.ofRow()).map(group -> places[group]).toArray(), groups.count());
    }

    /** A digest's upper half and the group share a long, so that a primitive sort will do. */
    private static int[] places(int count, IntFunction<String> code, long seed) {
        long start = Digests.mix(seed);
        long[] keys = new long[count];
        Arrays.setAll(keys, group -> (Digests.of(code.apply(group), start) & 0xFFFF_FFFF_0000_0000L) | group);
        Arrays.sort(keys);
        int[] places = new int[count];
        for (int from = 0; from < count; ) {
            int to = from + 1;
            while (to < count && keys[to] >> Integer.SIZE == keys[from] >> Integer.SIZE) {
                to++;
            }
            if (to - from == 1) {
                places[(int) keys[from++]] = to - 1;
                continue;
            }
            // Groups are numbered by the order of the rows, which must not settle a tie.
            for (int group : Arrays.stream(keys, from, to)
                    .mapToObj(key -> (int) key)
                    .sorted(Comparator.comparing(code::apply))
                    .toList()) {
                places[group] = from++;
            }
        }
        return places;
    }
}
