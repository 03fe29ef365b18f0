package org.terrace.cli;

import java.nio.file.Path;
import org.terrace.cli.build.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Builds territories for a simulated water-damage portfolio on the counties of Texas.")
final class DemoCommand extends ZoningCommand {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("out", "demo");

    @Override
    public void run() {
        build(new Request(null, zoning.shortcuts(), zoning.assignments()), out);
    }
}
