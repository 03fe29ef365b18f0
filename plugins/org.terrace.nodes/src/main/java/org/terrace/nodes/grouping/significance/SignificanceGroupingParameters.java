package org.terrace.nodes.grouping.significance;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.grouping.Grouper;
import org.terrace.engine.grouping.SignificanceGrouper;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.grouping.GroupingParameters;

@LoadDefaultsForAbsentFields
final class SignificanceGroupingParameters extends GroupingParameters {
    @Widget(title = "Significance level", description = "Two groups stay apart if their p-value is at most this.")
    @NumberInputWidget(minValidation = Limit.AboveZero.class, maxValidation = Limit.BelowOne.class)
    double significance = 0.05;

    @Widget(
            title = "Allow for selection",
            description =
                    "Test two groups of m levels in all on m − 1 degrees of freedom (Scheffé), because they were picked to differ. The plain test on one degree of freedom finds groups in pure noise.")
    boolean adjusted = true;

    @Override
    protected Grouper grouper() {
        return new SignificanceGrouper(significance, adjusted);
    }
}
