package org.terrace.nodes.data.portfolio;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.nodes.data.file.FileFormatParameters;

@LoadDefaultsForAbsentFields
final class PortfolioReaderParameters extends FileFormatParameters {
    enum OtherColumns {
        @Label(
                value = "Guess",
                description = "Numbers where the whole column is numbers and not codes, otherwise text.")
        GUESS,
        @Label(value = "Text", description = "Read them all as text.")
        TEXT,
        @Label(value = "Skip", description = "Leave them out, which is fastest and needs least memory.")
        SKIP,
        @Label(
                value = "As written",
                description = "Read as text with nothing changed, not even spaces or NA, to be written out again.")
        AS_WRITTEN
    }

    @Widget(
            title = "File",
            description =
                    "A CSV file, gzipped or not, or an .xlsx workbook. The path is absolute, or relative to the workflow's folder.")
    String file = "";

    @Widget(
            title = "Text columns",
            description =
                    "Columns to read as text, such as unit codes and factors, separated by commas. Put a name that holds a comma in double quotes.")
    String textColumns = "";

    @Widget(
            title = "Number columns",
            description =
                    "Columns that must hold numbers, such as exposure and claims, separated by commas. Text in one is an error that names its line.")
    String numberColumns = "";

    @Widget(title = "Other columns", description = "What to do with the columns that are in neither list.")
    @ValueSwitchWidget
    OtherColumns otherColumns = OtherColumns.GUESS;
}
