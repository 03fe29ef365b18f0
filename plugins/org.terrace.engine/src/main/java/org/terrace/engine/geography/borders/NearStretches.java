package org.terrace.engine.geography.borders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Adds up how much of one border lies within a distance of another, counting no stretch twice. */
final class NearStretches {
    private final double distance;
    private final List<Stretch> stretches = new ArrayList<>();

    /** Part of a segment, measured from its start. It is empty unless from is below to. */
    private record Stretch(int segment, double from, double to) {}

    NearStretches(double distance) {
        this.distance = distance;
    }

    /** Adds the part of the segment from p to q that is near the one from r to s: near either end, or beside it. */
    void add(int segment, Coordinate p, Coordinate q, Coordinate r, Coordinate s) {
        double length = p.distance(q);
        if (length == 0) {
            return;
        }
        double dx = (q.x - p.x) / length;
        double dy = (q.y - p.y) / length;
        for (Coordinate end : List.of(r, s)) {
            double along = (end.x - p.x) * dx + (end.y - p.y) * dy;
            double across = (end.y - p.y) * dx - (end.x - p.x) * dy;
            double half = Math.sqrt(Math.max(0, distance * distance - across * across));
            keep(new Stretch(segment, Math.max(0, along - half), Math.min(length, along + half)));
        }
        double span = r.distance(s);
        if (span > 0) {
            double ex = (s.x - r.x) / span;
            double ey = (s.y - r.y) / span;
            Stretch level = clip(
                    new Stretch(segment, 0, length), (p.x - r.x) * ex + (p.y - r.y) * ey, dx * ex + dy * ey, 0, span);
            keep(clip(level, (p.y - r.y) * ex - (p.x - r.x) * ey, dy * ex - dx * ey, -distance, distance));
        }
    }

    double length() {
        stretches.sort(Comparator.comparingInt(Stretch::segment).thenComparingDouble(Stretch::from));
        double total = 0;
        int segment = -1;
        double reached = 0;
        for (Stretch stretch : stretches) {
            double from = stretch.segment == segment ? Math.max(reached, stretch.from) : stretch.from;
            reached = Math.max(from, stretch.to);
            total += reached - from;
            segment = stretch.segment;
        }
        return total;
    }

    /** Keeps the t for which offset + slope * t is from low to high. */
    private static Stretch clip(Stretch stretch, double offset, double slope, double low, double high) {
        if (slope == 0) {
            return offset >= low && offset <= high ? stretch : new Stretch(stretch.segment, 0, 0);
        }
        double first = (low - offset) / slope;
        double second = (high - offset) / slope;
        return new Stretch(
                stretch.segment,
                Math.max(stretch.from, Math.min(first, second)),
                Math.min(stretch.to, Math.max(first, second)));
    }

    private void keep(Stretch stretch) {
        if (stretch.from < stretch.to) {
            stretches.add(stretch);
        }
    }
}
