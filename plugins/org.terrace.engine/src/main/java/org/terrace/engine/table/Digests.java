package org.terrace.engine.table;

/** Scrambles values into 64 bits, the same on every machine. Samples are drawn by these, so they never change. */
public final class Digests {
    static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private Digests() {}

    /** Returns a digest of a text. Another seed gives an unrelated one. */
    public static long of(String text, long seed) {
        long digest = seed;
        for (int at = 0; at < text.length(); at++) {
            digest = mix(digest + text.charAt(at));
        }
        return digest;
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
    public static long mix(long value) {
        long mixed = value + GOLDEN;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
