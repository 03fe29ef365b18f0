package org.terrace.engine.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.sampling.ExposureSplit;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

/**
 * The rows of each fold of a cross-validation.
 *
 * @param ofRow each row's position among the names
 */
public record Folds(int[] ofRow, List<String> names) {
    /** The most folds, since each is a whole fit. */
    public static final int MOST = 50;

    /** Says why {@link #atMost} gives none. */
    public static final String NO_LOTS =
            "These rows are tariff cells that do not fall into two lots, so their policies cannot be"
                    + " drawn into folds. Sum them with " + SettingMention.of("CellQuery.lots") + " above 1";

    /**
     * Draws folds of about equal exposure.
     *
     * @param together a column whose rows of one value stay in one fold; empty for none
     */
    public static Folds atRandom(Table policies, String exposureColumn, String together, int count, long seed) {
        return drawn(
                policies,
                exposureColumn,
                count,
                split -> together.isEmpty() ? split.byRow(policies, seed) : split.byPolicy(policies, together, seed));
    }

    /** Draws as {@link #atRandom} did in version 0.1.0, for the nodes that it saved. */
    public static Folds atRandomInFirstFormat(
            Table policies, String exposureColumn, String together, int count, long seed) {
        return drawn(
                policies,
                exposureColumn,
                count,
                split -> together.isEmpty() ? split.byRow(policies, seed) : split.byGroup(policies, together, seed));
    }

    private static Folds drawn(Table policies, String exposureColumn, int count, Function<ExposureSplit, int[]> draw) {
        double[] exposure = exposureColumn.isEmpty()
                ? Aggregates.policiesByRow(policies)
                : policies.nonNegativeNumbers(exposureColumn);
        int[] parts = draw.apply(equalParts(exposure, count));
        long filled = Arrays.stream(parts).distinct().count();
        if (filled < count) {
            throw new InputException("The rows fill only " + filled + " of " + Phrases.count(count, "fold")
                    + ", because rows and groups are never divided. Lower " + SettingMention.of("folds") + ".");
        }
        return numbered(parts, count);
    }

    /**
     * Draws folds of about equal weight, of which some may stay empty. Tariff cells make no more folds than they have lots.
     *
     * @param together a column whose rows of one value stay in one fold; empty for none
     */
    public static Optional<Folds> atMost(Table policies, double[] weights, String together, int most, long seed) {
        int count = most;
        if (together.isEmpty() && Aggregates.areIn(policies.schema())) {
            boolean hasLots = policies.schema().find(Aggregates.LOT).isPresent();
            count = Math.min(
                    most,
                    hasLots ? policies.text(Aggregates.LOT).sorted().levels().size() : 1);
        }
        if (count < 2) {
            return Optional.empty();
        }
        ExposureSplit split = equalParts(weights, count);
        return Optional.of(numbered(
                together.isEmpty() ? split.byRow(policies, seed) : split.byPolicy(policies, together, seed), count));
    }

    private static ExposureSplit equalParts(double[] weights, int count) {
        return new ExposureSplit(
                weights,
                DoubleStream.generate(() -> 1.0 / count).limit(count - 1L).toArray(),
                Monitor.silent());
    }

    private static Folds numbered(int[] parts, int count) {
        return new Folds(
                parts,
                IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList());
    }

    /** Makes a fold of each value of a column, such as the year. */
    public static Folds byColumn(Table policies, String column) {
        Aggregates.requireOneValue(policies, column);
        TextColumn values = policies.text(column).sorted();
        for (int row = 0; row < values.size(); row++) {
            if (values.isMissing(row)) {
                throw policies.badValue(
                        column,
                        row,
                        "but every row needs a fold. Fill it in, or set " + SettingMention.to("foldsBy", "random")
                                + ".");
            }
        }
        int count = values.levels().size();
        if (count < 2 || count > MOST) {
            throw new InputException("Column " + Phrases.quote(column) + " has " + Phrases.count(count, "value")
                    + ", but there must be 2 to " + MOST
                    + " folds. Choose another column, or set " + SettingMention.to("foldsBy", "random") + ".");
        }
        return new Folds(values.codes(), values.levels());
    }

    /** Returns the rows inside a fold, or those outside it. */
    public int[] rows(int fold, boolean inside) {
        return IntStream.range(0, ofRow.length)
                .filter(row -> (ofRow[row] == fold) == inside)
                .toArray();
    }
}
