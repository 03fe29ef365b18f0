package org.terrace.engine.geography.tiling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.index.hprtree.HilbertEncoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.terrace.engine.geography.points.Sites;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/** Gives each point the ground that is nearer to it than to any other, where there are no boundaries (Anderson 2003). */
public final class VoronoiCells {
    /** Points and vertices are rounded to about this, so that nearly equal ones are equal. */
    private static final double RESOLUTION_KM = 1e-5;

    private final Sites sites;
    private final ConformalPlane plane;
    private final PrecisionModel precision;
    private final Map<Coordinate, List<Integer>> unitsAt = new TreeMap<>();

    private VoronoiCells(Sites sites) {
        this.sites = sites;
        plane = new ConformalPlane(sites.coordinates());
        precision = new PrecisionModel(StrictMath.pow(
                10, Math.rint(StrictMath.log10(sites.coordinates().kmPerY() / RESOLUTION_KM))));
        sites.placed()
                .forEach(unit -> unitsAt.computeIfAbsent(
                                rounded(plane.project(sites.x()[unit], sites.y()[unit])), place -> new ArrayList<>())
                        .add(unit));
    }

    /**
     * Returns each unit's cell, which is empty if it has no point. Units at one point share a cell.
     *
     * @param outline where the cells end; with none, a little beyond the outermost points
     */
    public static Geometry[] of(Units units, Sites sites, @Nullable Region outline, Monitor monitor) {
        if (sites.placed().findAny().isEmpty()) {
            throw new InputException("No unit has a point. Choose the columns that hold the centroids.");
        }
        UnitValues.warn(
                units, unit -> !sites.isPlaced(unit), "No coordinates for", "Such a unit gets no cell.", monitor);
        return new VoronoiCells(sites.together()).draw(units, outline, monitor);
    }

    private Geometry[] draw(Units units, @Nullable Region outline, Monitor monitor) {
        Geometry frame = frame(outline);
        Region inner = new Region(frame);
        List<?> open =
                triangulate(frame.getEnvelopeInternal(), monitor.stage(0, 0.4)).getVoronoiCellPolygons(Shapes.FACTORY);
        Geometry[] cells = new Geometry[sites.size()];
        Arrays.fill(cells, Shapes.empty());
        boolean[] outside = new boolean[cells.length];
        boolean[] shared = new boolean[cells.length];
        EachIndex.inParallel(open.size(), monitor.stage(0.4, 1), i -> {
            Geometry found = (Geometry) open.get(i);
            // Four points on one circle give vertices that differ only by rounding, and may cross.
            Geometry convex = hull(Arrays.stream(found.getCoordinates()).map(this::rounded));
            Geometry cell = plane.restore(
                    inner.surrounds(convex)
                            ? convex
                            : OverlayNG.overlay(convex, frame, OverlayNG.INTERSECTION, precision)
                                    .norm());
            Geometry clipped = outline == null ? cell : outline.clip(cell);
            List<Integer> owners = Objects.requireNonNull(unitsAt.get((Coordinate) found.getUserData()));
            for (int unit : owners) {
                cells[unit] = clipped.isEmpty() ? cell : clipped;
                outside[unit] = clipped.isEmpty();
                shared[unit] = owners.size() > 1;
            }
        });
        UnitValues.warn(
                units,
                unit -> shared[unit],
                "Coordinates repeat among",
                "Units at one point share a cell, and so its area and its neighbours.",
                monitor);
        UnitValues.warn(
                units, unit -> outside[unit], "The outline misses the cell of", "Such a cell is kept whole.", monitor);
        return cells;
    }

    /** Returns the convex hull of the points and the outline, widened by half the usual gap between points. */
    private Geometry frame(@Nullable Region outline) {
        Geometry hull = hull(unitsAt.keySet().stream());
        double gap = Math.max(
                Math.sqrt(hull.getArea() / unitsAt.size()),
                hull.getEnvelopeInternal().getDiameter() / unitsAt.size());
        double margin =
                Math.max(gap / 2, (gap > 0 ? 0.001 : 1) / sites.coordinates().kmPerY());
        Stream<Coordinate> corners = outline == null
                ? Stream.empty()
                : Arrays.stream(Shapes.FACTORY.toGeometry(outline.extent()).getCoordinates())
                        .map(corner -> plane.project(corner.x, corner.y));
        Geometry widened = hull(Stream.concat(Arrays.stream(hull.getCoordinates()), corners))
                .buffer(margin, 2);
        return hull(Arrays.stream(widened.getCoordinates()).map(this::rounded));
    }

    private QuadEdgeSubdivision triangulate(Envelope extent, Monitor monitor) {
        QuadEdgeSubdivision subdivision = new QuadEdgeSubdivision(extent, 0);
        IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(subdivision);
        triangulator.forceConvex(false);
        // Each point is found by a walk from the one before, which is short along a Hilbert curve.
        HilbertEncoder curve = new HilbertEncoder(12, extent);
        List<Coordinate> places = unitsAt.keySet().stream()
                .sorted(Comparator.comparingInt(place -> curve.encode(new Envelope(place))))
                .toList();
        for (int i = 0; i < places.size(); i++) {
            if (i % 1024 == 0) {
                monitor.progress((double) i / places.size());
            }
            triangulator.insertSite(new Vertex(places.get(i)));
        }
        return subdivision;
    }

    private Coordinate rounded(Coordinate point) {
        return new Coordinate(precision.makePrecise(point.x) + 0.0, precision.makePrecise(point.y) + 0.0);
    }

    private static Geometry hull(Stream<Coordinate> points) {
        return new ConvexHull(points.toArray(Coordinate[]::new), Shapes.FACTORY).getConvexHull();
    }
}
