package org.terrace.engine.table;

import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** Texts end to end in one array. A policy number takes 14 bytes here, and 60 as a string. Each read makes a new string. */
final class PackedTexts extends AbstractList<String> implements RandomAccess {
    /** Up to this many texts stay strings, which are quicker to read. */
    static final int FEW = 1 << 16;

    private final byte[] utf8;
    private final int[] offsets;

    /** Takes where each text starts, and last of all where the last one ends. */
    PackedTexts(byte[] utf8, int[] offsets) {
        this.utf8 = utf8;
        this.offsets = offsets;
    }

    @Override
    public String get(int index) {
        Objects.checkIndex(index, size());
        return new String(utf8, offsets[index], offsets[index + 1] - offsets[index], StandardCharsets.UTF_8);
    }

    @Override
    public int size() {
        return offsets.length - 1;
    }
}
