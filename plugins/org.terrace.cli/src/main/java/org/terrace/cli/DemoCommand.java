package org.terrace.cli;

import java.nio.file.Path;
import org.terrace.cli.build.Request;
import org.terrace.engine.table.SharedColumns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Builds territories for a simulated water-damage portfolio on the counties of Texas.")
final class DemoCommand extends ZoningCommand {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("out", "demo");

    @Option(
            names = "--perils",
            description = "Simulates dated policies with claims of two perils instead, and builds a pure premium.")
    private boolean perils;

    @Override
    public void run() {
        build(new Request(null, zoning.shortcuts(SharedColumns.UNIT), zoning.assignments(), perils), out);
    }
}
