package org.terrace.nodes.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.nodes.marks.Lines;

/**
 * Fills the settings marked {@link Guess}. A guess stays open until the user changes its value, and is made again whenever
 * its input gets other columns. One with no likely column has its default.
 */
public final class Guesses {
    /** What a new node stores. */
    static final String ALL_OPEN = "all";

    private static final String NEVER_SEEN = "";

    /** A bar inside brackets belongs to its pattern. */
    private static final Pattern BETWEEN_PATTERNS = Pattern.compile("\\|(?![^(]*\\))");

    private final StoredParameters parameters;

    /** For each open key: a digest of the columns that it was guessed from, a space, and the guess. */
    private final Map<String, String> open;

    private Guesses(StoredParameters parameters) {
        this.parameters = parameters;
        open = parameters.isOfFirstFormat() ? new LinkedHashMap<>() : Lines.parse(parameters.guesses);
    }

    /** Returns a node's open guesses, less those that the user has since overruled. */
    public static Guesses of(StoredParameters parameters) {
        Guesses guesses = new Guesses(parameters);
        boolean isNew = !parameters.isOfFirstFormat() && ALL_OPEN.equals(parameters.guesses);
        for (Setting setting : Setting.allOf(parameters.getClass())) {
            if (isNew && setting.annotation(Guess.class).isPresent()) {
                guesses.remember(setting, NEVER_SEEN, guesses.defaultOf(setting));
            }
            String entry = guesses.open.get(setting.key());
            if (entry != null && !entry.endsWith(" " + SettingFormat.format(setting.get(parameters)))) {
                guesses.close(setting);
            }
        }
        return guesses;
    }

    /** Leaves no guess open, for a node whose maker sets all that matters. */
    public static void closeAll(StoredParameters parameters) {
        parameters.guesses = "";
    }

    /** Tells whether a setting has a value that the user did not choose. */
    public boolean isUntouched(Setting setting) {
        return isOpen(setting)
                || SettingFormat.format(setting.get(parameters)).equals(SettingFormat.format(defaultOf(setting)));
    }

    public boolean isOpen(Setting setting) {
        return open.containsKey(setting.key());
    }

    /** Lets the next columns that arrive decide a setting. */
    public void reopen(Setting setting) {
        remember(setting, NEVER_SEEN, setting.get(parameters));
    }

    public void close(Setting setting) {
        if (open.remove(setting.key()) != null) {
            parameters.guesses = Lines.format(open);
        }
    }

    /** Guesses from each connected input whose columns are new, and returns a sentence for each column that was given up. */
    public List<String> revise(IntFunction<Optional<Schema>> inputs) {
        List<String> changes = new ArrayList<>();
        for (Setting setting : Setting.allOf(parameters.getClass())) {
            if (isOpen(setting)) {
                setting.picker()
                        .ifPresent(picker -> inputs.apply(picker.port())
                                .flatMap(schema -> revise(setting, picker, schema))
                                .ifPresent(changes::add));
            }
        }
        return changes;
    }

    private Optional<String> revise(Setting setting, ColumnPicker picker, Schema schema) {
        String digest = Integer.toHexString(schema.columns().stream()
                .filter(picker::accepts)
                .map(ColumnSpec::name)
                .toList()
                .hashCode());
        String entry = open.getOrDefault(setting.key(), "");
        if (entry.startsWith(digest + " ")) {
            return Optional.empty();
        }
        String before = (String) setting.get(parameters);
        String now = likeliest(setting.annotation(Guess.class).orElseThrow(), picker, schema)
                .orElse((String) defaultOf(setting));
        setting.set(parameters, now);
        remember(setting, digest, now);
        return entry.startsWith(NEVER_SEEN + " ") || now.equals(before) || before.isEmpty()
                ? Optional.empty()
                : Optional.of("The input has other columns, so " + SettingMention.of(setting.key())
                        + " was guessed again. It is " + (now.isEmpty() ? "none" : Phrases.quote(now)) + " instead of "
                        + Phrases.quote(before) + ".");
    }

    private void remember(Setting setting, String digest, Object value) {
        open.put(setting.key(), digest + " " + SettingFormat.format(value));
        parameters.guesses = Lines.format(open);
    }

    private Object defaultOf(Setting setting) {
        return setting.get(Setting.instantiate(parameters.getClass()));
    }

    /** Returns the likeliest of some columns for one of the patterns in {@link Guess}. */
    public static Optional<String> likeliest(String patterns, List<String> columns) {
        return Arrays.stream(BETWEEN_PATTERNS.split(patterns, -1))
                .flatMap(pattern -> columns.stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).matches(pattern)))
                .findFirst();
    }

    private static Optional<String> likeliest(Guess guess, ColumnPicker picker, Schema schema) {
        return likeliest(
                guess.value(),
                schema.columns().stream()
                        .filter(picker::accepts)
                        .map(ColumnSpec::name)
                        .toList());
    }
}
