package org.terrace.graphics.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.terrace.engine.pricing.PremiumForm;
import org.terrace.engine.spatial.SpatialGlm;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffRow;
import org.terrace.graphics.map.Atlas;

/**
 * The units with their territories. Of {@link #OPTIONAL_NUMBERS}, the report shows those that the table has.
 *
 * @param furtherColumns more columns to map
 */
public record ZonedUnits(Table table, Units units, Atlas atlas, String territoryColumn, List<String> furtherColumns) {
    public static final List<String> OPTIONAL_NUMBERS = List.of(
            SharedColumns.EXPOSURE,
            SharedColumns.CLAIMS,
            SharedColumns.AMOUNT,
            SharedColumns.CREDIBILITY,
            SharedColumns.RELATIVITY,
            SharedColumns.SMOOTHED,
            SpatialGlm.TOWN_EFFECT);

    boolean has(String column) {
        return table.schema().find(column).isPresent();
    }

    TextColumn territories() {
        return table.text(territoryColumn).sorted();
    }

    Totals totals() {
        return Totals.of("", table, SharedColumns.EXPOSURE, SharedColumns.CLAIMS, SharedColumns.AMOUNT);
    }

    /** Returns the tariff's row of each territory that it prices. */
    Map<String, TariffRow> prices(Tariff tariff) {
        Map<String, TariffRow> prices = new HashMap<>();
        tariff.levels(territoryColumn)
                .forEach(row -> prices.put(Units.canonical(row.key().level()), row));
        return prices;
    }

    /** Returns the columns of the surfaces of a premium's parts. */
    public static List<String> partsIn(Schema units) {
        return units.columns().stream()
                .filter(column -> column.type().isNumeric() && PremiumForm.isSurfaceColumn(column.name()))
                .map(ColumnSpec::name)
                .toList();
    }
}
