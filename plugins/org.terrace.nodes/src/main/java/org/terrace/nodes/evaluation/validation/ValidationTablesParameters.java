package org.terrace.nodes.evaluation.validation;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.model.ModelParameters;
import org.terrace.nodes.model.MostFolds;

@LoadDefaultsForAbsentFields
final class ValidationTablesParameters extends ModelParameters {
    @Widget(
            title = "Further one-way columns",
            description =
                    "Columns to tabulate besides the model's factors and bands, such as the factor that was grouped.")
    @ChoicesProvider(Pick.Any0.class)
    @TwinlistWidget
    String[] oneWayColumns = {};

    @Widget(
            title = "Folds",
            description = "The parts into which the policies are cut at random, if there is no control sample.")
    @NumberInputWidget(minValidation = Limit.AtLeastTwo.class, maxValidation = MostFolds.class)
    int folds = 2;

    @Widget(title = "Seed", description = "The same seed gives the same folds.")
    long seed = 1;

    @Widget(title = "Policy", description = "Rows with the same value here stay in one fold.")
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Follows
    @Layout(OwnSettings.class)
    String policyColumn = "";
}
