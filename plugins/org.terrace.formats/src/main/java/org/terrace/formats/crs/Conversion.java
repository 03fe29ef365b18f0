package org.terrace.formats.crs;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/** Converts shapes to WGS84 longitude and latitude, and refuses coordinates that cannot be in their stated system. */
public final class Conversion {
    /** Maps of the Pacific count longitude on to 360. */
    private static final Envelope DEGREES = new Envelope(-360, 360, -90.000001, 90.000001);

    /** No national grid is used where it stretches the ground by more than this. Mercator is, so it is exempt. */
    private static final double LARGEST_SCALE = 1.5;

    private static final double STEP = 10;

    private final CoordinateSystem system;
    private final String file;
    private final CoordinateTransform forward;
    private final CoordinateTransform backward;

    public Conversion(CoordinateSystem system, String file) {
        this.system = system;
        this.file = file;
        CoordinateReferenceSystem wgs84 = new CRSFactory().createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
        forward = new BasicCoordinateTransform(system.reference(), wgs84);
        backward = new BasicCoordinateTransform(wgs84, system.reference());
    }

    /**
     * Converts the shapes in place. Equal points stay equal, so shared borders stay shared.
     *
     * @param label names a shape in a message
     */
    public void apply(Geometry[] shapes, IntFunction<String> label, Monitor monitor) {
        Envelope extent = new Envelope();
        Arrays.stream(shapes).forEach(shape -> extent.expandToInclude(shape.getEnvelopeInternal()));
        if (!system.isGeographic() && DEGREES.covers(extent)) {
            throw new InputException(file + " is said to be in " + system.name() + ", which is projected, but all its"
                    + " coordinates look like degrees. Set " + SettingMention.to("crs", "EPSG:4326")
                    + ", or to the right system.");
        }
        boolean unchanged = system.isGeographic()
                && system.isNearWgs84()
                && !system.reference().getParameterString().contains("+pm=");
        for (int i = 0; i < shapes.length; i++) {
            monitor.progress((double) i / shapes.length);
            if (shapes[i].isEmpty()) {
                continue;
            }
            Envelope box = shapes[i].getEnvelopeInternal();
            String place = label.apply(i);
            check(box.getMinX(), box.getMinY(), place);
            check(box.getMaxX(), box.getMaxY(), place);
            if (!unchanged) {
                // On a copy, since shapes may share their points.
                shapes[i] = shapes[i].copy();
                shapes[i].apply(new Mover(place));
            }
        }
        if (!system.hasKnownDatum()) {
            monitor.warn(file + " is in " + system.name() + ", whose datum has no known shift to WGS84. The map may lie"
                    + " some hundred metres off as a whole, which does not change the distances within it.");
        }
    }

    /** Tells whether another conversion puts a point within a kilometre of where this one does. */
    public boolean agreesWith(Conversion other, Coordinate point) {
        return metres(convert(forward, point.x, point.y), convert(other.forward, point.x, point.y)) < 1000;
    }

    private void check(double x, double y, String place) {
        if (system.isGeographic()) {
            if (!DEGREES.covers(x, y)) {
                throw impossible(x, y, place);
            }
            return;
        }
        ProjCoordinate here = convert(forward, x, y);
        ProjCoordinate back = convert(backward, here.x, here.y);
        double unit = 1 / system.reference().getProjection().getFromMetres();
        double scale = STEP / metres(here, convert(forward, x + STEP / unit, y));
        boolean mercator = system.projection().equals("merc");
        // The edge of a Mercator map of the world comes back on the other side.
        double eastError = mercator && Math.abs(x) * unit < 2.1e7 ? 0 : back.x - x;
        if (!(Math.hypot(eastError, back.y - y) * unit < 100
                && (mercator || Math.abs(Math.log(scale)) < Math.log(LARGEST_SCALE)))) {
            throw impossible(x, y, place);
        }
    }

    private static double metres(ProjCoordinate from, ProjCoordinate to) {
        return Geodesic.WGS84.Inverse(from.y, from.x, to.y, to.x).s12;
    }

    /** Returns NaN where the projection has no such point, which Proj4J reports in many ways. */
    private static ProjCoordinate convert(CoordinateTransform transform, double x, double y) {
        if (transform.getSourceCRS().isGeographic() && !DEGREES.covers(x, y)) {
            return new ProjCoordinate(Double.NaN, Double.NaN);
        }
        try {
            return transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
        } catch (RuntimeException outside) {
            return new ProjCoordinate(Double.NaN, Double.NaN);
        }
    }

    private InputException impossible(double x, double y, String place) {
        return new InputException(
                file + " reaches x = " + Phrases.amount(x) + ", y = " + Phrases.amount(y) + " in " + place
                        + ", which cannot be " + (system.isGeographic() ? "longitude and latitude " : "") + "in "
                        + system.name()
                        + ". Check that x and y are not swapped, or set " + SettingMention.of("crs")
                        + " to the one that the file is in.");
    }

    private final class Mover implements CoordinateSequenceFilter {
        private final String place;

        Mover(String place) {
            this.place = place;
        }

        @Override
        public void filter(CoordinateSequence points, int i) {
            ProjCoordinate moved = convert(forward, points.getX(i), points.getY(i));
            if (!DEGREES.covers(moved.x, moved.y)) {
                throw impossible(points.getX(i), points.getY(i), place);
            }
            points.setOrdinate(i, CoordinateSequence.X, moved.x);
            points.setOrdinate(i, CoordinateSequence.Y, moved.y);
        }

        @Override
        public boolean isDone() {
            return false;
        }

        @Override
        public boolean isGeometryChanged() {
            return true;
        }
    }
}
