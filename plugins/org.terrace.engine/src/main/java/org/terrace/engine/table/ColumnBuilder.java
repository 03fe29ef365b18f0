package org.terrace.engine.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;

/** Collects one column's values, row by row. */
public final class ColumnBuilder {
    /** Longer texts, such as shapes, would gain little by packing. */
    private static final int LONGEST_PACKED = 100;

    private static final int MOST_PACKED_BYTES = 1 << 30;

    private final ColumnSpec spec;
    private final Map<String, Integer> levels = new LinkedHashMap<>();

    /** Takes the place of {@link #levels} once there are many short ones. */
    private @Nullable CodeIndex packed;

    private int[] codes = new int[0];
    private double[] numbers = new double[0];
    private int size;

    public ColumnBuilder(ColumnSpec spec) {
        this.spec = spec;
    }

    public ColumnSpec spec() {
        return spec;
    }

    /** Adds to a text column; null is a missing value. */
    public void addText(@Nullable String value) {
        requireType(!spec.type().isNumeric());
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, grown());
        }
        codes[size++] = value == null ? TextColumn.MISSING : codeOf(value);
    }

    /** Adds to a numeric column; NaN is a missing value. */
    public void addNumber(double value) {
        requireType(spec.type().isNumeric());
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, grown());
        }
        numbers[size++] = value;
    }

    public void addMissing() {
        if (spec.type().isNumeric()) {
            addNumber(Double.NaN);
        } else {
            addText(null);
        }
    }

    public Column build() {
        return spec.type().isNumeric()
                ? NumberColumn.of(spec, Arrays.copyOf(numbers, size))
                : TextColumn.ofCodes(
                        spec.name(),
                        Arrays.copyOf(codes, size),
                        packed == null ? List.copyOf(levels.keySet()) : packed.texts());
    }

    private int codeOf(String value) {
        if (packed != null) {
            if (packed.byteCount() > MOST_PACKED_BYTES) {
                throw new InputException("Column " + Phrases.quote(spec.name())
                        + " has more than 1 GB of distinct text, which is the limit. Remove that column.");
            }
            return packed.add(value);
        }
        int known = levels.size();
        int code = levels.computeIfAbsent(value, unseen -> known);
        if (known == PackedTexts.FEW && code == known) {
            packIfShort();
        }
        return code;
    }

    private void packIfShort() {
        if (levels.keySet().stream().allMatch(level -> level.length() <= LONGEST_PACKED)) {
            CodeIndex index = new CodeIndex();
            levels.keySet().forEach(index::add);
            // Broken surrogates have no UTF-8, so two levels could have become one.
            if (index.size() == levels.size()) {
                packed = index;
                levels.clear();
            }
        }
    }

    private int grown() {
        return size + Math.max(16, size / 2);
    }

    private void requireType(boolean matches) {
        if (!matches) {
            throw new IllegalArgumentException("Wrong kind of value for " + spec);
        }
    }
}
