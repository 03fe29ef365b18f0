package org.terrace.engine.dates;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of months and weekdays, whole or cut short, in lower case and without accents. */
final class CalendarWords {
    private static final List<Locale> LANGUAGES = Stream.of("en", "fr", "de", "nl", "es", "it", "sv")
            .map(Locale::forLanguageTag)
            .toList();

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Map<String, Integer> MONTHS = months();
    private static final Set<String> WEEKDAYS = Arrays.stream(DayOfWeek.values())
            .flatMap(day -> LANGUAGES.stream().map(language -> day.getDisplayName(TextStyle.FULL, language)))
            .flatMap(name -> beginnings(name, 2))
            .collect(Collectors.toUnmodifiableSet());

    private CalendarWords() {}

    static String plain(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Returns 1 to 12, or 0 for a word that names no month, or two as "jui" does. */
    static int month(String word) {
        return MONTHS.getOrDefault(word, 0);
    }

    static boolean isWeekday(String word) {
        return WEEKDAYS.contains(word);
    }

    private static Map<String, Integer> months() {
        Map<String, Integer> months =
                new HashMap<>(Map.of("mrt", 3, "mrz", 3, "maerz", 3, "janner", 1, "jaenner", 1, "setiembre", 9));
        for (Month month : Month.values()) {
            LANGUAGES.stream()
                    .flatMap(language -> beginnings(month.getDisplayName(TextStyle.FULL, language), 3))
                    .forEach(word -> months.merge(word, month.getValue(), (one, other) -> one.equals(other) ? one : 0));
        }
        return Map.copyOf(months);
    }

    private static Stream<String> beginnings(String name, int shortest) {
        String word = plain(name);
        return IntStream.rangeClosed(shortest, word.length()).mapToObj(length -> word.substring(0, length));
    }
}
