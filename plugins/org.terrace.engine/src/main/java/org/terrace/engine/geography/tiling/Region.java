package org.terrace.engine.geography.tiling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.geography.shapes.Antimeridian;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Table;

/** The ground that made units are to cover, such as a country. Several threads may use it at once. */
public final class Region {
    private final PreparedGeometry ground;

    Region(Geometry ground) {
        this.ground = PreparedGeometryFactory.prepare(ground);
    }

    /** Unites the polygons of a WKT column, and checks that they are in the coordinates of the sites and hold some. */
    public static Region read(Table table, String column, Sites sites, Coordinates setting, Monitor monitor) {
        Geometry[] shapes = Shapes.read(table, column, null, monitor);
        Geometry union =
                Shapes.dissolve(Arrays.stream(shapes).map(Shapes::repair).toList());
        if (union.isEmpty()) {
            throw new InputException(
                    "Column " + Phrases.quote(column)
                            + " of the Outline table has no polygon. Choose the column that holds the geometry, or disconnect the table.");
        }
        sites.requireSame("the points", setting.resolve(shapes), "the outline");
        Sites laidOut = sites.together();
        Region region = new Region(
                sites.coordinates() == Coordinates.DEGREES
                        ? beside(union, laidOut.extent().centre())
                        : union);
        if (!region.extent().intersects(laidOut.extent())) {
            throw new InputException(
                    "The outline lies apart from all the points. Give both in one coordinate system, and check that x and y are not swapped.");
        }
        return region;
    }

    Envelope extent() {
        return ground.getGeometry().getEnvelopeInternal();
    }

    boolean surrounds(Geometry polygon) {
        return ground.containsProperly(polygon);
    }

    /** Tells whether a polygon shares some area with the region. */
    boolean overlaps(Geometry polygon) {
        return ground.intersects(polygon) && !clip(polygon).isEmpty();
    }

    /** Returns the part of a polygon that lies in the region, which may be empty. */
    Geometry clip(Geometry polygon) {
        if (surrounds(polygon)) {
            return polygon;
        }
        List<Polygon> parts =
                Shapes.polygons(OverlayNGRobust.overlay(polygon, ground.getGeometry(), OverlayNG.INTERSECTION));
        return parts.isEmpty()
                ? Shapes.empty()
                : Shapes.FACTORY.buildGeometry(parts).norm();
    }

    /** Moves each polygon by whole turns to the longitudes of the sites, which may run on past 180. */
    private static Geometry beside(Geometry shape, Coordinate centre) {
        List<Geometry> parts = new ArrayList<>();
        boolean moved = false;
        for (Geometry part : Shapes.polygons(shape)) {
            double turns = Math.rint((centre.x - part.getEnvelopeInternal().centre().x) / Antimeridian.FULL_TURN);
            parts.add(AffineTransformation.translationInstance(turns * Antimeridian.FULL_TURN, 0)
                    .transform(part));
            moved |= turns != 0;
        }
        return moved ? Shapes.dissolve(parts) : shape;
    }
}
