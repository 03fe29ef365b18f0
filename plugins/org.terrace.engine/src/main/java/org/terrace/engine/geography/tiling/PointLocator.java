package org.terrace.engine.geography.tiling;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.geography.shapes.Antimeridian;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Units;

/** Finds the polygon in which each point lies. On a border or in an overlap, the first in the table wins. */
public final class PointLocator {
    private final Geometry[] shapes;
    private final Coordinates coordinates;
    private final IndexedPointInAreaLocator[] locators;
    private final STRtree tree = new STRtree();
    /** A map may give a longitude a full turn away from the point's. */
    private final double[] turns;

    /**
     * Where the points lie.
     *
     * @param units each point's unit, or {@link Units#ABSENT}
     * @param snapped how many lie in no unit, but near enough to one
     */
    public record Result(int[] units, int snapped) {}

    /** Takes valid polygons, of which some may be empty, and what their coordinates measure. */
    public PointLocator(Geometry[] shapes, Coordinates resolved) {
        this.shapes = shapes.clone();
        coordinates = resolved;
        locators = Arrays.stream(shapes).map(IndexedPointInAreaLocator::new).toArray(IndexedPointInAreaLocator[]::new);
        IntStream.range(0, shapes.length)
                .forEach(unit ->
                        Shapes.polygons(shapes[unit]).forEach(part -> tree.insert(part.getEnvelopeInternal(), unit)));
        tree.build();
        turns = resolved == Coordinates.DEGREES
                ? new double[] {0, Antimeridian.FULL_TURN, -Antimeridian.FULL_TURN}
                : new double[] {0};
    }

    /** Locates the points. One that lies in no unit takes the nearest within the tolerance. */
    public Result locate(Sites points, double toleranceKm, Monitor monitor) {
        points.requireSame("the policies", coordinates, "the map");
        int[] units = new int[points.size()];
        AtomicInteger snapped = new AtomicInteger();
        EachIndex.inParallel(units.length, monitor, point -> {
            units[point] = points.isPlaced(point) ? containing(points.x()[point], points.y()[point]) : Units.ABSENT;
            if (units[point] == Units.ABSENT && points.isPlaced(point) && toleranceKm > 0) {
                units[point] = nearest(points.x()[point], points.y()[point], toleranceKm);
                snapped.addAndGet(units[point] == Units.ABSENT ? 0 : 1);
            }
        });
        return new Result(units, snapped.get());
    }

    private int containing(double x, double y) {
        int first = Units.ABSENT;
        for (int i = 0; i < turns.length && first == Units.ABSENT; i++) {
            Coordinate point = new Coordinate(x + turns[i], y);
            for (Object candidate : tree.query(new Envelope(point))) {
                int unit = (Integer) candidate;
                if ((first == Units.ABSENT || unit < first) && locators[unit].locate(point) != Location.EXTERIOR) {
                    first = unit;
                }
            }
        }
        return first;
    }

    /** Measures in the plane that touches the Earth at the point. */
    private int nearest(double x, double y, double toleranceKm) {
        double kmPerX = coordinates.kmPerX(y);
        double kmPerY = coordinates.kmPerY();
        int nearest = Units.ABSENT;
        double least = Math.nextUp(toleranceKm);
        for (double turn : turns) {
            Envelope reach = new Envelope(new Coordinate(x + turn, y));
            reach.expandBy(toleranceKm / kmPerX, toleranceKm / kmPerY);
            AffineTransformation toKm =
                    AffineTransformation.translationInstance(-x - turn, -y).scale(kmPerX, kmPerY);
            for (Object candidate : tree.query(reach)) {
                int unit = (Integer) candidate;
                double km = toKm.transform(shapes[unit]).distance(Shapes.FACTORY.createPoint(new Coordinate(0, 0)));
                if (km < least || (km == least && unit < nearest)) {
                    least = km;
                    nearest = unit;
                }
            }
        }
        return nearest;
    }
}
