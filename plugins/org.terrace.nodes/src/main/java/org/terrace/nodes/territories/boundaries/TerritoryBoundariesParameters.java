package org.terrace.nodes.territories.boundaries;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.geography.SecondInputConnected;

@LoadDefaultsForAbsentFields
final class TerritoryBoundariesParameters extends StoredParameters {
    @Widget(title = "Unit", description = "The column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;

    @Widget(
            title = "Territory",
            description = "The column of each unit's territory. A tariff must have a factor of the same name.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess("territory|zone|cluster")
    String territoryColumn = SharedColumns.TERRITORY;

    @Widget(title = "Geometry", description = "The column of polygons, as WKT.")
    @ChoicesProvider(Pick.Text0.class)
    @Guess(Guess.GEOMETRY)
    String geometryColumn = SharedColumns.GEOMETRY;

    @Widget(title = "Exposure", description = "Summed for each territory, and the weight of the mean value.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.EXPOSURE)
    String exposureColumn = SharedColumns.EXPOSURE;

    @Widget(title = "Claims", description = "Summed for each territory.")
    @ChoicesProvider(Pick.NumberOrNone0.class)
    @Guess(Guess.CLAIMS)
    String claimsColumn = SharedColumns.CLAIMS;

    @Widget(
            title = "Value",
            description = "With no tariff, a territory's relativity is the mean of this column, weighted by exposure.")
    @ChoicesProvider(Pick.Number0.class)
    @Guess(Guess.SURFACE)
    @Effect(predicate = SecondInputConnected.class, type = Effect.EffectType.HIDE)
    String valueColumn = SharedColumns.SMOOTHED;
}
