package org.terrace.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.run.RunFiles;
import org.terrace.cli.workflow.Assignment;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.cli.workflow.Overrides;
import org.terrace.cli.workflow.Workflow;
import org.terrace.cli.workflow.WorkflowArchive;
import org.terrace.cli.workflow.WorkflowReader;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.nodes.step.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a KNIME workflow that is made of Terrace nodes.")
final class RunCommand extends Console {
    @Parameters(paramLabel = "WORKFLOW", description = "A workflow's folder, or a .knwf file.")
    private Path workflow = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "Node.key=value",
            description = "Changes a setting for this run. Node is a name, a label, #NUMBER or *. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Puts every written file into this folder, under its own name.")
    private @Nullable Path out;

    @Option(names = "--views", description = "Also writes the view of each node that has one, as an HTML page.")
    private boolean views;

    @Override
    boolean writesViews() {
        return views;
    }

    @Override
    public void run() {
        Path path = workflow.toAbsolutePath().normalize();
        if (Files.isDirectory(path)) {
            run(WorkflowReader.read(path, workflow.toString()), nameOf(path), RunFiles.from(path), RunFiles.from(path));
            return;
        }
        try (WorkflowArchive archive = WorkflowArchive.open(workflow)) {
            // Paths start from the folder that the archive would unpack to; but results do not go there.
            Path beside = Objects.requireNonNull(path.getParent());
            Path unpacked = beside.resolve(String.valueOf(path.getFileName()).replaceFirst("\\.\\w+$", ""));
            run(
                    archive.read(),
                    archive.name().orElse(nameOf(unpacked)),
                    setting -> {
                        Path file = Workspace.resolve(unpacked, setting);
                        return file.startsWith(unpacked)
                                ? archive.extract(unpacked.relativize(file)
                                                .toString()
                                                .replace('\\', '/'))
                                        .orElse(file)
                                : file;
                    },
                    setting -> within(beside, setting));
        }
    }

    /** An archive may come from anyone, so it does not get to choose where on the disk it writes. */
    private Path within(Path folder, String setting) {
        Path file = Workspace.resolve(folder, setting);
        if (!file.startsWith(folder)) {
            throw new InputException(workflow + " would write " + file
                    + ", outside its own folder. Give --out a folder for its results.");
        }
        return file;
    }

    private void run(Workflow loaded, String name, Function<String, Path> inputs, Function<String, Path> outputs) {
        Overrides.apply(loaded, Assignment.parseAll(assignments)).forEach(this::warn);
        try (RunFiles files = new RunFiles(inputs, out == null ? outputs : RunFiles.into(out))) {
            List<Path> written = execute(new OptionHints(loaded, Map.of()), name, files, (node, results) -> {});
            out().println("Ran " + Phrases.count(loaded.nodes().size(), "node") + ".");
            printFiles(written);
        }
    }
}
