package org.terrace.engine.revision;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

/** Gives each unit the relativity that its zone has in the tariff in force. */
public final class FiledRelativities {
    private FiledRelativities() {}

    /**
     * Looks the zones up in a table, which may repeat a zone with the same relativity. A unit with no zone gets 1.
     *
     * @param zones each unit's zone
     */
    public static double[] byUnit(TextColumn zones, Table filed, String zoneColumn, String relativityColumn) {
        Factor listed = Factor.of(filed.column(zoneColumn));
        double[] values = filed.numbers(relativityColumn);
        int[] firstRows = new int[listed.levels().size()];
        Arrays.fill(firstRows, -1);
        for (int row = 0; row < values.length; row++) {
            int zone = listed.codes()[row];
            if (listed.levels().get(zone).equals(Factor.MISSING)) {
                continue;
            }
            if (!(values[row] > 0 && Double.isFinite(values[row]))) {
                throw filed.badValue(relativityColumn, row, "but a zone's relativity must be above 0. Correct it.");
            }
            firstRows[zone] = firstRows[zone] < 0 ? row : firstRows[zone];
            if (values[row] != values[firstRows[zone]]) {
                throw filed.badValue(
                        relativityColumn,
                        row,
                        "which differs from " + filed.rowLabel(firstRows[zone]) + " of the same zone, "
                                + Phrases.quote(listed.levels().get(zone)) + ". Give each zone one relativity.");
            }
        }
        Map<String, Double> byZone = new HashMap<>(Map.of(Factor.MISSING, 1.0));
        IntStream.range(0, firstRows.length)
                .filter(zone -> firstRows[zone] >= 0)
                .forEach(zone -> byZone.put(listed.levels().get(zone), values[firstRows[zone]]));
        List<String> names = IntStream.range(0, zones.size())
                .mapToObj(unit -> Factor.levelOf(zones.text(unit)))
                .toList();
        List<String> lacking = names.stream()
                .filter(name -> !byZone.containsKey(name))
                .distinct()
                .toList();
        if (!lacking.isEmpty()) {
            throw new InputException("Column " + Phrases.quote(relativityColumn) + " has no relativity for "
                    + Phrases.count(lacking.size(), "zone") + ": " + Phrases.examples(lacking)
                    + ". Add a row for each.");
        }
        return names.stream()
                .mapToDouble(name -> byZone.getOrDefault(name, 1.0))
                .toArray();
    }
}
