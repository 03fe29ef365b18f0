package org.terrace.formats.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.table.ColumnNames;

/**
 * Where a map keeps its unit codes.
 *
 * @param others the other properties, renamed where they would clash with the unit and geometry columns
 */
record UnitKey(TextColumn codes, List<Column> others) {
    static UnitKey of(Features features, String wanted, String file, Monitor monitor) {
        if (features.ids().size() == 0) {
            throw new InputException(file + " has no " + features.noun() + "s. Choose a map with one for each unit.");
        }
        Table properties = features.properties();
        boolean hasIds = !features.ids().levels().isEmpty();
        Optional<ColumnSpec> property = wanted.isEmpty() && hasIds
                ? Optional.empty()
                : properties.schema().find(wanted.isEmpty() ? SharedColumns.UNIT : wanted);
        if (property.isEmpty()) {
            boolean asked = wanted.isEmpty() || wanted.equalsIgnoreCase("id");
            if (!hasIds || (!asked && areRowNumbers(features.ids()))) {
                throw missing(properties, wanted, hasIds, file);
            }
            if (!asked) {
                monitor.warn(file + " has no property " + Phrases.quote(wanted) + ", so the feature ids ("
                        + Phrases.examples(features.ids().levels(), 3) + ") are the unit codes.");
            }
        }
        String key = property.map(ColumnSpec::name).orElse(null);
        Set<String> taken = new HashSet<>(properties.schema().names());
        taken.addAll(List.of(SharedColumns.UNIT, SharedColumns.GEOMETRY));
        List<Column> others = new ArrayList<>();
        for (Column column : properties.columns()) {
            String name = column.name();
            if (!name.equals(key)) {
                boolean clashes =
                        name.equals(SharedColumns.UNIT) || name.equals(SharedColumns.GEOMETRY) || name.isEmpty();
                others.add(
                        clashes ? column.named(ColumnNames.claim(name.isEmpty() ? "property" : name, taken)) : column);
            }
        }
        return new UnitKey(key == null ? features.ids() : properties.text(key), others);
    }

    Schema schema() {
        return Schema.of(ColumnSpec.text(SharedColumns.UNIT), ColumnSpec.text(SharedColumns.GEOMETRY))
                .with(new Schema(others.stream().map(Column::spec).toList()));
    }

    /** Many programs number the features, and those numbers would join small codes by accident. */
    private static boolean areRowNumbers(TextColumn ids) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, ids.size())
                        .allMatch(row -> Integer.toString(first + row).equals(ids.text(row))));
    }

    private static InputException missing(Table properties, String wanted, boolean hasIds, String file) {
        String problem = wanted.isEmpty() ? " has no feature ids" : " has no property " + Phrases.quote(wanted);
        if (properties.columns().isEmpty() && !hasIds) {
            return new InputException(
                    file + problem + ", nor anything else that names its units. Export it with their codes.");
        }
        List<String> choices = new ArrayList<>();
        if (!properties.columns().isEmpty()) {
            choices.add(SettingMention.of("unitProperty") + " to one of "
                    + Phrases.examples(properties.schema().names(), 40));
        }
        if (hasIds) {
            choices.add(SettingMention.to("unitProperty", "id") + " for the feature ids");
        }
        return new InputException(file + problem + ". Set " + String.join(", or ", choices) + ".");
    }
}
