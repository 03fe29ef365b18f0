package org.terrace.engine.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;

/**
 * The rows that share a code, such as the periods of one policy. Codes compare as {@link Units#canonical} has them, and a row
 * with no code is a group by itself. Nothing is sorted or boxed, so ten million groups are no trouble.
 *
 * @param ofRow each row's group, numbered from 0 in the order in which the groups first occur
 */
public record RowGroups(int[] ofRow, int count) {
    private static final long NO_CODE = Long.MIN_VALUE;

    public static RowGroups of(Column codes) {
        return byKey(codes.size(), keys(codes));
    }

    /** Divides each group by the values of another column, in which a missing value is a value like any other. */
    public RowGroups and(Column other) {
        if (count == ofRow.length) {
            return this;
        }
        IntToLongFunction keys = keys(other);
        int[] values = byKey(ofRow.length, row -> {
                    long key = keys.applyAsLong(row);
                    return key == NO_CODE ? -1 : key;
                })
                .ofRow();
        return byKey(ofRow.length, row -> ((long) ofRow[row] << Integer.SIZE) | values[row]);
    }

    /** Returns the number of rows in each group. */
    public int[] sizes() {
        int[] sizes = new int[count];
        for (int group : ofRow) {
            sizes[group]++;
        }
        return sizes;
    }

    /** Returns the first row of each group. */
    public int[] firstRows() {
        int[] first = new int[count];
        for (int row = ofRow.length - 1; row >= 0; row--) {
            first[ofRow[row]] = row;
        }
        return first;
    }

    /** Hands over the rows of each group that has several, in ascending order. */
    public void forEachRepeated(Consumer<int[]> action) {
        int[] sizes = sizes();
        long[] keys = new long[Arrays.stream(sizes).filter(size -> size > 1).sum()];
        int filled = 0;
        for (int row = 0; row < ofRow.length; row++) {
            if (sizes[ofRow[row]] > 1) {
                keys[filled++] = ((long) ofRow[row] << Integer.SIZE) | row;
            }
        }
        Arrays.sort(keys);
        for (int at = 0; at < keys.length; ) {
            int[] rows = new int[sizes[ofRow[(int) keys[at]]]];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = (int) keys[at++];
            }
            action.accept(rows);
        }
    }

    /** Returns a key for each row that is the same exactly where the codes are. */
    private static IntToLongFunction keys(Column column) {
        if (column instanceof NumberColumn numbers) {
            // Adding zero turns -0.0, whose bits are NO_CODE, into 0.0.
            return row -> numbers.isMissing(row) ? NO_CODE : Double.doubleToLongBits(numbers.get(row) + 0.0);
        }
        TextColumn text = column.asText();
        int[] ofLevel = keysOfLevels(text.levels());
        int[] codes = text.codes();
        return row -> codes[row] == TextColumn.MISSING || ofLevel[codes[row]] < 0 ? NO_CODE : ofLevel[codes[row]];
    }

    /** Levels are distinct, so only the few that are not in their canonical form need an index. A blank one gets -1. */
    private static int[] keysOfLevels(List<String> levels) {
        CodeIndex respelt = new CodeIndex();
        for (String level : levels) {
            String code = Units.canonical(level);
            if (code.isEmpty() || !code.equals(level)) {
                respelt.add(code);
            }
        }
        int[] keys = new int[levels.size()];
        Arrays.setAll(keys, level -> {
            if (respelt.size() == 0) {
                return level;
            }
            String code = Units.canonical(levels.get(level));
            int shared = respelt.find(code);
            return code.isEmpty() ? -1 : shared == CodeIndex.ABSENT ? respelt.size() + level : shared;
        });
        return keys;
    }

    /** Open addressing, in which a slot holds the first row with its key, plus one. */
    private static RowGroups byKey(int rowCount, IntToLongFunction keys) {
        int[] slots = new int[rowCount + rowCount / 2 + 1];
        int[] ofRow = new int[rowCount];
        int count = 0;
        for (int row = 0; row < rowCount; row++) {
            long key = keys.applyAsLong(row);
            if (key == NO_CODE) {
                ofRow[row] = count++;
                continue;
            }
            int slot = Math.floorMod(Digests.mix(key), slots.length);
            while (slots[slot] != 0 && keys.applyAsLong(slots[slot] - 1) != key) {
                slot = slot + 1 == slots.length ? 0 : slot + 1;
            }
            if (slots[slot] == 0) {
                slots[slot] = row + 1;
                ofRow[row] = count++;
            } else {
                ofRow[row] = ofRow[slots[slot] - 1];
            }
        }
        return new RowGroups(ofRow, count);
    }
}
