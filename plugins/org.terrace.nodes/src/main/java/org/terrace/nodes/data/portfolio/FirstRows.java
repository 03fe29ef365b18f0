package org.terrace.nodes.data.portfolio;

import java.util.Optional;
import org.terrace.engine.run.InputException;
import org.terrace.engine.table.Table;
import org.terrace.formats.table.TableFile;
import org.terrace.nodes.dialog.StoredParameters;
import org.terrace.nodes.step.Workspace;

/** A look into the file of a Portfolio Reader. */
public final class FirstRows {
    private FirstRows() {}

    /** Returns the first rows, unless they cannot be read by themselves. The reader will then say why, or read them with the rest. */
    public static Optional<Table> of(StoredParameters settings, Workspace workspace, int rows) {
        PortfolioReaderParameters reader = (PortfolioReaderParameters) settings;
        try {
            return Optional.of(
                    TableFile.readFirstRows(workspace.resolve(reader.file), PortfolioReaderStep.options(reader), rows));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
