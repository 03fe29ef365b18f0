package org.terrace.engine.tariff;

import org.terrace.engine.rating.Factor;

/**
 * What one row of a tariff applies to. Text that does not apply is empty, and such a number is NaN.
 *
 * @param lower a band's lower limit, not included
 * @param upper a band's upper limit, included
 * @param power a numeric row's relativity is raised to ((x − centre) / scale)^power
 * @param byFactor the second factor of an interaction
 */
public record TariffKey(
        Kind kind,
        String factor,
        String level,
        double lower,
        double upper,
        double power,
        double centre,
        double scale,
        String byFactor,
        String byLevel) {
    private static final double NONE = Double.NaN;

    /** The key of the base rate. */
    public static final TariffKey BASE = of(Kind.BASE, "(base)", "(base)");

    /** How a row applies. The table holds these names in lower case. */
    public enum Kind {
        /** The rate when every factor is at its base level. */
        BASE,
        /** Another number that multiplies every rate. */
        CONSTANT,
        LEVEL,
        BAND,
        NUMERIC,
        INTERACTION,
        /** A column of relativities. */
        OFFSET,
        /** A column of their logarithms. */
        LOG_OFFSET
    }

    public static TariffKey of(Kind kind, String factor, String level) {
        return new TariffKey(kind, factor, level, NONE, NONE, NONE, NONE, NONE, "", "");
    }

    public static TariffKey band(String factor, String level, double lower, double upper) {
        return new TariffKey(Kind.BAND, factor, level, lower, upper, NONE, NONE, NONE, "", "");
    }

    public static TariffKey numeric(String factor, int power, double centre, double scale) {
        String level = power == 1 ? factor : factor + "^" + power;
        return new TariffKey(Kind.NUMERIC, factor, level, NONE, NONE, power, centre, scale, "", "");
    }

    /** Returns the key of the interaction of this row with another. */
    public TariffKey by(TariffKey other) {
        return new TariffKey(Kind.INTERACTION, factor, level, NONE, NONE, NONE, NONE, NONE, other.factor, other.level);
    }

    /** Names the row in a message. */
    public String label() {
        String first = level.equals(factor) ? factor : factor + " = " + level;
        return kind != Kind.INTERACTION
                ? first
                : first + " by " + of(Kind.LEVEL, byFactor, byLevel).label();
    }

    /** Tells whether this is a level or band of a factor, in any letter case. */
    public boolean isLevelOf(String name) {
        return (kind == Kind.LEVEL || kind == Kind.BAND) && factor.equalsIgnoreCase(name);
    }

    boolean isForMissingValues() {
        return level.equals(Factor.MISSING) && Double.isNaN(lower) && Double.isNaN(upper);
    }
}
