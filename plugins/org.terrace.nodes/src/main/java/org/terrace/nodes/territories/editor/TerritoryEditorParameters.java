package org.terrace.nodes.territories.editor;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.NeighbourParameters;

@LoadDefaultsForAbsentFields
final class TerritoryEditorParameters extends NeighbourParameters {
    enum Action {
        @Label(value = "Move unit", description = "Put one unit into a territory, which may be a new one.")
        MOVE,
        @Label(value = "Merge", description = "Put all of a territory's units into another.")
        MERGE,
        @Label(value = "Rename", description = "Give a territory a name that no other has.")
        RENAME
    }

    @Widget(
            title = "Territory",
            description = "The column to revise. It keeps its name, and the audit trail keeps the old values.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess("territory|zone")
    String territoryColumn = SharedColumns.TERRITORY;

    @Widget(title = "Edits", description = "Applied in order, after those of the Edits table.")
    @ArrayWidget(addButtonText = "Add edit", elementTitle = "Edit")
    Change[] edits = {};

    @LoadDefaultsForAbsentFields
    static final class Change implements NodeParameters {
        @Widget(title = "Action", description = "What the edit does.")
        @ValueSwitchWidget
        Action action = Action.MOVE;

        @Widget(title = "From", description = "The code of the unit to move, or the territory to merge or rename.")
        String from = "";

        @Widget(title = "To", description = "The territory that it joins, or the new name.")
        String to = "";

        @Widget(title = "Reason", description = "Why, for the audit trail.")
        String reason = "";
    }
}
