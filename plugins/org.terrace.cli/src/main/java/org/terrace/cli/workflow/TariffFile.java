package org.terrace.cli.workflow;

import java.util.Map;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.tariff.Tariff;
import org.terrace.nodes.step.Workspace;

/** A tariff in a file, which a spreadsheet may have saved. */
public final class TariffFile {
    private TariffFile() {}

    /** Sets up a file's reader, and returns what it will read. Levels stay as they are spelt, and prices may have decimal commas. */
    public static Tariff readBy(Node reader, Workspace workspace) {
        Schema header = ReaderColumns.header(reader, workspace);
        ReaderColumns columns = new ReaderColumns(reader.set("otherColumns", "text"));
        Tariff.PRICING_NUMBERS.forEach(name -> columns.add(name, true));
        columns.only(name -> header.find(name).isPresent()).apply();
        Table table = reader.step().run(Map.of(), workspace, Monitor.silent()).get(0);
        try {
            return Tariff.fromTable(table);
        } catch (InputException e) {
            throw new InputException(workspace.resolve(reader.text("file")).getFileName() + ": " + e.getMessage(), e);
        }
    }
}
