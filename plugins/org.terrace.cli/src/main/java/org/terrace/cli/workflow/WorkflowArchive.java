package org.terrace.cli.workflow;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.formats.files.Content;
import org.terrace.nodes.dialog.Names;

/** A .knwf file: a zip of one workflow's folder. It is read in place, so no entry's name can steer a write. */
public final class WorkflowArchive implements AutoCloseable {
    private static final long LARGEST_DATA_FILE = 16L << 30;
    private static final int LARGEST_RATIO = 500;
    // A fixed date gives the same bytes for the same workflow.
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Path file;
    private final ZipFile zip;
    private final Map<String, Path> extracted = new HashMap<>();

    private WorkflowArchive(Path file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    public static WorkflowArchive open(Path file) {
        try {
            return new WorkflowArchive(file, new ZipFile(file.toFile()));
        } catch (IOException e) {
            throw new InputException(
                    file + (Files.exists(file) ? " is not a readable .knwf file." : " does not exist.")
                            + " Give a workflow's folder, or a .knwf file that KNIME exported.",
                    e);
        }
    }

    /** Returns the content of an archive whose one folder has this name. */
    public static Content of(String name, Workflow workflow) {
        return out -> {
            try (ZipOutputStream archive = new ZipOutputStream(out)) {
                for (Map.Entry<String, byte[]> file :
                        WorkflowWriter.files(workflow).entrySet()) {
                    ZipEntry entry = new ZipEntry(name + "/" + file.getKey());
                    entry.setTimeLocal(ENTRY_TIME);
                    archive.putNextEntry(entry);
                    archive.write(file.getValue());
                }
            }
        };
    }

    /** Returns the name of the workflow's folder in the archive, if it has one. */
    public Optional<String> name() {
        return Optional.of(Names.simplify(root())).filter(name -> !name.isEmpty());
    }

    public Workflow read() {
        String root = root();
        return WorkflowReader.read(
                path -> {
                    ZipEntry entry = zip.getEntry(root + path);
                    if (entry == null) {
                        throw new FileNotFoundException(path);
                    }
                    return zip.getInputStream(entry);
                },
                file.toString());
    }

    /** Copies a file that travels inside the workflow's folder to a temporary one, which lasts until closing. */
    public Optional<Path> extract(String path) {
        ZipEntry entry = zip.getEntry(root() + path);
        return entry == null || entry.isDirectory()
                ? Optional.empty()
                : Optional.of(extracted.computeIfAbsent(path, unused -> copy(entry)));
    }

    @Override
    public void close() {
        extracted.values().forEach(copy -> copy.toFile().delete());
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path copy(ZipEntry entry) {
        long limit = Math.min(
                LARGEST_DATA_FILE, (1 << 20) + LARGEST_RATIO * file.toFile().length());
        try (InputStream in = zip.getInputStream(entry)) {
            // Only harmless characters of the name are kept, for the sake of its ending.
            Path copy = Files.createTempFile("terrace-", "-" + entry.getName().replaceAll(".*/|[^\\w.]", ""));
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                byte[] buffer = new byte[1 << 16];
                long size = 0;
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    size += count;
                    if (Math.max(size, entry.getSize()) > limit) {
                        throw new InputException(Phrases.quote(entry.getName()) + " in " + file
                                + " unpacks to more than " + Phrases.count(limit >> 20, "MB", "MB")
                                + ". Unzip the workflow and run its folder.");
                    }
                    out.write(buffer, 0, count);
                }
            }
            return copy;
        } catch (IOException e) {
            throw new InputException(
                    "Cannot unpack " + Phrases.quote(entry.getName()) + " from " + file + " (" + e.getMessage()
                            + "). Export the workflow again.",
                    e);
        }
    }

    private String root() {
        List<String> roots = zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.matches("([^/]+/)?workflow\\.knime"))
                .sorted(Comparator.comparingInt(String::length))
                .toList();
        if (roots.isEmpty() || (roots.size() > 1 && roots.get(0).contains("/"))) {
            throw new InputException(file + " holds " + Phrases.count(roots.size(), "workflow")
                    + ". Export a single workflow from KNIME.");
        }
        return roots.get(0).substring(0, roots.get(0).length() - WorkflowReader.MAIN_FILE.length());
    }
}
