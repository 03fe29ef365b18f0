package org.terrace.engine.claims;

/** Why a claim belongs to no row of the policies. Users filter on the wording, so it never changes. */
enum Mismatch {
    NO_NUMBER("no policy number"),
    UNKNOWN_POLICY("unknown policy"),
    OUTSIDE_COVER("outside cover"),
    NO_SUCH_PERIOD("no such period"),
    /** The claim does not say which of its policy's rows it belongs to. */
    NO_DATE("no date or period");

    private final String words;

    Mismatch(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }
}
