package org.terrace.nodes.model.export;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.StoredParameters;

@LoadDefaultsForAbsentFields
final class TariffExportParameters extends StoredParameters {
    @Widget(
            title = "File",
            description = "The .xlsx workbook to write: an absolute path, or one relative to the workflow's folder.")
    String file = "data/tariff.xlsx";

    @Widget(title = "Unit", description = "The column of codes in the tables of units.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    @Effect(predicate = HasUnits.class, type = Effect.EffectType.SHOW)
    String unitColumn = SharedColumns.UNIT;

    @Widget(
            title = "Territory",
            description =
                    "The column of territories in the tables of units, and the name of that factor in the tariffs.")
    @ChoicesProvider(Pick.Any1.class)
    @Effect(predicate = HasUnits.class, type = Effect.EffectType.SHOW)
    String territoryColumn = SharedColumns.TERRITORY;

    static final class HasUnits extends Condition {
        HasUnits() {
            super(isConnected(TariffExportStep.UNITS));
        }
    }
}
