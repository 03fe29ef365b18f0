package org.terrace.engine.revision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.geography.graph.Adjacency;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.NaturalOrder;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.SharedColumns;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TableBuilder;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;

/** A zoning under manual revision (Emanuelsson 2011, section 8), with a record of every unit that an edit changes. */
public final class Revision {
    public static final Schema AUDIT = Schema.of(
            ColumnSpec.integer("edit"),
            ColumnSpec.text("action"),
            ColumnSpec.text(SharedColumns.UNIT),
            ColumnSpec.text("old_territory"),
            ColumnSpec.text(SharedColumns.TERRITORY),
            ColumnSpec.text("reason"),
            ColumnSpec.text("origin"));

    private final Units units;
    private final Adjacency adjacency;
    private final Monitor monitor;
    private final List<@Nullable String> territories = new ArrayList<>();
    private final Map<String, Integer> partsAtStart;
    private final TableBuilder audit = new TableBuilder(AUDIT);
    private final Set<String> created = new LinkedHashSet<>();
    private final List<String> idle = new ArrayList<>();

    private Revision(Units units, Column zoning, Adjacency adjacency, Monitor monitor) {
        this.units = units;
        this.adjacency = adjacency;
        this.monitor = monitor;
        for (int unit = 0; unit < units.size(); unit++) {
            String name = zoning.text(unit);
            territories.add(name == null ? null : Units.canonical(name));
        }
        partsAtStart = parts();
    }

    /** The revised zoning, under the name of the old column, and the audit trail. */
    public record Result(TextColumn territories, Table audit) {}

    /** Applies edits in order, and warns of territories that end in more parts than they began in. */
    public static Result apply(Units units, Column zoning, Adjacency adjacency, List<Edit> edits, Monitor monitor) {
        Revision revision = new Revision(units, zoning, adjacency, monitor);
        for (int i = 0; i < edits.size(); i++) {
            monitor.progress((double) i / edits.size());
            revision.apply(i + 1, edits.get(i));
        }
        revision.warn();
        return new Result(TextColumn.of(zoning.name(), revision.territories), revision.audit.build());
    }

    private void apply(int number, Edit edit) {
        String target = edit.territory();
        boolean exists = territories.contains(target);
        int[] moved = edit.action() == Edit.Action.MOVE ? new int[] {unit(edit)} : members(edit.subject(), edit);
        if (target.equals(territories.get(moved[0]))) {
            idle.add(edit.origin());
            return;
        }
        switch (edit.action()) {
            case MOVE -> {
                if (!exists) {
                    created.add(target);
                }
            }
            case MERGE -> members(target, edit);
            case RENAME -> {
                if (exists) {
                    throw new InputException("There already is a territory " + Phrases.quote(target) + ", in "
                            + edit.origin() + ". Merge into it, or choose another name.");
                }
                partsAtStart.remove(target);
            }
        }
        if (edit.action() != Edit.Action.MOVE) {
            partsAtStart.merge(target, partsAtStart.getOrDefault(edit.subject(), 1), Math::max);
            partsAtStart.remove(edit.subject());
        }
        for (int unit : moved) {
            audit.addRow(
                    number,
                    edit.action().name().toLowerCase(Locale.ROOT),
                    units.codes().get(unit),
                    territories.set(unit, target),
                    target,
                    edit.reason().isEmpty() ? null : edit.reason(),
                    edit.origin());
        }
    }

    private int unit(Edit edit) {
        int unit = units.indexOf(edit.subject());
        if (unit == Units.ABSENT) {
            throw new InputException("There is no unit " + Phrases.quote(edit.subject()) + " to move, in "
                    + edit.origin() + ". Codes are text, such as " + Phrases.examples(units.codes(), 1) + ".");
        }
        return unit;
    }

    private int[] members(String territory, Edit edit) {
        int[] members = IntStream.range(0, units.size())
                .filter(unit -> territory.equals(territories.get(unit)))
                .toArray();
        if (members.length == 0) {
            throw new InputException(
                    "There is no territory " + Phrases.quote(territory) + " by the time of " + edit.origin()
                            + ". Edits apply in order; choose one of " + Phrases.examples(parts().keySet()) + ".");
        }
        return members;
    }

    private Map<String, Integer> parts() {
        int[] parts = adjacency.parts(
                Factor.of(TextColumn.of(SharedColumns.TERRITORY, territories)).codes());
        Map<String, Integer> counts = new TreeMap<>(NaturalOrder::compare);
        BitSet counted = new BitSet();
        for (int unit = 0; unit < parts.length; unit++) {
            String territory = territories.get(unit);
            if (territory != null && !counted.get(parts[unit])) {
                counted.set(parts[unit]);
                counts.merge(territory, 1, Integer::sum);
            }
        }
        return counts;
    }

    private void warn() {
        List<String> broken = parts().entrySet().stream()
                .filter(now -> now.getValue() > partsAtStart.getOrDefault(now.getKey(), 1))
                .map(Map.Entry::getKey)
                .toList();
        if (!broken.isEmpty()) {
            monitor.warn("The edits leave " + Phrases.count(broken.size(), "territory", "territories")
                    + " in separate parts: " + Phrases.examples(broken)
                    + ". Move the units between them too, or give a part its own name.");
        }
        if (!created.isEmpty()) {
            monitor.warn("Moves made " + Phrases.count(created.size(), "new territory", "new territories") + ": "
                    + Phrases.examples(created) + ". Check the spelling if that was not meant.");
        }
        if (!idle.isEmpty()) {
            monitor.warn(
                    "Nothing is changed by " + Phrases.count(idle.size(), "edit") + ", first " + idle.get(0) + ".");
        }
    }
}
