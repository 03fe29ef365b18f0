package org.terrace.engine.evaluation;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.UnitValues;

/**
 * Moran's I of the units' residuals, before and after zoning.
 *
 * @param values each unit's observed ratio, NaN where missing
 * @param weights null for equal weights
 */
public record Autocorrelation(Adjacency adjacency, double[] values, double @Nullable [] weights, boolean byRow) {
    public static final String RESIDUALS = "residuals";
    public static final String MORAN_I = "moran_i";
    public static final String Z = "z";

    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.text(RESIDUALS),
            ColumnSpec.integer("units"),
            ColumnSpec.number(MORAN_I),
            ColumnSpec.number("expected"),
            ColumnSpec.number("standard_error"),
            ColumnSpec.number(Z),
            ColumnSpec.number(SharedColumns.P_VALUE));

    /**
     * Returns a row for the residuals about the map's mean and, given territories, one for those about their prices.
     *
     * @param surface what the territories are priced from; null for the observed ratios, which is a refit
     */
    public Table test(@Nullable Factor territories, double @Nullable [] surface, Monitor monitor) {
        TableBuilder table = new TableBuilder(SCHEMA);
        addRow(table, "before zoning", residuals(new int[values.length], 1, values), monitor);
        if (territories != null) {
            addRow(
                    table,
                    "after zoning",
                    residuals(territories.codes(), territories.levels().size(), surface == null ? values : surface),
                    monitor);
        }
        return table.build();
    }

    /** Scales each residual by the root of its weight, so that small units do not drown the rest in noise. */
    private double[] residuals(int[] groups, int count, double[] priced) {
        double[] prices = UnitValues.groupMeans(
                priced,
                IntStream.range(0, values.length).mapToDouble(this::weight).toArray(),
                groups,
                count);
        return IntStream.range(0, values.length)
                .mapToDouble(unit ->
                        weight(unit) > 0 ? (values[unit] - prices[groups[unit]]) * Math.sqrt(weight(unit)) : Double.NaN)
                .toArray();
    }

    private double weight(int unit) {
        return Double.isNaN(values[unit]) ? 0 : weights == null ? 1 : weights[unit];
    }

    private void addRow(TableBuilder table, String name, double[] residuals, Monitor monitor) {
        Moran moran = Moran.of(adjacency, residuals, byRow);
        if (Double.isNaN(moran.z())) {
            monitor.warn(
                    "Moran's I " + name
                            + " cannot be tested. It needs residuals that vary, in at least 4 units that have a neighbour with data and are not all neighbours.");
        }
        table.addRow(
                name,
                moran.units(),
                moran.statistic(),
                moran.expected(),
                Math.sqrt(moran.variance()),
                moran.z(),
                moran.probability());
    }
}
