package org.terrace.nodes.step;

import org.terrace.engine.run.InputException;
import org.terrace.engine.run.SettingMention;

/** The name that a user gives to an added column. */
public final class NewColumn {
    private NewColumn() {}

    /** Returns an {@code outputColumn} setting without the surrounding spaces that KNIME would trim. */
    public static String name(String setting) {
        if (setting.isBlank()) {
            throw new InputException(SettingMention.of("outputColumn") + " is empty. Give the new column a name.");
        }
        return setting.strip();
    }
}
