package org.terrace.engine.claims;

import org.terrace.engine.run.Monitor;

/** Chooses among the rows of a claim's policy. */
interface PeriodChoice {
    /** What {@link #choose} returns if the claim falls into none of the rows. */
    int NONE = -1;

    /** Tells whether the claim has the date or period to choose by. */
    boolean canPlace(int claim);

    /** Returns one of the rows, or {@link #NONE}. It fails if two are equally right. */
    int choose(int claim, int[] rows);

    /** Says why {@link #choose} finds none. */
    Mismatch mismatch();

    /** Warns of what the choices so far have shown. */
    default void report(Monitor monitor) {}
}
