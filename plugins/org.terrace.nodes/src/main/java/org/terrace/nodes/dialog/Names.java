package org.terrace.nodes.dialog;

import java.text.Normalizer;
import java.util.Locale;

/** How typed names of nodes and choices are compared. */
public final class Names {
    private Names() {}

    /** Drops case, accents and punctuation, so that buhlmann-straub names Bühlmann-Straub in any shell. */
    public static String simplify(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
