package org.terrace.engine.rating;

/** The way in which the relativities of a number's bands must run. */
public enum Trend {
    ANY,
    RISING,
    FALLING
}
