package org.terrace.formats.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Spaces;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.formats.input.Tally;

/** Turns features into one row for each unit, and reports whatever that changes. */
final class UnitTable {
    private UnitTable() {}

    /** Returns the features of each code, in the order of the file. */
    static Map<String, List<Integer>> group(TextColumn codes, String file, String noun, Monitor monitor) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        Tally nameless = new Tally();
        for (int feature = 0; feature < codes.size(); feature++) {
            String code = codes.text(feature);
            if (code == null || Spaces.isBlank(code)) {
                nameless.add(noun + " " + (feature + 1));
            } else {
                groups.computeIfAbsent(Units.canonical(code), unseen -> new ArrayList<>())
                        .add(feature);
            }
        }
        if (groups.isEmpty()) {
            throw new InputException(file + " has no " + noun + " with a unit code. Set "
                    + SettingMention.of("unitProperty") + " to another.");
        }
        if (!nameless.isEmpty()) {
            monitor.warn(file + " has no unit code for " + nameless.describe(noun) + ". They are left out.");
        }
        return groups;
    }

    static Table build(UnitKey key, Geometry[] shapes, String file, String noun, Monitor monitor) {
        Map<String, List<Integer>> groups = group(key.codes(), file, noun, monitor);
        List<String> labels = new ArrayList<>();
        List<Geometry> coded = new ArrayList<>();
        groups.forEach((code, features) -> features.forEach(feature -> {
            labels.add(code);
            coded.add(shapes[feature]);
        }));
        Geometry[] valid = coded.toArray(Geometry[]::new);
        Shapes.repairAll(valid, labels, monitor.stage(0, 0.6));
        List<Geometry> merged = new ArrayList<>();
        Tally dissolved = new Tally();
        Tally shapeless = new Tally();
        int next = 0;
        for (Map.Entry<String, List<Integer>> group : groups.entrySet()) {
            monitor.progress(0.6 + 0.2 * next / valid.length);
            List<Geometry> parts =
                    Arrays.asList(valid).subList(next, next + group.getValue().size());
            next += parts.size();
            merged.add(merge(parts));
            if (parts.size() > 1) {
                dissolved.add(Phrases.quote(group.getKey()));
            }
            parts.stream().filter(Geometry::isEmpty).forEach(part -> shapeless.add(Phrases.quote(group.getKey())));
        }
        if (!dissolved.isEmpty()) {
            monitor.warn(file + " has several " + noun + "s for " + dissolved.describe("code")
                    + ". Each was dissolved into" + " one unit, with the properties on which its " + noun + "s agree.");
        }
        if (!shapeless.isEmpty()) {
            monitor.warn(
                    file + " has no geometry for " + shapeless.describe(noun) + ". Their units stay in the table.");
        }
        List<Column> columns = new ArrayList<>();
        columns.add(TextColumn.of(SharedColumns.UNIT, List.copyOf(groups.keySet())));
        columns.add(Shapes.toColumn(SharedColumns.GEOMETRY, merged));
        for (Column column : key.others()) {
            columns.add(column.select(groups.values().stream()
                    .mapToInt(rows -> agreedRow(column, rows))
                    .toArray()));
        }
        return Table.of(columns);
    }

    private static Geometry merge(List<Geometry> parts) {
        List<Geometry> present = parts.stream().filter(part -> !part.isEmpty()).toList();
        if (present.size() <= 1) {
            return present.isEmpty() ? Shapes.empty() : present.get(0);
        }
        if (present.stream().anyMatch(part -> part.getDimension() == 2)) {
            return Shapes.dissolve(present);
        }
        return Shapes.FACTORY.buildGeometry(present).union();
    }

    /** The first part's area or population would pass for the whole unit's, so values that differ become missing. */
    private static int agreedRow(Column column, List<Integer> rows) {
        if (rows.size() == 1) {
            return rows.get(0);
        }
        List<Integer> filled =
                rows.stream().filter(row -> !column.isMissing(row)).toList();
        return filled.stream().map(column::text).distinct().count() == 1 ? filled.get(0) : -1;
    }
}
