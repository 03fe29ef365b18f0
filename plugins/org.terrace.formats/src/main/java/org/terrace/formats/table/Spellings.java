package org.terrace.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terrace.engine.run.Phrases;

/** Watches a column's numbers, while it has few, for two such as 1.1 and 1.10 that differ only as text. */
final class Spellings {
    /** A column with more distinct spellings is a measure. */
    static final int MOST = 1000;

    private static final long ODD = 0x9E3779B97F4A7C15L;
    private static final Pattern FRACTION = Pattern.compile("(.*[.,]\\d*[1-9])(0*)");

    private record Sighting(String text, String place) {
        @Override
        public String toString() {
            return Phrases.quote(text) + " in " + place;
        }
    }

    private record Value(NumberCell.Form form, double number) {}

    private final List<Sighting> fractions = new ArrayList<>();

    /** Open addressing, so that a row costs one probe and makes no object. 0 marks a free slot. */
    private long[] seen = new long[16];

    private int count;
    private boolean belowOne;

    void see(Rows rows, int cell, NumberCell number) {
        if (count > MOST) {
            return;
        }
        int zeros = 0;
        for (int at = rows.ends[cell] - 1; at > rows.starts[cell] && rows.bytes[at] == '0'; at--) {
            zeros++;
        }
        if (!add(Double.doubleToRawLongBits(number.value) + (zeros + 1) * ODD)) {
            return;
        }
        belowOne |= Math.abs(number.value) < 1;
        if (++count > MOST) {
            fractions.clear();
        } else if (!number.whole) {
            fractions.add(new Sighting(rows.text(cell), rows.place(rows.line)));
        }
        if (4 * count > seen.length) {
            long[] keys = seen;
            seen = new long[2 * keys.length];
            for (long key : keys) {
                add(key);
            }
        }
    }

    /** Tells whether the values could number classes, as 1.1 to 12.10 do and shares of a year do not. */
    boolean couldBeCodes() {
        return !belowOne;
    }

    /** Returns the first two spellings of one number with a fraction: "'1.1' in line 2 and '1.10' in line 3". */
    Optional<String> clash() {
        NumberCell number = new NumberCell();
        Map<Value, Sighting> first = new HashMap<>();
        for (Sighting sighting : fractions) {
            Matcher parts = FRACTION.matcher(sighting.text());
            // Read without its zeros, since 1.100 alone may be thousands.
            NumberCell.Form form = parts.matches() ? number.read(parts.group(1)) : NumberCell.Form.TEXT;
            if (form != NumberCell.Form.TEXT) {
                Sighting earlier = first.putIfAbsent(new Value(form, number.value), sighting);
                if (earlier != null && !earlier.text().equals(sighting.text())) {
                    return Optional.of(earlier + " and " + sighting);
                }
            }
        }
        return Optional.empty();
    }

    /** Tells whether the key is new. */
    private boolean add(long key) {
        int mask = seen.length - 1;
        int slot = (int) (((key ^ (key >>> 32)) * ODD) >>> 40) & mask;
        while (seen[slot] != key) {
            if (seen[slot] == 0) {
                seen[slot] = key;
                return true;
            }
            slot = (slot + 1) & mask;
        }
        return false;
    }
}
