package org.terrace.nodes.credibility.backfitting;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.credibility.Backfitting;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.PickAcross;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.model.RegionColumn;
import org.terrace.nodes.model.UnitModelParameters;

@LoadDefaultsForAbsentFields
final class BackfittingParameters extends UnitModelParameters {
    enum Estimator {
        @Label(value = "Rows", description = "Each row is one observation (Emanuelsson 2011, equations 29 and 30).")
        ROWS,
        @Label(
                value = "Tariff cells",
                description =
                        "Each tariff cell of a unit is one observation, and the units vary about 1 (Mano and Rasa, equations 5 to 7). How policies are cut into rows then makes no difference.")
        CELLS
    }

    @Widget(title = "Policy", description = POLICY_HELP)
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Follows
    @Layout(OwnSettings.class)
    String policyColumn = "";

    @Widget(
            title = "Region",
            description =
                    "With a region, each unit is drawn towards it, and the region towards 1." + RegionColumn.WHERE)
    @ChoicesProvider(PickAcross.AnyOrNone.class)
    String regionColumn = "";

    @Widget(
            title = "Variances from",
            description = "How the variances within and between units are estimated.",
            advanced = true)
    @ValueSwitchWidget
    Estimator estimator = Estimator.ROWS;

    @Widget(title = "Most iterations", description = "The node warns if it has not converged by then.", advanced = true)
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    int maxIterations = Backfitting.Options.DEFAULT.mostIterations();
}
