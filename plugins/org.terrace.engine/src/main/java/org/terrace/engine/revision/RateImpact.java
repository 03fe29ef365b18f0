package org.terrace.engine.revision;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Placement;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;

/** What moving from current to proposed premiums does to each policy, at the same total premium. */
public final class RateImpact {
    public static final List<ColumnSpec> POLICY_COLUMNS = Stream.of(
                    ImpactColumns.CURRENT_PREMIUM, ImpactColumns.PROPOSED_PREMIUM, ImpactColumns.CHANGE)
            .map(ColumnSpec::number)
            .toList();

    public static final Schema SUMMARY = new Schema(Stream.of(
                    SharedColumns.EXPOSURE,
                    ImpactColumns.CURRENT_PREMIUM,
                    "unbalanced_premium",
                    ImpactColumns.OFF_BALANCE,
                    "applied_factor",
                    ImpactColumns.PROPOSED_PREMIUM,
                    ImpactColumns.SHARE_UP,
                    ImpactColumns.SHARE_DOWN,
                    "share_capped",
                    ImpactColumns.MEAN_ABSOLUTE_CHANGE,
                    ImpactColumns.LARGEST_FALL,
                    ImpactColumns.LARGEST_RISE)
            .map(ColumnSpec::number)
            .toList());

    public static final Schema DISTRIBUTION = new Schema(Stream.of(
                    ImpactColumns.LOWER,
                    ImpactColumns.UPPER,
                    ImpactColumns.ROWS,
                    SharedColumns.EXPOSURE,
                    ImpactColumns.EXPOSURE_SHARE,
                    ImpactColumns.CURRENT_PREMIUM,
                    ImpactColumns.PROPOSED_PREMIUM)
            .map(ColumnSpec::number)
            .toList());

    public static final Schema MOVERS = Schema.of(
            ColumnSpec.text(SharedColumns.UNIT),
            ColumnSpec.text(ImpactColumns.CURRENT_TERRITORY),
            ColumnSpec.text(SharedColumns.TERRITORY),
            ColumnSpec.number(SharedColumns.EXPOSURE),
            ColumnSpec.number(ImpactColumns.CURRENT_PREMIUM),
            ColumnSpec.number(ImpactColumns.PROPOSED_PREMIUM),
            ColumnSpec.number(ImpactColumns.CHANGE));

    /** Changes smaller than this are rounding. */
    private static final double NOISE = 1e-9;
    /** The distribution's last class has no upper limit. It starts at a rise of 100%. */
    private static final double OPEN_CLASS = 1;

    private final double[] policies;
    private final double[] exposure;
    private final double[] current;
    private final double[] unbalanced;
    private final double[] proposed;
    private final double[] change;
    private final double offBalance;
    private final double factor;

    /** Takes each row's number of policies, its exposure, and its premium over that exposure under each tariff. */
    public RateImpact(
            double[] policies,
            double[] exposure,
            double[] current,
            double[] unbalanced,
            ChangeCap cap,
            Monitor monitor) {
        this.policies = policies;
        this.exposure = exposure;
        this.current = current;
        this.unbalanced = unbalanced;
        offBalance = sum(current) / sum(unbalanced);
        if (!(offBalance > 0 && Double.isFinite(offBalance))) {
            throw new InputException("The current premiums add up to " + Phrases.amount(sum(current))
                    + " and the proposed ones to " + Phrases.amount(sum(unbalanced))
                    + ", so there is no change to measure. Check the exposure and the tariffs.");
        }
        factor = cap.balance(current, unbalanced, offBalance, monitor);
        proposed = IntStream.range(0, current.length)
                .mapToDouble(row -> cap.apply(current[row], factor * unbalanced[row]))
                .toArray();
        change = IntStream.range(0, current.length)
                .mapToDouble(row -> current[row] > 0 ? proposed[row] / current[row] - 1 : Double.NaN)
                .toArray();
        if (Math.abs(sum(proposed) / sum(current) - 1) > NOISE) {
            throw new InputException(
                    "No factor keeps the total premium within this cap, because the proposed tariff charges some policies nothing. Raise "
                            + SettingMention.of("largestRise") + ", or lower " + SettingMention.of("largestFall")
                            + ".");
        }
        long free = IntStream.range(0, current.length)
                .filter(row -> current[row] == 0 && exposure[row] > 0)
                .mapToLong(row -> (long) policies[row])
                .sum();
        if (free > 0) {
            monitor.warn("The current premium is 0 in " + Phrases.count(free, "row")
                    + " with exposure. Their change is missing, and a cap keeps them at 0.");
        }
    }

    /** Returns {@link #POLICY_COLUMNS}. */
    public List<Column> policyColumns() {
        return List.of(
                NumberColumn.of(POLICY_COLUMNS.get(0), current),
                NumberColumn.of(POLICY_COLUMNS.get(1), proposed),
                NumberColumn.of(POLICY_COLUMNS.get(2), change));
    }

    public Table summary() {
        DoubleSummaryStatistics changes =
                measured().mapToDouble(row -> change[row]).summaryStatistics();
        TableBuilder table = new TableBuilder(SUMMARY);
        table.addRow(
                sum(exposure),
                sum(current),
                sum(unbalanced),
                offBalance,
                factor,
                sum(proposed),
                meanOf(row -> change[row] > NOISE ? 1 : 0),
                meanOf(row -> change[row] < -NOISE ? 1 : 0),
                meanOf(row -> Math.abs(proposed[row] - factor * unbalanced[row]) > NOISE * proposed[row] ? 1 : 0),
                meanOf(row -> Math.abs(change[row])),
                Math.min(0, changes.getMin()),
                Math.max(0, changes.getMax()));
        return table.build();
    }

    /** Returns classes of change of one width, each including its upper limit, from the lowest in use to the highest. */
    public Table distribution(double width) {
        int open = (int) Math.ceil(OPEN_CLASS / width - NOISE) + 1;
        IntUnaryOperator classOf = row -> (int) Math.min(open, Math.ceil((change[row] - NOISE) / width));
        IntSummaryStatistics range = measured().map(classOf).summaryStatistics();
        double[][] sums = new double[range.getMax() - range.getMin() + 1][4];
        measured().forEach(row -> {
            double[] own = sums[classOf.applyAsInt(row) - range.getMin()];
            own[0] += policies[row];
            own[1] += exposure[row];
            own[2] += current[row];
            own[3] += proposed[row];
        });
        double total = Arrays.stream(sums).mapToDouble(own -> own[1]).sum();
        TableBuilder table = new TableBuilder(DISTRIBUTION);
        for (int i = 0; i < sums.length; i++) {
            int index = range.getMin() + i;
            table.addRow(
                    limit(index - 1, width),
                    index == open ? Double.NaN : limit(index, width),
                    sums[i][0],
                    sums[i][1],
                    sums[i][1] / total,
                    sums[i][2],
                    sums[i][3]);
        }
        return table.build();
    }

    /** Returns the units whose total premium changes by the largest share, up or down. */
    public Table movers(Placement placement, Column currentTerritories, Column territories, int most) {
        double[] weight = Experience.sum(exposure, placement.unitOfRow(), placement.unitCount());
        double[] before = Experience.sum(current, placement.unitOfRow(), placement.unitCount());
        double[] after = Experience.sum(proposed, placement.unitOfRow(), placement.unitCount());
        TableBuilder table = new TableBuilder(MOVERS);
        // Rounded, so that among units that a cap holds to the same change the largest come first.
        Comparator<Integer> order = Comparator.<Integer>comparingDouble(
                        unit -> -Math.rint(Math.abs(after[unit] / before[unit] - 1) / NOISE))
                .thenComparingDouble(unit -> -weight[unit]);
        IntStream.range(0, weight.length)
                .filter(unit -> before[unit] > 0)
                .boxed()
                .sorted(order)
                .limit(most)
                .forEach(unit -> table.addRow(
                        placement.units().codes().get(unit),
                        currentTerritories.text(unit),
                        territories.text(unit),
                        weight[unit],
                        before[unit],
                        after[unit],
                        after[unit] / before[unit] - 1));
        return table.build();
    }

    private IntStream measured() {
        return IntStream.range(0, change.length).filter(row -> !Double.isNaN(change[row]));
    }

    private double meanOf(IntToDoubleFunction value) {
        return measured()
                        .mapToDouble(row -> exposure[row] * value.applyAsDouble(row))
                        .sum()
                / measured().mapToDouble(row -> exposure[row]).sum();
    }

    private static double limit(int index, double width) {
        return BigDecimal.valueOf(width).multiply(BigDecimal.valueOf(index)).doubleValue();
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
