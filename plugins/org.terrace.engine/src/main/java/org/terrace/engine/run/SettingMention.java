package org.terrace.engine.run;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A setting that a message names. The message holds only its key, and whoever shows the message puts in the title that
 * the dialog has, and the option that the command takes.
 *
 * @param key a key of the running node, or {@code UnitLookup.padWidth} for one of the node that UnitLookupFactory makes
 * @param value what to set it to, as {@code --set} takes it; empty if the message does not say
 */
public record SettingMention(String key, String value) {
    // Control characters, which Phrases.quote keeps out of users' text.
    private static final Pattern MARKED = Pattern.compile("\u0001([\\w.]+)\u0002([^\u0003]*)\u0003");

    /** Stands for "'Sweeps' (sweeps)". */
    public static String of(String key) {
        return to(key, "");
    }

    /** Stands for "'Islands' (islands) to Link". */
    public static String to(String key, String value) {
        return "\u0001" + key + "\u0002" + value + "\u0003";
    }

    /** Returns a message with each mention in words. */
    public static String replaceIn(String message, Function<SettingMention, String> words) {
        return MARKED.matcher(message)
                .replaceAll(found ->
                        Matcher.quoteReplacement(words.apply(new SettingMention(found.group(1), found.group(2)))));
    }
}
