package org.terrace.engine.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.RowGroups;
import org.terrace.engine.table.Spaces;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;

/**
 * Splits rows into parts that hold given shares of the exposure (Emanuelsson 2011, section 2.1). Groups of rows are put
 * in an order, and each falls into the part in which the midpoint of its exposure lies.
 *
 * <p>Each method returns the part of each row: 0 for the rest, and i for the share at index i - 1.
 */
public final class ExposureSplit {
    private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}\\D.*|\\d{4}");
    private static final double TOLERATED_MISS = 0.25;

    private final double[] exposure;
    private final double[] shares;
    private final List<String> names;
    private final Monitor monitor;

    /** Takes each row's exposure, and shares that leave some of it over. */
    public ExposureSplit(double[] exposure, double[] shares, Monitor monitor) {
        this(exposure, shares, List.of("The control sample"), monitor);
    }

    /** Takes also what warnings call the first few shares. The others go by number. */
    public ExposureSplit(double[] exposure, double[] shares, List<String> names, Monitor monitor) {
        checkShares(shares);
        this.names = List.copyOf(names);
        this.exposure = exposure;
        this.shares = shares.clone();
        this.monitor = monitor;
    }

    /** Fails unless the shares leave a model sample. */
    public static void checkShares(double[] shares) {
        double total = Arrays.stream(shares).sum();
        if (!(total < 1)) {
            throw new InputException("The shares of the parts add up to " + Phrases.amount(total)
                    + ", which leaves no model sample. Make their sum less than 1.");
        }
    }

    /** Draws single rows at random. Other packages pass their table, so that tariff cells are drawn by lot. */
    int[] byRow(long seed) {
        return assign(IntStream.range(0, exposure.length).toArray(), Shuffle.order(exposure.length, seed));
    }

    /** Draws policies at random: single rows, or the lots of tariff cells that were summed elsewhere. */
    public int[] byRow(Table table, long seed) {
        if (!Aggregates.areIn(table.schema()) || Arrays.stream(shares).sum() == 0) {
            return byRow(seed);
        }
        if (table.schema().find(Aggregates.LOT).isEmpty()) {
            throw new InputException("These rows are tariff cells with no column " + Phrases.quote(Aggregates.LOT)
                    + ", so their policies cannot be drawn at random. Sum them with "
                    + SettingMention.of("CellQuery.lots")
                    + " above 1, or split by a kept column. To do without a control sample, set "
                    + SettingMention.to("ExposureSplit.controlShare", "0") + ".");
        }
        return byGroup(table, Aggregates.LOT, seed);
    }

    /** Draws at random, keeping together the rows of one policy. Its memory allows for millions of them. */
    public int[] byPolicy(Table table, String column, long seed) {
        Aggregates.requireOneValue(table, column);
        Column codes = table.column(column);
        for (int row = 0; row < codes.size(); row++) {
            String code = codes.text(row);
            if (code == null || Spaces.isBlank(code)) {
                throw noValue(table, column, row);
            }
        }
        RowGroups drawn = CodeDraw.of(codes, seed);
        return assign(drawn.ofRow(), IntStream.range(0, drawn.count()).toArray());
    }

    /** Draws as {@link #byPolicy} does, but shuffles the sorted values: for lots, and for nodes of the first format. */
    public int[] byGroup(Table table, String column, long seed) {
        TextColumn groups = levels(table, column);
        return assign(groups.codes(), Shuffle.order(groups.levels().size(), seed));
    }

    /** Gives the first share the latest periods, and never divides a period. */
    public int[] byTime(Table table, String column) {
        TextColumn periods = levels(table, column);
        for (int level = 0; level < periods.levels().size(); level++) {
            String period = periods.levels().get(level);
            if (Double.isNaN(Numbers.parse(period))
                    && !YEAR_FIRST.matcher(period).matches()) {
                int code = level;
                int row = IntStream.range(0, table.rowCount())
                        .filter(r -> periods.codes()[r] == code)
                        .findFirst()
                        .orElseThrow();
                throw table.badValue(
                        column,
                        row,
                        "which has no clear place in time. Use numbers, or dates that start with the year, such as 2024-03-31.");
            }
        }
        int count = periods.levels().size();
        return assign(
                periods.codes(),
                IntStream.range(0, count).map(i -> count - 1 - i).toArray());
    }

    private static TextColumn levels(Table table, String column) {
        Aggregates.requireOneValue(table, column);
        TextColumn values = table.text(column).sorted();
        for (int row = 0; row < values.size(); row++) {
            if (values.isMissing(row)) {
                throw noValue(table, column, row);
            }
        }
        return values;
    }

    private static InputException noValue(Table table, String column, int row) {
        return table.badValue(column, row, "but the split needs one in every row. Fill it in, or split by row.");
    }

    private int[] assign(int[] groupOfRow, int[] order) {
        double[] groupExposure = Experience.sum(exposure, groupOfRow, order.length);
        monitor.progress(0.5);
        double total = Arrays.stream(groupExposure).sum();
        int[] partOfGroup = new int[order.length];
        double passed = 0;
        double boundary = 0;
        int next = 0;
        for (int part = 0; part < shares.length; part++) {
            boundary += shares[part] * total;
            double start = passed;
            while (next < order.length && passed + groupExposure[order[next]] / 2 < boundary) {
                passed += groupExposure[order[next]];
                partOfGroup[order[next++]] = part + 1;
            }
            warnIfFarFrom(shares[part], (passed - start) / total, part);
        }
        return Arrays.stream(groupOfRow).map(group -> partOfGroup[group]).toArray();
    }

    private void warnIfFarFrom(double wanted, double got, int part) {
        if (Math.abs(got - wanted) > TOLERATED_MISS * wanted) {
            monitor.warn((part < names.size() ? names.get(part) : "Part " + (part + 2)) + " holds "
                    + Phrases.amount(100 * got) + "% of the exposure, not " + Phrases.amount(100 * wanted)
                    + "%, because rows, groups and periods are never divided.");
        }
    }
}
