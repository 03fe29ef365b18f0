package org.terrace.engine.credibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Target;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/**
 * Each unit's mean, drawn towards the collective one (Emanuelsson 2011, section 3.4). Each row is one observation.
 *
 * @param units the rows summed by unit
 */
public record BuhlmannStraub(Experience units, Variances variances, double collective) {
    /** The columns of {@link #summary}. */
    public static final Schema SUMMARY = Schema.of(
            ColumnSpec.number("collective"),
            ColumnSpec.number("sigma2"),
            ColumnSpec.number("tau2"),
            ColumnSpec.integer("units"),
            ColumnSpec.integer("rows"));

    /** Fits rows that have claims. The collective mean is weighted as the rows are. */
    public static BuhlmannStraub of(Experience rows, Placement placement, Target target, Monitor monitor) {
        Experience units = placement.sum(rows);
        double scatter =
                IntStream.range(0, units.size()).mapToDouble(units::scatter).sum();
        Variances variances = Variances.of(units.weight(), units.total(), scatter, units.rowCount(), target)
                .requireEstimable();
        variances.warn(variances.tau2(), monitor);
        return new BuhlmannStraub(
                units,
                variances,
                Arrays.stream(units.total()).sum()
                        / Arrays.stream(units.weight()).sum());
    }

    /** Returns the columns of {@link #columns}. */
    public static List<ColumnSpec> columnSpecs(Target target) {
        return Stream.concat(
                        Experience.totalsSpec(target).stream(),
                        Stream.of(
                                        SharedColumns.OBSERVED,
                                        SharedColumns.CREDIBILITY,
                                        "estimate",
                                        SharedColumns.RELATIVITY)
                                .map(ColumnSpec::number))
                .toList();
    }

    /** Takes the collective mean weighted by credibility (equation 27). With no credibility it stays, which is its limit. */
    public BuhlmannStraub homogeneous() {
        return withCollective(variances.credibleMean(collective));
    }

    /** Takes a given collective mean, which must be above 0. */
    public BuhlmannStraub withCollective(double mean) {
        return new BuhlmannStraub(units, variances, mean);
    }

    /** Returns the columns that a table of units gains. */
    public List<Column> columns() {
        return columns(variances.blend(collective));
    }

    List<Column> columns(double[] estimates) {
        List<Column> columns = new ArrayList<>(units.totals());
        columns.add(NumberColumn.of(SharedColumns.OBSERVED, variances.observed()));
        columns.add(NumberColumn.of(SharedColumns.CREDIBILITY, variances.credibility()));
        columns.add(NumberColumn.of("estimate", estimates));
        columns.add(NumberColumn.of(
                SharedColumns.RELATIVITY,
                Arrays.stream(estimates).map(value -> value / collective).toArray()));
        return columns;
    }

    public Table summary() {
        TableBuilder summary = new TableBuilder(SUMMARY);
        summary.addRow(collective, variances.sigma2(), variances.tau2(), variances.unitsWithData(), units.rowCount());
        return summary.build();
    }
}
