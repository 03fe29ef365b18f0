package org.terrace.engine.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.TextColumn;

/**
 * A simulated motor portfolio whose vehicle models fall into groups of equal risk. The i-th most common model has a share
 * of the policies proportional to 1 / i, so that most models have little data.
 *
 * @param step the ratio of the frequencies of two neighbouring groups
 */
public record MotorFleet(int policies, int models, int groups, double step, long seed) {
    public static final Schema POLICIES = Schema.of(
            ColumnSpec.text("vehicle_model"),
            ColumnSpec.text("use"),
            ColumnSpec.integer("driver_age"),
            ColumnSpec.number(SharedColumns.EXPOSURE),
            ColumnSpec.integer(SharedColumns.CLAIMS),
            ColumnSpec.number(SharedColumns.AMOUNT));

    public static final Schema MODELS = Schema.of(
            ColumnSpec.text("vehicle_model"),
            ColumnSpec.text("true_group"),
            ColumnSpec.number(SharedColumns.TRUE_RELATIVITY));

    private static final List<String> USES = List.of("private", "business");
    private static final double BASE_FREQUENCY = 0.1;
    private static final double SEVERITY = 2500;

    /** The rows, and the truth behind them. */
    public record Result(Table policies, Table models) {}

    public Result simulate(Monitor monitor) {
        RandomGenerator random = new MersenneTwister(seed);
        List<String> names =
                IntStream.rangeClosed(1, models).mapToObj(model -> "M" + model).toList();
        double[] relativities = new double[models];
        TableBuilder truth = new TableBuilder(MODELS);
        for (int model = 0; model < models; model++) {
            int group = random.nextInt(groups);
            relativities[model] = StrictMath.pow(step, group - (groups - 1) / 2.0);
            truth.addRow(names.get(model), Integer.toString(group + 1), relativities[model]);
        }
        int[] model = new EnumeratedIntegerDistribution(
                        random,
                        IntStream.range(0, models).toArray(),
                        IntStream.rangeClosed(1, models)
                                .mapToDouble(rank -> 1.0 / rank)
                                .toArray())
                .sample(policies);
        int[] use = new int[policies];
        int[] age = new int[policies];
        double[] exposure = new double[policies];
        int[] claims = new int[policies];
        double[] amount = new double[policies];
        for (int row = 0; row < policies; row++) {
            if (row % 4096 == 0) {
                monitor.progress((double) row / policies);
            }
            use[row] = random.nextDouble() < 0.2 ? 1 : 0;
            age[row] = 18 + random.nextInt(63);
            exposure[row] = (1 + random.nextInt(30)) / 10.0;
            double driver = (use[row] == 1 ? 1.3 : 1) * (age[row] <= 25 ? 1.8 : age[row] <= 60 ? 1 : 0.8);
            claims[row] =
                    WaterDamage.poisson(BASE_FREQUENCY * exposure[row] * driver * relativities[model[row]], random);
            amount[row] = WaterDamage.amount(claims[row], SEVERITY, random);
        }
        return new Result(
                Table.of(
                        TextColumn.ofCodes("vehicle_model", model, names),
                        TextColumn.ofCodes("use", use, USES),
                        NumberColumn.ofIntegers("driver_age", age),
                        NumberColumn.of(SharedColumns.EXPOSURE, exposure),
                        NumberColumn.ofIntegers(SharedColumns.CLAIMS, claims),
                        NumberColumn.of(SharedColumns.AMOUNT, amount)),
                truth.build());
    }
}
