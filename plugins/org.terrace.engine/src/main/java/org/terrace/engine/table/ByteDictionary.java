package org.terrace.engine.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Numbers distinct byte strings in the order in which they come, without making an object for any. */
public final class ByteDictionary {
    private byte[] store = new byte[256];
    private int[] offsets = new int[17];
    private int[] hashes = new int[16];
    private byte[] tags = new byte[16];

    /** Open addressing. A slot holds an entry's number plus one, and in its spare bits those of the entry's hash. */
    private int[] slots = new int[32];

    private int size;

    public int size() {
        return size;
    }

    public byte[] store() {
        return store;
    }

    public int start(int entry) {
        return offsets[entry];
    }

    public int end(int entry) {
        return offsets[entry + 1];
    }

    public byte tag(int entry) {
        return tags[entry];
    }

    /** Returns the entry's number, adding it if it is new. The same bytes under another tag are another entry. */
    public int add(byte[] bytes, int from, int to, byte tag) {
        int hash = hash(bytes, from, to, tag);
        int mask = slots.length - 1;
        int slot = slotOf(hash, bytes, from, to, tag);
        if (slots[slot] != 0) {
            return (slots[slot] & mask) - 1;
        }
        slots[slot] = (hash & ~mask) | (size + 1);
        int end = offsets[size] + to - from;
        if (end > store.length) {
            store = Arrays.copyOf(store, end + end / 2);
        }
        System.arraycopy(bytes, from, store, offsets[size], to - from);
        hashes[size] = hash;
        tags[size] = tag;
        offsets[++size] = end;
        if (size == hashes.length) {
            grow();
        }
        return size - 1;
    }

    /** Returns the entry's number, or -1. */
    int find(byte[] bytes, int from, int to, byte tag) {
        return (slots[slotOf(hash(bytes, from, to, tag), bytes, from, to, tag)] & (slots.length - 1)) - 1;
    }

    /** Returns some entries, which must be UTF-8, as the levels of a {@link TextColumn}. Many are packed. */
    public List<String> texts(int count, IntUnaryOperator entryAt) {
        int[] bounds = new int[count + 1];
        for (int at = 0; at < count; at++) {
            int entry = entryAt.applyAsInt(at);
            bounds[at + 1] = bounds[at] + end(entry) - start(entry);
        }
        byte[] utf8 = new byte[bounds[count]];
        for (int at = 0; at < count; at++) {
            System.arraycopy(store, start(entryAt.applyAsInt(at)), utf8, bounds[at], bounds[at + 1] - bounds[at]);
        }
        List<String> packed = new PackedTexts(utf8, bounds);
        return count > PackedTexts.FEW ? packed : List.copyOf(packed);
    }

    /** Frees what only {@link #add} needs. */
    public void seal() {
        slots = new int[0];
        hashes = new int[0];
    }

    private static int hash(byte[] bytes, int from, int to, byte tag) {
        int hash = tag;
        for (int at = from; at < to; at++) {
            hash = (hash ^ bytes[at]) * 0x01000193;
        }
        hash *= 0x9E3779B1;
        return hash ^ (hash >>> 15);
    }

    /** Returns the slot that holds these bytes, or else the free one where they belong. */
    private int slotOf(int hash, byte[] bytes, int from, int to, byte tag) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0) {
            int entry = (slots[slot] & mask) - 1;
            if (((slots[slot] ^ hash) & ~mask) == 0
                    && tags[entry] == tag
                    && Arrays.equals(store, start(entry), end(entry), bytes, from, to)) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        offsets = Arrays.copyOf(offsets, 2 * size + 1);
        hashes = Arrays.copyOf(hashes, 2 * size);
        tags = Arrays.copyOf(tags, 2 * size);
        slots = new int[4 * size];
        int mask = slots.length - 1;
        for (int entry = 0; entry < size; entry++) {
            int slot = hashes[entry] & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = (hashes[entry] & ~mask) | (entry + 1);
        }
    }
}
