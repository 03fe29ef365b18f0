package org.terrace.engine.pricing;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.Unseen;

/**
 * A tariff with the list that gives each unit its territory.
 *
 * @param territories each unit's territory, under the name of the tariff's factor
 */
public record ZonedTariff(Tariff tariff, Units units, TextColumn territories) {
    public static ZonedTariff of(Table tariff, Table units, String unitColumn, String territoryColumn) {
        return new ZonedTariff(Tariff.fromTable(tariff), Units.of(units, unitColumn), units.text(territoryColumn));
    }

    /** No factor has an empty name, so all of the tariff's rows count as ordinary factors. */
    public static ZonedTariff withoutUnits(Tariff tariff) {
        return new ZonedTariff(
                tariff, Units.of(Table.of(TextColumn.of(SharedColumns.UNIT)), SharedColumns.UNIT), TextColumn.of(""));
    }

    /** Returns the columns that policies need besides their unit. */
    public List<String> policyColumns() {
        return tariff.columns().stream()
                .filter(column -> !column.equalsIgnoreCase(territories.name()))
                .toList();
    }

    /** Returns each policy's rate times its exposure, or just the rate if that name is empty. */
    public double[] premiums(
            Table policies, String policyUnitColumn, String exposureColumn, Unseen unseen, Monitor monitor) {
        int[] unitOfRow = Placement.on(units, policies, policyUnitColumn).unitOfRow();
        Table own = policies.keep(Stream.of(
                        policyColumns(),
                        List.of(exposureColumn),
                        Aggregates.among(policies.schema().names()))
                .flatMap(List::stream)
                .filter(column -> !column.isEmpty())
                .toList());
        return tariff.expected(own.with(territories.select(unitOfRow)), exposureColumn, unseen, monitor);
    }

    /** Returns the territories of other units, missing for those that this list lacks. */
    public TextColumn territoriesOf(Units others) {
        return territories.select(
                others.codes().stream().mapToInt(units::indexOf).toArray());
    }

    /** Returns each unit's territory as the tariff spells it. */
    List<String> levels() {
        return IntStream.range(0, units.size())
                .mapToObj(unit -> Factor.levelOf(territories.text(unit)))
                .toList();
    }

    /** Returns each unit's relativity: 1 if the tariff has no territories, and an error if it lacks only some. */
    double[] unitRelativities() {
        Map<String, Double> relativities = tariff.relativities(territories.name());
        List<String> lacking = levels().stream()
                .filter(level -> !relativities.containsKey(level))
                .distinct()
                .toList();
        if (!relativities.isEmpty() && !lacking.isEmpty()) {
            throw new InputException("The tariff has no relativity for "
                    + Phrases.count(lacking.size(), "territory", "territories") + " of the Units table: "
                    + Phrases.examples(lacking) + ". Price these territories with Territory Pricing first.");
        }
        return levels().stream()
                .mapToDouble(level -> relativities.getOrDefault(level, 1.0))
                .toArray();
    }
}
