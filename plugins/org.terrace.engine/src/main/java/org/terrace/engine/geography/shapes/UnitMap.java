package org.terrace.engine.geography.shapes;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/** The units' valid polygons, each in one piece across the antimeridian, with their centroids and areas. */
public final class UnitMap {
    private final Units units;
    private final Geometry[] shapes;
    private final Coordinates coordinates;
    private final double[] x;
    private final double[] y;
    private final double[] areasKm2;
    private final double[] perimetersKm;

    private UnitMap(Units units, Geometry[] polygons, Coordinates resolved, Monitor monitor) {
        this.units = units;
        this.coordinates = resolved;
        shapes = polygons.clone();
        x = new double[shapes.length];
        y = new double[shapes.length];
        areasKm2 = new double[shapes.length];
        perimetersKm = new double[shapes.length];
        EachIndex.inParallel(shapes.length, monitor, this::measure);
    }

    /** Reads a WKT column as {@link #polygons} does, and settles its coordinates. */
    public static UnitMap read(Table table, Units units, String column, Coordinates coordinates, Monitor monitor) {
        Geometry[] shapes = polygons(table, units, column, "Such a unit has no neighbours.", monitor.stage(0, 0.85));
        return new UnitMap(units, shapes, coordinates.resolve(shapes), monitor.stage(0.85, 1));
    }

    /**
     * Reads a WKT column of polygons. It repairs and reports invalid ones, and refuses points and lines.
     *
     * @param treatment what follows for a unit with no geometry, as a sentence for the warning
     */
    public static Geometry[] polygons(Table table, Units units, String column, String treatment, Monitor monitor) {
        Geometry[] shapes = Shapes.read(table, column, units, monitor.stage(0, 0.4));
        for (int row = 0; row < shapes.length; row++) {
            if (!shapes[row].isEmpty() && shapes[row].getDimension() < 2) {
                throw table.badValue(
                        column,
                        row,
                        "so unit " + Phrases.quote(units.codes().get(row)) + " is a "
                                + (shapes[row].getDimension() == 0 ? "point" : "line")
                                + " and has no borders. Use a map of polygons. With only centroids, draw cells with Voronoi Units first, or use Distance"
                                + " Smoothing and Ward Clustering, which need no borders.");
            }
        }
        Shapes.repairAll(shapes, units.codes(), monitor.stage(0.4, 1));
        if (Arrays.stream(shapes).allMatch(Geometry::isEmpty)) {
            throw new InputException(
                    "Column " + Phrases.quote(column) + " has no polygon. Choose the column that holds the geometry.");
        }
        UnitValues.warn(units, unit -> shapes[unit].isEmpty(), "No geometry for", treatment, monitor);
        return shapes;
    }

    public Units units() {
        return units;
    }

    /** Returns what the coordinates measure, never AUTO. */
    public Coordinates coordinates() {
        return coordinates;
    }

    /** Returns the centroids' x in the map's coordinates, NaN for a unit with no geometry. */
    public double[] x() {
        return x;
    }

    /** Returns the centroids' y in the map's coordinates, NaN for a unit with no geometry. */
    public double[] y() {
        return y;
    }

    /** Returns the areas, NaN for a unit with no geometry. */
    public double[] areasKm2() {
        return areasKm2;
    }

    /** Returns the perimeters, NaN for a unit with no geometry. */
    public double[] perimetersKm() {
        return perimetersKm;
    }

    public int size() {
        return shapes.length;
    }

    public Geometry shape(int unit) {
        return shapes[unit];
    }

    private void measure(int unit) {
        Geometry given = shapes[unit];
        if (given.isEmpty()) {
            x[unit] = Double.NaN;
            y[unit] = Double.NaN;
            areasKm2[unit] = Double.NaN;
            perimetersKm[unit] = Double.NaN;
            return;
        }
        boolean degrees = coordinates == Coordinates.DEGREES;
        Geometry shape = degrees ? Antimeridian.together(given) : given;
        Moments moments = new Moments(shape, degrees);
        Coordinate centroid = moments.centroid();
        boolean beyond =
                degrees && centroid.x > 180 && given.getEnvelopeInternal().getMinX() < 180;
        shapes[unit] = shape;
        x[unit] = beyond ? centroid.x - Antimeridian.FULL_TURN : centroid.x;
        y[unit] = centroid.y;
        double km = degrees ? Coordinates.EARTH_RADIUS_KM : coordinates.kmPerY();
        areasKm2[unit] = moments.area() * km * km;
        perimetersKm[unit] = coordinates.perimeterKm(shape);
    }
}
