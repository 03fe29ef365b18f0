package org.terrace.engine.pricing;

import java.util.List;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Units;

/**
 * The territory whose relativity is 1.
 *
 * @param name that of the territory or the unit, if the choice needs one
 */
public record BaseTerritory(Choice choice, String name) {
    /** No territory's position: the relativities average 1, or a refit takes the largest. */
    public static final int NONE = -1;

    /** How the territory is known. */
    public enum Choice {
        AUTO,
        LARGEST,
        NAMED,
        OF_UNIT
    }

    int positionIn(Zones zones, Units units, double[] sizes) {
        return switch (choice) {
            case AUTO -> NONE;
            case LARGEST -> largest(sizes);
            case NAMED -> found(zones.names().indexOf(Factor.levelOf(name)), "territory", zones.names());
            case OF_UNIT -> zones.ofUnit()[found(units.indexOf(name), "unit", units.codes())];
        };
    }

    static int largest(double[] sizes) {
        return IntStream.range(0, sizes.length)
                .reduce((a, b) -> sizes[b] > sizes[a] ? b : a)
                .orElseThrow();
    }

    private int found(int position, String kind, List<String> known) {
        if (position < 0) {
            throw new InputException("There is no " + kind + " " + Phrases.quote(name) + " to be the base. As "
                    + SettingMention.of("baseName") + ", give one of " + Phrases.examples(known, 12) + ".");
        }
        return position;
    }
}
