package org.terrace.engine.table;

/** Orders levels as people do: numbers by value and first, and "zone 2" before "zone 10". */
public final class NaturalOrder {
    private NaturalOrder() {}

    public static int compare(String a, String b) {
        // A text that is no number parses to NaN, which sorts last and equal to itself.
        int order = Double.compare(Numbers.parse(a), Numbers.parse(b));
        return order != 0 ? order : compareAsTexts(a, b);
    }

    /** Compares two texts that are the same number, or no numbers. */
    static int compareAsTexts(String a, String b) {
        int order = compareByRuns(a, b);
        return order != 0 ? order : a.compareTo(b);
    }

    private static int compareByRuns(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = endOfDigits(a, i);
            int endB = endOfDigits(b, j);
            boolean digits = endA > i && endB > j;
            int order = digits
                    ? Double.compare(Double.parseDouble(a.substring(i, endA)), Double.parseDouble(b.substring(j, endB)))
                    : Character.compare(a.charAt(i), b.charAt(j));
            if (order != 0) {
                return order;
            }
            i = digits ? endA : i + 1;
            j = digits ? endB : j + 1;
        }
        return Integer.compare(a.length() - i, b.length() - j);
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
