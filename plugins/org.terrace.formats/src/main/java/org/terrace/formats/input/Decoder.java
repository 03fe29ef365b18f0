package org.terrace.formats.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;

/**
 * Turns one file's bytes into text. A byte-order mark decides, then the setting. With neither, each value is UTF-8 if it
 * can be, and otherwise Windows-1252 with a warning, since no file says which code page it is in.
 */
public final class Decoder {
    private static final int SNIFFED = 1024;
    private static final int STRAY_CONTROLS = 2;

    private final String file;
    private final @Nullable Charset chosen;
    private @Nullable String firstGuess;

    /** Takes an encoding's name, or an empty one to detect it. */
    public Decoder(String file, String encoding) {
        this.file = file;
        this.chosen = encoding.isBlank() ? null : charset(encoding.strip());
    }

    /** Returns the text without its byte-order mark, as bytes that {@link #decode} understands. */
    public InputStream open(InputStream content) throws IOException {
        InputStream in = new BufferedInputStream(content);
        try {
            in.mark(SNIFFED);
            byte[] head = in.readNBytes(SNIFFED);
            in.reset();
            for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
                Charset marked = Charset.forName(name);
                byte[] mark = "\uFEFF".getBytes(marked);
                if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                    in.skipNBytes(mark.length);
                    return transcode(in, marked);
                }
            }
            boolean open = chosen == null || chosen.equals(StandardCharsets.UTF_16);
            return transcode(in, open ? unmarked(head) : Objects.requireNonNull(chosen));
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** Returns the text without its byte-order mark, as characters. */
    public Reader openReader(InputStream content) throws IOException {
        return new InputStreamReader(
                open(content),
                chosen != null
                        ? StandardCharsets.UTF_8.newDecoder()
                        : new LenientUtf8(letter -> firstGuess = firstGuess == null ? letter : firstGuess));
    }

    /** Decodes a value of the stream that {@link #open} gave. */
    public String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException e) {
            if (chosen != null) {
                throw new InputException(
                        file + " has " + Phrases.quote(text)
                                + ", which is not UTF-8. Name the file's code page: for Western Europe, set "
                                + SettingMention.to("encoding", "windows-1252") + ".",
                        e);
            }
            String guess = lenient(bytes, from, to);
            firstGuess = firstGuess == null ? guess : firstGuess;
            return guess;
        }
    }

    /** Decodes a value that is still in the file's own encoding. */
    public String decodeRaw(byte[] bytes, int from, int to) {
        return chosen == null || chosen.equals(StandardCharsets.UTF_8)
                ? decode(bytes, from, withoutCutLetter(bytes, from, to))
                : new String(bytes, from, to - from, chosen);
    }

    /** Warns if a code page had to be assumed. */
    public void report(Monitor monitor) {
        if (firstGuess != null) {
            monitor.warn(file + " is not UTF-8 and does not name its code page. It was read as Windows-1252, which"
                    + " gives " + Phrases.quote(firstGuess) + ". If that is wrong, set " + SettingMention.of("encoding")
                    + ".");
        }
    }

    private static String lenient(byte[] bytes, int from, int to) {
        // A space at the end, so that the decoder does not wait for the rest of a letter.
        ByteBuffer in = ByteBuffer.allocate(to - from + 1)
                .put(bytes, from, to - from)
                .put((byte) ' ')
                .flip();
        CharBuffer out = CharBuffer.allocate(in.limit());
        new LenientUtf8(letter -> {}).decode(in, out, true);
        return new String(out.array(), 0, out.position() - 1);
    }

    /** Fields of fixed width cut UTF-8 in the middle of a letter. Another letter before it shows that it is UTF-8. */
    private static int withoutCutLetter(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.isEmpty() || text.indexOf('\uFFFD') != text.length() - 1) {
            return to;
        }
        int whole = text.substring(0, text.length() - 1).getBytes(StandardCharsets.UTF_8).length;
        return whole >= text.length() ? from + whole : to;
    }

    private static InputStream transcode(InputStream in, Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                ? in
                : new Utf8Stream(new InputStreamReader(in, charset.newDecoder()));
    }

    /** In UTF-16, the digits and delimiters of a table put a zero in every other byte. */
    private Charset unmarked(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        long controls = IntStream.range(0, head.length)
                .filter(i -> head[i] >= 0 && head[i] < '\t')
                .count();
        if (zeros[0] + zeros[1] == 0 || (controls <= STRAY_CONTROLS && head.length > 8 * controls)) {
            return chosen == null ? StandardCharsets.UTF_8 : chosen;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most > head.length / 8 && Math.min(zeros[0], zeros[1]) * 10 < most) {
            return zeros[0] == most ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        throw new InputException(file + " is a binary file of a kind that Terrace does not read. Export a table as CSV"
                + " or .xlsx, and a map as GeoJSON or a shapefile.");
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "The encoding " + Phrases.quote(name) + " is not known. Set " + SettingMention.of("encoding")
                            + " to a name such as" + " UTF-8, UTF-16, windows-1252 or ISO-8859-2.",
                    e);
        }
    }
}
