package org.terrace.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.terrace.cli.run.Progress;
import org.terrace.cli.run.Run;
import org.terrace.cli.run.RunFiles;
import org.terrace.cli.run.Runner;
import org.terrace.cli.workflow.OptionHints;
import org.terrace.nodes.dialog.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: its two streams, and running a workflow on them. */
abstract class Console implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    /** Tells whether the nodes' views are wanted as pages. */
    boolean writesViews() {
        return false;
    }

    /** Tells whether a result may take the place of a file that the run reads. */
    boolean mayReplaceInputs() {
        return false;
    }

    /** Runs a workflow and, if all of it succeeds, puts its files in place and returns them. */
    List<Path> execute(OptionHints workflow, @Nullable String name, RunFiles files, Runner.Observer observer) {
        if (!mayReplaceInputs()) {
            workflow.workflow().nodes().stream()
                    .flatMap(node -> node.step().inputFiles().stream())
                    .filter(file -> !file.isBlank())
                    .forEach(files::keep);
        }
        new Runner(new Run(workflow, files, name, writesViews()), progress()).run(observer, true);
        return files.commit();
    }

    void warn(String warning) {
        err().println("Warning: " + warning);
    }

    Progress progress() {
        return new Progress(err(), Boolean.getBoolean("terrace.terminal"));
    }

    /** Returns the name that a workflow is saved under, after its folder. */
    static String nameOf(Path path) {
        String name =
                Names.simplify(String.valueOf(path.toAbsolutePath().normalize().getFileName()));
        return name.isEmpty() ? "terrace" : name;
    }

    void printFiles(List<Path> files) {
        Path here = Path.of("").toAbsolutePath();
        files.stream()
                .collect(Collectors.groupingBy(
                        file -> Objects.requireNonNull(file.getParent()),
                        LinkedHashMap::new,
                        Collectors.mapping(file -> String.valueOf(file.getFileName()), Collectors.joining(", "))))
                .forEach((folder, names) -> out().println("Wrote to "
                        + (folder.startsWith(here) && !folder.equals(here) ? here.relativize(folder) : folder) + ": "
                        + names));
    }
}
