package org.terrace.formats.files;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;

/**
 * Files that appear together or not at all. Each is written in full beside its destination, and {@link #commit} only
 * renames, which needs no space. Closing discards whatever was not committed.
 */
public final class StagedFiles implements AutoCloseable {
    private final Map<Path, Path> drafts = new LinkedHashMap<>();
    private final Deque<Path> createdFolders = new ArrayDeque<>();
    private boolean closed;

    /** Writes a draft of the file. */
    public void write(Path file, Content content) {
        try (FileOutputStream stream = openDraft(file.toAbsolutePath().normalize())) {
            OutputStream buffered = new BufferedOutputStream(stream, 1 << 16) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(buffered);
            buffered.flush();
            stream.getFD().sync();
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Puts every draft in its place and returns the files. */
    public synchronized List<Path> commit() {
        requireOpen();
        List<Path> files = List.copyOf(drafts.keySet());
        drafts.forEach((file, draft) -> {
            try {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw cannotWrite(file, e);
            }
        });
        drafts.clear();
        createdFolders.clear();
        return files;
    }

    /** Discards the drafts and the folders made for them. Safe to call from a shutdown hook. */
    @Override
    public synchronized void close() {
        closed = true;
        // File.delete reports failure without throwing, so it cannot hide the error that brought us here.
        Stream.concat(drafts.values().stream(), createdFolders.stream())
                .forEach(path -> path.toFile().delete());
        drafts.clear();
        createdFolders.clear();
    }

    private synchronized FileOutputStream openDraft(Path file) throws IOException {
        requireOpen();
        Path folder = file.getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Give the name of a file.");
        }
        if (drafts.containsKey(file)) {
            throw new InputException("Two results would be written to " + file + ". Give each its own file name.");
        }
        createFolder(folder);
        Path draft = folder.resolve(".terrace-" + UUID.randomUUID() + ".part");
        drafts.put(file, draft);
        return new FileOutputStream(draft.toFile());
    }

    private void createFolder(@Nullable Path folder) throws IOException {
        if (folder == null || Files.isDirectory(folder)) {
            return;
        }
        createFolder(folder.getParent());
        try {
            Files.createDirectory(folder);
            createdFolders.push(folder);
        } catch (FileAlreadyExistsException e) {
            // KNIME runs writers side by side, and another may just have made the folder.
            if (!Files.isDirectory(folder)) {
                throw new InputException(
                        folder + " is a file, so nothing can be written into it. Choose another folder.", e);
            }
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new CancellationException();
        }
    }

    private static UncheckedIOException cannotWrite(Path file, IOException cause) {
        return new UncheckedIOException(
                "Cannot write " + file + " (" + cause.getMessage()
                        + "). Check that the folder is writable and that its disk has room.",
                cause);
    }
}
