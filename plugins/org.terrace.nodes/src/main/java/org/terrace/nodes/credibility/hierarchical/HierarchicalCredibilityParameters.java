package org.terrace.nodes.credibility.hierarchical;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.PickAcross;
import org.terrace.nodes.model.RegionColumn;
import org.terrace.nodes.model.UnitResponseParameters;

@LoadDefaultsForAbsentFields
final class HierarchicalCredibilityParameters extends UnitResponseParameters {
    @Widget(title = "Region", description = "The area that each unit lies in, such as its county." + RegionColumn.WHERE)
    @ChoicesProvider(PickAcross.Any.class)
    @Guess("region|state|province|county|dept|department")
    String regionColumn = "region";
}
