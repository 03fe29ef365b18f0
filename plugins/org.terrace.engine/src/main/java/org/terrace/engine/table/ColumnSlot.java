package org.terrace.engine.table;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table's column, or the way to make it when it is first asked for. Once made, it lets go of its source. */
final class ColumnSlot {
    private final ColumnSpec spec;
    private final int size;
    private @Nullable Supplier<Column> source;
    private volatile @Nullable Column column;

    private ColumnSlot(ColumnSpec spec, int size, Supplier<Column> source) {
        this.spec = spec;
        this.size = size;
        this.source = source;
    }

    static List<ColumnSlot> of(List<? extends Column> columns) {
        return columns.stream()
                .map(column -> new ColumnSlot(column.spec(), column.size(), () -> column))
                .toList();
    }

    ColumnSlot selectLater(int[] rows) {
        return new ColumnSlot(spec, rows.length, () -> column().select(rows));
    }

    ColumnSpec spec() {
        return spec;
    }

    int size() {
        return size;
    }

    Column column() {
        Column made = column;
        return made == null ? make() : made;
    }

    private synchronized Column make() {
        if (source != null) {
            column = source.get();
            source = null;
        }
        return Objects.requireNonNull(column);
    }
}
