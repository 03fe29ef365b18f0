package org.terrace.nodes.dialog;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.terrace.engine.run.InputException;

/** The settings of a node. They are saved with the version of their format and their open guesses, which no dialog shows. */
@LoadDefaultsForAbsentFields
public abstract class StoredParameters implements NodeParameters {
    /** The key under which the version is saved. */
    public static final String FORMAT_KEY = "formatVersion";

    /** The key under which {@link Guesses} are saved. */
    public static final String GUESSES_KEY = "guesses";

    /** Raise it when a stored value comes to mean something else, and let the node go by the version that it loaded. */
    private static final int LATEST = 2;

    public int formatVersion = LATEST;

    public String guesses = Guesses.ALL_OPEN;

    protected StoredParameters() {}

    /** Fails on settings that a later Terrace saved, whose meaning this one cannot know. */
    public final void requireKnownFormat() {
        if (formatVersion > LATEST) {
            throw new InputException("The node's settings have format " + formatVersion
                    + ", but this Terrace reads them up to format " + LATEST + ". Update Terrace.");
        }
    }

    /**
     * Tells whether version 0.1.0 made the node. To keep its results, such a node takes rows in the order of their table,
     * guesses types as that version did, and never guesses a column again.
     */
    public final boolean isOfFirstFormat() {
        return formatVersion < 2;
    }
}
