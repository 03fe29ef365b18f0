package org.terrace.graphics.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/**
 * The units' rings on a grid of whole numbers, with y downwards. Points that were equal stay equal.
 *
 * @param rings for each unit, its rings as x, y, x, y and not closed; holes run against shells
 * @param kmPerStep the grid's spacing, NaN if the map's unit of length is not known
 * @param hasDots some units were points, and have become small polygons
 */
record Sheet(int[][][] rings, int width, int height, double kmPerStep, boolean hasDots) {
    private static final int STEPS = 1 << 20;
    private static final int DOT_CORNERS = 10;

    /** Reads a WKT column. A unit with neither a polygon nor a point has no ring. */
    static Sheet read(Table table, Units units, String column, Coordinates coordinates, Monitor monitor) {
        double[][][] shapes = parse(table, units, column, monitor);
        Envelope given = extentOf(shapes);
        if (given.isNull()) {
            throw new InputException("Column " + Phrases.quote(column)
                    + " has no polygon or point. Choose the column that holds the geometry.");
        }
        UnitValues.warn(
                units,
                unit -> shapes[unit].length == 0,
                "No polygon or point for",
                "Such a unit is not drawn.",
                monitor);
        Coordinates resolved = resolve(coordinates, given);
        if (resolved == Coordinates.DEGREES) {
            EqualArea projection = EqualArea.centredOn(shapes);
            Arrays.stream(shapes).parallel().flatMap(Arrays::stream).forEach(projection::apply);
        }
        boolean hasDots = widenPoints(shapes);
        Envelope extent = extentOf(shapes);
        double step = Math.max(Double.MIN_NORMAL, Math.max(extent.getWidth(), extent.getHeight()) / STEPS);
        int[][][] rings = new int[shapes.length][][];
        Arrays.setAll(
                rings,
                unit -> Arrays.stream(shapes[unit])
                        .map(ring -> onGrid(ring, extent, step))
                        .filter(ring -> ring.length >= 6)
                        .toArray(int[][]::new));
        double km =
                switch (resolved) {
                    case AUTO -> Double.NaN;
                    case DEGREES -> Coordinates.EARTH_RADIUS_KM;
                    case METRES, KILOMETRES -> resolved.kmPerY();
                };
        return new Sheet(
                rings, 1 + (int) (extent.getWidth() / step), 1 + (int) (extent.getHeight() / step), km * step, hasDots);
    }

    /** Keeps only the numbers of each shape, which take a fraction of the memory. */
    private static double[][][] parse(Table table, Units units, String column, Monitor monitor) {
        int batch = 2000;
        double[][][] shapes = new double[table.rowCount()][][];
        for (int from = 0; from < shapes.length; from += batch) {
            monitor.progress((double) from / shapes.length);
            Table some = table.keep(List.of(column))
                    .select(IntStream.range(from, Math.min(shapes.length, from + batch))
                            .toArray());
            Table codes =
                    Table.of(TextColumn.of(SharedColumns.UNIT, units.codes().subList(from, from + some.rowCount())));
            Geometry[] read = Shapes.read(some, column, Units.of(codes, SharedColumns.UNIT), Monitor.silent());
            for (int i = 0; i < read.length; i++) {
                shapes[from + i] = ringsOf(read[i]);
            }
        }
        return shapes;
    }

    private static double[][] ringsOf(Geometry shape) {
        if (!shape.isEmpty() && shape.getDimension() == 0) {
            return new double[][] {{shape.getCoordinate().x, shape.getCoordinate().y}};
        }
        List<double[]> rings = new ArrayList<>();
        for (Polygon polygon : Shapes.polygons(shape)) {
            rings.add(flat(polygon.getExteriorRing().getCoordinates(), true));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                rings.add(flat(polygon.getInteriorRingN(hole).getCoordinates(), false));
            }
        }
        return rings.stream().filter(ring -> ring.length > 0).toArray(double[][]::new);
    }

    private static double[] flat(Coordinate[] ring, boolean anticlockwise) {
        boolean reverses = Orientation.isCCWArea(ring) != anticlockwise;
        double[] flat = new double[2 * ring.length];
        for (int i = 0; i < ring.length; i++) {
            Coordinate point = ring[reverses ? ring.length - 1 - i : i];
            flat[2 * i] = point.x;
            flat[2 * i + 1] = point.y;
        }
        return flat;
    }

    /** A plane map can be drawn without knowing its unit; it only gets no scale bar. */
    private static Coordinates resolve(Coordinates stated, Envelope extent) {
        try {
            return stated.resolve(extent);
        } catch (InputException e) {
            if (stated != Coordinates.AUTO) {
                throw e;
            }
            return Coordinates.AUTO;
        }
    }

    private static boolean widenPoints(double[][][] shapes) {
        Envelope extent = extentOf(shapes);
        double size = Math.max(extent.getWidth(), extent.getHeight());
        double radius = size == 0 ? 1e-6 : size * Math.min(0.012, 0.2 / Math.sqrt(shapes.length));
        boolean found = false;
        for (double[][] shape : shapes) {
            if (shape.length == 1 && shape[0].length == 2) {
                double[] centre = shape[0];
                shape[0] = IntStream.range(0, DOT_CORNERS)
                        .mapToDouble(corner -> 2 * Math.PI * corner / DOT_CORNERS)
                        .flatMap(angle -> DoubleStream.of(
                                centre[0] + radius * StrictMath.cos(angle), centre[1] + radius * StrictMath.sin(angle)))
                        .toArray();
                found = true;
            }
        }
        return found;
    }

    private static Envelope extentOf(double[][][] shapes) {
        Envelope extent = new Envelope();
        Arrays.stream(shapes).flatMap(Arrays::stream).forEach(ring -> {
            for (int i = 0; i < ring.length; i += 2) {
                extent.expandToInclude(ring[i], ring[i + 1]);
            }
        });
        return extent;
    }

    private static int[] onGrid(double[] ring, Envelope extent, double step) {
        int[] points = new int[ring.length];
        int end = 0;
        for (int i = 0; i < ring.length; i += 2) {
            int x = (int) Math.round((ring[i] - extent.getMinX()) / step);
            int y = (int) Math.round((extent.getMaxY() - ring[i + 1]) / step);
            if (end == 0 || x != points[end - 2] || y != points[end - 1]) {
                points[end++] = x;
                points[end++] = y;
            }
        }
        boolean isClosed = points[0] == points[end - 2] && points[1] == points[end - 1];
        return Arrays.copyOf(points, isClosed ? end - 2 : end);
    }
}
