package org.terrace.cli.build;

import java.nio.file.Path;
import java.util.Optional;
import org.terrace.engine.run.InputException;

/**
 * What is known of the tariff in force. A part that is not known is empty.
 *
 * @param zones the column of its zones
 * @param relativities a column of their filed relativities, or a file that lists them
 * @param premium the column of what each row is charged
 */
public record CurrentTariff(String zones, String relativities, String premium) {
    public static final CurrentTariff NONE = new CurrentTariff("", "", "");

    /** Fails if the parts do not go together. */
    public void check() {
        if (!relativities.isEmpty() && !premium.isEmpty()) {
            throw new InputException(
                    "--current-relativities and --current-premium both give today's prices. Keep one.");
        }
        if (relativitiesFile().isPresent() && zones.isEmpty()) {
            throw new InputException("A file of relativities needs each unit's zone. Name that column with --current.");
        }
    }

    Optional<Path> relativitiesFile() {
        return Optional.of(relativities)
                .filter(name -> name.matches("(?i).*\\.(csv|tsv|txt|xlsx)(\\.gz)?"))
                .map(Path::of);
    }

    /** Units that share a filed relativity make a zone, if no zones are named. */
    String zoneColumn() {
        return zones.isEmpty() ? relativities : zones;
    }
}
