package org.terrace.engine.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.dates.DateOrder;
import org.terrace.engine.dates.Dates;
import org.terrace.engine.glm.RatioTest;
import org.terrace.engine.pricing.Zones;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NaturalOrder;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** Actual against expected in each territory and period, once the period's own level is taken out. */
public final class PeriodStability {
    public static final String PERIOD = "period";
    public static final String OBSERVED_RELATIVITY = "observed_relativity";

    public static final Schema SCHEMA = Schema.of(ColumnSpec.text(SharedColumns.TERRITORY), ColumnSpec.text(PERIOD))
            .with(new Schema(Stream.of(
                            SharedColumns.EXPOSURE,
                            SharedColumns.CLAIMS,
                            SharedColumns.ACTUAL,
                            SharedColumns.EXPECTED,
                            SharedColumns.ACTUAL_TO_EXPECTED,
                            SharedColumns.ACTUAL_TO_EXPECTED_ERROR,
                            SharedColumns.RELATIVITY,
                            OBSERVED_RELATIVITY)
                    .map(ColumnSpec::number)
                    .toList()));

    /** A column with more values than this counts by its years, if it holds dates. */
    private static final int FEW_PERIODS = 24;

    private static final int MOST_PERIODS = 120;

    private final Zones zones;
    private final Map<String, Sums> byPeriod = new TreeMap<>(NaturalOrder::compare);

    /** One period's sums, by territory. */
    private record Sums(double[] exposure, double[] claims, double[] actual, double[] expected, double[] variance) {
        Sums(int count) {
            this(new double[count], new double[count], new double[count], new double[count], new double[count]);
        }
    }

    private PeriodStability(Zones zones) {
        this.zones = zones;
    }

    /** Takes each territory's relativity, and all the samples. */
    public static Table of(
            Zones zones, double[] relativities, String column, double power, List<RatedRows> samples, Monitor monitor) {
        PeriodStability stability = new PeriodStability(zones);
        int count = Factor.of(samples.get(0).policies().column(column)).levels().size() - 1;
        boolean areDates =
                count > FEW_PERIODS && samples.stream().allMatch(sample -> holdsDates(sample.policies(), column));
        if (count > MOST_PERIODS && !areDates) {
            monitor.warn("Column " + Phrases.quote(column) + " has " + Phrases.count(count, "value")
                    + " that are not all dates, too many to show the territories' stability in each. Choose a column of years or dates as "
                    + SettingMention.of("periodColumn") + ".");
            return new TableBuilder(SCHEMA).build();
        }
        for (RatedRows sample : samples) {
            Aggregates.requireOneValue(sample.policies(), column);
            stability.add(
                    sample,
                    Factor.of(
                            areDates
                                    ? NumberColumn.of(column, Dates.years(sample.policies(), column, DateOrder.AUTO))
                                    : sample.policies().column(column)),
                    power);
        }
        TableBuilder table = new TableBuilder(SCHEMA);
        stability.byPeriod.forEach((period, sums) -> stability.addRows(table, period, sums, relativities));
        return table.build();
    }

    /** Tests whether the territories' ratios in such a table differ between the periods by more than chance. */
    public static RatioTest test(Table periods) {
        double[] ratios = periods.numbers(SharedColumns.ACTUAL_TO_EXPECTED);
        double[] errors = periods.numbers(SharedColumns.ACTUAL_TO_EXPECTED_ERROR);
        int[] rows = IntStream.range(0, ratios.length)
                .filter(row -> errors[row] > 0 && !Double.isNaN(ratios[row]))
                .toArray();
        Table known = periods.select(rows);
        Factor territories = Factor.of(known.column(SharedColumns.TERRITORY));
        double[] weights = Arrays.stream(rows)
                .mapToDouble(row -> 1 / (errors[row] * errors[row]))
                .toArray();
        double[] totals = MathArrays.ebeMultiply(weights, known.numbers(SharedColumns.ACTUAL_TO_EXPECTED));
        Experience sums = new Experience(weights, totals, weights, totals, null, null, null)
                .sum(territories.codes(), territories.levels().size());
        double chi2 = IntStream.range(0, sums.size()).mapToDouble(sums::scatter).sum();
        // Each territory has a level of its own, and so has each period but one.
        int df = rows.length
                - (territories.levels().size() - 1)
                - (known.text(PERIOD).sorted().levels().size() - 1);
        return new RatioTest(df, chi2, df > 0 ? Gamma.regularizedGammaQ(df / 2.0, chi2 / 2) : Double.NaN);
    }

    private static boolean holdsDates(Table policies, String column) {
        try {
            Dates.years(policies, column, DateOrder.AUTO);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private void add(RatedRows sample, Factor periods, double power) {
        int count = zones.count();
        int[] cells = new int[periods.codes().length];
        Arrays.setAll(cells, row -> periods.codes()[row] * count + sample.territories()[row]);
        int size = periods.levels().size() * count;
        Experience totals = sample.rows().sum(cells, size);
        double[] expected = sample.expected(cells, size);
        double[] variances = sample.variances(cells, size, power);
        for (int cell = 0; cell < size; cell++) {
            if (totals.exposure()[cell] > 0) {
                Sums sums = byPeriod.computeIfAbsent(periods.levels().get(cell / count), period -> new Sums(count));
                sums.exposure()[cell % count] += totals.exposure()[cell];
                sums.claims()[cell % count] += totals.claims()[cell];
                sums.actual()[cell % count] += totals.total()[cell];
                sums.expected()[cell % count] += expected[cell];
                sums.variance()[cell % count] += variances[cell];
            }
        }
    }

    private void addRows(TableBuilder table, String period, Sums sums, double[] relativities) {
        double level = StatUtils.sum(sums.actual()) / StatUtils.sum(sums.expected());
        for (int t = 0; t < zones.count(); t++) {
            double expected = sums.expected()[t];
            double ratio = expected > 0 ? sums.actual()[t] / (level * expected) : Double.NaN;
            table.addRow(
                    zones.names().get(t),
                    period,
                    sums.exposure()[t],
                    sums.claims()[t],
                    sums.actual()[t],
                    expected,
                    ratio,
                    expected > 0 ? Math.sqrt(sums.variance()[t]) / expected : Double.NaN,
                    relativities[t],
                    ratio * relativities[t]);
        }
    }
}
