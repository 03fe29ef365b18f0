package org.terrace.engine.geography.tiling;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

/**
 * Square cells as units (Emanuelsson 2011, section 8). They are counted from the origin of the coordinates, so a cell
 * keeps its code when the data changes.
 */
public final class SquareGrid {
    /** The Units table. */
    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.text(SharedColumns.UNIT),
            ColumnSpec.text(SharedColumns.GEOMETRY),
            ColumnSpec.integer("column"),
            ColumnSpec.integer("row"));

    private static final int MOST_CELLS = 2_000_000;

    private final Sites sites;
    private final double sizeKm;
    private final double width;
    private final double height;

    private record Cell(int row, int column) {}

    /**
     * Lays a grid over some points.
     *
     * @param latitude where cells in degrees are square; NaN takes the whole degree nearest to the middle of the points
     */
    public SquareGrid(Sites sites, double sizeKm, double latitude) {
        if (sites.placed().findAny().isEmpty()) {
            throw new InputException("The Points table has no rows. Check the nodes before this one.");
        }
        this.sites = sites.together();
        this.sizeKm = sizeKm;
        double middle = Double.isNaN(latitude)
                ? Math.min(85, Math.abs(Math.rint(this.sites.extent().centre().y)))
                : latitude;
        width = sizeKm / sites.coordinates().kmPerX(middle);
        height = sizeKm / sites.coordinates().kmPerY();
    }

    /** Returns the cells that hold a point. */
    public Table occupied(Monitor monitor) {
        return toTable(occupiedCells(monitor));
    }

    /** Returns the cells that hold a point or lie between such cells, so that the map has no gaps. */
    public Table hull(Monitor monitor) {
        Coordinate[] corners = occupiedCells(monitor.stage(0, 0.5)).stream()
                .map(cell -> box(cell).centre())
                .toArray(Coordinate[]::new);
        Geometry hull = new ConvexHull(corners, Shapes.FACTORY).getConvexHull();
        return covering(
                hull.getEnvelopeInternal(),
                PreparedGeometryFactory.prepare(hull.buffer(height / 1000, 1))::intersects,
                monitor.stage(0.5, 1));
    }

    /** Returns the cells that share some area with a region. */
    public Table covering(Region region, Monitor monitor) {
        return covering(region.extent(), region::overlaps, monitor);
    }

    private Table covering(Envelope extent, Predicate<Geometry> wanted, Monitor monitor) {
        Cell first = cellAt(extent.getMinX(), extent.getMinY());
        Cell last = cellAt(extent.getMaxX(), extent.getMaxY());
        double count = (last.column + 1.0 - first.column) * (last.row + 1.0 - first.row);
        requireFew(count);
        int columns = last.column + 1 - first.column;
        IntFunction<Cell> numbered = i -> new Cell(first.row + i / columns, first.column + i % columns);
        boolean[] kept = new boolean[(int) count];
        EachIndex.inParallel(
                kept.length, monitor, i -> kept[i] = wanted.test(Shapes.FACTORY.toGeometry(box(numbered.apply(i)))));
        return toTable(IntStream.range(0, kept.length)
                .filter(i -> kept[i])
                .mapToObj(numbered)
                .toList());
    }

    private List<Cell> occupiedCells(Monitor monitor) {
        Set<Cell> cells = new HashSet<>();
        sites.placed().forEach(point -> {
            if (point % 4096 == 0) {
                monitor.progress((double) point / sites.size());
            }
            cells.add(cellAt(sites.x()[point], sites.y()[point]));
            requireFew(cells.size());
        });
        return cells.stream()
                .sorted(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column))
                .toList();
    }

    private void requireFew(double cells) {
        if (cells > MOST_CELLS) {
            throw new InputException("Cells of " + Phrases.amount(sizeKm) + " km would make a grid of more than "
                    + Phrases.count(MOST_CELLS, "cell")
                    + ". Raise " + SettingMention.of("cellSizeKm")
                    + ", or look for points that lie far from the rest.");
        }
    }

    private Cell cellAt(double x, double y) {
        return new Cell(step(y, height), step(x, width));
    }

    /** Settles by the edges as they are drawn, from which the quotient may differ by rounding. */
    private static int step(double value, double size) {
        int step = (int) Math.floor(value / size);
        return value < step * size ? step - 1 : value >= (step + 1.0) * size ? step + 1 : step;
    }

    private Envelope box(Cell cell) {
        double limit = sites.coordinates() == Coordinates.DEGREES ? 90 : Double.POSITIVE_INFINITY;
        return new Envelope(
                cell.column * width,
                (cell.column + 1.0) * width,
                Math.max(-limit, cell.row * height),
                Math.min(limit, (cell.row + 1.0) * height));
    }

    private Table toTable(List<Cell> cells) {
        return Table.of(
                TextColumn.of(
                        SharedColumns.UNIT,
                        cells.stream()
                                .map(cell -> (cell.row < 0 ? "S" : "N")
                                        + Math.abs(cell.row)
                                        + (cell.column < 0 ? "W" : "E")
                                        + Math.abs(cell.column))
                                .toList()),
                TextColumn.of(
                        SharedColumns.GEOMETRY,
                        cells.stream()
                                .map(cell -> Shapes.toWkt(Shapes.FACTORY.toGeometry(box(cell))))
                                .toList()),
                NumberColumn.ofIntegers(
                        "column", cells.stream().mapToInt(Cell::column).toArray()),
                NumberColumn.ofIntegers(
                        "row", cells.stream().mapToInt(Cell::row).toArray()));
    }
}
