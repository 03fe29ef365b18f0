package org.terrace.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "build",
        description = "Builds a method's workflow for your files and columns, runs it and saves the model.")
final class BuildCommand extends ZoningCommand {
    @Mixin
    private final FileOptions files = new FileOptions();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out = Path.of("");

    @Override
    public void run() {
        build(files.request(zoning), out);
    }
}
