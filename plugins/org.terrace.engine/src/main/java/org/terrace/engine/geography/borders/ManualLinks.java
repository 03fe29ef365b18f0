package org.terrace.engine.geography.borders;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;

/** The pairs that the user wants added to the neighbours, or removed from them. */
public final class ManualLinks {
    private static final String FIX = "Correct the code, or remove the link.";

    private final Units units;
    private final Map<Long, Request> requests = new LinkedHashMap<>();

    record Request(int unit, int neighbour, boolean add) {}

    public ManualLinks(Units units) {
        this.units = units;
    }

    /** Takes one link. */
    public void request(String unit, String neighbour, boolean add) {
        request(find(unit), find(neighbour), add);
    }

    /**
     * Takes a table of links.
     *
     * @param actionColumn holds "add" or "remove"; with an empty name every link is added
     */
    public void requestAll(Table links, String unitColumn, String neighbourColumn, String actionColumn) {
        int[] from = units.require(links, unitColumn, FIX);
        int[] to = units.require(links, neighbourColumn, FIX);
        for (int row = 0; row < from.length; row++) {
            String action = actionColumn.isEmpty()
                    ? "add"
                    : String.valueOf(links.column(actionColumn).text(row)).strip();
            if (!action.equalsIgnoreCase("add") && !action.equalsIgnoreCase("remove")) {
                throw links.badValue(actionColumn, row, "but a link's action is 'add' or 'remove'. Correct it.");
            }
            request(from[row], to[row], action.equalsIgnoreCase("add"));
        }
    }

    Collection<Request> requests() {
        return requests.values();
    }

    String name(int unit, int neighbour) {
        return units.codes().get(unit) + " - " + units.codes().get(neighbour);
    }

    private int find(String code) {
        int unit = units.indexOf(code);
        if (unit == Units.ABSENT) {
            throw new InputException(
                    "A manual link names " + Phrases.quote(code) + ", which is not on the map. " + FIX);
        }
        return unit;
    }

    private void request(int unit, int neighbour, boolean add) {
        String link = "The manual link " + Phrases.quote(name(unit, neighbour));
        if (unit == neighbour) {
            throw new InputException(link + " joins a unit to itself. " + FIX);
        }
        Request earlier = requests.putIfAbsent(Adjacency.pair(unit, neighbour), new Request(unit, neighbour, add));
        if (earlier != null && earlier.add != add) {
            throw new InputException(link + " is both added and removed. Keep one of the two.");
        }
    }
}
