package org.terrace.engine.dates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terrace.engine.table.Spaces;

/** Reads the spelling of one date. A time and a zone are passed over, so the day is the one that is written. */
final class DateText {
    /** Two digits up to this are a year from 2000, and the others one from 1969, as in POSIX and R. */
    private static final int LAST_SHORT_YEAR = 68;

    /** Systems fill an unknown date with 1900-01-01 or an earlier day, and an open end with 2099-12-31 or a later one. */
    private static final int LAST_UNKNOWN_YEAR = 1900;

    private static final int FIRST_OPEN_YEAR = 2099;

    /** A spreadsheet's number for 1970-01-01. Lower ones are likelier to be years, or the day counts of R or SAS. */
    private static final int SERIAL_OF_EPOCH = 25_569;

    private static final int SERIAL_OF_2100 = 73_051;
    private static final int LAST_SERIAL = 2_958_465;
    private static final int LONGEST = 100;
    private static final Reading NONE = Reading.of(Reading.NO_DATE);

    private static final Pattern DASH = Pattern.compile("\\p{Pd}");
    private static final Pattern BLANK = Pattern.compile("[0\\s./:-]*|na|n/a|#n/a|<na>|nan|nat|null|none|\\\\n");
    private static final Pattern OPEN = Pattern.compile("9{8}|9999-99-99|99[./]99[./]9999|infinity");
    private static final Pattern NUMBER = Pattern.compile("(\\d{5,8})(?:[.,](\\d+))?");
    private static final Pattern COMPACT_WITH_TIME =
            Pattern.compile("(\\d{8})[t ]?\\d{6}(?:\\.\\d+)?(?:z|[+-]\\d{2,4})?");
    private static final String OFFSET = "[+-]\\d\\d?(?::?\\d\\d)?";
    private static final String ZONE =
            "(?: ?(?:z|utc|gmt|[a-z]{1,2}[sdem]t|me[s]?z|uhr)\\b)?(?: ?" + OFFSET + ")?(?:\\[[^]]+])?";
    private static final Pattern TIME = Pattern.compile("(?<=\\d)(?:t|[:_]|,? +(?:at |um |a |kl\\.? )?)"
            + "\\d\\d?[:h]\\d\\d(?::\\d\\d(?:[.,:]\\d+)?)?(?: ?[ap]\\.?m\\.?)?" + ZONE);

    /** A time with points, as DB2 and Oracle write it, or a zone alone, as XML does. Only a whole date can come before. */
    private static final Pattern OTHER_ENDING = Pattern.compile(
            "(\\d+[./-]\\w+[./-]\\d+)(?:[ -]\\d\\d?\\.\\d\\d(?:\\.\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]m)?|z|[+-]\\d\\d:\\d\\d)");

    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(?:st|nd|rd|th|er|o|:[ae])\\b");
    private static final Pattern ALLOWED = Pattern.compile("[a-z\\d\\s./,'_-]+");
    private static final Pattern TOKEN = Pattern.compile("\\d+|[a-z]+");
    private static final Set<String> FILLERS = Set.of("de", "del", "of", "the", "den", "le");

    private DateText() {}

    static Reading read(String written) {
        if (written.length() > LONGEST) {
            return NONE;
        }
        String text = DASH.matcher(CalendarWords.plain(Spaces.trim(written))).replaceAll("-");
        if (BLANK.matcher(text).matches()) {
            return Reading.of(Dates.MISSING);
        }
        if (OPEN.matcher(text).matches()) {
            return Reading.of(Dates.OPEN);
        }
        text = withoutTime(text);
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return ofNumber(number.group(1), Objects.requireNonNullElse(number.group(2), "0"));
        }
        if (!ALLOWED.matcher(text).matches()) {
            return NONE;
        }
        List<String> parts = TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(token -> !FILLERS.contains(token))
                .toList();
        if (parts.size() == 4 && CalendarWords.isWeekday(parts.get(0))) {
            parts = parts.subList(1, 4);
        }
        return parts.size() == 3 ? ofParts(parts.get(0), parts.get(1), parts.get(2), text.contains("-")) : NONE;
    }

    private static String withoutTime(String text) {
        for (Pattern pattern : List.of(COMPACT_WITH_TIME, OTHER_ENDING)) {
            Matcher whole = pattern.matcher(text);
            if (whole.matches()) {
                return whole.group(1);
            }
        }
        return ORDINAL.matcher(TIME.matcher(text).replaceFirst("")).replaceFirst("");
    }

    private static Reading ofNumber(String digits, String decimals) {
        int serial = Integer.parseInt(digits);
        if (digits.length() == 5 && serial >= SERIAL_OF_EPOCH && serial < SERIAL_OF_2100) {
            return Reading.of(standIn(LocalDate.ofEpochDay(serial - SERIAL_OF_EPOCH)));
        }
        if (serial >= SERIAL_OF_2100 && serial <= LAST_SERIAL && digits.charAt(0) != '0') {
            // Only the usual open ends, since 230131 and 202301 are no serial numbers.
            LocalDate date = LocalDate.ofEpochDay(serial - SERIAL_OF_EPOCH);
            if (date.getYear() % 1000 == 999 && date.getDayOfYear() == date.lengthOfYear()) {
                return Reading.of(Dates.OPEN);
            }
        }
        if (digits.length() < 7 || !decimals.matches("0+")) {
            return NONE;
        }
        // A number has lost the zero of 01022023. No month is 19 or 20, so the two layouts cannot be confused.
        String eight = digits.length() == 7 ? "0" + digits : digits;
        if (eight.startsWith("19", 4) || eight.startsWith("20", 4) || eight.endsWith("999")) {
            return ofParts(eight.substring(0, 2), eight.substring(2, 4), eight.substring(4), false);
        }
        return eight.matches("(19|20|21|\\d99|[3-9]00|4712|0001).*")
                ? ofParts(eight.substring(0, 4), eight.substring(4, 6), eight.substring(6), false)
                : NONE;
    }

    private static Reading ofParts(String first, String second, String third, boolean hyphens) {
        if (!isNumber(first)) {
            return Reading.of(day(year(third), CalendarWords.month(first), small(second)));
        }
        int named = CalendarWords.month(second);
        if (first.length() == 4) {
            return Reading.of(day(year(first), isNumber(second) ? small(second) : named, small(third)));
        }
        if (!isNumber(second)) {
            return Reading.of(day(year(third), named, small(first)));
        }
        return new Reading(
                day(year(third), small(second), small(first)),
                day(year(third), small(first), small(second)),
                third.length() == 2
                        ? new Reading.ShortYear(day(year(first), small(second), small(third)), hyphens)
                        : null);
    }

    private static boolean isNumber(String token) {
        return Character.isDigit(token.charAt(0));
    }

    /** Returns a day or a month, or 0 if the token is none. */
    private static int small(String token) {
        return isNumber(token) && token.length() <= 2 ? Integer.parseInt(token) : 0;
    }

    /** Returns a year, or -1 if the token is none. */
    private static int year(String token) {
        if (!isNumber(token) || (token.length() != 2 && token.length() != 4)) {
            return -1;
        }
        int year = Integer.parseInt(token);
        return token.length() == 4 ? year : year + (year <= LAST_SHORT_YEAR ? 2000 : 1900);
    }

    private static int day(int year, int month, int day) {
        return year >= 0
                        && month >= 1
                        && month <= 12
                        && YearMonth.of(year, month).isValidDay(day)
                ? standIn(LocalDate.of(year, month, day))
                : Reading.NO_DATE;
    }

    private static int standIn(LocalDate date) {
        if (date.getYear() <= LAST_UNKNOWN_YEAR) {
            return Dates.MISSING;
        }
        return date.getYear() >= FIRST_OPEN_YEAR ? Dates.OPEN : (int) date.toEpochDay();
    }
}
