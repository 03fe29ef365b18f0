package org.terrace.engine.validation;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.terrace.engine.evaluation.ComparisonColumns;
import org.terrace.engine.evaluation.DevianceSaved;
import org.terrace.engine.evaluation.Lorenz;
import org.terrace.engine.evaluation.TerritoryComparison;
import org.terrace.engine.glm.Family;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** What a tariff saves on unseen rows against no geography, and against the tariff in force. */
public final class Verdict {
    public static final String TARIFF = "tariff";
    public static final String TESTED_ON = "tested_on";
    public static final String DEVIANCE = "deviance";
    public static final String GINI = "gini";
    public static final String BEHIND = "share_behind";
    public static final String BEHIND_ERROR = "share_behind_se";

    /** The value of {@link #TESTED_ON} for a control sample. */
    public static final String CONTROL = ComparisonColumns.CONTROL;

    // The rows, of which the last is there only with a current tariff.
    public static final int PLAIN = 0;
    public static final int PROPOSED = 1;
    public static final int CURRENT = 2;

    /** Shares are of the deviance with no geography, so they do not depend on the currency. */
    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.text(TARIFF),
            ColumnSpec.text(TESTED_ON),
            ColumnSpec.integer(ComparisonColumns.TERRITORIES),
            ColumnSpec.number(DEVIANCE),
            ColumnSpec.number(ComparisonColumns.DEVIANCE_SAVED),
            ColumnSpec.number(ComparisonColumns.DEVIANCE_SAVED_ERROR),
            ColumnSpec.number(ComparisonColumns.SHARE_SAVED),
            ColumnSpec.number(ComparisonColumns.SHARE_SAVED_ERROR),
            ColumnSpec.number(BEHIND),
            ColumnSpec.number(BEHIND_ERROR),
            ColumnSpec.number(GINI),
            ColumnSpec.number(SharedColumns.ACTUAL_TO_EXPECTED));

    private Verdict() {}

    /** Takes the numbers of proposed and of current territories, NaN where not known. */
    public static Table of(UnseenRows unseen, Family family, double proposedCount, double currentCount) {
        Experience rows = unseen.rated().rows();
        double[] proposed = unseen.rated().rates();
        List<double[]> tariffs = Stream.concat(Stream.of(unseen.plain(), proposed), unseen.balancedCurrent().stream())
                .toList();
        List<String> names = List.of(TerritoryComparison.NO_ZONING, "proposed", "current");
        double[] counts = {0, proposedCount, currentCount};
        double whole = DevianceSaved.deviance(rows, family, unseen.plain());
        TableBuilder table = new TableBuilder(SCHEMA);
        for (int i = 0; i < tariffs.size(); i++) {
            double[] rates = tariffs.get(i);
            DevianceSaved gain = i == PLAIN
                    ? new DevianceSaved(0, 0)
                    : DevianceSaved.of(rows, family, unseen.plain(), rates, unseen.groups());
            DevianceSaved behind = i == CURRENT
                    ? DevianceSaved.of(rows, family, rates, proposed, unseen.groups())
                    : new DevianceSaved(Double.NaN, Double.NaN);
            table.addRow(
                    names.get(i),
                    unseen.testedOn(),
                    counts[i],
                    whole - gain.saved(),
                    gain.saved(),
                    gain.error(),
                    gain.saved() / whole,
                    gain.error() / whole,
                    behind.saved() / whole,
                    behind.error() / whole,
                    new Lorenz(rates, rows.weight(), rows.total()).gini(),
                    StatUtils.sum(rows.total()) / UnseenRows.dot(rates, rows.weight()));
        }
        return table.build();
    }
}
