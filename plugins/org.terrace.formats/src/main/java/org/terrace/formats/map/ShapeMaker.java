package org.terrace.formats.map;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.formats.input.Limits;

/** Makes the points and rings of one file, within the limits. */
final class ShapeMaker {
    private final String file;
    private long vertices;

    ShapeMaker(String file) {
        this.file = file;
    }

    void countVertices(long more) {
        vertices += more;
        if (vertices > Limits.VERTICES) {
            throw Limits.exceeded(file, Limits.VERTICES, "vertices", "Simplify the map first, keeping shared borders.");
        }
    }

    void checkFeatures(long count) {
        if (count > Limits.FEATURES) {
            throw Limits.exceeded(file, Limits.FEATURES, "features", "Use a map of larger units.");
        }
    }

    /** Closes a ring that is open, and pads one that is too short, which repair then removes and reports. */
    static LinearRing ring(List<Coordinate> points) {
        List<Coordinate> closed = new ArrayList<>(points);
        while (!closed.isEmpty() && (closed.size() < 4 || !closed.get(0).equals2D(closed.get(closed.size() - 1)))) {
            closed.add(closed.get(0).copy());
        }
        return Shapes.FACTORY.createLinearRing(closed.toArray(Coordinate[]::new));
    }
}
