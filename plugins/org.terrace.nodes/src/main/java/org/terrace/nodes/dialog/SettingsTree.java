package org.terrace.nodes.dialog;

import java.util.List;
import org.terrace.engine.table.Numbers;

/** A node's settings as they are stored: in a workflow's file, or in a running KNIME. */
public interface SettingsTree {
    boolean has(String key);

    /** Returns a single value as text. {@code type} is that of its field. */
    String text(String key, Class<?> type);

    List<String> texts(String key);

    List<? extends SettingsTree> groups(String key);

    /** Fills a parameters object. A setting that is absent has its default, or what it was {@link Formerly}. */
    default <T> T loadInto(T parameters) {
        if (parameters instanceof StoredParameters stored) {
            stored.formatVersion = has(StoredParameters.FORMAT_KEY)
                    ? (int) Numbers.parse(text(StoredParameters.FORMAT_KEY, int.class))
                    : 1;
            stored.requireKnownFormat();
            stored.guesses = has(StoredParameters.GUESSES_KEY) ? text(StoredParameters.GUESSES_KEY, String.class) : "";
        }
        for (Setting setting : Setting.allOf(parameters.getClass())) {
            if (has(setting.key())) {
                setting.set(parameters, valueOf(setting));
            } else {
                setting.formerValue().ifPresent(value -> setting.set(parameters, value));
            }
        }
        return parameters;
    }

    private Object valueOf(Setting setting) {
        if (setting.type() == String[].class) {
            return texts(setting.key()).toArray(String[]::new);
        }
        if (!setting.type().isArray()) {
            return SettingText.parseSingle(setting, text(setting.key(), setting.type()));
        }
        Class<?> type = setting.type().getComponentType();
        return SettingText.arrayOf(
                type,
                groups(setting.key()).stream()
                        .<Object>map(group -> group.loadInto(Setting.instantiate(type)))
                        .toList());
    }
}
