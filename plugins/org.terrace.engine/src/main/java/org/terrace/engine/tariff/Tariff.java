package org.terrace.engine.tariff;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;

/**
 * A multiplicative tariff: a rate is the product of the rows that apply. For the logit family that product is the odds.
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

    /** Reads and checks a tariff table, whatever types its columns have come to have and in any order of rows. */
    public static Tariff fromTable(Table table) {
        return new TariffTable(table).read();
    }

    public Table toTable() {
        return TariffTable.write(this);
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
        for (TariffRow row : rows) {
            TariffKey key = row.key();
            if ((key.kind() == TariffKey.Kind.LEVEL || key.kind() == TariffKey.Kind.BAND)
                    && key.factor().equalsIgnoreCase(factor)) {
                relativities.put(key.level(), row.relativity());
            }
        }
        return relativities;
    }

    /** Returns each policy's rate for one unit of weight, with one warning for all levels that the tariff lacks. */
    public double[] rates(Table policies, Unseen unseen, Monitor monitor) {
        return new Pricing(this, policies, unseen).rates(monitor);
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
