package org.terrace.nodes.data.exposure;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;

@LoadDefaultsForAbsentFields
final class EarnedExposureParameters extends StoredParameters {
    enum LastDay {
        @Label(value = "Detect", description = "Take the reading under which more rows last whole months.")
        DETECT,
        @Label(value = "Covered", description = "A year runs from 2023-01-01 to 2023-12-31.")
        COVERED,
        @Label(value = "Not covered", description = "A year runs from 2023-01-01 to 2024-01-01.")
        NOT_COVERED
    }

    enum YearLength {
        @Label(value = "365 days", description = "A whole leap year earns a little more than 1.")
        DAYS_365,
        @Label(value = "365.25 days", description = "Four whole years earn 4.")
        DAYS_365_25,
        @Label(value = "Calendar year", description = "A day earns 1/366 in a leap year, and 1/365 in any other.")
        CALENDAR_YEAR
    }

    @Widget(title = "Start date", description = "The first day of each row's cover, in any usual spelling.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.START)
    String startColumn = "start";

    @Widget(title = "End date", description = "The day on which each row's cover ended, or will end.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.END)
    String endColumn = "end";

    @Widget(
            title = "Valuation date",
            description =
                    "The date up to which the claims are known, such as 2023-12-31. It takes the place of every end date that is later, blank or open. Leave it empty if all cover has ended.")
    String valuationDate = "";

    @Widget(title = "Last day", description = "Whether the end date is itself a day of cover.")
    @ValueSwitchWidget
    LastDay lastDay = LastDay.DETECT;

    @Widget(title = "Order of day and month", description = "How a date such as 01/02/2023 is read.", advanced = true)
    @ValueSwitchWidget
    DateOrderChoice dateOrder = DateOrderChoice.AUTO;

    @Widget(title = "Length of a year", description = "The days that make an exposure of 1.", advanced = true)
    @ValueSwitchWidget
    YearLength yearLength = YearLength.DAYS_365;
}
