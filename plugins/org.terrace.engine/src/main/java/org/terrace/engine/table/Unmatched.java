package org.terrace.engine.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/** The rows whose code is not among the units, and the likely reason. */
public final class Unmatched {
    private final Units units;
    private final Table table;
    private final String column;
    private final int[] rows;

    private Unmatched(Units units, Table table, String column, int[] rows) {
        this.units = units;
        this.table = table;
        this.column = column;
        this.rows = rows;
    }

    /** Collects the rows for which {@link Units#locate} found no unit. */
    public static Unmatched of(Units units, Table table, String column, int[] located) {
        return new Unmatched(
                units,
                table,
                column,
                IntStream.range(0, located.length)
                        .filter(row -> located[row] == Units.ABSENT)
                        .toArray());
    }

    public boolean isEmpty() {
        return rows.length == 0;
    }

    public int[] rows() {
        return rows;
    }

    /**
     * Says how many rows there are, with a few of their codes and whether leading zeros seem lost.
     *
     * @param totals what the rows amount to, such as "exposure 12.5", or null
     */
    public String describe(@Nullable String totals) {
        TextColumn codes = table.text(column).select(rows);
        List<String> unknown = codes.sorted().levels();
        long blank = IntStream.range(0, rows.length).filter(codes::isMissing).count();
        StringJoiner found = new StringJoiner("; ");
        if (!unknown.isEmpty()) {
            found.add(Phrases.examples(unknown));
        }
        if (blank > 0) {
            found.add(Phrases.count(blank, "row") + " with no code");
        }
        return "Column " + Phrases.quote(column) + " names a unit that is not on the map in "
                + Phrases.count(rows.length, "row") + (totals == null ? "" : " (" + totals + ")") + ", first in "
                + table.rowLabel(rows[0]) + ": " + found + "." + lostZeros(unknown);
    }

    private String lostZeros(List<String> unknown) {
        Map<String, String> byDigits = new HashMap<>();
        units.codes().forEach(code -> byDigits.putIfAbsent(withoutLeadingZeros(code), code));
        for (String code : unknown) {
            String own = Units.canonical(code);
            String twin = byDigits.get(withoutLeadingZeros(own));
            if (twin != null) {
                int width = Math.max(twin.length(), own.length());
                return " Leading zeros seem lost: the map has " + Phrases.quote(twin) + " for " + Phrases.quote(own)
                        + ". To pad the codes, set " + SettingMention.to("UnitLookup.padWidth", Integer.toString(width))
                        + ".";
            }
        }
        return "";
    }

    private static String withoutLeadingZeros(String code) {
        return code.replaceFirst("^0+(?=.)", "");
    }
}
