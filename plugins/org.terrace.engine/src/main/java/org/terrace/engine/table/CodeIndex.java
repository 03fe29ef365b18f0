package org.terrace.engine.table;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Numbers distinct texts from 0, in the order in which they come. It keeps no object for any, so millions fit. */
public final class CodeIndex {
    /** The number of a text that was never added. */
    public static final int ABSENT = -1;

    private static final byte TAG = 0;

    private final ByteDictionary dictionary = new ByteDictionary();

    /** Returns the text's number, adding it if it is new. */
    public int add(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return dictionary.add(bytes, 0, bytes.length, TAG);
    }

    /** Returns the text's number, or {@link #ABSENT}. */
    public int find(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return dictionary.find(bytes, 0, bytes.length, TAG);
    }

    public int size() {
        return dictionary.size();
    }

    /** Returns the texts by their numbers, as the levels of a {@link TextColumn}. */
    public List<String> texts() {
        return dictionary.texts(size(), entry -> entry);
    }

    int byteCount() {
        return dictionary.start(size());
    }
}
