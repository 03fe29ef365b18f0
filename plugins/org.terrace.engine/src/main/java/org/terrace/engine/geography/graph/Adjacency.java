package org.terrace.engine.geography.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/** Which units are neighbours: an undirected graph with no loops, on the positions of {@link Units}. */
public final class Adjacency {
    /** The Adjacency table, which lists each pair once. */
    public static final Schema SCHEMA =
            Schema.of(ColumnSpec.text(SharedColumns.UNIT), ColumnSpec.text(SharedColumns.NEIGHBOUR));

    private final int[] starts;
    private final int[] neighbours;

    private Adjacency(int[] starts, int[] neighbours) {
        this.starts = starts;
        this.neighbours = neighbours;
    }

    /** Makes a[i] and b[i] neighbours. Direction, repeats and pairs of a unit with itself make no difference. */
    public static Adjacency of(int unitCount, int[] a, int[] b) {
        return ofPairs(unitCount, IntStream.range(0, a.length).mapToLong(i -> pair(a[i], b[i])));
    }

    /** Reads any table of pairs, as {@link #of} does. */
    public static Adjacency read(Table pairs, String unitColumn, String neighbourColumn, Units units, Monitor monitor) {
        if (pairs.column(unitColumn).name().equals(pairs.column(neighbourColumn).name())) {
            throw new InputException(SettingMention.of("pairUnitColumn") + " and "
                    + SettingMention.of("pairNeighbourColumn") + " are both " + Phrases.quote(unitColumn)
                    + ". Choose two columns of the Adjacency table.");
        }
        String fix = "Build the Adjacency table from the same units, or remove these pairs from it.";
        Adjacency adjacency =
                of(units.size(), units.require(pairs, unitColumn, fix), units.require(pairs, neighbourColumn, fix));
        if (adjacency.pairCount() == 0 && units.size() > 1) {
            monitor.warn("The Adjacency table has no pair of different units, so every unit is an island.");
        }
        return adjacency;
    }

    public static Adjacency ofPairs(int unitCount, LongStream pairs) {
        long[] all = pairs.toArray();
        Arrays.sort(all);
        // A stream's distinct() would box every pair.
        long[] sorted = IntStream.range(0, all.length)
                .filter(i -> low(all[i]) != high(all[i]) && (i == 0 || all[i] != all[i - 1]))
                .mapToLong(i -> all[i])
                .toArray();
        int[] starts = new int[unitCount + 1];
        for (long pair : sorted) {
            starts[low(pair) + 1]++;
            starts[high(pair) + 1]++;
        }
        for (int unit = 0; unit < unitCount; unit++) {
            starts[unit + 1] += starts[unit];
        }
        int[] next = starts.clone();
        int[] neighbours = new int[2 * sorted.length];
        for (long pair : sorted) {
            neighbours[next[low(pair)]++] = high(pair);
            neighbours[next[high(pair)]++] = low(pair);
        }
        return new Adjacency(starts, neighbours);
    }

    /** Packs two units into one number, the same in either order. */
    public static long pair(int a, int b) {
        return ((long) Math.min(a, b) << 32) | Math.max(a, b);
    }

    public static int low(long pair) {
        return (int) (pair >> 32);
    }

    public static int high(long pair) {
        return (int) pair;
    }

    public LongStream pairs() {
        return IntStream.range(0, size())
                .boxed()
                .flatMapToLong(unit -> Arrays.stream(neighbours(unit))
                        .filter(other -> other > unit)
                        .mapToLong(other -> pair(unit, other)));
    }

    /** Returns the number of units. */
    public int size() {
        return starts.length - 1;
    }

    public int pairCount() {
        return neighbours.length / 2;
    }

    public int degree(int unit) {
        return starts[unit + 1] - starts[unit];
    }

    /** Returns one of a unit's neighbours, which are in ascending order; {@code index} is below its degree. */
    public int neighbour(int unit, int index) {
        return neighbours[starts[unit] + index];
    }

    /** Returns a copy of a unit's neighbours, in ascending order. */
    public int[] neighbours(int unit) {
        return Arrays.copyOfRange(neighbours, starts[unit], starts[unit + 1]);
    }

    /** Returns the index of one of a unit's neighbours. */
    int indexOf(int unit, int neighbour) {
        return Arrays.binarySearch(neighbours, starts[unit], starts[unit + 1], neighbour) - starts[unit];
    }

    public boolean areNeighbours(int a, int b) {
        return Arrays.binarySearch(neighbours, starts[a], starts[a + 1], b) >= 0;
    }

    /** Returns each unit's connected component, numbered from 0 in the order of their first units. */
    public int[] components() {
        return parts(new int[size()]);
    }

    /** Splits groups of units into their connected parts, numbered from 0 in the order of their first units. */
    public int[] parts(int[] groups) {
        DisjointSets parts = new DisjointSets(size());
        for (int unit = 0; unit < size(); unit++) {
            for (int i = starts[unit]; i < starts[unit + 1] && neighbours[i] < unit; i++) {
                if (groups[neighbours[i]] == groups[unit]) {
                    parts.join(unit, neighbours[i]);
                }
            }
        }
        return parts.labels();
    }

    /** Returns the pairs whose units lie in one group. */
    public Adjacency within(int[] groups) {
        return ofPairs(size(), pairs().filter(pair -> groups[low(pair)] == groups[high(pair)]));
    }

    /** Returns which groups of units touch. They are numbered from 0. */
    public Adjacency between(int[] groups) {
        LongStream.Builder pairs = LongStream.builder();
        for (int unit = 0; unit < size(); unit++) {
            for (int i = starts[unit]; i < starts[unit + 1]; i++) {
                if (groups[unit] < groups[neighbours[i]]) {
                    pairs.add(pair(groups[unit], groups[neighbours[i]]));
                }
            }
        }
        return ofPairs(DisjointSets.count(groups), pairs.build());
    }

    public Table toTable(Units units) {
        long[] pairs = pairs().toArray();
        return Table.of(
                TextColumn.ofCodes(
                        SharedColumns.UNIT,
                        Arrays.stream(pairs).mapToInt(Adjacency::low).toArray(),
                        units.codes()),
                TextColumn.ofCodes(
                        SharedColumns.NEIGHBOUR,
                        Arrays.stream(pairs).mapToInt(Adjacency::high).toArray(),
                        units.codes()));
    }
}
