package org.terrace.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Sorted;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/**
 * A simulated portfolio of water-damage cover on houses, with rating factors like those of Emanuelsson (2011). Claim
 * counts are Poisson and amounts Gamma, both multiplicative in the factors and the unit's true relativity.
 *
 * @param policies the number of rows
 * @param meanExposure policy years in the average row
 * @param frequency expected claims a policy year, over the whole portfolio
 * @param strength the standard deviation of the true log relativities
 */
public record WaterDamage(
        int policies, double meanExposure, double frequency, SpatialPattern pattern, double strength, long seed) {
    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.integer("policy"),
            ColumnSpec.text(SharedColumns.UNIT),
            ColumnSpec.integer("year"),
            ColumnSpec.text("basement"),
            ColumnSpec.integer("holder_age"),
            ColumnSpec.integer("building_age"),
            ColumnSpec.integer("living_area"),
            ColumnSpec.number(SharedColumns.EXPOSURE),
            ColumnSpec.integer(SharedColumns.CLAIMS),
            ColumnSpec.number(SharedColumns.AMOUNT));

    private static final List<String> BASEMENTS = List.of("no", "yes", "split-level", "unknown");
    private static final double[] BASEMENT_SHARES = {0.46, 0.36, 0.03, 0.15};
    private static final double[] BASEMENT_FREQUENCY = {1, 1.45, 1.3, 1.15};
    private static final double[] BASEMENT_SEVERITY = {1, 1.25, 1.15, 1.1};
    private static final double BASE_SEVERITY = 6000;
    private static final double SEVERITY_SHAPE = 1.5;
    private static final int FIRST_YEAR = 2004;
    private static final int YEARS = 7;

    /**
     * The rows and the truth behind them. A unit's severity relativity is the square root of that for frequency.
     *
     * @param relativities each unit's true frequency relativity, with an expected mean of 1 over the exposure
     */
    public record Result(Table policies, double[] relativities) {}

    /** Simulates on units with these centroids. Their sizes are lognormal, so that a few hold most of the exposure. */
    public Result simulate(Units units, double[] x, double[] y, Monitor monitor) {
        RandomGenerator random = new MersenneTwister(seed);
        double[] sizes = sizes(units, random);
        double[] relativities = relativities(pattern.draw(x, y, random), strength, sizes);

        int[] unit = draw(sizes, policies, random);
        int[] basement = draw(BASEMENT_SHARES, policies, random);
        monitor.progress(0.3);
        double[] year = column(row -> FIRST_YEAR + random.nextInt(YEARS));
        double[] holderAge = column(row -> Math.rint(22 + 34 * (random.nextDouble() + random.nextDouble())));
        double[] buildingAge = column(row -> random.nextInt(81));
        double[] area = column(row -> Math.rint(130 * StrictMath.exp(0.3 * random.nextGaussian())));
        double[] exposure = column(row -> Math.ceil(2000 * meanExposure * (1 - random.nextDouble())) / 1000);
        monitor.progress(0.6);

        double[] risk = column(row -> exposure[row]
                * relativities[unit[row]]
                * BASEMENT_FREQUENCY[basement[row]]
                * houseFrequency(holderAge[row], buildingAge[row], area[row]));
        double base =
                frequency * Arrays.stream(exposure).sum() / Arrays.stream(risk).sum();
        double[] claims = column(row -> poisson(base * risk[row], random));
        monitor.progress(0.8);
        double[] amount = column(row -> amount(
                claims[row],
                BASE_SEVERITY * BASEMENT_SEVERITY[basement[row]] * Math.sqrt(relativities[unit[row]]),
                random));

        return new Result(
                Table.of(
                        numbers("policy", column(row -> row + 1)),
                        TextColumn.ofCodes(SharedColumns.UNIT, unit, units.codes()),
                        numbers("year", year),
                        TextColumn.ofCodes("basement", basement, BASEMENTS),
                        numbers("holder_age", holderAge),
                        numbers("building_age", buildingAge),
                        numbers("living_area", area),
                        numbers(SharedColumns.EXPOSURE, exposure),
                        numbers(SharedColumns.CLAIMS, claims),
                        numbers(SharedColumns.AMOUNT, amount)),
                relativities);
    }

    static double[] sizes(Units units, RandomGenerator random) {
        if (units.size() == 0) {
            throw new InputException("The Units table is empty. Connect a map with at least one unit.");
        }
        double[] sizes = new double[units.size()];
        Arrays.setAll(sizes, unit -> StrictMath.exp(random.nextGaussian()));
        return sizes;
    }

    static double[] relativities(double[] field, double strength, double[] sizes) {
        return withMeanOne(
                Arrays.stream(field)
                        .map(value -> StrictMath.exp(strength * value))
                        .toArray(),
                sizes);
    }

    static double[] withMeanOne(double[] raw, double[] sizes) {
        double mean = IntStream.range(0, raw.length)
                        .mapToDouble(i -> raw[i] * sizes[i])
                        .sum()
                / Arrays.stream(sizes).sum();
        return Arrays.stream(raw).map(value -> value / mean).toArray();
    }

    /** Steps rather than curves, so that a GLM with these bands is the true model. */
    private static double houseFrequency(double holderAge, double buildingAge, double area) {
        double holder = holderAge <= 40 ? 1.35 : holderAge <= 60 ? 1 : 0.7;
        double building = buildingAge <= 10 ? 0.55 : buildingAge <= 25 ? 0.8 : buildingAge <= 45 ? 1.1 : 1;
        double size = area <= 100 ? 0.8 : area <= 150 ? 1 : area <= 200 ? 1.3 : 1.7;
        return holder * building * size;
    }

    /** Counts the arrivals of a unit-rate process before {@code mean}. */
    static int poisson(double mean, RandomGenerator random) {
        int count = -1;
        for (double time = 0; time <= mean; time -= StrictMath.log(1 - random.nextDouble())) {
            count++;
        }
        return count;
    }

    static double amount(double claims, double severity, RandomGenerator random) {
        return claims == 0
                ? 0
                : Math.ceil(new GammaDistribution(random, SEVERITY_SHAPE * claims, severity / SEVERITY_SHAPE).sample());
    }

    static int[] draw(double[] weights, int count, RandomGenerator random) {
        double[] cumulative = weights.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        int[] drawn = new int[count];
        Arrays.setAll(
                drawn, row -> Sorted.firstAtLeast(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]));
        return drawn;
    }

    private double[] column(IntToDoubleFunction value) {
        double[] values = new double[policies];
        Arrays.setAll(values, value);
        return values;
    }

    private static NumberColumn numbers(String name, double[] values) {
        return NumberColumn.of(SCHEMA.find(name).orElseThrow(), values);
    }
}
