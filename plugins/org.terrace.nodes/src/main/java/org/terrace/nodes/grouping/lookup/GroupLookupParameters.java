package org.terrace.nodes.grouping.lookup;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.grouping.GroupingParameters;

@LoadDefaultsForAbsentFields
final class GroupLookupParameters extends StoredParameters {
    enum UnseenLevels {
        @Label(value = "Other", description = "Use the table's row (other), and warn.")
        OTHER,
        @Label(value = "Fail", description = "Stop, and name the count and a few levels.")
        FAIL,
        @Label(value = "Missing", description = "Give the row missing values, and warn.")
        MISSING
    }

    @Widget(title = "Grouped factor", description = "The policies' column of levels.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(GroupingParameters.MANY_LEVELS)
    String levelColumn = "";

    @Widget(title = "Level", description = "The column of levels in the Levels table.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess("level|" + GroupingParameters.MANY_LEVELS)
    String keyColumn = "level";

    @Widget(
            title = "Columns to add",
            description =
                    "Columns of the Levels table to copy to each policy: the group for a factor, or its relativity for an offset.")
    @ChoicesProvider(Pick.Value1.class)
    @TwinlistWidget
    String[] addedColumns = {"group"};

    @Widget(title = "Unseen levels", description = "What to do with a row whose level is not in the table.")
    @ValueSwitchWidget
    UnseenLevels unseen = UnseenLevels.OTHER;
}
