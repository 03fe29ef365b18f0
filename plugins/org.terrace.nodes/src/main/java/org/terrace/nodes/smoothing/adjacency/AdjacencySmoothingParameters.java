package org.terrace.nodes.smoothing.adjacency;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Limit;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.geography.NeighbourParameters;

@LoadDefaultsForAbsentFields
final class AdjacencySmoothingParameters extends NeighbourParameters {
    @Widget(title = "Value", description = "The column to smooth.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(SharedColumns.RELATIVITY)
    String valueColumn = SharedColumns.RELATIVITY;

    @Widget(
            title = "Weight of the neighbours (xi)",
            description =
                    "The weight of all of a unit's neighbours together, where the unit has 1. No single neighbour gets more than the unit. 0 turns smoothing off.")
    @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
    double xi = 3;

    @Widget(
            title = "Outer rings",
            description =
                    "The neighbours' neighbours, and so on outwards. No unit gets more weight than one in the ring before.",
            advanced = true)
    @ArrayWidget(addButtonText = "Add ring", elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
    Ring[] outerRings = {};

    @Widget(title = "Output column", description = "The name of the added column.", advanced = true)
    String outputColumn = SharedColumns.SMOOTHED;

    @LoadDefaultsForAbsentFields
    static final class Ring implements NodeParameters {
        @Widget(title = "Weight of the ring (xi)", description = "The weight of the whole ring, where the unit has 1.")
        @NumberInputWidget(minValidation = Limit.AtLeastZero.class)
        double xi = 1;
    }
}
