package org.terrace.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** A method with a number of territories, or with 0 for its own default, and settings as in {@code --set}. */
record Recipe(String method, int territories, List<String> settings) {
    /** One territory leaves the plain GLM. This method gets there with the least work. */
    static final Recipe NO_GEOGRAPHY = new Recipe("adjacency", 1);

    Recipe(String method, int territories) {
        this(method, territories, List.of());
    }

    List<String> options() {
        List<String> options = new ArrayList<>(List.of("--method", method));
        if (territories != 0) {
            options.addAll(List.of("--territories", Integer.toString(territories)));
        }
        settings.forEach(setting -> options.addAll(List.of("--set", setting)));
        return options;
    }

    @Override
    public String toString() {
        return "`" + String.join(" ", options()).replaceFirst("--method ", "") + "`";
    }
}
