package org.terrace.engine.losses;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Sorted;

/** The most that one claim counts for. */
public record Cap(Kind kind, double value) {
    public static final Cap NONE = new Cap(Kind.NONE, Double.NaN);

    /** Cuts a share of the claims that falls as their number grows. Tariff cells hold no single claims, and get no cap. */
    public static final Cap USUAL = new Cap(Kind.USUAL, Double.NaN);

    /**
     * The usual cap cuts this many times the root of the number of claims. On simulated lognormal and Pareto claims, that came
     * near the least error in the relativities from 2,000 to 100,000 claims, which no fixed percentile did.
     */
    private static final double CUT_FOR_THE_ROOT = 3;

    private static final double MOST_CUT = 0.1;

    /** What the value is. A percentile is taken of each peril's paid claims. */
    public enum Kind {
        NONE,
        USUAL,
        AMOUNT,
        PERCENTILE
    }

    public String describe() {
        return switch (kind) {
            case NONE -> "none";
            case AMOUNT -> Numbers.toText(value);
            case USUAL -> "auto";
            case PERCENTILE -> "percentile " + Numbers.toText(value);
        };
    }

    /** Returns the cap on claims of these sizes, each of which occurs as often as its count says. */
    double on(double[] sizes, double[] counts) {
        if (kind == Kind.NONE || sizes.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (kind == Kind.AMOUNT) {
            return value;
        }
        double[] sorted = sizes.clone();
        Arrays.sort(sorted);
        double[] atSize = new double[sorted.length];
        IntStream.range(0, sizes.length).forEach(i -> atSize[Sorted.firstAtLeast(sorted, sizes[i])] += counts[i]);
        double claims = Arrays.stream(counts).sum();
        double kept = kind == Kind.USUAL ? 1 - Math.min(MOST_CUT, CUT_FOR_THE_ROOT / Math.sqrt(claims)) : value / 100;
        // The margin keeps 99% of 100 claims at 99 of them.
        double wanted = claims * kept * (1 - 1e-12);
        int at = 0;
        for (double passed = atSize[0]; passed < wanted && at < sorted.length - 1; passed += atSize[at]) {
            at++;
        }
        return sorted[at];
    }
}
