package org.terrace.nodes.grouping.mars;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.grouping.Grouper;
import org.terrace.engine.grouping.MarsGrouper;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.grouping.GroupOn;
import org.terrace.nodes.grouping.GroupingParameters;

@LoadDefaultsForAbsentFields
final class MarsGroupingParameters extends GroupingParameters {
    @Widget(title = "Group on", description = GroupOn.HELP)
    @ValueSwitchWidget
    GroupOn groupOn = GroupOn.RATIOS;

    @Widget(title = "Most basis functions", description = "Where the forward pass stops.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class, maxValidation = MostBasisFunctions.class)
    int maxBasisFunctions = 8;

    @Widget(
            title = "Penalty",
            description =
                    "The degrees of freedom that GCV charges for the search for each subset. 0 estimates them from how many levels lie near the border between two groups. The textbook's 3 finds groups in noise.",
            advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    double penalty = 0;

    static final class MostBasisFunctions extends Limit.Max {
        MostBasisFunctions() {
            super(16, false);
        }
    }

    @Override
    protected GroupOn groupOn() {
        return groupOn;
    }

    @Override
    protected Grouper grouper() {
        return new MarsGrouper(maxBasisFunctions, penalty);
    }
}
