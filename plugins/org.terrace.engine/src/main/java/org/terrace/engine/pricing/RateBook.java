package org.terrace.engine.pricing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffColumns;
import org.terrace.engine.tariff.TariffKey.Kind;
import org.terrace.engine.tariff.TariffRow;

/** A tariff laid out for a person, or a rating engine, to multiply out. */
public final class RateBook {
    private static final List<String> USUAL = List.of(
            TariffColumns.FACTOR,
            TariffColumns.LEVEL,
            TariffColumns.LOWER,
            TariffColumns.UPPER,
            SharedColumns.RELATIVITY,
            TariffColumns.RELATIVITY_LOW,
            TariffColumns.RELATIVITY_HIGH,
            SharedColumns.EXPOSURE,
            SharedColumns.CLAIMS);
    private static final List<String> WHERE_USED = List.of(
            TariffColumns.BY_FACTOR,
            TariffColumns.BY_LEVEL,
            TariffColumns.POWER,
            TariffColumns.CENTRE,
            TariffColumns.SCALE);

    private RateBook() {}

    /** Returns the sheets by name. A tariff with no territories has neither Territories nor Units. */
    public static Map<String, Table> sheets(ZonedTariff zoned) {
        Tariff tariff = zoned.tariff();
        Predicate<TariffRow> isBase =
                row -> row.key().kind() == Kind.BASE || row.key().kind() == Kind.CONSTANT;
        Predicate<TariffRow> isTerritory = row -> zoned.units().size() > 0
                && row.key().kind() == Kind.LEVEL
                && row.key().factor().equalsIgnoreCase(zoned.territories().name());
        Map<String, Tariff> perils = tariff.byPeril();
        double[] bases = perils.values().stream()
                .mapToDouble(peril -> peril.rows().stream()
                        .filter(isBase)
                        .mapToDouble(TariffRow::relativity)
                        .reduce(1, (a, b) -> a * b))
                .toArray();
        List<String> peril = tariff.hasPerils() ? List.of(SharedColumns.PERIL) : List.of();
        Table factors = part(tariff, isBase.or(isTerritory).negate());
        Table territories = part(tariff, isTerritory);

        Map<String, Table> sheets = new LinkedHashMap<>();
        Table rates = Table.of(
                TextColumn.of(SharedColumns.PERIL, List.copyOf(perils.keySet())),
                NumberColumn.of("base_rate", bases),
                TextColumn.of(TariffColumns.TARGET, Collections.nCopies(bases.length, tariff.target())),
                TextColumn.of(
                        "how_to_rate",
                        Collections.nCopies(bases.length, instructions(tariff, territories.rowCount() > 0))));
        sheets.put(
                "Base rate",
                rates.keep(rates.schema()
                        .names()
                        .subList(1 - peril.size(), rates.columns().size())));
        boolean plain = tariff.rows().stream()
                .allMatch(row -> isBase.test(row)
                        || row.key().kind() == Kind.LEVEL
                        || row.key().kind() == Kind.BAND);
        sheets.put(
                "Factors",
                columnsOf(
                        factors,
                        plain
                                ? List.of(peril, USUAL)
                                : List.of(peril, USUAL, List.of(TariffColumns.KIND), WHERE_USED)));
        if (territories.rowCount() > 0) {
            List<String> figures = USUAL.subList(USUAL.indexOf(SharedColumns.RELATIVITY), USUAL.size());
            Table prices = columnsOf(territories, List.of(peril, figures, List.of(TariffColumns.INDICATED)));
            Table names = Table.of(territories.column(TariffColumns.LEVEL).named(SharedColumns.TERRITORY));
            sheets.put("Territories", names.with(prices.columns()));
            sheets.put("Units", units(zoned));
        }
        sheets.put("Tariff table", tariff.toTable());
        return sheets;
    }

    private static Table units(ZonedTariff zoned) {
        Table units = Table.of(
                TextColumn.of(SharedColumns.UNIT, zoned.units().codes()),
                TextColumn.of(SharedColumns.TERRITORY, zoned.levels()),
                NumberColumn.of(SharedColumns.RELATIVITY, zoned.unitRelativities()));
        return units.with(zoned.tariff().byPeril().entrySet().stream()
                .filter(part -> !part.getKey().isEmpty())
                .map(part -> NumberColumn.of(
                        SharedColumns.RELATIVITY + "_" + part.getKey(),
                        new ZonedTariff(part.getValue(), zoned.units(), zoned.territories()).unitRelativities()))
                .toList());
    }

    /** Keeps those of some columns that a table has. */
    private static Table columnsOf(Table table, List<List<String>> names) {
        return table.keep(names.stream()
                .flatMap(List::stream)
                .filter(name -> table.schema().find(name).isPresent())
                .toList());
    }

    private static Table part(Tariff tariff, Predicate<TariffRow> wanted) {
        return new Tariff(
                        tariff.target(),
                        tariff.family(),
                        tariff.rows().stream().filter(wanted).toList())
                .toTable();
    }

    private static String instructions(Tariff tariff, boolean zoned) {
        Set<Kind> kinds = tariff.rows().stream().map(row -> row.key().kind()).collect(Collectors.toSet());
        StringJoiner text = new StringJoiner(" ")
                .add("Multiply the base rate by the relativity of each row of Factors that applies"
                        + (zoned ? ", and by that of the unit's territory." : "."));
        Map<String, Boolean> notes = new LinkedHashMap<>();
        notes.put("Use only this peril's rows, and add up the perils' rates.", tariff.hasPerils());
        notes.put("A band excludes its lower limit and includes its upper one.", kinds.contains(Kind.BAND));
        notes.put(
                "Raise a numeric row's relativity to ((value - centre) / scale) ^ power.",
                kinds.contains(Kind.NUMERIC));
        notes.put(
                "An interaction applies where both its levels do; with a numeric term, raise it to (value - centre) / scale.",
                kinds.contains(Kind.INTERACTION));
        notes.put("An offset multiplies by its column's value.", kinds.contains(Kind.OFFSET));
        notes.put("A log offset multiplies by the exponential of its column's value.", kinds.contains(Kind.LOG_OFFSET));
        notes.put("The product is the odds of a claim.", tariff.family().equals(Tariff.LOGIT));
        notes.put(
                tariff.target().equals("severity")
                        ? "The rate is for one claim."
                        : "The rate is for one unit of exposure.",
                true);
        notes.entrySet().stream().filter(Map.Entry::getValue).forEach(note -> text.add(note.getKey()));
        return text.toString();
    }
}
