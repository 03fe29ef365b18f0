package org.terrace.nodes.territories.mvac;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Applies;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.NeighbourParameters;

@LoadDefaultsForAbsentFields
final class MvacParameters extends NeighbourParameters {
    @Widget(title = "Value", description = "The column in which a territory's units should be alike.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(Guess.SURFACE)
    String valueColumn = SharedColumns.SMOOTHED;

    @Widget(title = "Territories", description = "The number of territories to make.")
    @NumberInputWidget(minValidation = Limit.AtLeastOne.class)
    int territories = 30;

    @Widget(
            title = "Weight",
            description =
                    "How much each unit counts in the sum of squares, such as its exposure. With none all count alike, as in the thesis. A unit of weight 0 joins the neighbour that is nearest in value.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    String weightColumn = "";

    @Widget(
            title = "Minimum exposure",
            description =
                    "The least exposure of a territory. Smaller ones merge first, so there may be fewer territories than you ask for. 0 sets no minimum.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    double minimumExposure = 0;

    @Widget(
            title = "Exposure",
            description = "The column that the minimum applies to. It is read only if there is a minimum.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    @Applies(whenPositive = "minimumExposure")
    String exposureColumn = SharedColumns.EXPOSURE;

    @Widget(
            title = "Further variables",
            description = "Other columns in which a territory's units should be alike.",
            advanced = true)
    @ChoicesProvider(Pick.Number0.class)
    @TwinlistWidget
    String[] furtherColumns = {};

    @Widget(
            title = "Standardise further variables",
            description =
                    "Scale each to the standard deviation of the value, so that all count alike. Otherwise they count as they stand.",
            advanced = true)
    boolean standardise = true;

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.TERRITORY;
}
