package org.terrace.engine.rating;

import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.Units;

/**
 * Policies placed in units.
 *
 * @param unitOfRow each policy's position among the units
 */
public record Placement(Units units, int[] unitOfRow) {
    /** Places policies on a map, and fails if any is not on it. */
    public static Placement on(Units units, Table policies, String column) {
        return new Placement(
                units,
                units.require(
                        policies,
                        column,
                        "Correct the codes, or drop these rows first: set "
                                + SettingMention.to("UnitLookup.unmatched", "drop") + "."));
    }

    /** Takes the units from the policies themselves. */
    public static Placement within(Table policies, String column) {
        Units units = Units.distinct(policies, column);
        return new Placement(units, units.require(policies, column, "Fill in the codes, or remove these rows."));
    }

    public int unitCount() {
        return units.size();
    }

    /** Sums the rows by unit. */
    public Experience sum(Experience rows) {
        return rows.sum(unitOfRow, units.size());
    }
}
