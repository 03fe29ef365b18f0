package org.terrace.engine.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.terrace.engine.evaluation.ComparisonColumns;
import org.terrace.engine.evaluation.Lorenz;
import org.terrace.engine.evaluation.TerritoryComparison;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** Where two tariffs disagree most, which of them the claims bear out. */
public final class DoubleLift {
    public static final String AGAINST = "against";
    public static final String PROPOSED = "proposed";
    public static final String RIVAL = "rival";

    /** The value of {@link #AGAINST} where the rival is the tariff in force. Otherwise it is that with no geography. */
    public static final String CURRENT = "current";

    public static final Schema SCHEMA = Schema.of(
            ColumnSpec.integer(ComparisonColumns.DECILE),
            ColumnSpec.text(AGAINST),
            ColumnSpec.number(SharedColumns.WEIGHT),
            ColumnSpec.number(SharedColumns.ACTUAL),
            ColumnSpec.number(PROPOSED),
            ColumnSpec.number(RIVAL));

    private static final int TENTHS = 10;

    /** Ratios that agree to this many parts differ by rounding, and tie. */
    private static final double RESOLUTION = 1e7;

    private DoubleLift() {}

    /** Returns tenths of the weight, from the lowest ratio of the proposed rate to the rival's up. */
    public static Table of(UnseenRows unseen) {
        Experience rows = unseen.rated().rows();
        double[] proposed = unseen.rated().rates();
        double[] rival = unseen.balancedCurrent().orElse(unseen.plain());
        double[] order = new double[proposed.length];
        Arrays.setAll(
                order, row -> rival[row] > 0 ? Math.rint(RESOLUTION * proposed[row] / rival[row]) : Double.MAX_VALUE);
        List<Lorenz> curves = Stream.of(
                        rows.total(),
                        MathArrays.ebeMultiply(proposed, rows.weight()),
                        MathArrays.ebeMultiply(rival, rows.weight()))
                .map(totals -> new Lorenz(order, rows.weight(), totals))
                .toList();
        TableBuilder table = new TableBuilder(SCHEMA);
        for (int decile = 1; decile <= TENTHS; decile++) {
            double to = (double) decile / TENTHS;
            double from = (decile - 1.0) / TENTHS;
            List<Lorenz.Slice> slices =
                    curves.stream().map(curve -> curve.slice(from, to)).toList();
            table.addRow(
                    decile,
                    unseen.current() == null ? TerritoryComparison.NO_ZONING : CURRENT,
                    slices.get(0).weight(),
                    slices.get(0).actual(),
                    slices.get(1).actual(),
                    slices.get(2).actual());
        }
        return table.build();
    }
}
