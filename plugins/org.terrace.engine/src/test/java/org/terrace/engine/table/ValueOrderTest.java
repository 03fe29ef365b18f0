package org.terrace.engine.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.terrace.engine.sampling.Shuffle;

class ValueOrderTest {
    @Property(tries = 100, seed = "1")
    void anyShuffleOfATableComesOutInOneOrder(@ForAll long seed) {
        Random random = new Random(seed);
        int count = random.nextInt(200);
        double[] first = random.ints(count, 0, 3).asDoubleStream().toArray();
        // The same values in other rows, which only the column's place tells apart.
        double[] second = IntStream.range(0, count)
                .mapToDouble(row -> first[count - 1 - row])
                .toArray();
        List<String> classes = random.ints(count, 0, 4)
                .mapToObj(i -> Arrays.asList("1.1", "1.10", "a", null).get(i))
                .toList();
        Table table = Table.of(NumberColumn.of("a", first), NumberColumn.of("b", second), TextColumn.of("c", classes));
        Table shuffled = table.select(Shuffle.order(count, seed));

        assertThat(ordered(shuffled)).isEqualTo(ordered(table)).hasSize(count);
    }

    @Test
    void aNumberAndItsTextAreAlike() {
        Column numbers = NumberColumn.of("a", 1000, 2.5, Double.NaN, 7, -1, 1e-4);

        assertThat(rows(Table.of(TextColumn.of("b", "01000", "2.5", " ", "7.0", "-1", "0.0001"))))
                .containsExactly(rows(Table.of(numbers)));
    }

    @Test
    void laterColumnsOnlyOrderRowsThatWereAlike() {
        Column first = NumberColumn.of(
                "a", new Random(1).ints(500, 0, 20).asDoubleStream().toArray());
        ValueOrder order = new ValueOrder(500);
        order.thenBy(List.of(() -> Table.of(first)));
        double[] before = Table.of(first).select(order.rows()).numbers("a");
        order.thenBy(List.of(
                () -> Table.of(NumberColumn.of("b", new Random(2).doubles(500).toArray()))));

        assertThat(Table.of(first).select(order.rows()).numbers("a")).containsExactly(before);
        assertThat(order.rows()).doesNotHaveDuplicates();
    }

    @Test
    void codesComeInTheirNaturalOrder() {
        assertThat(ValueOrder.byCode(TextColumn.of("unit", "zone 10", "10", null, "zone 2", " 9", "010")))
                .containsExactly(4, 5, 1, 3, 0, 2);
    }

    private static int[] rows(Table table) {
        ValueOrder order = new ValueOrder(table.rowCount());
        order.thenBy(List.of(() -> table));
        return order.rows();
    }

    private static List<String> ordered(Table table) {
        return Arrays.stream(rows(table))
                .mapToObj(row -> table.columns().stream()
                        .map(column -> column.text(row))
                        .toList()
                        .toString())
                .toList();
    }
}
