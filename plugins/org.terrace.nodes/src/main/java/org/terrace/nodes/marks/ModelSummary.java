package org.terrace.nodes.marks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A model in the form in which two are compared. A method that takes no rating factors has no such part, and so agrees with
 * any.
 *
 * @param parts such as "target" and "factors", each with its value in words
 */
public record ModelSummary(Map<String, String> parts) {
    public static final ModelSummary UNKNOWN = new ModelSummary(Map.of());
    public static final String TARGET = "target";

    /** The terms that are themselves results of a model, such as a score. A model may add them without becoming another. */
    public static final String RESULTS_AS_TERMS = "results as terms";

    public ModelSummary {
        parts = Collections.unmodifiableMap(new LinkedHashMap<>(parts));
    }

    /** Takes a target's name as a tariff's column has it. */
    public static ModelSummary ofTarget(String target) {
        return new ModelSummary(Map.of(TARGET, target.toLowerCase(Locale.ROOT)));
    }

    public boolean isKnown() {
        return !parts.isEmpty();
    }

    public ModelSummary targetOnly() {
        return parts.containsKey(TARGET) ? ofTarget(parts.get(TARGET)) : UNKNOWN;
    }

    public boolean hasResultAsTerm(String column) {
        return parts.getOrDefault(RESULTS_AS_TERMS, "").lines().anyMatch(column::equals);
    }

    /** Returns phrases such as "target: frequency against premium", with this model's value first. */
    public List<String> differencesFrom(ModelSummary other) {
        List<String> differences = new ArrayList<>();
        parts.forEach((part, value) -> {
            String others = other.parts.get(part);
            if (others != null && !others.equalsIgnoreCase(value) && !part.equals(RESULTS_AS_TERMS)) {
                differences.add(part + ": " + orNone(value) + " against " + orNone(others));
            }
        });
        return differences;
    }

    private static String orNone(String value) {
        return value.isEmpty() ? "none" : value;
    }
}
