package org.terrace.formats.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.ByteDictionary;
import org.terrace.engine.table.Spaces;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.input.Limits;
import org.terrace.formats.table.Dialect.NaText;

/** Collects a text column as codes. Decoding, trimming and the meaning of NA are settled once for each level. */
final class TextCollector {
    private static final int CHUNK = 1024;

    /** The tag of text that is final, as most ASCII is with quotes or without. Other entries carry their kind. */
    private static final byte PLAIN = 9;

    private static final Pattern LIKE_NA = Pattern.compile("[A-Z]{2}");

    private final String name;
    private final boolean asWritten;
    private final BitSet quotedRows = new BitSet();
    private final List<int[]> chunks = new ArrayList<>();
    private ByteDictionary dictionary = new ByteDictionary();
    private int[] chunk = new int[0];
    private int size;
    private long quotedCells;
    private long bareCells;
    private long bareNas;
    private long quotedNas;

    TextCollector(String name, boolean asWritten) {
        this.name = name;
        this.asWritten = asWritten;
    }

    void add(Rows rows, int cell) {
        int from = asWritten ? rows.untrimmedStart(cell) : rows.starts[cell];
        int to = asWritten ? rows.untrimmedEnd(cell) : rows.ends[cell];
        boolean quoted = rows.kinds[cell] == Rows.QUOTED;
        if (asWritten) {
            quotedRows.set(size, quoted);
        } else if (isNa(rows.bytes, from, to)) {
            quotedNas += quoted ? 1 : 0;
            bareNas += quoted ? 0 : 1;
        } else if (from < to) {
            quotedCells += quoted ? 1 : 0;
            bareCells += quoted ? 0 : 1;
        }
        if (size % CHUNK == 0) {
            chunk = new int[CHUNK];
            chunks.add(chunk);
        }
        chunk[size++ % CHUNK] =
                dictionary.add(rows.bytes, from, to, isPlain(rows.bytes, from, to) ? PLAIN : rows.kinds[cell]);
        if (dictionary.start(dictionary.size()) > Limits.TEXT_BYTES) {
            throw Limits.exceeded(
                    rows.file,
                    Limits.TEXT_BYTES >> 20,
                    "MB of text in column " + Phrases.quote(name),
                    "Skip that column.");
        }
    }

    /** Returns the column. {@code doubts} receives a phrase if the meaning of NA had to be guessed. */
    TextColumn build(Grid.Pass pass, NaText naText, Consumer<String> doubts) {
        boolean naIsMissing = naIsMissing(pass, naText, doubts);
        int entries = dictionary.size();
        // Each entry that is not plain points to the entry of its final text, so that spellings of one level meet.
        int[] levelOf = new int[entries];
        for (int entry = 0; entry < entries; entry++) {
            levelOf[entry] = dictionary.tag(entry) == PLAIN ? entry : settle(text(entry, pass, naIsMissing));
        }
        dictionary.seal();
        int[] numbered = new int[dictionary.size()];
        int[] entryOfLevel = new int[entries];
        int levelCount = 0;
        for (int entry = 0; entry < entries; entry++) {
            int settled = levelOf[entry];
            if (settled != TextColumn.MISSING) {
                if (numbered[settled] == 0) {
                    entryOfLevel[levelCount] = settled;
                    numbered[settled] = ++levelCount;
                }
                levelOf[entry] = numbered[settled] - 1;
            }
        }
        List<String> levels = dictionary.texts(levelCount, level -> entryOfLevel[level]);
        dictionary = new ByteDictionary();
        int[] codes = new int[size];
        Arrays.setAll(codes, row -> levelOf[chunks.get(row / CHUNK)[row % CHUNK]]);
        chunks.clear();
        TextColumn column = TextColumn.ofCodes(name, codes, levels);
        return asWritten ? column.asWritten(quotedRows) : column;
    }

    private int settle(@Nullable String text) {
        if (text == null) {
            return TextColumn.MISSING;
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return dictionary.add(bytes, 0, bytes.length, PLAIN);
    }

    private @Nullable String text(int entry, Grid.Pass pass, boolean naIsMissing) {
        String text = pass.rows().decoder.decode(dictionary.store(), dictionary.start(entry), dictionary.end(entry));
        if (asWritten) {
            return text.isEmpty() ? null : text;
        }
        if (dictionary.tag(entry) == Rows.QUOTED && !pass.quotesEverything()) {
            return CellSpelling.unguard(text);
        }
        String trimmed = Spaces.trim(text);
        boolean missing = trimmed.isEmpty()
                || trimmed.equals(CellSpelling.ABSENT)
                || (naIsMissing && trimmed.equals(CellSpelling.NA));
        return missing ? null : trimmed;
    }

    private boolean naIsMissing(Grid.Pass pass, NaText naText, Consumer<String> doubts) {
        long unsure = bareNas + (pass.quotesEverything() ? quotedNas : 0);
        boolean toldByQuotes = !pass.quotesEverything() && (quotedNas > 0 || (quotedCells > 0 && bareCells == 0));
        if (naText != NaText.DETECT || unsure == 0 || toldByQuotes) {
            return naText != NaText.TEXT;
        }
        boolean amongCodes = IntStream.range(0, dictionary.size())
                .filter(entry -> dictionary.tag(entry) == PLAIN && dictionary.end(entry) - dictionary.start(entry) == 2)
                .mapToObj(
                        entry -> new String(dictionary.store(), dictionary.start(entry), 2, StandardCharsets.US_ASCII))
                .anyMatch(LIKE_NA.asMatchPredicate());
        doubts.accept(Phrases.count(unsure, "row") + " of " + Phrases.quote(name)
                + (amongCodes ? " as a code like the others" : " as missing"));
        return !amongCodes;
    }

    private static boolean isNa(byte[] bytes, int from, int to) {
        return to - from == 2 && bytes[from] == 'N' && bytes[from + 1] == 'A';
    }

    private static boolean isPlain(byte[] bytes, int from, int to) {
        if (from == to || bytes[from] < '0' || bytes[to - 1] <= ' ' || isNa(bytes, from, to)) {
            return false;
        }
        int all = 0;
        for (int at = from; at < to; at++) {
            all |= bytes[at];
        }
        return all >= 0;
    }
}
