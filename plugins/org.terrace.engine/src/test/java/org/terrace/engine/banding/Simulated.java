package org.terrace.engine.banding;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;

/** Simulated policies with a whole age, a skewed value that goes with it, a use, and their true frequency. */
final class Simulated {
    private Simulated() {}

    /** Takes the effect of age and value on the log of the frequency. */
    static Table policies(int count, long seed, DoubleBinaryOperator effect) {
        Random random = new Random(seed);
        double[][] columns = new double[7][count];
        for (int row = 0; row < count; row++) {
            double age = 18 + random.nextInt(30) + random.nextInt(35);
            double value = 12_000 * Math.exp(0.025 * (age - 50) + 0.4 * random.nextGaussian());
            double use = random.nextDouble() < (age < 40 ? 0.2 : 0.6) ? 1 : 0;
            double exposure = Math.min(1, 0.1 + 2 * random.nextDouble());
            double frequency = 0.15 * Math.exp(0.3 * use + effect.applyAsDouble(age, value));
            double claims = 0;
            double amount = 0;
            for (double time = exponential(random); time < exposure * frequency; time += exponential(random)) {
                claims++;
                amount += 1000 * exponential(random);
            }
            double[] values = {age, value, use, exposure, frequency, claims, amount};
            for (int column = 0; column < values.length; column++) {
                columns[column][row] = values[column];
            }
        }
        return Table.of(
                NumberColumn.of("age", columns[0]),
                NumberColumn.of("value", columns[1]),
                NumberColumn.of("use", columns[2]),
                NumberColumn.of("exposure", columns[3]),
                NumberColumn.of("truth", columns[4]),
                NumberColumn.of("claims", columns[5]),
                NumberColumn.of("amount", columns[6]));
    }

    private static double exponential(Random random) {
        return -Math.log(1 - random.nextDouble());
    }
}
