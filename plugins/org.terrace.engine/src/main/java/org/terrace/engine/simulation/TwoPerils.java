package org.terrace.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.dates.Dates;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.CodeIndex;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/**
 * A simulated portfolio of home cover against theft and water, as an insurer holds it: policies with dates, and claims in a
 * table of their own. Each peril has a surface for frequency and another for severity, all four drawn independently.
 *
 * @param policies the number of rows
 * @param strength the standard deviation of the true log relativities of frequency; that of severity is half of it
 */
public record TwoPerils(int policies, SpatialPattern pattern, double strength, long seed) {
    private static final String POLICY = "policy";
    private static final ColumnSpec AGE = ColumnSpec.integer("age");

    public static final Schema POLICIES = Schema.of(
            ColumnSpec.text(POLICY),
            ColumnSpec.text(SharedColumns.UNIT),
            ColumnSpec.text("start"),
            ColumnSpec.text("end"),
            ColumnSpec.text("cover"),
            AGE);

    public static final Schema CLAIMS = Schema.of(
            ColumnSpec.text(POLICY), ColumnSpec.text("date"), ColumnSpec.text("peril"), ColumnSpec.number("paid"));

    public static final Schema TRUTH = new Schema(Stream.concat(
                    Stream.of(Peril.values())
                            .flatMap(peril -> Stream.of(peril.frequencyColumn(), peril.severityColumn())),
                    Stream.of(SharedColumns.TRUE_RELATIVITY))
            .map(ColumnSpec::number)
            .toList());

    private static final List<String> COVERS = List.of("basic", "standard", "full");
    private static final double[] COVER_SHARES = {0.3, 0.45, 0.25};
    private static final double[] COVER_FREQUENCY = {0.8, 1, 1.25};
    private static final double[] COVER_SEVERITY = {0.85, 1, 1.3};

    private static final double NIL = 0.1;
    private static final double RECOVERIES = 0.01;
    private static final double RECOVERED = 0.1;
    private static final double SIGMA = 0.9;

    /** The normal's 95th percentile, above which sizes are Pareto. An index above 2 keeps their variance finite. */
    private static final double TAIL_FROM = 1.645;

    private static final double TAIL_INDEX = 2.2;

    private enum Peril {
        THEFT(0.038, 1500),
        WATER(0.055, 2000);

        /** Expected claims a policy year over the whole portfolio, nil ones included. */
        private final double frequency;

        private final double medianSize;

        Peril(double frequency, double medianSize) {
            this.frequency = frequency;
            this.medianSize = medianSize;
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        String frequencyColumn() {
            return "true_frequency_" + label();
        }

        String severityColumn() {
            return "true_severity_" + label();
        }
    }

    /**
     * The tables, and the truth behind them.
     *
     * @param truth the columns of {@link #TRUTH} for each unit, each with a mean of 1 over the portfolio's exposure
     */
    public record Result(Table policies, Table claims, List<Column> truth) {}

    /** What is known of each row of the policies. */
    private record Risks(Renewals periods, int[] unit, int[] cover, double[] age) {
        /** Returns the expected claims of a row, up to a constant and its unit's relativity. */
        double weight(int row) {
            return periods.exposure(row) * COVER_FREQUENCY[cover[row]] * ageEffect(age[row]);
        }
    }

    /** One peril's relativities, and the constant that gives it its overall frequency. */
    private record Surfaces(Peril peril, double[] frequency, double[] severity, double base) {}

    /** Returns the true effect of age on the frequency of either peril: high when young, with a hump at 48. */
    static double ageEffect(double age) {
        double fromHump = (age - 48) / 8;
        return StrictMath.exp(
                0.9 * StrictMath.exp((18 - age) / 10) + 0.25 * StrictMath.exp(-fromHump * fromHump / 2) - 0.004 * age);
    }

    /** Simulates on units with these centroids. Their sizes are lognormal, so that a few hold most of the exposure. */
    public Result simulate(Units units, double[] x, double[] y, Monitor monitor) {
        RandomGenerator random = new MersenneTwister(seed);
        double[] sizes = WaterDamage.sizes(units, random);
        // Drawn before the rows, so that a larger portfolio has the same geography.
        List<double[]> fields = Stream.generate(() -> pattern.draw(x, y, random))
                .limit(2L * Peril.values().length)
                .toList();
        Risks risks = risks(sizes, random);
        monitor.progress(0.3);
        double[] exposure = new double[units.size()];
        double[] weight = new double[units.size()];
        for (int row = 0; row < policies; row++) {
            exposure[risks.unit()[row]] += risks.periods().exposure(row);
            weight[risks.unit()[row]] += risks.weight(row);
        }
        Iterator<double[]> field = fields.iterator();
        List<Surfaces> surfaces = new ArrayList<>();
        for (Peril peril : Peril.values()) {
            double[] frequency = WaterDamage.relativities(field.next(), strength, exposure);
            double[] severity = WaterDamage.relativities(field.next(), strength / 2, exposure);
            double base =
                    peril.frequency * Arrays.stream(exposure).sum() / MathArrays.linearCombination(weight, frequency);
            surfaces.add(new Surfaces(peril, frequency, severity, base));
        }
        Table rows = Table.of(
                TextColumn.ofCodes(
                        POLICY,
                        risks.periods().policy(),
                        numbers(risks.periods().policyCount())),
                TextColumn.ofCodes(SharedColumns.UNIT, risks.unit(), units.codes()),
                Dates.toColumn("start", risks.periods().start()),
                Dates.toColumn("end", risks.periods().end()),
                TextColumn.ofCodes("cover", risks.cover(), COVERS),
                NumberColumn.of(AGE, risks.age()));
        return new Result(
                rows,
                claims(rows.column(POLICY), risks, surfaces, random, monitor.stage(0.5, 1)),
                truth(surfaces, exposure));
    }

    private Risks risks(double[] sizes, RandomGenerator random) {
        Renewals periods = Renewals.draw(policies, random);
        int[] unit = WaterDamage.draw(sizes, periods.policyCount(), random);
        int[] cover = WaterDamage.draw(COVER_SHARES, periods.policyCount(), random);
        double[] age = new double[policies];
        for (int row = 0; row < policies; row++) {
            age[row] = periods.isRenewal(row) ? age[row - 1] + 1 : 18 + random.nextInt(21) + random.nextInt(48);
        }
        return new Risks(
                periods,
                Arrays.stream(periods.policy()).map(policy -> unit[policy]).toArray(),
                Arrays.stream(periods.policy()).map(policy -> cover[policy]).toArray(),
                age);
    }

    private static List<String> numbers(int count) {
        CodeIndex numbers = new CodeIndex();
        for (int policy = 1; policy <= count; policy++) {
            String digits = Integer.toString(policy);
            numbers.add("P" + "0".repeat(Math.max(0, 7 - digits.length())) + digits);
        }
        return numbers.texts();
    }

    private Table claims(
            Column numbers, Risks risks, List<Surfaces> surfaces, RandomGenerator random, Monitor monitor) {
        TableBuilder claims = new TableBuilder(CLAIMS);
        for (int row = 0; row < policies; row++) {
            if (row % 4096 == 0) {
                monitor.progress((double) row / policies);
            }
            int unit = risks.unit()[row];
            int start = risks.periods().start()[row];
            double weight = risks.weight(row);
            for (Surfaces of : surfaces) {
                double scale = of.peril().medianSize * of.severity()[unit] * COVER_SEVERITY[risks.cover()[row]];
                for (int left = WaterDamage.poisson(of.base() * of.frequency()[unit] * weight, random);
                        left > 0;
                        left--) {
                    claims.addRow(
                            numbers.text(row),
                            Dates.toText(start + random.nextInt(risks.periods().end()[row] - start)),
                            of.peril().label(),
                            Math.round(100 * scale * size(random)) / 100.0);
                }
            }
        }
        return claims.build();
    }

    /** Returns a claim's size over the median of those that are paid. */
    private static double size(RandomGenerator random) {
        double kind = random.nextDouble();
        if (kind < NIL) {
            return 0;
        }
        double normal = random.nextGaussian();
        double body = StrictMath.exp(SIGMA * Math.min(normal, TAIL_FROM));
        if (kind < NIL + RECOVERIES) {
            return -RECOVERED * body;
        }
        return normal < TAIL_FROM ? body : body * StrictMath.pow(1 - random.nextDouble(), -1 / TAIL_INDEX);
    }

    /** The perils share the factors' effects and the shape of sizes, so their sum has one relativity for every policy of a unit. */
    private static List<Column> truth(List<Surfaces> surfaces, double[] exposure) {
        List<Column> columns = new ArrayList<>();
        double[] premium = new double[exposure.length];
        for (Surfaces of : surfaces) {
            columns.add(NumberColumn.of(of.peril().frequencyColumn(), of.frequency()));
            columns.add(NumberColumn.of(of.peril().severityColumn(), of.severity()));
            for (int unit = 0; unit < premium.length; unit++) {
                premium[unit] += of.base() * of.peril().medianSize * of.frequency()[unit] * of.severity()[unit];
            }
        }
        columns.add(NumberColumn.of(SharedColumns.TRUE_RELATIVITY, WaterDamage.withMeanOne(premium, exposure)));
        return columns;
    }
}
