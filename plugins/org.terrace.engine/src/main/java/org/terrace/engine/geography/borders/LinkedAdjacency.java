package org.terrace.engine.geography.borders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.geography.graph.DisjointSets;
import org.terrace.engine.geography.shapes.UnitMap;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/** The neighbours on the map after the manual links, and then the links to islands. */
public final class LinkedAdjacency {
    /** The Links table. */
    public static final Schema LINKS = Schema.of(
            ColumnSpec.text(SharedColumns.UNIT),
            ColumnSpec.text(SharedColumns.NEIGHBOUR),
            ColumnSpec.text("action"),
            ColumnSpec.text("reason"),
            ColumnSpec.number("distance_km"));

    private static final double HAIRLINE_KM = 0.01;

    private final Units units;
    private final List<Link> links = new ArrayList<>();
    private Adjacency adjacency;

    private LinkedAdjacency(Units units, Adjacency contacts) {
        this.units = units;
        this.adjacency = contacts;
    }

    /** Applies the links. A pair that the user removed is never used to link an island. */
    public static LinkedAdjacency of(
            UnitMap map, Adjacency contacts, ManualLinks manual, boolean linkIslands, Monitor monitor) {
        LinkedAdjacency result = new LinkedAdjacency(map.units(), contacts);
        Gaps gaps = new Gaps(map);
        Set<Long> removed = result.applyManual(manual, gaps, monitor);
        if (linkIslands && DisjointSets.count(result.adjacency.components()) > 1) {
            List<Link> made = new IslandLinker(map, gaps, removed).link(result.adjacency, monitor);
            result.apply(made, Set.of());
            reportIslands(made, manual, monitor);
        }
        int[] components = result.componentsBySize();
        UnitValues.warn(
                map.units(),
                unit -> components[unit] > 1 && !map.shape(unit).isEmpty(),
                "The map has " + Phrases.count(DisjointSets.count(components) - 1, "component")
                        + ", and outside the largest lie",
                linkIslands
                        ? "To join them, add a link under " + SettingMention.of("links") + "."
                        : "They are kept apart. To join them, set " + SettingMention.to("islands", "link") + ".",
                monitor);
        return result;
    }

    public Adjacency adjacency() {
        return adjacency;
    }

    public int[] degrees() {
        return IntStream.range(0, adjacency.size()).map(adjacency::degree).toArray();
    }

    /** Returns each unit's component, numbered from 1 for the one with the most units. */
    public int[] componentsBySize() {
        int[] labels = adjacency.components();
        int[] sizes = new int[DisjointSets.count(labels)];
        Arrays.stream(labels).forEach(label -> sizes[label]++);
        List<Integer> order = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingInt(label -> -sizes[label]))
                .toList();
        int[] ranks = new int[sizes.length];
        IntStream.range(0, ranks.length).forEach(rank -> ranks[order.get(rank)] = rank + 1);
        return Arrays.stream(labels).map(label -> ranks[label]).toArray();
    }

    /** Returns the links that were made or removed. */
    public Table linksTable() {
        TableBuilder table = new TableBuilder(LINKS);
        for (Link link : links) {
            table.addRow(
                    units.codes().get(link.unit()),
                    units.codes().get(link.neighbour()),
                    link.added() ? "add" : "remove",
                    link.forIsland() ? "island" : "manual",
                    link.distanceKm());
        }
        return table.build();
    }

    private Set<Long> applyManual(ManualLinks manual, Gaps gaps, Monitor monitor) {
        Set<Long> removed = new HashSet<>();
        List<Link> changes = new ArrayList<>();
        List<String> idle = new ArrayList<>();
        for (ManualLinks.Request request : manual.requests()) {
            int unit = request.unit();
            int neighbour = request.neighbour();
            if (!request.add()) {
                removed.add(Adjacency.pair(unit, neighbour));
            }
            if (request.add() == adjacency.areNeighbours(unit, neighbour)) {
                idle.add(manual.name(unit, neighbour));
            } else {
                changes.add(new Link(unit, neighbour, request.add(), false, gaps.km(unit, neighbour)));
            }
        }
        if (!idle.isEmpty()) {
            monitor.warn("The borders already agree with " + Phrases.count(idle.size(), "manual link") + ": "
                    + Phrases.examples(idle) + ".");
        }
        apply(changes, removed);
        return removed;
    }

    private void apply(List<Link> changes, Set<Long> removed) {
        if (!changes.isEmpty()) {
            links.addAll(changes);
            LongStream named = changes.stream().mapToLong(link -> Adjacency.pair(link.unit(), link.neighbour()));
            adjacency = Adjacency.ofPairs(
                    adjacency.size(),
                    LongStream.concat(adjacency.pairs(), named).filter(pair -> !removed.contains(pair)));
        }
    }

    private static void reportIslands(List<Link> made, ManualLinks manual, Monitor monitor) {
        if (made.isEmpty()) {
            return;
        }
        List<String> names = made.stream()
                .map(link -> manual.name(link.unit(), link.neighbour()))
                .toList();
        double longest = made.stream().mapToDouble(Link::distanceKm).max().orElseThrow();
        boolean hairline = made.stream().anyMatch(link -> link.distanceKm() < HAIRLINE_KM);
        monitor.warn("Joined the separate parts of the map with " + Phrases.count(made.size(), "link") + " of up to "
                + Phrases.amount(longest) + " km: " + Phrases.examples(names) + "."
                + (hairline
                        ? " A gap under 10 m suggests borders that do not quite meet: raise "
                                + SettingMention.of("toleranceMetres") + "."
                        : ""));
    }
}
