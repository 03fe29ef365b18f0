package org.terrace.engine.geography.points;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.terrace.engine.geography.shapes.Antimeridian;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/**
 * Points in the coordinates that the user gave.
 *
 * @param coordinates what they measure, never AUTO
 */
public record Sites(double[] x, double[] y, Coordinates coordinates) {
    /** Settles what the coordinates measure. A point with either missing has no place. */
    public static Sites of(double[] x, double[] y, Coordinates coordinates) {
        return new Sites(x, y, coordinates.resolve(new Sites(x, y, coordinates).extent()));
    }

    /** Reads two columns, and fails if no row has a place. */
    public static Sites read(Table table, String xColumn, String yColumn, Coordinates coordinates) {
        if (table.column(xColumn).name().equals(table.column(yColumn).name())) {
            throw new InputException("Both x and y are set to " + Phrases.quote(xColumn) + ". Choose two columns.");
        }
        Sites sites = of(table.numbers(xColumn), table.numbers(yColumn), coordinates);
        if (sites.size() > 0 && sites.placed().findAny().isEmpty()) {
            throw new InputException("No row has both " + Phrases.quote(xColumn) + " and " + Phrases.quote(yColumn)
                    + ". Choose columns of coordinates, such as the centroids that Adjacency Builder adds.");
        }
        return sites;
    }

    /** Reads a WKT column of points. Any other shape stands for its centroid, with a warning. */
    public static Sites readShapes(Table table, Units units, String column, Coordinates coordinates, Monitor monitor) {
        Geometry[] shapes = Shapes.read(table, column, units, monitor);
        UnitValues.warn(
                units,
                unit -> shapes[unit].getNumPoints() > 1,
                "The geometry is not a single point in",
                "Its centroid is used.",
                monitor);
        double[] x = new double[shapes.length];
        double[] y = new double[shapes.length];
        for (int unit = 0; unit < shapes.length; unit++) {
            Point centroid = shapes[unit].getCentroid();
            x[unit] = centroid.isEmpty() ? Double.NaN : centroid.getX();
            y[unit] = centroid.isEmpty() ? Double.NaN : centroid.getY();
        }
        return of(x, y, coordinates);
    }

    public int size() {
        return x.length;
    }

    public boolean isPlaced(int point) {
        return !Double.isNaN(x[point]) && !Double.isNaN(y[point]);
    }

    public IntStream placed() {
        return IntStream.range(0, size()).filter(this::isPlaced);
    }

    public Envelope extent() {
        Envelope extent = new Envelope();
        placed().forEach(point -> extent.expandToInclude(x[point], y[point]));
        return extent;
    }

    /** Returns the points with longitudes that run on past 180 where they lie on both sides of it. */
    public Sites together() {
        if (coordinates != Coordinates.DEGREES || extent().getWidth() <= Antimeridian.FULL_TURN / 2) {
            return this;
        }
        double turn = Antimeridian.FULL_TURN;
        boolean signed = extent().getMinX() < 0;
        Sites moved = new Sites(
                Arrays.stream(x)
                        .map(at -> at < 0 ? at + turn : !signed && at > turn / 2 ? at - turn : at)
                        .toArray(),
                y,
                coordinates);
        return moved.extent().getWidth() < extent().getWidth() ? moved : this;
    }

    /** Fails unless another table's coordinates measure the same. Each name is what the message calls its table. */
    public void requireSame(String name, Coordinates others, String otherName) {
        if (others != coordinates && placed().findAny().isPresent()) {
            throw new InputException("The coordinates of " + name + " are in "
                    + coordinates.name().toLowerCase(Locale.ROOT) + ", but those of " + otherName + " in "
                    + others.name().toLowerCase(Locale.ROOT) + ". Give both in one system.");
        }
    }

    public Points points() {
        return new Points(x, y, coordinates);
    }
}
