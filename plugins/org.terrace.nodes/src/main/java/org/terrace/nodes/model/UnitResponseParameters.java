package org.terrace.nodes.model;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.follow.Follows;

/** A response of policies in units, with no model, for a node whose inputs are Policies and then {@link OptionalUnits}. */
@LoadDefaultsForAbsentFields
public abstract class UnitResponseParameters extends ResponseParameters {
    @Widget(title = "Unit of the policy", description = "The policies' column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    @Follows
    @Layout(OwnSettings.class)
    public String policyUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Unit", description = "The column of codes in the Units table, if one is connected.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    public String unitColumn = SharedColumns.UNIT;

    protected UnitResponseParameters() {}

    public final OptionalUnits units() {
        return new OptionalUnits(policyUnitColumn, unitColumn);
    }
}
