package org.terrace.nodes.grouping.cart;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.grouping.CartGrouper;
import org.terrace.engine.grouping.Grouper;
import org.terrace.nodes.dialog.Applies;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.grouping.GroupOn;
import org.terrace.nodes.grouping.GroupingParameters;
import org.terrace.nodes.model.MostFolds;

@LoadDefaultsForAbsentFields
final class CartGroupingParameters extends GroupingParameters {
    enum Pruning {
        @Label(value = "Best", description = "The tree that saves the most held-out deviance.")
        BEST,
        @Label(value = "One standard error", description = "The smallest tree within one standard error of that.")
        ONE_ERROR
    }

    @Widget(title = "Group on", description = GroupOn.HELP)
    @ValueSwitchWidget
    GroupOn groupOn = GroupOn.RATIOS;

    @Widget(title = "Prune to", description = "The tree that is chosen when 'Groups' is 0.")
    @ValueSwitchWidget
    @Applies(whenZero = "groups")
    Pruning pruning = Pruning.BEST;

    @Widget(title = "Folds", description = "The parts into which cross-validation cuts the rows.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastTwo.class, maxValidation = MostFolds.class)
    int folds = 10;

    @Widget(title = "Seed", description = "The same seed gives the same folds.", advanced = true)
    long seed = 1;

    @Widget(title = "Policy", description = "Rows with the same value here stay in one fold.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Follows
    @Layout(OwnSettings.class)
    String policyColumn = "";

    @Override
    protected String policyColumn() {
        return policyColumn;
    }

    @Override
    protected GroupOn groupOn() {
        return groupOn;
    }

    @Override
    protected Grouper grouper() {
        return new CartGrouper(policyColumn, folds, seed, pruning == Pruning.ONE_ERROR);
    }
}
