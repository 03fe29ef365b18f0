package org.terrace.graphics.chart;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.terrace.engine.rating.Target;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.graphics.page.Element;
import org.terrace.graphics.page.Figures;
import org.terrace.graphics.page.Palette;

/** Anderson's credibility curve, from the Curve of Credibility Smoothing. */
public final class CredibilityCurveChart {
    private CredibilityCurveChart() {}

    public static Element of(Table curve, Target target) {
        String name = target == Target.SEVERITY ? "Claims" : "Exposure";
        double[] weight = curve.finiteNumbers(SharedColumns.WEIGHT);
        double[] credibility = curve.finiteNumbers(SharedColumns.CREDIBILITY);
        Plot plot = new Plot(
                Axis.linear(name + " of the unit, in the samples that were smoothed", Arrays.stream(weight)),
                Axis.percent("Credibility", DoubleStream.of(0, 1)),
                true);
        plot.line(weight, credibility, Palette.BLUE);
        for (int i = 0; i < weight.length; i++) {
            plot.strip(
                            (weight[Math.max(0, i - 1)] + weight[i]) / 2,
                            (weight[i] + weight[Math.min(weight.length - 1, i + 1)]) / 2)
                    .tip(name + " " + Figures.amount(weight[i]), "Credibility " + Figures.percent(credibility[i], 1));
        }
        return plot.figure(
                "Credibility curve",
                "The weight that a unit's own residual gets, up to the largest unit. The rest goes to the units around it, so a low"
                        + " curve says that the neighbours predict a unit better than its own claims do.");
    }
}
