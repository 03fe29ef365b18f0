package org.terrace.nodes.step;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.formats.files.Content;
import org.terrace.formats.files.StagedFiles;

/** Where a workflow's files are. Paths are absolute, or relative to the workflow's folder. */
public interface Workspace {
    /** Returns the file that a path setting names, for reading. */
    Path resolve(String path);

    /** Returns the file that a path setting names, for writing. */
    Path destination(String path);

    /** Writes the files that some path settings name, all of them whole or none at all. */
    void write(Map<String, Content> files);

    default void write(String path, Content content) {
        write(Map.of(path, content));
    }

    /** Resolves a path setting against a folder. It may start with KNIME's own name for the workflow's folder. */
    static Path resolve(Path folder, String path) {
        if (path.isBlank()) {
            throw new InputException("No file is set. Give a path, absolute or relative to the workflow's folder.");
        }
        try {
            return folder.resolve(path.strip().replaceFirst("^knime://knime\\.workflow/", ""))
                    .normalize();
        } catch (InvalidPathException e) {
            throw new InputException(
                    Phrases.quote(path) + " is not a file path (" + e.getReason() + "). Correct it.", e);
        }
    }

    /** Returns a workspace that puts each file in place as soon as it is complete. */
    static Workspace in(Supplier<Path> folder) {
        return new Workspace() {
            @Override
            public Path resolve(String path) {
                return Workspace.resolve(folder.get(), path);
            }

            @Override
            public Path destination(String path) {
                return resolve(path);
            }

            @Override
            public void write(Map<String, Content> files) {
                try (StagedFiles staged = new StagedFiles()) {
                    files.forEach((path, content) -> staged.write(resolve(path), content));
                    staged.commit();
                }
            }
        };
    }
}
