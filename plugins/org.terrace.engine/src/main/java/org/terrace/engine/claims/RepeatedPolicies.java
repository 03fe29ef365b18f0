package org.terrace.engine.claims;

import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.RowGroups;

/** Notices a policy number that repeats, where the model does not know of it. */
public final class RepeatedPolicies {
    /** With more rows than this for each value, the column is a class, such as a product, and not a number. */
    private static final int MOST_ROWS_EACH = 60;

    /** A few repeats change no estimate. */
    private static final double LEAST_SHARE_REPEATED = 0.05;

    private RepeatedPolicies() {}

    public static void warnOf(Column likely, Monitor monitor) {
        RowGroups policies = RowGroups.of(likely);
        int rows = likely.size();
        if (rows - policies.count() > LEAST_SHARE_REPEATED * rows && rows <= (long) MOST_ROWS_EACH * policies.count()) {
            monitor.warn("Column " + Phrases.quote(likely.name()) + " looks like a policy number that repeats, with "
                    + Phrases.count(policies.count(), "value") + " in " + Phrases.count(rows, "row")
                    + ". The rows of one policy share its risk, which can pass for geography. Name the column in "
                    + SettingMention.of("policyColumn") + ".");
        }
    }
}
