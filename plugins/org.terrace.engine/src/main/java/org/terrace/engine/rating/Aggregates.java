package org.terrace.engine.rating;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;

/**
 * The columns of a table whose rows are tariff cells that were summed elsewhere. They go by fixed names rather than by
 * settings, so that no node can be left to mistake cells for policies.
 */
public final class Aggregates {
    /** How many policies a cell stands for. A table with this column is a table of cells. */
    public static final String ROWS = "cell_rows";

    /** The random lot into which a cell's policies fell, by which cells are split into samples. */
    public static final String LOT = "cell_lot";

    /** The power that the premium's {@link #logs} were taken for. */
    public static final String TWEEDIE_POWER = "cell_tweedie_power";

    /** Starts the name of every column here. */
    public static final String PREFIX = "cell_";

    static final String WRITE_QUERY = "Write the query with Cell Query or 'terrace sql'";

    private Aggregates() {}

    /** Names Σ total² / weight. */
    public static String squares(Target target) {
        return PREFIX + target.name().toLowerCase(Locale.ROOT) + "_squares";
    }

    /** Names the sum that the deviance needs: Σ claims × ln(ratio), or for premium Σ exposure × ratio^(2 − p). */
    public static String logs(Target target) {
        return PREFIX + target.name().toLowerCase(Locale.ROOT) + (target == Target.PREMIUM ? "_powers" : "_logs");
    }

    /** Names the highest value of a column within a cell. */
    public static String highest(String column) {
        return PREFIX + "highest_" + column;
    }

    public static boolean areIn(Schema schema) {
        return schema.find(ROWS).isPresent();
    }

    /** Returns those of some columns that describe cells; none, if they are the columns of policies. */
    public static List<String> among(List<String> names) {
        return names.stream().noneMatch(ROWS::equalsIgnoreCase)
                ? List.of()
                : names.stream()
                        .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(PREFIX))
                        .toList();
    }

    /** Returns the error for a method that has been given cells and cannot use them. */
    public static InputException needsRows(String method) {
        return needsRows(method, "");
    }

    /** Takes also a sentence with another fix, which starts with a space. */
    public static InputException needsRows(String method, String otherFix) {
        return new InputException(method + " needs a row for each policy, but the column " + Phrases.quote(ROWS)
                + " marks these rows as tariff cells. Give it the policies, or a sample of them." + otherFix);
    }

    /** Returns how many policies each row stands for: 1, unless the rows are cells. */
    public static double[] policiesByRow(Table table) {
        if (!areIn(table.schema())) {
            return DoubleStream.generate(() -> 1).limit(table.rowCount()).toArray();
        }
        double[] counts = table.finiteNumbers(ROWS);
        for (int row = 0; row < counts.length; row++) {
            if (counts[row] < 1 || counts[row] != Math.rint(counts[row])) {
                throw table.badValue(
                        ROWS,
                        row,
                        "which is no count of policies. Correct it, or rename the column if these rows are not tariff cells.");
            }
        }
        return counts;
    }

    /** Returns how many policies a table stands for. */
    public static long policies(Table table) {
        return areIn(table.schema())
                ? (long) Arrays.stream(policiesByRow(table)).sum()
                : table.rowCount();
    }

    /** Fails if the policies of any cell differ in a way that the terms would tell apart. */
    public static void requireUniform(Table cells, Terms terms) {
        for (Terms.Variable variable : terms.variables()) {
            if (variable instanceof Terms.Banded banded) {
                requireOneBand(cells, banded.column(), banded.bands()::indexOf);
            } else {
                requireOneValue(cells, variable.column());
            }
        }
        if (terms.offset() != null) {
            requireOneValue(cells, terms.offset().column());
        }
    }

    /** Fails if the policies of any cell differ in a column. */
    public static void requireOneValue(Table cells, String column) {
        requireOneBand(cells, column, value -> value);
    }

    /** Fails if a cell's lowest and highest value of a column fall into different bands. */
    public static void requireOneBand(Table cells, String column, DoubleUnaryOperator bandOf) {
        if (!areIn(cells.schema()) || cells.schema().find(highest(column)).isEmpty()) {
            return;
        }
        double[] lowest = cells.numbers(column);
        double[] highest = cells.numbers(highest(column));
        for (int row = 0; row < lowest.length; row++) {
            if (lowest[row] < highest[row] && bandOf.applyAsDouble(lowest[row]) != bandOf.applyAsDouble(highest[row])) {
                throw cells.badValue(
                        column,
                        row,
                        "a cell whose values reach up to " + Numbers.toText(highest[row])
                                + ", which would be told apart from that. Use band limits that the cells were summed with, or sum them again.");
            }
        }
    }
}
