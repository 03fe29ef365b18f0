package org.terrace.graphics.map;

import java.util.List;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/** The units of a map, projected and simplified for drawing, with the outlines of their territories. */
public final class Atlas {
    final List<String> codes;
    final int width;
    final int height;
    final double kmPerStep;
    final boolean hasDots;
    final TextColumn territories;
    final Topology topology;

    private Atlas(List<String> codes, Sheet sheet, TextColumn territories) {
        this.codes = codes;
        this.territories = territories;
        width = sheet.width();
        height = sheet.height();
        kmPerStep = sheet.kmPerStep();
        hasDots = sheet.hasDots();
        // A share of each unit's own size keeps a city's small units in shape, and more units get fewer points each.
        double share = Math.max(0.001, Math.min(0.02, Math.sqrt(codes.size()) / 15_000));
        topology = Topology.of(sheet.rings())
                .simplified(arc -> arc.size() * (arc.other() == Topology.NOBODY ? share / 4 : share));
    }

    /** Reads the geometry of a table of units. The territory column may be empty, for none. */
    public static Atlas read(
            Table table,
            Units units,
            String geometryColumn,
            String territoryColumn,
            Coordinates coordinates,
            Monitor monitor) {
        return new Atlas(
                units.codes(),
                Sheet.read(table, units, geometryColumn, coordinates, monitor),
                territoryColumn.isEmpty() ? TextColumn.of("", new String[units.size()]) : table.text(territoryColumn));
    }
}
