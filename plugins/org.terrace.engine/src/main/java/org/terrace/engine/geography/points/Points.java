package org.terrace.engine.geography.points;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.table.Table;

/** Places between which distances are true km. Longitude and latitude are kept as points on a sphere in space. */
public final class Points {
    /** The number of coordinates of a position. */
    public static final int DIMENSIONS = 3;

    private static final double DIAMETER_KM = 2 * Coordinates.EARTH_RADIUS_KM;

    /** Up to this chord, the arcsine's series is exact to the last digit, and many times quicker. */
    private static final double SHORT_KM = 0.02 * DIAMETER_KM;

    private final double[] space;
    private final boolean spherical;

    /** Takes coordinates that are resolved already. */
    public Points(double[] x, double[] y, Coordinates resolved) {
        spherical = resolved == Coordinates.DEGREES;
        space = new double[DIMENSIONS * x.length];
        for (int i = 0; i < x.length; i++) {
            if (Double.isNaN(x[i]) || Double.isNaN(y[i])) {
                Arrays.fill(space, DIMENSIONS * i, DIMENSIONS * (i + 1), Double.NaN);
            } else if (spherical) {
                double fromAxis = Coordinates.EARTH_RADIUS_KM * StrictMath.cos(Math.toRadians(y[i]));
                space[DIMENSIONS * i] = fromAxis * StrictMath.cos(Math.toRadians(x[i]));
                space[DIMENSIONS * i + 1] = fromAxis * StrictMath.sin(Math.toRadians(x[i]));
                space[DIMENSIONS * i + 2] = Coordinates.EARTH_RADIUS_KM * StrictMath.sin(Math.toRadians(y[i]));
            } else {
                space[DIMENSIONS * i] = x[i] * resolved.kmPerY();
                space[DIMENSIONS * i + 1] = y[i] * resolved.kmPerY();
            }
        }
    }

    /** Takes x and y, or longitude and latitude. A point with either missing has no position. */
    public static Points of(double[] x, double[] y, Coordinates coordinates) {
        return Sites.of(x, y, coordinates).points();
    }

    /** Reads two columns, and fails if there are rows but none has a position. */
    public static Points read(Table table, String xColumn, String yColumn, Coordinates coordinates) {
        return Sites.read(table, xColumn, yColumn, coordinates).points();
    }

    public int size() {
        return space.length / DIMENSIONS;
    }

    public boolean isPlaced(int point) {
        return !Double.isNaN(space[DIMENSIONS * point]);
    }

    /** Returns the points that have a position. */
    public int[] placed() {
        return IntStream.range(0, size()).filter(this::isPlaced).toArray();
    }

    /** Returns a point's position in space, in km. */
    public double[] position(int point) {
        return Arrays.copyOfRange(space, DIMENSIONS * point, DIMENSIONS * (point + 1));
    }

    /** Returns the distance over the ground, NaN if either point has no position. */
    public double distanceKm(int a, int b) {
        double sum = 0;
        for (int axis = 0; axis < DIMENSIONS; axis++) {
            double gap = space[DIMENSIONS * a + axis] - space[DIMENSIONS * b + axis];
            sum += gap * gap;
        }
        return overGround(Math.sqrt(sum));
    }

    double[] space() {
        return space;
    }

    double overGround(double chordKm) {
        if (!spherical) {
            return chordKm;
        }
        return chordKm > SHORT_KM
                ? DIAMETER_KM * StrictMath.asin(Math.min(1, chordKm / DIAMETER_KM))
                : shortArc(chordKm);
    }

    /** Turns the first squared chords, which lie within the reach of a radius, into distances over the ground. */
    void overGround(double[] squares, int count, double radiusKm) {
        if (spherical && radiusKm < SHORT_KM) {
            // With no branch in the loop, the processor takes several at once.
            for (int i = 0; i < count; i++) {
                squares[i] = shortArc(Math.sqrt(squares[i]));
            }
        } else {
            for (int i = 0; i < count; i++) {
                squares[i] = overGround(Math.sqrt(squares[i]));
            }
        }
    }

    /** Returns a square above that of every chord within the radius, whatever the rounding. */
    double squaredReach(double radiusKm) {
        double chord = chord(radiusKm);
        return Math.nextUp(chord * chord * (1 + 1e-12));
    }

    private static double shortArc(double chordKm) {
        double square = chordKm * chordKm * (1 / (DIAMETER_KM * DIAMETER_KM));
        return chordKm
                * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (15.0 / 336 + square * (35.0 / 1152)))));
    }

    double chord(double groundKm) {
        if (!spherical) {
            return groundKm;
        }
        double angle = groundKm / DIAMETER_KM;
        return angle > Math.PI / 2 ? Double.POSITIVE_INFINITY : DIAMETER_KM * StrictMath.sin(angle);
    }
}
