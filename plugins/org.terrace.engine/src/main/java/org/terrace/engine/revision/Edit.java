package org.terrace.engine.revision;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;

/**
 * One manual change to a zoning.
 *
 * @param subject the unit to move, or the territory to merge or rename
 * @param territory where it goes, or its new name
 * @param origin where the edit was written, such as "row 3 of the Edits table"
 */
public record Edit(Action action, String subject, String territory, String reason, String origin) {
    /** The columns of a table of edits. It may also have {@code reason}. */
    public static final List<String> COLUMNS = List.of("action", "from", "to");

    /** What an edit does. */
    public enum Action {
        MOVE,
        MERGE,
        RENAME
    }

    public Edit {
        subject = Units.canonical(subject);
        territory = Units.canonical(territory);
        if (subject.isEmpty() || territory.isEmpty()) {
            throw new InputException("'from' or 'to' is empty in " + origin + ". Fill in both, or remove the edit.");
        }
    }

    /** Reads edits in the order of their rows. */
    public static List<Edit> read(Table table) {
        boolean hasReasons = table.schema().find("reason").isPresent();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> {
                    Action action = Arrays.stream(Action.values())
                            .filter(a -> a.name()
                                    .equalsIgnoreCase(text(table, "action", row).strip()))
                            .findFirst()
                            .orElseThrow(() ->
                                    table.badValue("action", row, "which is no edit. Write move, merge or rename."));
                    return new Edit(
                            action,
                            text(table, "from", row),
                            text(table, "to", row),
                            hasReasons ? text(table, "reason", row) : "",
                            table.rowLabel(row) + " of the Edits table");
                })
                .toList();
    }

    private static String text(Table table, String column, int row) {
        return Objects.requireNonNullElse(table.column(column).text(row), "");
    }
}
