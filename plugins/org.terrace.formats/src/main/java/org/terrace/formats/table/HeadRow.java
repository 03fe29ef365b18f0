package org.terrace.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.terrace.engine.table.Spaces;

/**
 * One of the first rows of a file, from which its layout is detected.
 *
 * @param cells up to the last that is not empty
 * @param width the number of cells, empty ones included
 * @param numbers how many cells are numbers or NA
 * @param afterGap whether an empty row stands above it
 * @param quotedByHabit whether all cells are in quotes, even one that needs none
 */
record HeadRow(long line, List<String> cells, int width, int numbers, boolean quotedByHabit, boolean afterGap) {
    private static final int SAMPLED_ROWS = 200;
    private static final int SAMPLED_CHARACTERS = 1 << 20;

    /** Adds the first rows that are not empty, starting at a line, and keeps them if a later one is malformed. */
    static void sample(Rows rows, long firstLine, List<HeadRow> sample) throws IOException {
        long characters = 0;
        boolean gap = false;
        while (sample.size() < SAMPLED_ROWS && (characters < SAMPLED_CHARACTERS || sample.size() < 3) && rows.next()) {
            if (rows.line >= firstLine && rows.extent() > 0) {
                sample.add(of(rows, gap));
                characters += rows.ends[rows.count - 1] - rows.starts[0];
            }
            gap = rows.extent() == 0 && !rows.hasQuotedCell();
        }
    }

    private static HeadRow of(Rows rows, boolean afterGap) {
        List<String> cells = new ArrayList<>();
        NumberCell number = new NumberCell();
        int numbers = 0;
        boolean allQuoted = true;
        boolean needlessly = false;
        int extent = rows.extent();
        for (int i = 0; i < extent; i++) {
            String text = rows.text(i);
            boolean quoted = rows.kinds[i] == Rows.QUOTED;
            cells.add(quoted ? CellSpelling.unguard(text) : Spaces.trim(text));
            numbers += !text.isEmpty() && number.read(text) != NumberCell.Form.TEXT ? 1 : 0;
            allQuoted &= quoted;
            needlessly |= !CsvWriter.needsQuotes(cells.get(i));
        }
        return new HeadRow(rows.line, cells, rows.count, numbers, allQuoted && needlessly, afterGap);
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    int indent() {
        return (int) cells.stream().takeWhile(String::isEmpty).count();
    }

    boolean has(String name) {
        return cells.stream().anyMatch(cell -> Spaces.trim(cell).equalsIgnoreCase(name));
    }

    boolean isAllNames() {
        return numbers == 0 && filled() == cells.size();
    }
}
