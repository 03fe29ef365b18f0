package org.terrace.engine.pricing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.rating.Target;
import org.terrace.engine.table.Table;

/**
 * Each unit's relativity, and how it divides among perils and between frequency and severity.
 *
 * @param parts a table of the same units, which may hold the surfaces that {@link PremiumForm} names
 */
public record Surfaces(double[] values, Table parts) {
    public static Surfaces of(double[] values) {
        return new Surfaces(values, Table.of());
    }

    public static Surfaces flat(int units) {
        return of(DoubleStream.generate(() -> 1).limit(units).toArray());
    }

    /** Returns one peril's frequency. It takes up whatever the values have gained since they were the sum of the products. */
    double[] frequency(ModelPlan plan, ModelPlan.Peril peril) {
        if (!hasParts(plan)) {
            return values;
        }
        double[] sum = new double[values.length];
        for (ModelPlan.Peril each : plan.perils()) {
            double[] product = MathArrays.ebeMultiply(part(Target.FREQUENCY, each), part(Target.SEVERITY, each));
            Arrays.setAll(sum, unit -> sum[unit] + each.share() * product[unit]);
        }
        return MathArrays.ebeMultiply(part(Target.FREQUENCY, peril), MathArrays.ebeDivide(values, sum));
    }

    double[] severity(ModelPlan plan, ModelPlan.Peril peril) {
        return hasParts(plan)
                ? part(Target.SEVERITY, peril)
                : flat(values.length).values();
    }

    boolean hasParts(ModelPlan plan) {
        return plan.perils().stream()
                .flatMap(peril -> Stream.of(Target.FREQUENCY, Target.SEVERITY)
                        .map(part -> PremiumForm.surfaceColumn(part, peril.name())))
                .allMatch(column -> parts.schema().find(column).isPresent());
    }

    private double[] part(Target target, ModelPlan.Peril peril) {
        return parts.finiteNumbers(PremiumForm.surfaceColumn(target, peril.name()));
    }
}
