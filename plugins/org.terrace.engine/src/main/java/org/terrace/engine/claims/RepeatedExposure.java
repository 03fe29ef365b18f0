package org.terrace.engine.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.RowGroups;
import org.terrace.engine.table.Table;

/**
 * Recognises policies that were joined to their claims by hand, so that a policy's exposure stands once for each claim. Such a
 * join repeats only rows with claims, whereas most policies that have several years of equal exposure have one without.
 */
public final class RepeatedExposure {
    /** The share of the repeated policies that must look joined. The rest may be true copies. */
    private static final double TELLING_SHARE = 0.9;

    private RepeatedExposure() {}

    /** Fails if the table looks like such a join. The period may be unnamed. With no policy number, nothing can be told. */
    public static void require(
            Table policies, String policyColumn, String periodColumn, String exposureColumn, String claimsColumn) {
        List<int[]> joined = joinedRows(policies, policyColumn, periodColumn, exposureColumn, claimsColumn);
        if (!joined.isEmpty()) {
            int[] rows = joined.get(0);
            throw new InputException(
                    "The policies seem to have a row for each claim, which counts their exposure more than"
                            + " once: policy "
                            + Phrases.quote(PolicyNumbers.code(policies.column(policyColumn), rows[0]))
                            + " has a claim and the same exposure in " + policies.rowLabel(rows[0]) + " and "
                            + policies.rowLabel(rows[1])
                            + (joined.size() > 1
                                    ? ", and so it is with "
                                            + Phrases.count(joined.size() - 1L, "other policy", "other policies")
                                    : "")
                            + ". Put a Claims Joiner before this node, which merges such rows. If they are different periods, set "
                            + SettingMention.of("periodColumn") + ".");
        }
    }

    /** Tells whether {@link #require} would fail. The first rows of a file are enough, if a policy's rows stand together. */
    public static boolean isIn(
            Table policies, String policyColumn, String periodColumn, String exposureColumn, String claimsColumn) {
        return !joinedRows(policies, policyColumn, periodColumn, exposureColumn, claimsColumn)
                .isEmpty();
    }

    private static List<int[]> joinedRows(
            Table policies, String policyColumn, String periodColumn, String exposureColumn, String claimsColumn) {
        if (policyColumn.isEmpty()
                || exposureColumn.isEmpty()
                || claimsColumn.isEmpty()
                || Aggregates.areIn(policies.schema())) {
            return List.of();
        }
        double[] exposure = policies.numbers(exposureColumn);
        double[] claims = policies.numbers(claimsColumn);
        RowGroups groups = RowGroups.of(policies.column(policyColumn));
        if (!periodColumn.isEmpty()) {
            groups = groups.and(policies.column(periodColumn));
        }
        List<int[]> joined = new ArrayList<>();
        int[] repeated = {0};
        groups.and(NumberColumn.of(exposureColumn, exposure)).forEachRepeated(rows -> {
            if (exposure[rows[0]] > 0) {
                repeated[0]++;
                double count = claims[rows[0]];
                // Each row counts its own claim, or repeats the policy's total.
                if ((count == 1 || count == rows.length) && Arrays.stream(rows).allMatch(row -> claims[row] == count)) {
                    joined.add(rows);
                }
            }
        });
        return joined.size() >= TELLING_SHARE * repeated[0] ? joined : List.of();
    }
}
