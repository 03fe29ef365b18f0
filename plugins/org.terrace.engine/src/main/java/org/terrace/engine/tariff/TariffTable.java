package org.terrace.engine.tariff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.TariffKey.Kind;

/** A tariff as a table, and back. */
final class TariffTable {
    static final Schema SCHEMA = Schema.of(
            ColumnSpec.text(TariffColumns.FACTOR),
            ColumnSpec.text(TariffColumns.LEVEL),
            ColumnSpec.number(TariffColumns.LOWER),
            ColumnSpec.number(TariffColumns.UPPER),
            ColumnSpec.number(SharedColumns.RELATIVITY),
            ColumnSpec.number(TariffColumns.RELATIVITY_LOW),
            ColumnSpec.number(TariffColumns.RELATIVITY_HIGH),
            ColumnSpec.number(TariffColumns.ESTIMATE),
            ColumnSpec.number(TariffColumns.STANDARD_ERROR),
            ColumnSpec.number(SharedColumns.EXPOSURE),
            ColumnSpec.number(SharedColumns.WEIGHT),
            ColumnSpec.number(SharedColumns.CLAIMS),
            ColumnSpec.text(TariffColumns.STATUS),
            ColumnSpec.text(TariffColumns.KIND),
            ColumnSpec.text(TariffColumns.BY_FACTOR),
            ColumnSpec.text(TariffColumns.BY_LEVEL),
            ColumnSpec.integer(TariffColumns.POWER),
            ColumnSpec.number(TariffColumns.CENTRE),
            ColumnSpec.number(TariffColumns.SCALE),
            ColumnSpec.text(TariffColumns.TARGET),
            ColumnSpec.text(TariffColumns.FAMILY),
            ColumnSpec.integer(TariffColumns.FORMAT));

    /** Format 1 has no perils. A tariff without them keeps it, so that version 0.1.0 can read it. */
    private static final int FORMAT = 2;

    private final Table table;
    private final Map<String, Column> columns = new HashMap<>();

    TariffTable(Table table) {
        this.table = table;
        Tariff.REQUIRED_COLUMNS.forEach(name -> table.schema().require(name, "the tariff"));
        schema(true, true).names().stream()
                .filter(name -> table.schema().find(name).isPresent())
                .forEach(name -> columns.put(name, table.column(name)));
    }

    static Schema schema(boolean hasPerils, boolean hasLimits) {
        Schema perils = Schema.of(ColumnSpec.text(SharedColumns.PERIL), ColumnSpec.number(TariffColumns.PERIL_SHARE));
        Schema usual = hasPerils ? SCHEMA.with(perils) : SCHEMA;
        return hasLimits ? usual.with(Schema.of(ColumnSpec.number(TariffColumns.INDICATED))) : usual;
    }

    static Table write(Tariff tariff) {
        boolean hasPerils = tariff.hasPerils();
        boolean hasLimits = tariff.rows().stream().anyMatch(row -> !Double.isNaN(row.indicated()));
        TableBuilder builder = new TableBuilder(schema(true, true));
        for (TariffRow row : tariff.rows()) {
            TariffKey key = row.key();
            builder.addRow(
                    key.factor(),
                    key.level(),
                    key.lower(),
                    key.upper(),
                    row.relativity(),
                    row.estimate().low(),
                    row.estimate().high(),
                    row.estimate().value(),
                    row.estimate().standardError(),
                    row.volume().exposure(),
                    row.volume().weight(),
                    row.volume().claims(),
                    nameOf(row.status()),
                    nameOf(key.kind()),
                    key.byFactor().isEmpty() ? null : key.byFactor(),
                    key.byLevel().isEmpty() ? null : key.byLevel(),
                    key.power(),
                    key.centre(),
                    key.scale(),
                    tariff.target(),
                    tariff.family(),
                    hasPerils ? FORMAT : 1,
                    row.peril().name(),
                    row.isBaseRate() ? row.peril().share() : Double.NaN,
                    row.indicated());
        }
        return builder.build().keep(schema(hasPerils, hasLimits).names());
    }

    Tariff read() {
        List<TariffRow> rows = new ArrayList<>();
        Map<String, Integer> bases = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            if (number(TariffColumns.FORMAT, row) > FORMAT) {
                throw table.badValue(
                        TariffColumns.FORMAT,
                        row,
                        "but this Terrace reads tariffs up to format " + FORMAT + ". Update Terrace.");
            }
            rows.add(row(row));
            if (rows.get(row).isBaseRate() && bases.put(rows.get(row).peril().name(), row) != null) {
                throw table.badValue(
                        TariffColumns.KIND,
                        row,
                        "but a tariff has one base rate"
                                + (columns.containsKey(SharedColumns.PERIL) ? " for each peril" : "")
                                + ". Make this row a 'constant'.");
            }
        }
        if (bases.isEmpty()) {
            throw new InputException("The tariff has no row of the kind 'base'. Add one that holds the base rate.");
        }
        for (int row = 0; row < rows.size(); row++) {
            if (!bases.containsKey(rows.get(row).peril().name())
                    || (bases.size() > 1 && rows.get(row).peril().name().isEmpty())) {
                throw table.badValue(
                        SharedColumns.PERIL,
                        row,
                        "but each row must name a peril that has a base rate. Correct it, or add that rate.");
            }
        }
        int base = bases.values().iterator().next();
        return new Tariff(
                text(TariffColumns.TARGET, base),
                text(TariffColumns.FAMILY, base).toLowerCase(Locale.ROOT),
                rows);
    }

    private TariffRow row(int row) {
        TariffKey key = key(row);
        double relativity = number(SharedColumns.RELATIVITY, row);
        boolean zeroAllowed = key.kind() != Kind.NUMERIC && key.kind() != Kind.OFFSET && key.kind() != Kind.LOG_OFFSET;
        if (!(relativity > 0 || (zeroAllowed && relativity == 0))) {
            throw table.badValue(
                    SharedColumns.RELATIVITY,
                    row,
                    "but the tariff needs a number " + (zeroAllowed ? "of 0 or more" : "above 0")
                            + " there. Correct it.");
        }
        return new TariffRow(
                key,
                relativity,
                constant(TariffRow.Status.values(), text(TariffColumns.STATUS, row))
                        .orElse(TariffRow.Status.GIVEN),
                new TariffRow.Estimate(
                        remark(TariffColumns.ESTIMATE, row),
                        remark(TariffColumns.STANDARD_ERROR, row),
                        remark(TariffColumns.RELATIVITY_LOW, row),
                        remark(TariffColumns.RELATIVITY_HIGH, row)),
                new TariffRow.Volume(
                        remark(SharedColumns.EXPOSURE, row),
                        remark(SharedColumns.WEIGHT, row),
                        remark(SharedColumns.CLAIMS, row)),
                new TariffRow.Peril(
                        isOfPerils(row) ? text(SharedColumns.PERIL, row) : "", remark(TariffColumns.PERIL_SHARE, row)),
                remark(TariffColumns.INDICATED, row));
    }

    /** A user may have added a column of that name to a tariff of format 1, as a remark. */
    private boolean isOfPerils(int row) {
        return number(TariffColumns.FORMAT, row) != 1;
    }

    private TariffKey key(int row) {
        Kind kind = constant(Kind.values(), text(TariffColumns.KIND, row))
                .orElseThrow(() -> table.badValue(
                        TariffColumns.KIND,
                        row,
                        "which is no kind of tariff row. Use one of "
                                + Phrases.examples(
                                        Arrays.stream(Kind.values())
                                                .map(TariffTable::nameOf)
                                                .toList(),
                                        10)
                                + "."));
        if (text(TariffColumns.FACTOR, row).isEmpty() && kind != Kind.BASE && kind != Kind.CONSTANT) {
            throw table.badValue(
                    TariffColumns.FACTOR, row, "but the tariff must name a column of the policies there. Fill it in.");
        }
        boolean paired = kind == Kind.INTERACTION;
        return new TariffKey(
                kind,
                text(TariffColumns.FACTOR, row),
                Factor.levelOf(text(TariffColumns.LEVEL, row)),
                number(TariffColumns.LOWER, row),
                number(TariffColumns.UPPER, row),
                number(TariffColumns.POWER, row),
                number(TariffColumns.CENTRE, row),
                number(TariffColumns.SCALE, row),
                paired ? text(TariffColumns.BY_FACTOR, row) : "",
                paired ? Factor.levelOf(text(TariffColumns.BY_LEVEL, row)) : "");
    }

    private String text(String name, int row) {
        Column column = columns.get(name);
        String text = column == null ? null : column.text(row);
        return text == null ? "" : text.strip();
    }

    /** Reads a number that pricing depends on. */
    private double number(String name, int row) {
        double value = remark(name, row);
        if (Double.isNaN(value) && !text(name, row).isEmpty()) {
            throw table.badValue(name, row, "but the tariff needs a number or an empty cell there. Correct it.");
        }
        return value;
    }

    /** Reads a number that is only there for people, who may write what they like. */
    private double remark(String name, int row) {
        return Numbers.parse(text(name, row));
    }

    private static <E extends Enum<E>> Optional<E> constant(E[] constants, String text) {
        return Arrays.stream(constants)
                .filter(constant -> nameOf(constant).equalsIgnoreCase(text))
                .findFirst();
    }

    private static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
