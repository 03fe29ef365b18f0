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
 * @param simulatesPerils whether the simulated portfolio is that with dates, two perils and a table of claims
 */
public record Request(
        @Nullable UserFiles files,
        Map<Shortcut, String> options,
        List<Assignment> assignments,
        boolean simulatesPerils) {
    /** The simulated portfolio, with every default. */
    public static final Request DEMO = new Request(null, Map.of(), List.of());

    public Request(@Nullable UserFiles files, Map<Shortcut, String> options, List<Assignment> assignments) {
        this(files, options, assignments, false);
    }

    /** A user's data. */
    public record UserFiles(
            Path policies,
            Path map,
            String mapUnit,
            PortfolioColumns columns,
            Records records,
            CurrentTariff current) {}

    CurrentTariff current() {
        return files == null ? CurrentTariff.NONE : files.current();
    }
}
