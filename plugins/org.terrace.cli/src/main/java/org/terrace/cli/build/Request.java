package org.terrace.cli.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.workflow.Assignment;

/**
 * What a user asks of a method.
 *
 * @param files null for the simulated portfolio on the example map
 * @param options the values of the options that were given
 */
public record Request(@Nullable UserFiles files, Map<Shortcut, String> options, List<Assignment> assignments) {
    /** The simulated portfolio, with every default. */
    public static final Request DEMO = new Request(null, Map.of(), List.of());

    /**
     * A user's data.
     *
     * @param current the column of the zoning in force, or empty
     */
    public record UserFiles(Path policies, Path map, String mapUnit, PortfolioColumns columns, String current) {}

    /** The column of the zoning in force, which is empty if there is none. */
    String current() {
        return files == null ? "" : files.current();
    }
}
