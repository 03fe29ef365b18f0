package org.terrace.nodes.geography;

import java.util.List;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.Footprints;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;
import org.terrace.nodes.step.Input;
import org.terrace.nodes.step.InputSpec;

/** Reads the neighbours, and the sizes and borders that Adjacency Builder has measured. */
public final class MapMeasures {
    /** A table of pairs, with its two columns of codes. */
    public record Pairs(Input table, String unitColumn, String neighbourColumn) {
        public Adjacency adjacency(Units units, Monitor monitor) {
            return Adjacency.read(table.read(unitColumn, neighbourColumn), unitColumn, neighbourColumn, units, monitor);
        }
    }

    private MapMeasures() {}

    /** Takes the units as equal tiles if either table lacks the measures. */
    public static Footprints read(Input map, Units units, Pairs pairs, Adjacency adjacency) {
        if (!areIn(map, pairs.table())) {
            return Footprints.ofTiles(adjacency);
        }
        Table rows = pairs.table().read(pairs.unitColumn(), pairs.neighbourColumn(), SharedColumns.BORDER);
        return Footprints.read(
                adjacency,
                map.read(Footprints.UNIT_COLUMNS),
                rows,
                units.locate(rows.column(pairs.unitColumn())),
                units.locate(rows.column(pairs.neighbourColumn())));
    }

    public static boolean areIn(InputSpec map, InputSpec pairs) {
        return hasNumbers(map, Footprints.UNIT_COLUMNS) && hasNumbers(pairs, List.of(SharedColumns.BORDER));
    }

    public static boolean hasNumbers(InputSpec table, List<String> columns) {
        return columns.stream()
                .allMatch(name -> table.schema()
                        .find(name)
                        .filter(column -> column.type().isNumeric())
                        .isPresent());
    }
}
