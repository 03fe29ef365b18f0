package org.terrace.cli.build;

import org.terrace.nodes.follow.ModelKeys;

/** An option that stands for one setting, in every node that has it. */
public enum Shortcut {
    TARGET("--target", ModelKeys.TARGET),
    /** A method whose node has another key for it says so. */
    TERRITORIES("--territories", "territories"),
    XI("--xi", "xi"),
    CONTROL("--control", "controlShare"),
    SEED("--seed", "seed"),
    UNMATCHED("--unmatched", "unmatched"),
    PAD_CODES("--pad-codes", "padWidth");

    private final String option;
    private final String key;

    Shortcut(String option, String key) {
        this.option = option;
        this.key = key;
    }

    public String option() {
        return option;
    }

    String key() {
        return key;
    }
}
