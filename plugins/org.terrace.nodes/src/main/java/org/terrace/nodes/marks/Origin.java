package org.terrace.nodes.marks;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What made a column.
 *
 * @param node the node's name, for people
 * @param settings those of its settings that applied, as {@code --set} takes them
 * @param sources the {@link #id} of each result that the node worked from
 */
public record Origin(String node, Map<String, String> settings, ModelSummary model, List<String> sources) {
    private static final String SOURCES = ColumnMarks.PREFIX + "origin.sources";
    private static final String NODE = ColumnMarks.PREFIX + "origin.node";
    private static final String SETTINGS = ColumnMarks.PREFIX + "origin.settings";
    private static final String MODEL = ColumnMarks.PREFIX + "origin.model";

    public static final List<String> KEYS = List.of(NODE, SETTINGS, MODEL, SOURCES);

    /** Returns what a column remembers. Its name matches as in {@link Schema#find}. */
    public static Optional<Origin> of(Header table, String column) {
        return table.schema()
                .find(column)
                .map(found -> table.marks().of(found.name()))
                .filter(properties -> properties.containsKey(NODE))
                .map(properties -> new Origin(
                        properties.getOrDefault(NODE, ""),
                        Lines.parse(properties.getOrDefault(SETTINGS, "")),
                        new ModelSummary(Lines.parse(properties.getOrDefault(MODEL, ""))),
                        properties.getOrDefault(SOURCES, "").lines().toList()));
    }

    /** Returns each origin among a table's columns once, from left to right. */
    public static List<Origin> allOf(Header table) {
        return table.schema().names().stream()
                .flatMap(column -> of(table, column).stream())
                .distinct()
                .toList();
    }

    /** Returns a digest that is the same for the same settings, here and in all that led here. */
    public String id() {
        return Integer.toHexString((node + Lines.format(settings) + sources).hashCode());
    }

    /** Tells whether one node made both, or one was made straight from the other. */
    public boolean belongsWith(Origin other) {
        return id().equals(other.id()) || sources.contains(other.id()) || other.sources.contains(id());
    }

    public Map<String, String> toProperties() {
        return Map.of(
                NODE, node,
                SETTINGS, Lines.format(settings),
                MODEL, Lines.format(model.parts()),
                SOURCES, String.join("\n", sources));
    }
}
