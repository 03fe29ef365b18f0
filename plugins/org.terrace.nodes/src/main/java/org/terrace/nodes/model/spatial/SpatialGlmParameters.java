package org.terrace.nodes.model.spatial;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.model.SpatialModelParameters;

@LoadDefaultsForAbsentFields
final class SpatialGlmParameters extends SpatialModelParameters {
    @Widget(title = "Policy", description = POLICY_HELP)
    @ChoicesProvider(Pick.AnyOrNone0.class)
    @Follows
    @Layout(OwnSettings.class)
    String policyColumn = "";
}
