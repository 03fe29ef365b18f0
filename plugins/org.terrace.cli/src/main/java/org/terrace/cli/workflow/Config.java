package org.terrace.cli.workflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.dialog.SettingsTree;

/** KNIME's tree of named, typed values, in which every workflow file is written. */
final class Config implements SettingsTree {
    /** A value as stored: {@code type} is xstring, xint and so on. */
    record Entry(String type, @Nullable String value) {}

    private static final String ARRAY_SIZE = "array-size";

    private final String place;
    private final Map<String, Object> items = new LinkedHashMap<>();

    Config() {
        this("");
    }

    /** {@code place} names the file in errors. */
    Config(String place) {
        this.place = place;
    }

    /** Returns the entries and child configs in order. */
    Map<String, Object> items() {
        return items;
    }

    Config put(String key, Entry entry) {
        items.put(key, entry);
        return this;
    }

    Config put(String key, @Nullable String value) {
        return put(key, new Entry("xstring", value));
    }

    Config put(String key, int value) {
        return put(key, new Entry("xint", Integer.toString(value)));
    }

    Config put(String key, boolean value) {
        return put(key, new Entry("xboolean", Boolean.toString(value)));
    }

    Config putArray(String key, List<Entry> entries) {
        Config array = add(key).put(ARRAY_SIZE, entries.size());
        IntStream.range(0, entries.size()).forEach(i -> array.put(Integer.toString(i), entries.get(i)));
        return this;
    }

    /** Adds an empty child and returns it. */
    Config add(String key) {
        Config child = new Config(place);
        items.put(key, child);
        return child;
    }

    Optional<Config> child(String key) {
        return items.get(key) instanceof Config child ? Optional.of(child) : Optional.empty();
    }

    /** Returns the configs inside a child, or none if there is no such child. */
    @Override
    public List<Config> groups(String key) {
        return child(key).stream()
                .flatMap(child -> child.items.values().stream())
                .filter(Config.class::isInstance)
                .map(Config.class::cast)
                .toList();
    }

    Optional<String> find(String key) {
        return items.get(key) instanceof Entry entry ? Optional.ofNullable(entry.value()) : Optional.empty();
    }

    /** Returns an entry's value, a null one as empty text. */
    String text(String key) {
        if (items.get(key) instanceof Entry entry) {
            return Objects.requireNonNullElse(entry.value(), "");
        }
        throw damaged("it has no entry " + Phrases.quote(key));
    }

    @Override
    public boolean has(String key) {
        return items.containsKey(key);
    }

    @Override
    public String text(String key, Class<?> type) {
        return type == int.class ? Integer.toString(integer(key)) : text(key);
    }

    int integer(String key) {
        try {
            return Integer.parseInt(text(key));
        } catch (NumberFormatException e) {
            throw damaged(Phrases.quote(key) + " is not a whole number");
        }
    }

    @Override
    public List<String> texts(String key) {
        Config array = child(key).orElseThrow(() -> damaged(Phrases.quote(key) + " is not a list"));
        List<String> values = new ArrayList<>();
        for (int i = 0, size = array.integer(ARRAY_SIZE); i < size; i++) {
            values.add(array.text(Integer.toString(i)));
        }
        return values;
    }

    /** Tells whether an entry of this key has a value, at any depth. */
    boolean hasValueAnywhere(String key) {
        return find(key).isPresent()
                || items.values().stream()
                        .anyMatch(item -> item instanceof Config child && child.hasValueAnywhere(key));
    }

    InputException damaged(String problem) {
        return new InputException(place + " is damaged: " + problem + ". Save the workflow again in KNIME.");
    }
}
