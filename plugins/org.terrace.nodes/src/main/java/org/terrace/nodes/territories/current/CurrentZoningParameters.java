package org.terrace.nodes.territories.current;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.terrace.engine.table.SharedColumns;
import org.terrace.nodes.dialog.CheckedByStep;
import org.terrace.nodes.dialog.Condition;
import org.terrace.nodes.dialog.Guess;
import org.terrace.nodes.dialog.Pick;
import org.terrace.nodes.dialog.PickAcross;
import org.terrace.nodes.follow.Follows;
import org.terrace.nodes.follow.ModelFollower;

@LoadDefaultsForAbsentFields
final class CurrentZoningParameters extends ModelFollower {
    @Widget(
            title = "Current zone",
            description = "The zoning in force: a column of the Units table, or else of the policies.")
    @ChoicesProvider(PickAcross.Any.class)
    @Guess("current|current_?zone|current_?territory|zone|territory")
    String zoneColumn = "";

    @Widget(
            title = "Filed relativity",
            description =
                    "The zone's relativity in the tariff in force, from the table that has the zone. With none, only the zones are listed.")
    @ChoicesProvider(PickAcross.NumericOrNone.class)
    @Effect(predicate = HasRelativities.class, type = Effect.EffectType.HIDE)
    String relativityColumn = "";

    @Widget(title = "Zone of the relativity", description = "The column of zones in the Relativities table.")
    @ChoicesProvider(Pick.Any2.class)
    @Guess("zone|territory|current|level|.*zone.*|.*")
    @Effect(predicate = HasRelativities.class, type = Effect.EffectType.SHOW)
    String filedZoneColumn = "";

    @Widget(title = "Relativity of the zone", description = "The column of relativities in that table.")
    @ChoicesProvider(Pick.Number2.class)
    @Guess("relativity|.*relativit.*|factor|rate|coefficient")
    @Effect(predicate = HasRelativities.class, type = Effect.EffectType.SHOW)
    String filedRelativityColumn = "";

    static final class HasRelativities extends Condition {
        HasRelativities() {
            super(isConnected(CurrentZoningStep.RELATIVITIES));
        }
    }

    @Widget(title = "Unit of the policy", description = "The policies' column of unit codes.")
    @ChoicesProvider(Pick.Any0.class)
    @Guess(Guess.UNIT)
    @Follows
    @Layout(OwnSettings.class)
    @CheckedByStep
    String policyUnitColumn = SharedColumns.UNIT;

    @Widget(title = "Unit", description = "The column of codes in the Units table.")
    @ChoicesProvider(Pick.Any1.class)
    @Guess(Guess.UNIT)
    String unitColumn = SharedColumns.UNIT;
}
