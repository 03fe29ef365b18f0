package org.terrace.engine.geography.shapes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/** Writes WKT. JTS's writer is slow, and rounds to 16 decimals. */
final class WktPrinter {
    private static final long SCALE = 10_000_000;
    private static final double LARGEST_SCALED = 1e8;

    private final StringBuilder out = new StringBuilder();

    private WktPrinter() {}

    static String print(Geometry shape) {
        WktPrinter printer = new WktPrinter();
        printer.tagged(shape);
        return printer.out.toString();
    }

    private void tagged(Geometry shape) {
        out.append(shape.getGeometryType().toUpperCase(Locale.ROOT)).append(' ');
        body(shape);
    }

    private void body(Geometry shape) {
        if (shape.isEmpty()) {
            out.append("EMPTY");
        } else if (shape instanceof Polygon polygon) {
            list(Shapes.rings(polygon), this::body);
        } else if (shape instanceof GeometryCollection) {
            boolean mixed = shape.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION);
            list(
                    IntStream.range(0, shape.getNumGeometries())
                            .mapToObj(shape::getGeometryN)
                            .toList(),
                    mixed ? this::tagged : this::body);
        } else {
            list(Arrays.asList(shape.getCoordinates()), this::point);
        }
    }

    private <T> void list(List<T> items, Consumer<T> item) {
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 ? "(" : ", ");
            item.accept(items.get(i));
        }
        out.append(')');
    }

    private void point(Coordinate point) {
        number(point.x);
        out.append(' ');
        number(point.y);
    }

    private void number(double value) {
        long scaled = Math.round(Math.abs(value) * SCALE);
        if (!(Math.abs(value) < LARGEST_SCALED) || (double) scaled / SCALE != Math.abs(value)) {
            out.append(value);
            return;
        }
        out.append(value < 0 ? "-" : "").append(scaled / SCALE);
        long fraction = scaled % SCALE;
        if (fraction > 0) {
            out.append('.');
        }
        for (long place = SCALE / 10; fraction > 0; place /= 10) {
            out.append((char) ('0' + fraction / place));
            fraction %= place;
        }
    }
}
