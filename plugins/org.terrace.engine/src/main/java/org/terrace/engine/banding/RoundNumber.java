package org.terrace.engine.banding;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Picks limits that read well. */
final class RoundNumber {
    /** The steps within a power of ten, in tenths, the roundest first. */
    private static final int[] TENTHS = {10, 5, 2};

    private RoundNumber() {}

    /** Returns the roundest number from {@code low} up to but not including {@code high}, or low if they are equal. */
    static double between(double low, double high) {
        if (low == high) {
            return low;
        }
        // From the shortest decimal of a value, so that 0.1 counts as round.
        BigDecimal from = BigDecimal.valueOf(low);
        for (int power = (int) Math.log10(Math.max(-low, high)) + 1; ; power--) {
            for (int tenths : TENTHS) {
                BigDecimal step = BigDecimal.valueOf(tenths, 1 - power);
                double multiple = from.divide(step, 0, RoundingMode.CEILING)
                        .multiply(step)
                        .doubleValue();
                if (multiple < high) {
                    return multiple;
                }
            }
        }
    }
}
