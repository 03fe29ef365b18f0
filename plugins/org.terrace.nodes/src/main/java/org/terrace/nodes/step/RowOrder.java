package org.terrace.nodes.step;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.ValueOrder;
import org.terrace.nodes.dialog.ColumnUse;
import org.terrace.nodes.follow.DeclaredModel;
import org.terrace.nodes.follow.ModelKeys;

/**
 * Puts rows in an order that follows from their values, where a method would otherwise go by their position: units, between
 * which ties are broken, and policies that are drawn at random.
 */
public final class RowOrder {
    /** The key of every node's setting that names the codes in its tables of units. */
    static final String UNIT_KEY = "unitColumn";

    private static final int COLUMNS_AT_ONCE = 8;
    private static final int AMOUNTS = 2;
    private static final int OUTSIDE_THE_FIT = 4;

    private RowOrder() {}

    /** Returns the order of units by their codes, or null if they are in it. */
    static int @Nullable [] ofUnits(TableSource units, String codeColumn) {
        Optional<ColumnSpec> codes = units.schema().find(codeColumn);
        if (codes.isEmpty()) {
            return null;
        }
        int[] order = ValueOrder.byCode(
                units.read(List.of(codes.get().name())).columns().get(0));
        return IntStream.range(0, order.length).allMatch(place -> order[place] == place) ? null : order;
    }

    /**
     * Returns the order in which policies are drawn. Unit, exposure and claims count first, so that another rating factor
     * leaves each unit's totals in a sample as they were. The other columns of the fit count next, so that a column outside it
     * changes none of its results. Amounts count by their rank, so that the currency does not either.
     *
     * @param own the columns that the drawing node's settings name
     */
    public static int[] ofPolicies(TableSource policies, List<ColumnUse> own) {
        Map<Integer, List<String>> byRank = policies.schema().names().stream()
                .collect(Collectors.groupingBy(
                        column -> Stream.concat(
                                        DeclaredModel.rolesOf(policies, column).stream(),
                                        own.stream()
                                                .filter(use -> use.picker().port() == 0
                                                        && use.column().equalsIgnoreCase(column))
                                                .map(use -> use.setting().key()))
                                .mapToInt(RowOrder::rank)
                                .min()
                                .orElse(OUTSIDE_THE_FIT),
                        TreeMap::new,
                        Collectors.toList()));
        ValueOrder order = new ValueOrder(policies.rowCount());
        byRank.forEach((rank, columns) -> order.thenBy(
                rank == AMOUNTS
                        ? List.of(() -> ValueOrder.ranks(policies.read(columns)))
                        : inBatches(policies, columns)));
        return order.rows();
    }

    private static int rank(String key) {
        return switch (key) {
            case ModelKeys.UNIT, ModelKeys.EXPOSURE, ModelKeys.CLAIMS -> 0;
            case ModelKeys.AMOUNT -> AMOUNTS;
            case ModelKeys.CLAIM_LIST -> AMOUNTS + 1;
            case ModelKeys.POLICY, ModelKeys.PERIOD -> OUTSIDE_THE_FIT;
            default -> 1;
        };
    }

    /** A wide table in KNIME need not fit into memory at once. */
    private static List<Supplier<Table>> inBatches(TableSource table, List<String> columns) {
        return IntStream.iterate(0, from -> from < columns.size(), from -> from + COLUMNS_AT_ONCE)
                .<Supplier<Table>>mapToObj(from -> () ->
                        table.readToCompare(columns.subList(from, Math.min(columns.size(), from + COLUMNS_AT_ONCE))))
                .toList();
    }
}
