package org.terrace.nodes.grouping.ward;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.terrace.engine.grouping.Grouper;
import org.terrace.engine.grouping.WardGrouper;
import org.terrace.nodes.grouping.GroupingParameters;

@LoadDefaultsForAbsentFields
final class WardGroupingParameters extends GroupingParameters {
    @Override
    protected Grouper grouper() {
        return new WardGrouper();
    }
}
