package org.terrace.engine.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text, coded against a dictionary of distinct levels. A level need not occur in any row. */
public final class TextColumn implements Column {
    /** The code of a missing value. */
    public static final int MISSING = -1;

    private final ColumnSpec spec;
    private final int[] codes;
    private final List<String> levels;

    /** The rows that stood in quotes, if the column is {@link #asWritten}. */
    private final @Nullable BitSet quoted;

    private TextColumn(String name, int[] codes, List<String> levels, @Nullable BitSet quoted) {
        this.spec = ColumnSpec.text(name);
        this.codes = codes;
        this.levels = levels instanceof PackedTexts ? levels : List.copyOf(levels);
        this.quoted = quoted;
    }

    /** Wraps the codes without copying them. The levels must be distinct. */
    public static TextColumn ofCodes(String name, int[] codes, List<String> levels) {
        return new TextColumn(name, codes, levels, null);
    }

    public static TextColumn of(String name, @Nullable String... values) {
        return of(name, Arrays.asList(values));
    }

    public static TextColumn of(String name, List<? extends @Nullable String> values) {
        ColumnBuilder builder = new ColumnBuilder(ColumnSpec.text(name));
        values.forEach(builder::addText);
        return builder.build().asText();
    }

    /** Returns each row's position in {@link #levels()}: the column's own array, which the caller must not change. */
    public int[] codes() {
        return codes;
    }

    public List<String> levels() {
        return levels;
    }

    /**
     * Marks the values as a file's cells, to be written back as they stood.
     *
     * @param quotedRows the rows whose cells stood in quotes, which the caller must not change afterwards
     */
    public TextColumn asWritten(BitSet quotedRows) {
        return new TextColumn(name(), codes, levels, quotedRows);
    }

    public boolean isAsWritten() {
        return quoted != null;
    }

    /** Tells whether the column is {@link #asWritten}, and this row's cell stood in quotes. */
    public boolean wasQuoted(int row) {
        return quoted != null && quoted.get(row);
    }

    /** Returns the same values with only the levels that occur, in {@link NaturalOrder}. */
    public TextColumn sorted() {
        BitSet used = new BitSet();
        Arrays.stream(codes).filter(code -> code != MISSING).forEach(used::set);
        List<Integer> order = used.stream()
                .boxed()
                .sorted(Comparator.comparing(levels::get, NaturalOrder::compare))
                .toList();
        int[] rank = new int[levels.size()];
        for (int i = 0; i < order.size(); i++) {
            rank[order.get(i)] = i;
        }
        int[] recoded = Arrays.stream(codes)
                .map(code -> code == MISSING ? MISSING : rank[code])
                .toArray();
        return new TextColumn(name(), recoded, order.stream().map(levels::get).toList(), quoted);
    }

    @Override
    public ColumnSpec spec() {
        return spec;
    }

    @Override
    public int size() {
        return codes.length;
    }

    @Override
    public boolean isMissing(int row) {
        return codes[row] == MISSING;
    }

    @Override
    public @Nullable String text(int row) {
        return isMissing(row) ? null : levels.get(codes[row]);
    }

    @Override
    public TextColumn asText() {
        return this;
    }

    @Override
    public TextColumn select(int[] rows) {
        int[] picked = new int[rows.length];
        Arrays.setAll(picked, i -> rows[i] < 0 ? MISSING : codes[rows[i]]);
        if (quoted == null) {
            return ofCodes(name(), picked, levels);
        }
        BitSet pickedQuotes = new BitSet();
        for (int i = 0; i < rows.length; i++) {
            pickedQuotes.set(i, rows[i] >= 0 && quoted.get(rows[i]));
        }
        return new TextColumn(name(), picked, levels, pickedQuotes);
    }

    /** Returns a column of this one's name and levels that shares the codes of another. */
    TextColumn withCodesOf(TextColumn other) {
        return ofCodes(name(), other.codes, levels);
    }

    @Override
    public TextColumn named(String name) {
        return new TextColumn(name, codes, levels, quoted);
    }
}
