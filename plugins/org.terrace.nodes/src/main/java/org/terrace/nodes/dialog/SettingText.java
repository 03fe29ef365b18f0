package org.terrace.nodes.dialog;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Numbers;

/**
 * Settings as typed on a command line. A list is "a,b". A list of groups is "age=25,30;power=40", with a group's values
 * in the order of its settings. A backslash makes the next separator plain text.
 */
public final class SettingText {
    private SettingText() {}

    /** Reads a value for a setting. */
    public static Object parse(Setting setting, String text) {
        Class<?> type = setting.type();
        if (type == String[].class) {
            return parseList(text).toArray(String[]::new);
        }
        if (!type.isArray()) {
            return parseSingle(setting, text);
        }
        List<Object> groups = split(text, ';', Integer.MAX_VALUE).stream()
                .map(group -> parseGroup(setting, group))
                .toList();
        return arrayOf(type.getComponentType(), groups);
    }

    /** Reads "a,b". */
    public static List<String> parseList(String text) {
        return split(text, ',', Integer.MAX_VALUE).stream()
                .map(SettingText::unescape)
                .toList();
    }

    /** Says what a setting takes. */
    public static String describeType(Setting setting) {
        Class<?> type = setting.type();
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(SettingFormat::format)
                    .collect(Collectors.joining("|"));
        }
        if (type.isArray()) {
            return type == String[].class
                    ? "a,b,..."
                    : Setting.allOf(type.getComponentType()).stream()
                                    .map(Setting::key)
                                    .collect(Collectors.joining("=")) + ";...";
        }
        if (type == String.class) {
            return setting.picker().isPresent() ? "column" : "text";
        }
        return type == boolean.class ? "true|false" : type == double.class ? "number" : "whole number";
    }

    static Object parseSingle(Setting setting, String text) {
        Class<?> type = setting.type();
        if (type == String.class) {
            return text;
        }
        Object value = type.isEnum() || type == boolean.class ? choice(type, text) : number(type, text.strip());
        if (value == null) {
            throw new InputException(setting.label() + " cannot be " + Phrases.quote(text) + ". It takes: "
                    + describeType(setting) + ".");
        }
        return value;
    }

    static Object arrayOf(Class<?> elementType, List<Object> elements) {
        return elements.toArray((Object[]) Array.newInstance(elementType, 0));
    }

    private static @Nullable Object choice(Class<?> type, String text) {
        Object[] choices = type.isEnum() ? type.getEnumConstants() : new Object[] {true, false};
        return Arrays.stream(choices)
                .filter(choice -> Names.simplify(SettingFormat.format(choice)).equals(Names.simplify(text)))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Object number(Class<?> type, String text) {
        try {
            if (type == int.class) {
                return Integer.valueOf(text);
            }
            if (type == long.class) {
                return Long.valueOf(text);
            }
        } catch (NumberFormatException e) {
            return null;
        }
        int slash = text.indexOf('/');
        double value = slash < 0
                ? Numbers.parse(text)
                : Numbers.parse(text.substring(0, slash)) / Numbers.parse(text.substring(slash + 1));
        return Double.isFinite(value) ? value : null;
    }

    private static Object parseGroup(Setting list, String text) {
        Object group = Setting.instantiate(list.type().getComponentType());
        List<Setting> settings = Setting.allOf(group.getClass());
        List<String> values = split(text, '=', settings.size());
        for (int i = 0; i < values.size(); i++) {
            settings.get(i).set(group, parse(settings.get(i), unescape(values.get(i))));
        }
        return group;
    }

    /** Splits at plain separators and leaves the escapes in. */
    private static List<String> split(String text, char separator, int most) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int i = 0;
        while (i < text.length() && parts.size() < most - 1) {
            if (text.charAt(i) == separator) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        if (!text.isBlank()) {
            parts.add(text.substring(start).strip());
        }
        return parts;
    }

    private static String unescape(String text) {
        return text.replaceAll("\\\\([\\\\,;=])", "$1");
    }
}
