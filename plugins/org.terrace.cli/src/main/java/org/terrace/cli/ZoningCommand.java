package org.terrace.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.build.BuiltWorkflow;
import org.terrace.cli.build.Request;
import org.terrace.cli.build.Shortcut;
import org.terrace.cli.build.ZoningMethod;
import org.terrace.cli.methods.Methods;
import org.terrace.cli.run.RunFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that runs one method's workflow into a model folder. */
abstract class ZoningCommand extends Console {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = ZoningOptions.MethodNames.class,
            description = "How to draw territories: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String method = Methods.names().get(0);

    @Option(
            names = "--folds",
            paramLabel = "N",
            description = "Fits the tariff to all rows, and tests it by cross-validation on this many folds.")
    private @Nullable String folds;

    @Mixin
    final ZoningOptions zoning = new ZoningOptions();

    /** Runs the workflow, which saves itself beside its results, and prints a summary. */
    void build(Request request, Path folder) {
        Optional.ofNullable(folds).ifPresent(value -> request.options().put(Shortcut.FOLDS, value));
        ZoningMethod chosen = Methods.named(method);
        BuiltWorkflow built = BuiltWorkflow.of(chosen, request);
        built.unusedOptions()
                .forEach(option -> warn(option.option() + " has no effect with --method " + chosen.name() + "."));
        built.warnings().forEach(this::warn);
        Summary summary = new Summary(built);
        try (RunFiles files = new RunFiles(RunFiles.from(Path.of("")), RunFiles.into(folder))) {
            List<Path> written = execute(built.hints(), nameOf(folder), files, summary);
            summary.print(out());
            printFiles(written);
        }
    }
}
