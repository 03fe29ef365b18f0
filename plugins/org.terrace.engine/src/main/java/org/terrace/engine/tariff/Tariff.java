package org.terrace.engine.tariff;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;

/**
 * A multiplicative tariff: a rate is the product of the rows that apply. For the logit family that product is the odds.
 * With perils, each has such a product, and a rate is their sum.
 *
 * @param target the name of what is predicted, for the reader
 * @param family the name of the family that it was fitted with
 */
public record Tariff(String target, String family, List<TariffRow> rows) {
    /** The columns of a tariff table. */
    public static final Schema SCHEMA = TariffTable.SCHEMA;

    /** The columns without which a table is no tariff. The others may be absent. */
    public static final List<String> REQUIRED_COLUMNS =
            List.of(TariffColumns.FACTOR, TariffColumns.LEVEL, TariffColumns.KIND, SharedColumns.RELATIVITY);

    /** The columns of numbers that a rate depends on. The other numbers are only there for people. */
    public static final List<String> PRICING_NUMBERS = List.of(
            TariffColumns.LOWER,
            TariffColumns.UPPER,
            SharedColumns.RELATIVITY,
            TariffColumns.POWER,
            TariffColumns.CENTRE,
            TariffColumns.SCALE);

    /** The name of the family whose relativities are odds ratios. */
    public static final String LOGIT = "logit";

    public Tariff {
        rows = List.copyOf(rows);
    }

    /** Returns the columns of a tariff that has perils, or limited relativities, or both. */
    public static Schema schema(boolean hasPerils, boolean hasLimits) {
        return TariffTable.schema(hasPerils, hasLimits);
    }

    /** Returns the sum of tariffs that each have their peril in every row. */
    public static Tariff sumOf(List<Tariff> perils) {
        return perils.get(0)
                .withRows(perils.stream().flatMap(peril -> peril.rows.stream()).toList());
    }

    /** Reads and checks a tariff table, whatever types its columns have come to have and in any order of rows. */
    public static Tariff fromTable(Table table) {
        return new TariffTable(table).read();
    }

    public Table toTable() {
        return TariffTable.write(this);
    }

    public Tariff withRows(List<TariffRow> others) {
        return new Tariff(target, family, others);
    }

    /** Returns this tariff with some of its rows changed. */
    public Tariff changing(Predicate<TariffRow> which, UnaryOperator<TariffRow> change) {
        return withRows(rows.stream()
                .map(row -> which.test(row) ? change.apply(row) : row)
                .toList());
    }

    /** Returns each peril's tariff by its name. A tariff with no perils is its own, under an empty name. */
    public Map<String, Tariff> byPeril() {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.peril().name(),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), this::withRows)));
    }

    public boolean hasPerils() {
        return rows.stream().anyMatch(row -> !row.peril().name().isEmpty());
    }

    /** Returns the row of the base rate, which with perils is the first one's. */
    public TariffRow base() {
        return rows.stream().filter(TariffRow::isBaseRate).findFirst().orElseThrow();
    }

    /** Returns one factor's levels or bands. With perils they are averaged by the perils' shares. */
    public List<TariffRow> levels(String factor) {
        return hasPerils()
                ? AllPerils.levels(this, factor)
                : rows.stream().filter(row -> row.key().isLevelOf(factor)).toList();
    }

    /** Returns this tariff with rows added at the end. */
    public Tariff with(List<TariffRow> added) {
        return new Tariff(
                target, family, Stream.concat(rows.stream(), added.stream()).toList());
    }

    /** Returns the part of this tariff that reads only these columns, without the base rate. */
    public Tariff only(Collection<String> columns) {
        return new Tariff(
                target,
                family,
                rows.stream()
                        .filter(row -> readsColumn(row.key())
                                && columns.contains(row.key().factor()))
                        .filter(row -> row.key().byFactor().isEmpty()
                                || columns.contains(row.key().byFactor()))
                        .toList());
    }

    /** Returns the columns that policies need. */
    public List<String> columns() {
        return columns(Tariff::readsColumn);
    }

    /** Returns those of {@link #columns()} that must hold numbers. */
    public List<String> numberColumns() {
        return columns(key ->
                readsColumn(key) && key.kind() != TariffKey.Kind.LEVEL && key.kind() != TariffKey.Kind.INTERACTION);
    }

    /** Returns one factor's relativities by level, in the tariff's order; empty if it has no such factor. */
    public Map<String, Double> relativities(String factor) {
        Map<String, Double> relativities = new LinkedHashMap<>();
        levels(factor).forEach(row -> relativities.put(row.key().level(), row.relativity()));
        return relativities;
    }

    /** Returns each policy's rate for one unit of weight, with one warning for all levels that the tariff lacks. */
    public double[] rates(Table policies, Unseen unseen, Monitor monitor) {
        if (!hasPerils()) {
            return new Pricing(this, policies, unseen).rates(monitor);
        }
        double[] sum = new double[policies.rowCount()];
        Set<String> warnings = new LinkedHashSet<>();
        for (Tariff peril : byPeril().values()) {
            double[] rates = new Pricing(peril, policies, unseen).rates(Monitor.of(monitor::progress, warnings::add));
            Arrays.setAll(sum, row -> sum[row] + rates[row]);
        }
        warnings.forEach(monitor::warn);
        return sum;
    }

    /** Returns each policy's rate times its weight, or just the rate if the name of the weight column is empty. */
    public double[] expected(Table policies, String weightColumn, Unseen unseen, Monitor monitor) {
        double[] expected = rates(policies, unseen, monitor);
        if (!weightColumn.isEmpty()) {
            double[] weights = policies.nonNegativeNumbers(weightColumn);
            Arrays.setAll(expected, row -> expected[row] * weights[row]);
        }
        return expected;
    }

    private List<String> columns(Predicate<TariffKey> wanted) {
        return rows.stream()
                .map(TariffRow::key)
                .filter(wanted)
                .map(TariffKey::factor)
                .distinct()
                .toList();
    }

    private static boolean readsColumn(TariffKey key) {
        return key.kind() != TariffKey.Kind.BASE && key.kind() != TariffKey.Kind.CONSTANT;
    }
}
