package org.terrace.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.formats.input.Archive;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.input.Limits;

/** Checks an .xlsx workbook against the limits, and chooses its sheet. */
final class Workbook {
    private static final int REFERENCE = ('r' << 8) | '=';
    private static final int COLUMN_LETTERS = 3;

    private Workbook() {}

    /** Returns the rows of the chosen sheet. {@code notes} receives a warning if the choice is a guess. */
    static Grid.Source sheet(InputFile file, Archive archive, TableOptions options, Consumer<String> notes)
            throws IOException {
        for (InputFile member : archive.members()) {
            checkLimits(member, file.name());
        }
        List<Sheet> sheets;
        try (ReadableWorkbook workbook = SheetRows.open(file)) {
            sheets = workbook.getSheets().toList();
        }
        String wanted = options.dialect().sheet();
        int index = (wanted.isEmpty() ? detect(file, sheets, options, notes) : find(file, sheets, wanted)).getIndex();
        return monitor -> new SheetRows(file, index, monitor);
    }

    private static Sheet find(InputFile file, List<Sheet> sheets, String wanted) {
        return sheets.stream()
                .filter(sheet -> wanted.equalsIgnoreCase(name(sheet).strip()))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new InputException(file.name() + " has no sheet " + Phrases.quote(wanted) + ". Set "
                        + SettingMention.of("sheet") + " to one of " + names(sheets) + "."));
    }

    private static Sheet detect(InputFile file, List<Sheet> sheets, TableOptions options, Consumer<String> notes)
            throws IOException {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        if (visible.isEmpty()) {
            throw new InputException(file.name() + " has no visible sheet. Set " + SettingMention.of("sheet")
                    + ", or save it again as .xlsx.");
        }
        if (visible.size() == 1) {
            return visible.get(0);
        }
        // A sheet with the wanted columns beats any other table, which beats a page of notes.
        TreeMap<Integer, List<Sheet>> ranked = new TreeMap<>();
        for (Sheet sheet : visible) {
            try (Rows rows = new SheetRows(file, sheet.getIndex(), Monitor.silent())) {
                List<HeadRow> sample = HeaderFinder.sample(rows, options.dialect());
                ranked.computeIfAbsent(rank(sample, options.listed()), unseen -> new ArrayList<>())
                        .add(sheet);
            }
        }
        List<Sheet> best = ranked.lastEntry().getValue();
        if (best.size() > 1) {
            notes.accept(file.name() + " has tables on the sheets " + names(best) + ". Only the first was read. Set"
                    + " " + SettingMention.of("sheet") + " to choose.");
        }
        return best.get(0);
    }

    private static int rank(List<HeadRow> sample, List<String> wanted) {
        if (sample.isEmpty()) {
            return 0;
        }
        HeadRow header = HeaderFinder.header(sample, wanted);
        if (!wanted.isEmpty() && wanted.stream().allMatch(header::has)) {
            return 3;
        }
        return header.filled() > 1 && sample.indexOf(header) < sample.size() - 1 ? 2 : 1;
    }

    private static String names(List<Sheet> sheets) {
        return Phrases.examples(sheets.stream().map(Workbook::name).toList(), 20);
    }

    private static String name(Sheet sheet) {
        return Objects.requireNonNullElse(sheet.getName(), "");
    }

    /** The library allocates a whole text, and a row out to its last cell, before we could refuse either. */
    private static void checkLimits(InputFile member, String file) throws IOException {
        boolean isXml = member.name().toLowerCase(Locale.ROOT).contains(".xml");
        byte[] buffer = new byte[1 << 16];
        long sinceTag = 0;
        boolean inTag = false;
        int recent = 0;
        int letters = -1;
        try (InputStream in = member.open(Monitor.silent())) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                for (int i = 0; isXml && i < read; i++) {
                    byte b = buffer[i];
                    inTag = b == '<' || (inTag && b != '>');
                    sinceTag = b == '<' ? 0 : sinceTag + 1;
                    boolean startsReference = inTag && (recent & 0xffff) == REFERENCE && ((recent >> 16) & 0xff) <= ' ';
                    letters = startsReference ? 0 : letters >= 0 && (b >= 'A' || b == '$') ? letters + 1 : -1;
                    recent = (recent << 8) | (b & 0xff);
                    if (letters > COLUMN_LETTERS) {
                        throw Limits.exceeded(file, Limits.COLUMNS, "columns", "Export only those that you need.");
                    }
                }
                if (sinceTag > Limits.LINE_BYTES) {
                    throw Limits.exceeded(file, Limits.LINE_BYTES >> 20, "MB in one cell", "Save it again as .xlsx.");
                }
            }
        }
    }
}
