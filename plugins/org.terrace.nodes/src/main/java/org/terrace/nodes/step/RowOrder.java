package org.terrace.nodes.step;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.ValueOrder;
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
     * leaves each unit's totals in a sample as they were. The model's other columns count next, so that a column outside the
     * model changes none of its results.
     */
    public static int[] ofPolicies(TableSource policies) {
        List<String> names = policies.schema().names();
        Optional<DeclaredModel> model = DeclaredModel.in(policies);
        List<String> leading = model.stream()
                .flatMap(declared -> Stream.of(ModelKeys.UNIT, ModelKeys.EXPOSURE, ModelKeys.CLAIMS)
                        .map(declared::column))
                .flatMap(name -> policies.schema().find(name).stream())
                .map(ColumnSpec::name)
                .distinct()
                .toList();
        Map<Boolean, List<String>> others = names.stream()
                .filter(name -> !leading.contains(name))
                .collect(Collectors.partitioningBy(
                        name -> model.map(declared -> declared.currentNames().containsValue(name))
                                .orElse(true)));
        ValueOrder order = new ValueOrder(policies.rowCount());
        order.thenBy(inBatches(policies, leading));
        order.thenBy(inBatches(policies, others.getOrDefault(true, List.of())));
        order.thenBy(inBatches(policies, others.getOrDefault(false, List.of())));
        return order.rows();
    }

    /** A wide table in KNIME need not fit into memory at once. */
    private static List<Supplier<Table>> inBatches(TableSource table, List<String> columns) {
        return IntStream.iterate(0, from -> from < columns.size(), from -> from + COLUMNS_AT_ONCE)
                .<Supplier<Table>>mapToObj(from -> () ->
                        table.readToCompare(columns.subList(from, Math.min(columns.size(), from + COLUMNS_AT_ONCE))))
                .toList();
    }
}
