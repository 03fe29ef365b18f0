package org.terrace.engine.geography;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.geography.shapes.UnitMap;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/** Small maps and graphs, whose units are named u0, u1 and so on. */
public final class TestMaps {
    private TestMaps() {}

    public static Units units(int count) {
        return Units.of(
                Table.of(TextColumn.of(
                        "unit", IntStream.range(0, count).mapToObj(i -> "u" + i).toList())),
                "unit");
    }

    public static Adjacency randomGraph(Random random, int size, int pairs) {
        return Adjacency.of(
                size,
                random.ints(pairs, 0, size).toArray(),
                random.ints(pairs, 0, size).toArray());
    }

    public static Adjacency path(int size) {
        return Adjacency.of(
                size,
                IntStream.range(1, size).toArray(),
                IntStream.range(0, size - 1).toArray());
    }

    public static Geometry box(double west, double south, double east, double north) {
        return Shapes.FACTORY.toGeometry(new Envelope(west, east, south, north));
    }

    public static UnitMap map(Coordinates coordinates, Geometry... shapes) {
        Table table = Table.of(Shapes.toColumn("geometry", List.of(shapes)));
        return UnitMap.read(table, units(shapes.length), "geometry", coordinates, Monitor.silent());
    }
}
