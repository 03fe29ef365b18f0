package org.terrace.engine.geography.shapes;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The area and the centroid of a valid shape that is not empty. */
final class Moments {
    private final Coordinate origin;
    private final boolean degrees;
    private double twiceArea;
    private double momentX;
    private double momentY;
    private double steradians;

    Moments(Geometry shape, boolean degrees) {
        this.degrees = degrees;
        List<Polygon> polygons = Shapes.polygons(shape);
        origin = polygons.get(0).getCoordinate();
        for (Polygon polygon : polygons) {
            List<LinearRing> rings = Shapes.rings(polygon);
            for (int i = 0; i < rings.size(); i++) {
                add(rings.get(i).getCoordinates(), i == 0 ? 1 : -1);
            }
        }
    }

    /** Returns steradians for degrees, and otherwise the coordinates' unit squared. */
    double area() {
        return degrees ? steradians : twiceArea / 2;
    }

    /** Returns the centroid in the plane of the coordinates, as a GIS gives it. */
    Coordinate centroid() {
        return twiceArea > 0
                ? new Coordinate(origin.x + momentX / (3 * twiceArea), origin.y + momentY / (3 * twiceArea))
                : origin;
    }

    private void add(Coordinate[] ring, int sign) {
        double area = 0;
        double x = 0;
        double y = 0;
        double solidAngle = 0;
        for (int i = 1; i < ring.length; i++) {
            Coordinate from = ring[i - 1];
            Coordinate to = ring[i];
            double cross = (from.x - origin.x) * (to.y - origin.y) - (to.x - origin.x) * (from.y - origin.y);
            area += cross;
            x += cross * (from.x + to.x - 2 * origin.x);
            y += cross * (from.y + to.y - 2 * origin.y);
            solidAngle += degrees ? downToEquator(from, to) : 0;
        }
        double turn = sign * Math.signum(area);
        twiceArea += turn * area;
        momentX += turn * x;
        momentY += turn * y;
        steradians += sign * Math.abs(solidAngle);
    }

    /** Integrates the sine of the latitude along an edge that is straight in longitude and latitude. */
    private static double downToEquator(Coordinate from, Coordinate to) {
        double halfRise = Math.toRadians(to.y - from.y) / 2;
        double sinc = Math.abs(halfRise) < 1e-3 ? 1 - halfRise * halfRise / 6 : Math.sin(halfRise) / halfRise;
        return Math.toRadians(to.x - from.x) * Math.sin(Math.toRadians(from.y) + halfRise) * sinc;
    }
}
