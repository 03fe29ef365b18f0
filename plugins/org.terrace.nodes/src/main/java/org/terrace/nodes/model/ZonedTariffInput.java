package org.terrace.nodes.model;

import org.terrace.engine.pricing.ZonedTariff;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.nodes.step.ConfigureContext;
import org.terrace.nodes.step.ExecuteContext;

/** A Tariff input and the Units input that lists its territories. Either may be optional. */
public final class ZonedTariffInput {
    private ZonedTariffInput() {}

    /** Checks the columns of those of the two that are connected. */
    public static void require(
            ConfigureContext context, int tariff, int units, String unitColumn, String territoryColumn) {
        if (context.isConnected(tariff)) {
            Tariff.REQUIRED_COLUMNS.forEach(name -> context.input(tariff).column(name));
        }
        if (context.isConnected(units)) {
            context.input(units).column(unitColumn);
            context.input(units).column(territoryColumn);
        }
    }

    /** Reads both. An unconnected Units input gives no units. */
    public static ZonedTariff read(
            ExecuteContext context, int tariff, int units, String unitColumn, String territoryColumn) {
        Table rates = context.input(tariff).readAll();
        if (context.isConnected(units)) {
            return ZonedTariff.of(
                    rates, context.input(units).read(unitColumn, territoryColumn), unitColumn, territoryColumn);
        }
        return ZonedTariff.withoutUnits(Tariff.fromTable(rates));
    }
}
