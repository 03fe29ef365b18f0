package org.terrace.engine.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.geography.shapes.UnitMap;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/** Sums up units by territory, for the Territories table. */
public final class TerritoryTotals {
    /** The Territories table. {@code parts} counts a territory's separate polygons. */
    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.text(SharedColumns.TERRITORY),
            ColumnSpec.integer("units"),
            ColumnSpec.number(SharedColumns.EXPOSURE),
            ColumnSpec.number(SharedColumns.CLAIMS),
            ColumnSpec.number(SharedColumns.RELATIVITY),
            ColumnSpec.integer("parts"),
            ColumnSpec.text(SharedColumns.GEOMETRY),
            ColumnSpec.number(SharedColumns.POLSBY_POPPER));

    private final Table table;
    private final Units names;
    private final int[] groups;

    /** Takes the units that have a territory, and warns of the others. */
    public TerritoryTotals(Table unitTable, Units units, String territoryColumn, Monitor monitor) {
        names = Units.distinct(unitTable, territoryColumn);
        int[] located = names.locate(unitTable.column(territoryColumn));
        if (names.size() == 0) {
            throw new InputException(
                    "No unit has a territory in column " + Phrases.quote(territoryColumn) + ". Choose another column.");
        }
        UnitValues.warn(
                units,
                unit -> located[unit] == Units.ABSENT,
                "No territory for",
                "Such a unit is left out, with its exposure and claims.",
                monitor);
        table = unitTable;
        groups = located;
    }

    /** Returns each territory's mean of the units' values, weighted by exposure if that name is not empty. */
    public double[] means(double[] values, String exposureColumn) {
        int[] members = IntStream.range(0, groups.length)
                .filter(unit -> groups[unit] != Units.ABSENT)
                .toArray();
        return TerritoryNames.means(
                Arrays.stream(members).map(unit -> groups[unit]).toArray(),
                Arrays.stream(members).mapToDouble(unit -> values[unit]).toArray(),
                exposureColumn.isEmpty() ? null : table.select(members).nonNegativeNumbers(exposureColumn));
    }

    /** Returns each territory's relativity from a tariff's levels of one factor, NaN where it has none. */
    public double[] lookUp(Map<String, Double> byLevel, String factor, Monitor monitor) {
        if (byLevel.isEmpty()) {
            monitor.warn("The tariff has no levels of a factor " + Phrases.quote(factor)
                    + ", so the territories have no relativity. Fit it as a factor, or disconnect the tariff.");
        }
        double[] relativities = new double[names.size()];
        Arrays.fill(relativities, Double.NaN);
        byLevel.forEach((level, relativity) -> {
            if (names.indexOf(level) != Units.ABSENT) {
                relativities[names.indexOf(level)] = relativity;
            }
        });
        List<String> lacking = IntStream.range(0, relativities.length)
                .filter(territory -> Double.isNaN(relativities[territory]))
                .mapToObj(names.codes()::get)
                .toList();
        if (!byLevel.isEmpty() && !lacking.isEmpty()) {
            monitor.warn("The tariff has no relativity for " + Phrases.count(lacking.size(), "territory", "territories")
                    + ": " + Phrases.examples(lacking) + ".");
        }
        return relativities;
    }

    /** Returns the Territories table. An empty name for the exposure or the claims leaves that column missing. */
    public Table dissolved(
            Units units,
            String geometryColumn,
            String exposureColumn,
            String claimsColumn,
            double[] relativities,
            Monitor monitor) {
        Geometry[] shapes = UnitMap.polygons(
                table, units, geometryColumn, "Such a unit counts only in the totals.", monitor.stage(0, 0.5));
        return toTable(shapes, exposureColumn, claimsColumn, relativities, monitor.stage(0.5, 1));
    }

    private Table toTable(
            Geometry[] shapes, String exposureColumn, String claimsColumn, double[] relativities, Monitor monitor) {
        double[] exposures = totals(exposureColumn);
        double[] claims = totals(claimsColumn);
        List<List<Geometry>> members = Stream.<List<Geometry>>generate(ArrayList::new)
                .limit(names.size())
                .toList();
        IntStream.range(0, groups.length)
                .filter(unit -> groups[unit] != Units.ABSENT)
                .forEach(unit -> members.get(groups[unit]).add(shapes[unit]));
        Geometry[] dissolved = new Geometry[names.size()];
        AtomicInteger begun = new AtomicInteger();
        IntStream.range(0, dissolved.length).parallel().forEach(territory -> {
            monitor.progress((double) begun.getAndIncrement() / dissolved.length);
            dissolved[territory] = Shapes.dissolve(members.get(territory));
        });
        Envelope extent = new Envelope();
        Arrays.stream(dissolved).forEach(shape -> extent.expandToInclude(shape.getEnvelopeInternal()));
        return Table.of(
                TextColumn.of(SharedColumns.TERRITORY, names.codes()),
                NumberColumn.ofIntegers(
                        "units", members.stream().mapToInt(List::size).toArray()),
                NumberColumn.of(SharedColumns.EXPOSURE, exposures),
                NumberColumn.of(SharedColumns.CLAIMS, claims),
                NumberColumn.of(SharedColumns.RELATIVITY, relativities),
                NumberColumn.ofIntegers(
                        "parts",
                        Arrays.stream(dissolved)
                                .mapToInt(shape -> Shapes.polygons(shape).size())
                                .toArray()),
                Shapes.toColumn(SharedColumns.GEOMETRY, List.of(dissolved)),
                NumberColumn.of(
                        SharedColumns.POLSBY_POPPER,
                        Arrays.stream(dissolved)
                                .mapToDouble(Coordinates.atAnyScale(extent)::polsbyPopper)
                                .toArray()));
    }

    private double[] totals(String column) {
        return column.isEmpty()
                ? DoubleStream.generate(() -> Double.NaN).limit(names.size()).toArray()
                : Experience.sum(table.nonNegativeNumbers(column), groups, names.size());
    }
}
