package org.terrace.engine.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * An order of rows that follows from their values alone, however the table was sorted. Rows are compared by a digest, which
 * is the same for a number and its text, and does not depend on the columns' names.
 */
public final class ValueOrder {
    private static final long MISSING = Digests.GOLDEN;

    private static final double LARGEST_EXACT = 0x1p53;

    private final int[] rows;

    /** Marks each place whose row is told apart from the one before. */
    private final BitSet starts = new BitSet();

    public ValueOrder(int rowCount) {
        rows = IntStream.range(0, rowCount).toArray();
        starts.set(0);
        starts.set(rowCount);
    }

    /** Returns the rows in the natural order of their codes. Those with none come last. */
    public static int[] byCode(Column column) {
        TextColumn text = column.asText();
        List<String> codes = text.levels().stream().map(Units::canonical).toList();
        double[] numbers = codes.stream().mapToDouble(Numbers::parse).toArray();
        Comparator<Integer> ofLevels = Comparator.<Integer>comparingDouble(level -> numbers[level])
                .thenComparing(codes::get, NaturalOrder::compareAsTexts);
        return IntStream.range(0, text.size())
                .boxed()
                .sorted(Comparator.comparing(
                        row -> text.isMissing(row) ? null : text.codes()[row], Comparator.nullsLast(ofLevels)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns a table with each number other than 0 replaced by its place among them, which no change of unit alters. */
    public static Table ranks(Table table) {
        return Table.of(table.columns().stream()
                .map(column -> column instanceof NumberColumn numbers ? ranks(numbers) : column)
                .toList());
    }

    private static Column ranks(NumberColumn column) {
        double[] sorted = Arrays.stream(column.values())
                .filter(value -> Math.abs(value) > 0)
                .sorted()
                .toArray();
        return NumberColumn.of(
                column.name(),
                Arrays.stream(column.values())
                        .map(value -> Math.abs(value) > 0 ? 1 + Sorted.firstAtLeast(sorted, value) : value)
                        .toArray());
    }

    /** Orders the rows that are alike so far by some more columns, which are loaded only if there are such rows. */
    public void thenBy(List<Supplier<Table>> columns) {
        if (columns.isEmpty() || starts.nextClearBit(0) > rows.length) {
            return;
        }
        long[] digests = new long[rows.length];
        Set<Long> columnDigests = new HashSet<>();
        columns.forEach(part -> part.get().columns().forEach(column -> add(column, columnDigests, digests)));
        // A digest's upper half and the row share a long, so that a primitive sort will do.
        long[] keys = new long[rows.length];
        for (int from = 0; from < rows.length; ) {
            int to = starts.nextSetBit(from + 1);
            if (to - from > 1) {
                sort(from, to, digests, keys, 0);
            }
            from = to;
        }
    }

    /** Returns the table's row for each place. */
    public int[] rows() {
        return rows;
    }

    /** Returns the rows that are like an earlier row in every column so far, in ascending order. */
    public int[] repeats() {
        return IntStream.range(0, rows.length)
                .filter(place -> !starts.get(place))
                .map(place -> rows[place])
                .sorted()
                .toArray();
    }

    /** Sorts by a digest's upper half, and then by the lower where the upper halves meet by chance. */
    private void sort(int from, int to, long[] digests, long[] keys, int shift) {
        for (int place = from; place < to; place++) {
            keys[place] = (digests[rows[place]] << shift & 0xFFFF_FFFF_0000_0000L) | rows[place];
        }
        Arrays.parallelSort(keys, from, to);
        for (int place = from; place < to; place++) {
            rows[place] = (int) keys[place];
        }
        for (int start = from; start < to; ) {
            int end = start + 1;
            boolean differs = false;
            while (end < to && keys[end] >> Integer.SIZE == keys[start] >> Integer.SIZE) {
                differs |= digests[rows[end++]] != digests[rows[start]];
            }
            starts.set(start);
            if (differs) {
                sort(start, end, digests, keys, Integer.SIZE);
            }
            start = end;
        }
    }

    /** A sum alone would not tell (1, 0) from (0, 1), so each value is mixed with a digest of its whole column. */
    private static void add(Column column, Set<Long> columnDigests, long[] digests) {
        IntToLongFunction value = valuesOf(column);
        long ofColumn = IntStream.range(0, digests.length)
                .mapToLong(row -> Digests.mix(value.applyAsLong(row)))
                .sum();
        while (!columnDigests.add(ofColumn)) {
            ofColumn++;
        }
        for (int row = 0; row < digests.length; row++) {
            digests[row] += Digests.mix(value.applyAsLong(row) ^ ofColumn);
        }
    }

    private static IntToLongFunction valuesOf(Column column) {
        if (column instanceof NumberColumn numbers) {
            return row -> digest(numbers.get(row));
        }
        TextColumn text = column.asText();
        long[] ofLevel = text.levels().stream().mapToLong(ValueOrder::digest).toArray();
        return row -> text.isMissing(row) ? MISSING : ofLevel[text.codes()[row]];
    }

    private static long digest(double number) {
        return Double.isNaN(number) ? MISSING : Double.doubleToLongBits(number + 0.0);
    }

    private static long digest(String text) {
        String code = Spaces.trim(text);
        double number = Numbers.parse(code);
        if (code.isEmpty() || Math.abs(number) <= LARGEST_EXACT) {
            // 1.10 is not 1.1, but 01000 is the 1000 that a reader of numbers makes of it.
            return digest(number) + (code.indexOf('.') > 0 && number != Math.rint(number) ? trailingZeros(code) : 0);
        }
        return Digests.of(code, 0);
    }

    private static int trailingZeros(String code) {
        int zeros = 0;
        while (code.charAt(code.length() - 1 - zeros) == '0') {
            zeros++;
        }
        return zeros;
    }
}
