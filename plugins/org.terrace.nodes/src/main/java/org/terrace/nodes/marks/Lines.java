package org.terrace.nodes.marks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Named values as one text, with a line "name=value" for each. A name has no equals sign. */
public final class Lines {
    private static final Pattern ESCAPED = Pattern.compile("%(25|0A|0D)");

    private Lines() {}

    public static String format(Map<String, String> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "="
                        + entry.getValue()
                                .replace("%", "%25")
                                .replace("\n", "%0A")
                                .replace("\r", "%0D"))
                .collect(Collectors.joining("\n"));
    }

    /** Returns the values in their order, and passes over any other line. */
    public static Map<String, String> parse(String text) {
        Map<String, String> values = new LinkedHashMap<>();
        text.lines()
                .map(line -> line.split("=", 2))
                .filter(parts -> parts.length == 2)
                .forEach(parts -> values.put(
                        parts[0],
                        ESCAPED.matcher(parts[1])
                                .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)))));
        return values;
    }
}
