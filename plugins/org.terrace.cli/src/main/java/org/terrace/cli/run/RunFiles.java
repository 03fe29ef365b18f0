package org.terrace.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.terrace.engine.run.InputException;
import org.terrace.formats.files.Content;
import org.terrace.formats.files.StagedFiles;
import org.terrace.nodes.step.Workspace;

/** The files of one run. What its nodes write appears only on {@link #commit}, so a failed run changes nothing. */
public final class RunFiles implements Workspace, AutoCloseable {
    private final Function<String, Path> inputs;
    private final Function<String, Path> outputs;
    private final List<Path> kept = new ArrayList<>();
    private final StagedFiles staged = new StagedFiles();
    private final Thread cleanUp = new Thread(staged::close);

    /** Takes the rules that turn a path setting into a file to read, and into one to write. */
    public RunFiles(Function<String, Path> inputs, Function<String, Path> outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** Returns the rule for paths that start from a folder. */
    public static Function<String, Path> from(Path folder) {
        return path -> Workspace.resolve(folder, path);
    }

    /** Returns the rule that puts every file straight into a folder, under its own name. */
    public static Function<String, Path> into(Path folder) {
        return path ->
                folder.resolve(String.valueOf(Workspace.resolve(folder, path).getFileName()));
    }

    @Override
    public Path resolve(String path) {
        return inputs.apply(path);
    }

    @Override
    public Path destination(String path) {
        return outputs.apply(path);
    }

    @Override
    public void write(Map<String, Content> files) {
        files.forEach((path, content) -> stage(destination(path), content));
    }

    private void stage(Path file, Content content) {
        if (kept.stream().anyMatch(input -> isSame(input, file))) {
            throw new InputException(
                    file + " is an input of this run, and a result would replace it. Write the results elsewhere.");
        }
        staged.write(file, content);
    }

    /** Refuses any later write to the file that a reader's path setting names. */
    public void keep(String path) {
        kept.add(resolve(path));
    }

    /** Puts the written files in place and returns them. */
    public List<Path> commit() {
        return staged.commit();
    }

    @Override
    public void close() {
        staged.close();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            throw new CancellationException();
        }
    }

    private static boolean isSame(Path input, Path output) {
        try {
            return Files.exists(output) && Files.isSameFile(input, output);
        } catch (IOException noSuchInput) {
            return false;
        }
    }
}
