package org.terrace.formats.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Collects the settings that were given although a file's kind has no use for them. */
public final class UnusedSettings {
    private final List<String> mentions = new ArrayList<>();

    public UnusedSettings add(boolean isGiven, String mention) {
        if (isGiven) {
            mentions.add(mention);
        }
        return this;
    }

    /** Warns if there are any. {@code kind} completes "the file is". */
    public void report(String file, String kind, Consumer<String> warnings) {
        if (!mentions.isEmpty()) {
            warnings.accept(file + " is " + kind + ", so " + String.join(" and ", mentions)
                    + (mentions.size() == 1 ? " has" : " have")
                    + " no effect. Check that this is the file that you meant.");
        }
    }
}
