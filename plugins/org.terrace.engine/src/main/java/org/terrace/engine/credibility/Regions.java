package org.terrace.engine.credibility;

import org.terrace.engine.rating.Factor;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.UnitValues;
import org.terrace.engine.table.Units;

/** Reads the areas that units lie in. */
public final class Regions {
    private Regions() {}

    /** Returns each unit's region. Units with none form one of their own, with a warning. */
    public static Factor ofUnits(Column column, Units units, Monitor monitor) {
        Factor regions = Factor.of(column);
        UnitValues.warn(
                units,
                unit -> regions.codes()[unit] == regions.levels().size() - 1,
                "No " + Phrases.quote(column.name()) + " for",
                "Together they count as one more region.",
                monitor);
        return regions;
    }

    /** Takes the regions from the policies, after checking that each unit has one. */
    public static Factor ofPolicies(Table policies, String column, Placement placement, Monitor monitor) {
        int[] firstRows = Auxiliaries.firstRows(placement);
        Auxiliaries.requireConstant(policies, column, placement, firstRows, "A unit lies in one region: correct it.");
        return ofUnits(policies.column(column).select(firstRows), placement.units(), monitor);
    }
}
