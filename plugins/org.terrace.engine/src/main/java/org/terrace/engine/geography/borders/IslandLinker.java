package org.terrace.engine.geography.borders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.geography.points.PointIndex;
import org.terrace.engine.geography.points.Points;
import org.terrace.engine.geography.shapes.UnitMap;
import org.terrace.engine.run.Monitor;

/** Joins components by the shortest links that make the map one: a minimum spanning tree, from border to border. */
final class IslandLinker {
    private final Gaps gaps;
    private final Set<Long> forbidden;
    private final Points centroids;
    private final PointIndex index;
    private final double[] radii;
    private final double largestRadius;
    private final DisjointSets components;
    private @Nullable Link shortest;

    IslandLinker(UnitMap map, Gaps gaps, Set<Long> forbidden) {
        this.gaps = gaps;
        this.forbidden = forbidden;
        centroids = new Points(map.x(), map.y(), map.coordinates());
        index = new PointIndex(centroids);
        radii = IntStream.range(0, map.size())
                .mapToDouble(unit -> centroids.isPlaced(unit) ? gaps.radiusKm(unit) : 0)
                .toArray();
        largestRadius = Arrays.stream(radii).max().orElse(0);
        components = new DisjointSets(map.size());
    }

    /** Links the smallest component to its nearest unit, again and again. Each link starts on that component. */
    List<Link> link(Adjacency adjacency, Monitor monitor) {
        Map<Integer, List<Integer>> members = new HashMap<>();
        for (int unit = 0; unit < adjacency.size(); unit++) {
            for (int neighbour : adjacency.neighbours(unit)) {
                components.join(unit, neighbour);
            }
        }
        for (int unit : centroids.placed()) {
            members.computeIfAbsent(components.find(unit), first -> new ArrayList<>())
                    .add(unit);
        }
        PriorityQueue<Waiting> queue =
                new PriorityQueue<>(Comparator.comparingInt(Waiting::size).thenComparingInt(Waiting::first));
        members.forEach((first, units) -> queue.add(new Waiting(first, units.size())));
        List<Link> links = new ArrayList<>();
        while (members.size() > 1 && !queue.isEmpty()) {
            monitor.progress((double) links.size() / (links.size() + members.size()));
            Waiting next = queue.remove();
            List<Integer> own = members.getOrDefault(next.first, List.of());
            Link link = own.size() == next.size ? shortestFrom(own) : null;
            if (link != null) {
                links.add(link);
                members.remove(next.first);
                List<Integer> joined = Objects.requireNonNull(members.remove(components.find(link.neighbour())));
                joined.addAll(own);
                components.join(link.unit(), link.neighbour());
                members.put(components.find(link.unit()), joined);
                queue.add(new Waiting(components.find(link.unit()), joined.size()));
            }
        }
        return links;
    }

    private @Nullable Link shortestFrom(List<Integer> units) {
        shortest = null;
        // Starting from the nearest centroids keeps the radius of the full search small.
        units.stream()
                .flatMap(unit -> Arrays.stream(
                                index.nearest(centroids.position(unit), 1, other -> mayLink(unit, other)))
                        .mapToObj(other -> new Link(unit, other, true, true, centroids.distanceKm(unit, other))))
                .min(Comparator.comparingDouble(Link::distanceKm))
                .ifPresent(start -> {
                    consider(start.unit(), start.neighbour());
                    units.forEach(this::searchAround);
                });
        return shortest;
    }

    private void searchAround(int unit) {
        index.within(centroids.position(unit), shortestKm() + radii[unit] + largestRadius, (other, km) -> {
            if (km - radii[unit] - radii[other] < shortestKm() && mayLink(unit, other)) {
                consider(unit, other);
            }
        });
    }

    private boolean mayLink(int unit, int other) {
        return components.find(unit) != components.find(other) && !forbidden.contains(Adjacency.pair(unit, other));
    }

    private void consider(int unit, int other) {
        double km = gaps.km(unit, other);
        if (km < shortestKm()) {
            shortest = new Link(unit, other, true, true, km);
        }
    }

    private double shortestKm() {
        return shortest == null ? Double.POSITIVE_INFINITY : shortest.distanceKm();
    }

    private record Waiting(int first, int size) {}
}
