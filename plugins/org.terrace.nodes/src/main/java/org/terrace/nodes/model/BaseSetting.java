package org.terrace.nodes.model;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.nodes.dialog.PickAcross;

/** One factor's base level. */
@LoadDefaultsForAbsentFields
public final class BaseSetting implements NodeParameters {
    @Widget(title = "Factor", description = "A factor or a banded column of the model.")
    @ChoicesProvider(PickAcross.Any.class)
    public String column = "";

    @Widget(title = "Base level", description = "The level whose relativity is 1. For bands, any number in the band.")
    public String level = "";
}
