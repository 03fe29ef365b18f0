package org.terrace.engine.revision;

import java.util.Arrays;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;

/** Checks a column of what each row is charged today. */
public final class CurrentPremium {
    private static final int FEWEST_ROWS = 30;

    /** Short covers are often a little dearer by the year, but not by this much. */
    private static final double TELLING_RATIO = 1.5;

    private CurrentPremium() {}

    /** Warns if the premiums seem to be for a whole year or term, and not for the exposure of their rows. */
    public static void check(String column, double[] premiums, double[] exposure, Monitor monitor) {
        double limit =
                Arrays.stream(exposure).filter(value -> value > 0).average().orElse(0) / 2;
        double[] charged = new double[2];
        double[] earned = new double[2];
        int shortRows = 0;
        for (int row = 0; row < premiums.length; row++) {
            int kind = exposure[row] > limit ? 1 : 0;
            charged[kind] += premiums[row];
            earned[kind] += exposure[row] > 0 ? exposure[row] : 0;
            shortRows += 1 - kind;
        }
        if (shortRows >= FEWEST_ROWS && charged[0] * earned[1] > TELLING_RATIO * charged[1] * earned[0]) {
            monitor.warn("Column " + Phrases.quote(column) + " does not fall with the exposure: the "
                    + Phrases.count(shortRows, "row") + " with the least have "
                    + Phrases.amount(100 * charged[0] / (charged[0] + charged[1])) + "% of it, but "
                    + Phrases.amount(100 * earned[0] / (earned[0] + earned[1]))
                    + "% of the exposure. An annual or written premium makes the current tariff look worse than it is."
                    + " Give the premium that each row has earned.");
        }
    }
}
