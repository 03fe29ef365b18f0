package org.knime.core.util;

public class LockFailedException extends Exception {
    private static final long serialVersionUID = 1L;
}
