package org.terrace.engine.validation;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.terrace.engine.losses.Losses;
import org.terrace.engine.rating.Response;
import org.terrace.engine.rating.Target;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.tariff.Tariff;

/** What the rules for nil, negative and large claims did in each peril, beside what the tariff charges for it. */
public final class LossEvidence {
    public static final Schema SCHEMA = Losses.SUMMARY.with(Schema.of(ColumnSpec.number(SharedColumns.EXPECTED)));

    private LossEvidence() {}

    /**
     * Returns a row for each peril, or none with no amounts. What is charged is missing for a frequency, and for perils that
     * share one tariff.
     *
     * @param rates gives the seen rows' rates under one peril's tariff
     */
    public static Table of(Response response, RatedRows seen, Function<Tariff, double[]> rates, Tariff tariff) {
        if (response.amount().isEmpty()) {
            return new TableBuilder(SCHEMA).build();
        }
        Table summary = response.losses(seen.policies()).orElseThrow().summary();
        Map<String, Tariff> perils = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        perils.putAll(tariff.byPeril());
        double[] charged = new double[summary.rowCount()];
        Arrays.setAll(charged, row -> {
            Tariff own = perils.get(
                    Objects.requireNonNullElse(summary.column(Losses.PERIL).text(row), ""));
            if (response.target() == Target.FREQUENCY) {
                return Double.NaN;
            }
            if (charged.length == 1) {
                return UnseenRows.dot(seen.rates(), seen.rows().weight());
            }
            return own == null
                    ? Double.NaN
                    : UnseenRows.dot(rates.apply(own), seen.rows().weight());
        });
        return summary.with(NumberColumn.of(SharedColumns.EXPECTED, charged));
    }
}
