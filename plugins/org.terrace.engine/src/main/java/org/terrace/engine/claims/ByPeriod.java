package org.terrace.engine.claims;

import java.util.regex.Pattern;
import org.terrace.engine.dates.DateOrder;
import org.terrace.engine.dates.Dates;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;

/** Gives a claim to the row of its own period, or of the year of its date. */
final class ByPeriod implements PeriodChoice {
    private static final Pattern YEAR = Pattern.compile("|(19|20)\\d\\d");

    private final Table policies;
    private final ClaimsJoin.OfPolicies columns;
    private final Column periods;
    private final Column ofClaims;
    private final boolean byYear;

    ByPeriod(
            Table policies,
            ClaimsJoin.OfPolicies columns,
            Table claims,
            ClaimsJoin.OfClaims claimColumns,
            DateOrder order) {
        this.policies = policies;
        this.columns = columns;
        periods = policies.column(columns.period());
        byYear = claimColumns.period().isEmpty();
        ofClaims = byYear
                ? NumberColumn.of("year", Dates.years(claims, claimColumns.date(), order))
                : claims.column(claimColumns.period());
    }

    @Override
    public boolean canPlace(int claim) {
        return !PolicyNumbers.code(ofClaims, claim).isEmpty();
    }

    @Override
    public int choose(int claim, int[] rows) {
        String wanted = PolicyNumbers.code(ofClaims, claim);
        int found = NONE;
        for (int row : rows) {
            String period = PolicyNumbers.code(periods, row);
            if (period.equals(wanted)) {
                if (found != NONE) {
                    throw ClaimsJoin.cannotChoose(
                            policies,
                            columns.policy(),
                            found,
                            row,
                            "for the period " + Phrases.quote(period),
                            "Join by dates, with " + SettingMention.of("startColumn") + " and "
                                    + SettingMention.of("claimDateColumn") + ". " + ClaimsJoin.ONE_ROW_FOR_EACH);
                }
                found = row;
            } else if (byYear && !YEAR.matcher(period).matches()) {
                throw policies.badValue(
                        columns.period(),
                        row,
                        "which is not a year that a claim's date could fall into. Set "
                                + SettingMention.of("claimPeriodColumn") + ", or join by dates with "
                                + SettingMention.of("startColumn") + ".");
            }
        }
        return found;
    }

    @Override
    public Mismatch mismatch() {
        return Mismatch.NO_SUCH_PERIOD;
    }
}
