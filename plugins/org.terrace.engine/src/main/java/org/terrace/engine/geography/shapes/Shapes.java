package org.terrace.engine.geography.shapes;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/** Geometry as Terrace keeps it: two-dimensional JTS shapes, and WKT text in tables. No geometry is an empty shape. */
public final class Shapes {
    /** Makes every shape, at full precision. */
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapes() {}

    /** Returns the shape of a unit that has none. */
    public static Geometry empty() {
        return FACTORY.createPolygon();
    }

    /**
     * Reads WKT. A leading SRID and any Z or M are passed over, and an open ring is closed.
     *
     * @throws InputException if the text is not WKT
     */
    public static Geometry fromWkt(String wkt) {
        return WktParser.parse(wkt);
    }

    /** Writes WKT that reads back to the same x and y, bit for bit. */
    public static String toWkt(Geometry shape) {
        return WktPrinter.print(shape);
    }

    /** Returns a WKT column, missing where a shape is null or empty. */
    public static TextColumn toColumn(String name, List<? extends @Nullable Geometry> shapes) {
        return TextColumn.of(
                name,
                shapes.parallelStream()
                        .<@Nullable String>map(shape -> shape == null || shape.isEmpty() ? null : toWkt(shape))
                        .toList());
    }

    /**
     * Reads a WKT column, with an empty shape where it is missing or blank.
     *
     * @param units the table's units, for naming one in an error; with null the error names only the row
     */
    public static Geometry[] read(Table table, String column, @Nullable Units units, Monitor monitor) {
        Column text = table.column(column);
        Geometry[] shapes = new Geometry[table.rowCount()];
        String[] faults = new String[shapes.length];
        EachIndex.inParallel(shapes.length, monitor, row -> {
            String wkt = text.text(row);
            try {
                shapes[row] = wkt == null || wkt.isBlank() ? empty() : fromWkt(wkt);
            } catch (InputException e) {
                faults[row] = e.getMessage();
            }
        });
        for (int row = 0; row < shapes.length; row++) {
            if (faults[row] != null) {
                String unit = units == null
                        ? ""
                        : "for unit " + Phrases.quote(units.codes().get(row)) + ". ";
                throw table.badValue(
                        column,
                        row,
                        (unit.isEmpty() ? "which cannot be read. " : unit) + faults[row]
                                + " Correct it, or choose the column that holds the geometry.");
            }
        }
        return shapes;
    }

    /**
     * Returns a valid polygon or multipolygon that covers the same ground, which is empty if there is no area. A shape
     * that is valid already, or has no polygon in it, comes back as the same object. A ring that jumps from longitude
     * 179 to -179 goes on to 181 instead.
     */
    public static Geometry repair(Geometry shape) {
        List<Polygon> polygons = polygons(shape);
        if (polygons.isEmpty()
                || (shape instanceof Polygonal
                        && polygons.stream().noneMatch(Antimeridian::jumps)
                        && Validity.isValid(shape))) {
            return shape;
        }
        List<Geometry> parts = polygons.stream()
                .map(part -> GeometryFixer.fix(Antimeridian.jumps(part) ? Antimeridian.together(part) : part))
                .toList();
        return parts.size() == 1 ? parts.get(0) : dissolve(parts);
    }

    /** Repairs the shapes in place, with one warning that names those that needed it. */
    public static void repairAll(Geometry[] shapes, List<String> codes, Monitor monitor) {
        Geometry[] before = shapes.clone();
        EachIndex.inParallel(shapes.length, monitor, i -> shapes[i] = repair(shapes[i]));
        List<String> repaired = IntStream.range(0, shapes.length)
                .filter(i -> !shapes[i].equalsExact(before[i]))
                .mapToObj(codes::get)
                .toList();
        if (!repaired.isEmpty()) {
            monitor.warn("Repaired " + Phrases.count(repaired.size(), "invalid polygon") + ": "
                    + Phrases.examples(repaired) + ".");
        }
    }

    /** Returns the union of the polygons in some valid shapes. They may overlap or leave gaps. */
    public static Geometry dissolve(Collection<? extends Geometry> shapes) {
        // JTS starts a ring wherever an identity hash leads it; the normal form is the same in every run.
        return Dissolver.union(shapes.stream()
                        .flatMap(shape -> polygons(shape).stream())
                        .toList())
                .norm();
    }

    /** Returns the polygons in a shape that are not empty. */
    public static List<Polygon> polygons(Geometry shape) {
        if (shape instanceof Polygon polygon) {
            return polygon.isEmpty() ? List.of() : List.of(polygon);
        }
        List<?> found = PolygonExtracter.getPolygons(shape);
        return found.stream().map(Polygon.class::cast).filter(p -> !p.isEmpty()).toList();
    }

    /** Returns the rings of a polygon, the shell first. */
    static List<LinearRing> rings(Polygon polygon) {
        return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
                .filter(ring -> !ring.isEmpty())
                .toList();
    }
}
