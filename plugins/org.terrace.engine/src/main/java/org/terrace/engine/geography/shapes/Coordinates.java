package org.terrace.engine.geography.shapes;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/** What x and y measure. Every method settles that through {@link #resolve}. */
public enum Coordinates {
    /** To be told from the values. */
    AUTO,
    /** Longitude and latitude, on a sphere. */
    DEGREES,
    METRES,
    KILOMETRES;

    /** The Earth's mean radius. */
    public static final double EARTH_RADIUS_KM = 6371.0088;

    private static final double SLACK_DEGREES = 1e-6;
    /** Grids that put a zone number before the easting reach 61,000 km. */
    private static final double LARGEST_KM = 100_000;
    /** A national grid in kilometres stays below this, and one in metres goes beyond it. */
    private static final double AMBIGUOUS_UP_TO = 20_000;

    /** Resolves the coordinates of some shapes. */
    public Coordinates resolve(Geometry[] shapes) {
        Envelope extent = new Envelope();
        Arrays.stream(shapes).forEach(shape -> extent.expandToInclude(shape.getEnvelopeInternal()));
        return resolve(extent);
    }

    /**
     * Returns what coordinates of this extent measure, never {@link #AUTO}.
     *
     * @throws InputException if they cannot be what this constant says, or if it is AUTO and they are ambiguous
     */
    public Coordinates resolve(Envelope extent) {
        if (extent.isNull()) {
            return this == AUTO ? DEGREES : this;
        }
        double x = Math.max(Math.abs(extent.getMinX()), Math.abs(extent.getMaxX()));
        double y = Math.max(Math.abs(extent.getMinY()), Math.abs(extent.getMaxY()));
        double largest = Math.max(x, y);
        boolean angles = fitDegrees(x, y);
        String swapped = fitDegrees(y, x) ? " If x holds the latitude and y the longitude, swap them." : "";
        if (!(largest <= LARGEST_KM * 1000)) {
            throw refusal(extent, "are too large for any map. Check that they are coordinates.");
        }
        if (this == AUTO && !angles && largest <= AMBIGUOUS_UP_TO) {
            throw refusal(extent, "are not degrees, and could be kilometres or metres. " + setEither() + swapped);
        }
        if (this == DEGREES && !angles) {
            throw refusal(
                    extent,
                    "cannot be degrees. "
                            + (largest <= AMBIGUOUS_UP_TO
                                    ? setEither()
                                    : "Set " + SettingMention.to("coordinates", "metres") + ".")
                            + swapped);
        }
        if (this == METRES && angles) {
            throw refusal(
                    extent, "are too small to be metres. Set " + SettingMention.to("coordinates", "degrees") + ".");
        }
        if (this == KILOMETRES && largest > LARGEST_KM) {
            throw refusal(
                    extent, "are too large to be kilometres. Set " + SettingMention.to("coordinates", "metres") + ".");
        }
        if (this == AUTO) {
            return angles ? DEGREES : METRES;
        }
        return this;
    }

    /** Tells angles from lengths, which is all that a measure with no scale needs. */
    public static Coordinates atAnyScale(Envelope extent) {
        return fitDegrees(Math.max(-extent.getMinX(), extent.getMaxX()), Math.max(-extent.getMinY(), extent.getMaxY()))
                ? DEGREES
                : KILOMETRES;
    }

    /** Returns the km in one unit of y. */
    public double kmPerY() {
        return switch (this) {
            case DEGREES -> Math.toRadians(EARTH_RADIUS_KM);
            case METRES -> 0.001;
            case KILOMETRES -> 1;
            case AUTO -> throw new IllegalStateException("Resolve the coordinates first");
        };
    }

    /** Returns the km in one unit of x, at this y. */
    public double kmPerX(double y) {
        return this == DEGREES ? kmPerY() * StrictMath.cos(Math.toRadians(Math.min(90, Math.abs(y)))) : kmPerY();
    }

    /** Returns the length of all the rings of a shape's polygons. */
    public double perimeterKm(Geometry shape) {
        double length = 0;
        for (Polygon polygon : Shapes.polygons(shape)) {
            for (LinearRing ring : Shapes.rings(polygon)) {
                Coordinate[] points = ring.getCoordinates();
                for (int i = 1; i < points.length; i++) {
                    length += lengthKm(points[i - 1], points[i]);
                }
            }
        }
        return length;
    }

    double lengthKm(Coordinate from, Coordinate to) {
        double east = (to.x - from.x) * kmPerX((from.y + to.y) / 2);
        double north = (to.y - from.y) * kmPerY();
        return Math.sqrt(east * east + north * north);
    }

    /** Returns 4π times a shape's area over its squared perimeter, or NaN if it is empty. */
    public double polsbyPopper(Geometry shape) {
        if (shape.isEmpty()) {
            return Double.NaN;
        }
        double km = this == DEGREES ? EARTH_RADIUS_KM : kmPerY();
        return 4 * Math.PI * new Moments(shape, this == DEGREES).area() * Math.pow(km / perimeterKm(shape), 2);
    }

    private static boolean fitDegrees(double x, double y) {
        return x <= 360 + SLACK_DEGREES && y <= 90 + SLACK_DEGREES;
    }

    private static String setEither() {
        return "Set " + SettingMention.to("coordinates", "kilometres") + ", or "
                + SettingMention.to("coordinates", "metres") + ".";
    }

    private static InputException refusal(Envelope extent, String problemAndFix) {
        return new InputException("The coordinates (x from " + Phrases.amount(extent.getMinX()) + " to "
                + Phrases.amount(extent.getMaxX()) + ", y from " + Phrases.amount(extent.getMinY()) + " to "
                + Phrases.amount(extent.getMaxY()) + ") " + problemAndFix);
    }
}
