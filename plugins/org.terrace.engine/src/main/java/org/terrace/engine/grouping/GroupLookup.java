package org.terrace.engine.grouping;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;

/** Finds each policy's level in a table of levels. */
public final class GroupLookup {
    /** What becomes of a policy whose level the table lacks. */
    public enum Rule {
        /** It takes the row of {@link LevelExperience#OTHER}. */
        OTHER,
        FAIL,
        MISSING
    }

    private GroupLookup() {}

    /** Returns each policy's row among the levels, or -1 where it is to have missing values. */
    public static int[] rows(
            Table policies, String column, Table levels, String keyColumn, Rule rule, Monitor monitor) {
        Factor keys = Factor.of(levels.column(keyColumn));
        Map<String, Integer> rowOfLevel = new HashMap<>();
        for (int row = 0; row < levels.rowCount(); row++) {
            Integer earlier = rowOfLevel.put(keys.levels().get(keys.codes()[row]), row);
            if (earlier != null) {
                throw levels.badValue(
                        keyColumn,
                        row,
                        "as it has in " + levels.rowLabel(earlier)
                                + ". The Levels table takes each level once: remove one.");
            }
        }
        Factor factor = Factor.of(policies.column(column));
        int[] found = factor.levels().stream()
                .mapToInt(level -> rowOfLevel.getOrDefault(level, -1))
                .toArray();
        int[] rows = Arrays.stream(factor.codes()).map(code -> found[code]).toArray();
        int[] unseen =
                IntStream.range(0, rows.length).filter(row -> rows[row] < 0).toArray();
        if (unseen.length == 0) {
            return rows;
        }
        Factor lacking = Factor.of(policies.column(column).select(unseen));
        String problem = "The Levels table lacks the level of " + Phrases.count(unseen.length, "row") + ", first "
                + policies.rowLabel(unseen[0]) + ": " + Phrases.quote(column) + " is "
                + Phrases.examples(Arrays.stream(lacking.usedInNaturalOrder())
                        .mapToObj(lacking.levels()::get)
                        .toList()) + ".";
        int other = rowOfLevel.getOrDefault(LevelExperience.OTHER, -1);
        String otherName = Phrases.quote(LevelExperience.OTHER);
        if (rule == Rule.MISSING) {
            monitor.warn(problem + " These rows get missing values.");
        } else if (rule == Rule.FAIL) {
            throw new InputException(problem + " Add the levels to the table, or set "
                    + SettingMention.to("unseen", "other") + ", or " + SettingMention.to("unseen", "missing") + ".");
        } else if (other < 0) {
            throw new InputException(problem + " Add the levels, or a row " + otherName + " for all of them, or set "
                    + SettingMention.to("unseen", "missing") + ".");
        } else if (unseen.length == rows.length) {
            throw new InputException(problem + " That is every row: check that both columns hold the same factor.");
        } else {
            Arrays.stream(unseen).forEach(row -> rows[row] = other);
            monitor.warn(problem + " They take the row " + otherName + ".");
        }
        return rows;
    }
}
