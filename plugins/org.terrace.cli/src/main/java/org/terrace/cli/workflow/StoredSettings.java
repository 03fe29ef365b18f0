package org.terrace.cli.workflow;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.StoredParameters;

/** Puts a parameters object into the config in which KNIME stores it. */
final class StoredSettings {
    private StoredSettings() {}

    static void save(Object parameters, Config config) {
        if (parameters instanceof StoredParameters stored) {
            config.put(StoredParameters.FORMAT_KEY, stored.formatVersion);
            if (!stored.isOfFirstFormat()) {
                config.put(StoredParameters.GUESSES_KEY, stored.guesses);
            }
        }
        for (Setting setting : Setting.allOf(parameters.getClass())) {
            Object value = setting.get(parameters);
            if (value instanceof String[] items) {
                config.putArray(
                        setting.key(),
                        Arrays.stream(items).map(StoredSettings::entryOf).toList());
            } else if (value instanceof Object[] groups) {
                Config list = config.add(setting.key());
                IntStream.range(0, groups.length).forEach(i -> save(groups[i], list.add(Integer.toString(i))));
            } else {
                config.put(setting.key(), entryOf(value));
            }
        }
    }

    /** Returns the stored keys that these parameters do not have. */
    static List<String> unknownKeys(Config config, Object parameters) {
        List<String> known =
                Setting.allOf(parameters.getClass()).stream().map(Setting::key).toList();
        return config.items().keySet().stream()
                .filter(key -> !known.contains(key)
                        && !key.equals(StoredParameters.FORMAT_KEY)
                        && !key.equals(StoredParameters.GUESSES_KEY)
                        && !key.endsWith("_Internals"))
                .toList();
    }

    private static Config.Entry entryOf(Object value) {
        if (value instanceof Enum<?> constant) {
            return new Config.Entry("xstring", constant.name());
        }
        String type = value instanceof Integer
                ? "int"
                : value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
        return new Config.Entry("x" + type, value.toString());
    }
}
