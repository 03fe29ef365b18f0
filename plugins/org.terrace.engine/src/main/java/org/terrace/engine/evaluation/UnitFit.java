package org.terrace.engine.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.rating.Response;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.UnitJoin;
import org.terrace.engine.table.Units;

/** Actual against expected claims in each unit, with Poisson tail probabilities (Emanuelsson 2011, section 2.2). */
public final class UnitFit {
    /** The columns that a table of units gains. */
    public static final List<ColumnSpec> COLUMNS = Stream.of(
                    SharedColumns.EXPOSURE,
                    SharedColumns.CLAIMS,
                    SharedColumns.ACTUAL,
                    SharedColumns.EXPECTED,
                    "actual_to_expected",
                    "deviation",
                    "p_above",
                    "p_below",
                    "p_bonferroni")
            .map(ColumnSpec::number)
            .toList();

    /** The columns of {@link #tails}. */
    public static final Schema TAILS = Schema.of(
            ColumnSpec.text("threshold"),
            ColumnSpec.number("probability"),
            ColumnSpec.integer("units_above"),
            ColumnSpec.integer("units_below"),
            ColumnSpec.integer("units_tested"));

    private static final double[] PERCENTAGES = {5, 2.5, 1, 0.5};

    private final Experience units;
    private final double[] weight;
    private final double[] actual;
    private final double[] expected;
    private final double[] above;
    private final double[] below;
    private final long tested;

    /** Sums the policies' claims and expected claims by unit. */
    public UnitFit(Table policies, Response frequency, String expectedColumn, Placement placement, Monitor monitor) {
        Experience rows = Experience.read(policies, frequency, monitor);
        double[] predicted = policies.numbers(expectedColumn);
        int[] unitOfRow = placement.unitOfRow().clone();
        for (int row = 0; row < predicted.length; row++) {
            if (predicted[row] < 0 || Double.isInfinite(predicted[row])) {
                throw policies.badValue(
                        expectedColumn, row, "which cannot be an expected number of claims. Correct it.");
            }
            if (Double.isNaN(predicted[row]) || rows.weight()[row] == 0) {
                unitOfRow[row] = Units.ABSENT;
            }
        }
        int[] unpriced = IntStream.range(0, predicted.length)
                .filter(row -> Double.isNaN(predicted[row]) && rows.weight()[row] > 0)
                .toArray();
        if (unpriced.length > 0) {
            monitor.warn("The tests leave out "
                    + Phrases.count(
                            (long) Arrays.stream(unpriced)
                                    .mapToDouble(rows::rows)
                                    .sum(),
                            "row")
                    + " with no expected value (exposure "
                    + Phrases.amount(UnitJoin.total(rows.exposure(), unpriced)) + ", claims "
                    + Phrases.amount(UnitJoin.total(rows.claims(), unpriced)) + ").");
        }
        monitor.progress(0.5);
        units = placement.sum(rows);
        weight = Experience.sum(rows.weight(), unitOfRow, units.size());
        actual = Experience.sum(rows.total(), unitOfRow, units.size());
        expected = Experience.sum(predicted, unitOfRow, units.size());
        above = whereTested(unit -> actual[unit] == 0 ? 1 : Gamma.regularizedGammaP(actual[unit], expected[unit]));
        below = whereTested(unit -> Gamma.regularizedGammaQ(actual[unit] + 1, expected[unit]));
        tested = Arrays.stream(weight).filter(value -> value > 0).count();
    }

    /** Returns the columns of {@link #COLUMNS}. A unit with no data has missing ratios and probabilities. */
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(units.totals());
        columns.add(NumberColumn.of(SharedColumns.ACTUAL, actual));
        columns.add(NumberColumn.of(SharedColumns.EXPECTED, expected));
        columns.add(NumberColumn.of(
                "actual_to_expected",
                whereTested(unit -> expected[unit] > 0 ? actual[unit] / expected[unit] : Double.NaN)));
        columns.add(NumberColumn.of("deviation", whereTested(unit -> (actual[unit] - expected[unit]) / weight[unit])));
        columns.add(NumberColumn.of("p_above", above));
        columns.add(NumberColumn.of("p_below", below));
        columns.add(NumberColumn.of(
                "p_bonferroni", whereTested(unit -> Math.min(1, 2 * tested * Math.min(above[unit], below[unit])))));
        return columns;
    }

    /** Counts the units in each tail, as the thesis's tables 4 and 5 do. */
    public Table tails() {
        TableBuilder tails = new TableBuilder(TAILS);
        for (double percentage : PERCENTAGES) {
            addTail(tails, Numbers.toText(percentage) + "%", percentage / 100);
        }
        addTail(tails, "5% Bonferroni", 0.05 / Math.max(1, tested));
        return tails.build();
    }

    private void addTail(TableBuilder tails, String name, double probability) {
        tails.addRow(
                name,
                probability,
                Arrays.stream(above).filter(p -> p < probability).count(),
                Arrays.stream(below).filter(p -> p < probability).count(),
                tested);
    }

    private double[] whereTested(IntToDoubleFunction figure) {
        return IntStream.range(0, weight.length)
                .mapToDouble(unit -> weight[unit] > 0 ? figure.applyAsDouble(unit) : Double.NaN)
                .toArray();
    }
}
