package org.terrace.formats.input;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/** A file to read. What it holds is told from its bytes, never from its name. */
public final class InputFile {
    private static final int BUFFER = 1 << 16;

    private final Path path;
    private final BasicFileAttributes attributes;

    /** Its name in the zip archive at the path, or null if it is the file itself. */
    private final @Nullable String entry;

    private final long size;

    private InputFile(Path path, BasicFileAttributes attributes, @Nullable String entry, long size) {
        this.entry = entry;
        this.size = size;
        this.path = path;
        this.attributes = attributes;
    }

    /** Checks that the file exists and is not empty. */
    public static InputFile of(Path path) {
        if (!Files.exists(path)) {
            throw new InputException("There is no file " + path + ". Check the path.");
        }
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new InputException(path + (attributes.isDirectory() ? " is a folder" : " is a pipe or a device")
                        + ". Give the name of a file.");
            }
            if (attributes.size() == 0) {
                throw new InputException(path + " is empty. Export it again, or choose another file.");
            }
            return new InputFile(path, attributes, null, attributes.size());
        } catch (IOException e) {
            throw cannotRead(path.toString(), e);
        }
    }

    public Path path() {
        return path;
    }

    /** Returns the name that messages use. */
    public String name() {
        return entry == null ? location() : Phrases.quote(entry) + " in " + path.getFileName();
    }

    /** Returns its name in its folder, or its path in its archive. */
    public String location() {
        return entry == null ? String.valueOf(path.getFileName()) : entry;
    }

    public long size() {
        return size;
    }

    /** Returns a value that stays equal for as long as the file is unchanged. */
    public Object stamp() {
        return Arrays.asList(
                path.toAbsolutePath(), entry, attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
    }

    /** Opens the content, unpacked if it is gzipped, and reports the share that has been read. */
    public InputStream open(Monitor monitor) throws IOException {
        InputStream raw = new BufferedInputStream(
                new CountingStream(
                        entry == null ? Files.newInputStream(path) : Archive.openEntry(path, entry),
                        count -> monitor.progress(Math.min(1, (double) count / size()))),
                BUFFER);
        try {
            raw.mark(2);
            boolean gzipped = raw.read() == 0x1f && raw.read() == 0x8b;
            raw.reset();
            return gzipped
                    ? CountingStream.limited(
                            new GZIPInputStream(raw, BUFFER),
                            Limits.unpackedBytes(attributes.size(), Limits.GZIP_BYTES),
                            name())
                    : raw;
        } catch (IOException | RuntimeException e) {
            raw.close();
            throw e;
        }
    }

    /** Returns the first bytes of the content, fewer if it is shorter. */
    public byte[] head(int length) {
        try (InputStream in = open(Monitor.silent())) {
            return in.readNBytes(length);
        } catch (IOException e) {
            throw cannotRead(name(), e);
        }
    }

    /** Tells whether the content starts with these bytes. */
    public boolean startsWith(int... signature) {
        byte[] head = head(signature.length);
        return head.length == signature.length
                && IntStream.range(0, head.length).allMatch(i -> (head[i] & 0xff) == signature[i]);
    }

    public boolean isZip() {
        return startsWith('P', 'K', 3, 4) || startsWith('P', 'K', 5, 6);
    }

    /** Returns the whole content, which must not be longer than {@code most}. */
    public byte[] readAll(int most) throws IOException {
        try (InputStream in = open(Monitor.silent())) {
            byte[] content = in.readNBytes(size > most ? 0 : most);
            if (in.read() >= 0) {
                throw Limits.exceeded(name(), most >> 20, "MB", "Simplify the map first, keeping shared borders.");
            }
            return content;
        }
    }

    InputFile member(String name, long length) {
        return new InputFile(path, attributes, name, length);
    }

    /** Tells whether the content is the file's own bytes, not gzipped and not in an archive. */
    boolean isPlain() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return entry == null && in.read() != 0x1f;
        }
    }

    /** Explains a failed read. */
    public static InputException cannotRead(String file, IOException cause) {
        String problem;
        if (cause instanceof EOFException) {
            problem = " ends too early, so it was cut short. Copy or export it again.";
        } else if (cause instanceof ZipException) {
            problem = " is packed, but damaged or encrypted (" + cause.getMessage() + "). Copy or pack it again.";
        } else if (cause instanceof CharacterCodingException) {
            problem = " has bytes that are not text in its encoding. Set " + SettingMention.of("encoding")
                    + " to the right one.";
        } else if (cause instanceof AccessDeniedException) {
            problem = " may not be read by this user. Check its permissions.";
        } else {
            problem = " cannot be read (" + cause.getMessage() + "). Close any program that has it open.";
        }
        return new InputException(file + problem, cause);
    }
}
