package org.terrace.engine.run;

import org.jspecify.annotations.Nullable;

/** Bad input or a bad setting. The message names the file or column, the row or unit, and the fix. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
