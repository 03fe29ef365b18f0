package org.terrace.nodes.step;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.rating.Aggregates;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.Table;

/**
 * The table at one input port. Each read is a pass over it, so ask for all the needed columns at once. The rows may come in
 * another order than the table's (see {@link RowOrder}); what is appended or kept goes back to the table's.
 */
public final class Input extends InputSpec {
    private final TableSource source;
    private final int @Nullable [] order;

    /** Takes the table's row for each place, or null for the table's own order. */
    Input(int index, Port port, TableSource source, int @Nullable [] order) {
        super(index, port, source);
        this.source = source;
        this.order = order;
    }

    /** Returns a table of an earlier node, to be read as if it were connected. */
    public static Input beside(PortKind kind, String node, TableSource table) {
        return new Input(OutputSpec.NO_SOURCE, Port.of(kind, node, ""), table, null);
    }

    /** Loads these columns. An empty name, which stands for an optional column not chosen, is passed over. */
    public Table read(String... names) {
        return read(List.of(names));
    }

    /** Loads these columns. An empty name, which stands for an optional column not chosen, is passed over. */
    public Table read(Collection<String> names) {
        Table table = source.read(Stream.concat(names.stream(), cellColumns().stream())
                .filter(name -> !name.isEmpty())
                .map(name -> column(name).name())
                .distinct()
                .toList());
        return order == null ? table : table.select(order);
    }

    /** Tariff cells always come with their sums, so that no method can take them for single policies. */
    private List<String> cellColumns() {
        return port().kind().holdsPolicies() ? Aggregates.among(schema().names()) : List.of();
    }

    public Table readAll() {
        return read(schema().names());
    }

    /** Loads every column only to tell rows apart, so that no value is too long for it. */
    public Table readAllToCompare() {
        Table table = source.readToCompare(schema().names());
        return order == null ? table : table.select(order);
    }

    /** Returns an output of all these rows with columns added. The input is not copied. */
    public Output append(Column... added) {
        return append(List.of(added));
    }

    /** Returns an output of all these rows with columns added. The input is not copied. */
    public Output append(List<? extends Column> added) {
        Table columns = Table.of(added);
        return new Output(
                index(), null, order == null ? columns : columns.select(placesOf(order, order.length, place -> place)));
    }

    /** Returns an output of some rows, in ascending order, with columns added that have one value for each of them. */
    public Output keep(int[] rows, List<? extends Column> added) {
        if (order == null) {
            return new Output(index(), rows, Table.of(added));
        }
        int[] places = placesOf(order, rows.length, kept -> rows[kept]);
        int[] kept = IntStream.range(0, places.length)
                .filter(row -> places[row] >= 0)
                .toArray();
        Table columns = Table.of(added);
        return new Output(
                index(),
                kept,
                added.isEmpty()
                        ? columns
                        : columns.select(
                                Arrays.stream(kept).map(row -> places[row]).toArray()));
    }

    /** Returns for each row of the table where it stands among some of the ordered rows, or -1. */
    private static int[] placesOf(int[] order, int count, IntUnaryOperator orderedRow) {
        int[] places = new int[order.length];
        Arrays.fill(places, -1);
        for (int place = 0; place < count; place++) {
            places[order[orderedRow.applyAsInt(place)]] = place;
        }
        return places;
    }
}
