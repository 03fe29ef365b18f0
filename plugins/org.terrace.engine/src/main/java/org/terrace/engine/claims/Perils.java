package org.terrace.engine.claims;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.RowCount;
import org.terrace.engine.table.Table;

/** The peril of each row, under one spelling. */
final class Perils {
    private Perils() {}

    /** Returns each row's peril, which is empty if no column is named. Of spellings in another letter case, the commonest wins. */
    static IntFunction<String> of(Table table, String column, Monitor monitor) {
        if (column.isEmpty()) {
            return row -> "";
        }
        Factor factor = Factor.of(table.column(column));
        List<String> levels = factor.levels();
        int[] counts = new int[levels.size()];
        Arrays.stream(factor.codes()).forEach(code -> counts[code]++);
        Map<String, String> spellings = new HashMap<>();
        IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(level -> -counts[level])
                        .thenComparing(levels::get))
                .map(levels::get)
                .forEach(level -> spellings.putIfAbsent(level.toLowerCase(Locale.ROOT), level));
        List<String> names = levels.stream()
                .map(level -> spellings.getOrDefault(level.toLowerCase(Locale.ROOT), level))
                .toList();
        IntPredicate isRespelt = level -> !names.get(level).equals(levels.get(level));
        RowCount.of(table, row -> isRespelt.test(factor.codes()[row]))
                .ifAny(rows ->
                        monitor.warn("Column " + Phrases.quote(column) + " has a peril in another letter case in "
                                + rows + ". These take the commonest spelling: "
                                + Phrases.examples(IntStream.range(0, counts.length)
                                        .filter(isRespelt)
                                        .mapToObj(names::get)
                                        .distinct()
                                        .sorted()
                                        .toList())
                                + "."));
        return row -> names.get(factor.codes()[row]);
    }
}
