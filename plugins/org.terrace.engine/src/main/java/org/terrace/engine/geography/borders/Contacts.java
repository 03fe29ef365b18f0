package org.terrace.engine.geography.borders;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.shapes.Antimeridian;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Outline;
import org.terrace.engine.geography.shapes.UnitMap;
import org.terrace.engine.run.EachIndex;
import org.terrace.engine.run.Monitor;

/** Finds the units whose polygons touch or overlap. */
public final class Contacts {
    private static final double ROUNDING = 1e-9;

    private Contacts() {}

    /**
     * Returns the neighbours on the map.
     *
     * @param toleranceMetres the widest gap that still counts as touching; 0 is exact
     */
    public static Adjacency find(UnitMap map, Contiguity rule, double toleranceMetres, Monitor monitor) {
        double toleranceKm = toleranceMetres / 1000;
        List<Outline> outlines = outlines(map, toleranceKm);
        STRtree index = new STRtree();
        outlines.forEach(outline -> index.insert(outline.shape.getEnvelopeInternal(), outline));
        index.build();
        long[][] pairs = new long[outlines.size()][];
        EachIndex.inParallel(pairs.length, monitor, i -> {
            Outline own = outlines.get(i);
            Envelope extent = own.shape.getEnvelopeInternal();
            BorderTest test = new BorderTest(map.coordinates(), toleranceKm, extent);
            List<?> near = index.query(test.around(extent));
            pairs[i] = near.stream()
                    .map(Outline.class::cast)
                    .filter(other -> other.unit > own.unit && test.areNeighbours(own, other, rule))
                    .mapToLong(other -> Adjacency.pair(own.unit, other.unit))
                    .toArray();
        });
        return Adjacency.ofPairs(map.size(), Arrays.stream(pairs).flatMapToLong(Arrays::stream));
    }

    /** Returns the length of the border of each of {@link Adjacency#pairs}, which is 0 for units that do not touch. */
    public static double[] bordersKm(UnitMap map, Adjacency adjacency, double toleranceMetres, Monitor monitor) {
        double toleranceKm = toleranceMetres / 1000;
        Map<Integer, List<Outline>> outlines =
                outlines(map, toleranceKm).stream().collect(Collectors.groupingBy(outline -> outline.unit));
        long[] pairs = adjacency.pairs().toArray();
        double[] lengths = new double[pairs.length];
        BiConsumer<Integer, ToDoubleBiFunction<Outline, Outline>> measure = (i, measured) -> {
            for (Outline own : outlines.getOrDefault(Adjacency.low(pairs[i]), List.of())) {
                for (Outline other : outlines.getOrDefault(Adjacency.high(pairs[i]), List.of())) {
                    lengths[i] = Math.max(lengths[i], measured.applyAsDouble(own, other));
                }
            }
        };
        // On a clean map the common segments make up whole outlines. Only what they leave open needs the slow measure.
        EachIndex.inParallel(
                pairs.length,
                monitor.stage(0, 0.5),
                i -> measure.accept(i, (own, other) -> own.commonKm(other, map.coordinates())));
        double[] open = MathArrays.scale(1 - ROUNDING, map.perimetersKm());
        for (int i = 0; i < pairs.length; i++) {
            open[Adjacency.low(pairs[i])] -= lengths[i];
            open[Adjacency.high(pairs[i])] -= lengths[i];
        }
        EachIndex.inParallel(pairs.length, monitor.stage(0.5, 1), i -> {
            int unsettled = (open[Adjacency.low(pairs[i])] > 0 ? 1 : 0) + (open[Adjacency.high(pairs[i])] > 0 ? 1 : 0);
            if (unsettled > (lengths[i] > 0 ? 1 : 0)) {
                measure.accept(
                        i,
                        (own, other) -> new BorderTest(map.coordinates(), toleranceKm, own.shape.getEnvelopeInternal())
                                .borderKm(own, other));
            }
        });
        return lengths;
    }

    /** Returns every outline, and a second one for a unit in the far west that may touch the far east. */
    private static List<Outline> outlines(UnitMap map, double toleranceKm) {
        List<Outline> outlines = IntStream.range(0, map.size())
                .parallel()
                .filter(unit -> !map.shape(unit).isEmpty())
                .mapToObj(unit -> new Outline(unit, map.shape(unit)))
                .toList();
        if (map.coordinates() != Coordinates.DEGREES) {
            return outlines;
        }
        Envelope all = new Envelope();
        outlines.forEach(outline -> all.expandToInclude(outline.shape.getEnvelopeInternal()));
        double east = new BorderTest(Coordinates.DEGREES, toleranceKm, all)
                .around(all)
                .getMaxX();
        Stream<Outline> turned = outlines.stream()
                .filter(outline -> outline.shape.getEnvelopeInternal().getMinX() + Antimeridian.FULL_TURN <= east)
                .map(outline -> new Outline(outline.unit, Antimeridian.turned(outline.shape)));
        return Stream.concat(outlines.stream(), turned).toList();
    }
}
