package org.terrace.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.input.Limits;

/** Finds the delimiter and the row of column names from the first rows of a file. */
final class HeaderFinder {
    private static final Pattern OPEN_QUOTE = Pattern.compile(",\"[^\"]*+$");

    private HeaderFinder() {}

    /** Returns the delimiter under which most rows have the same number of cells. */
    static char delimiter(InputFile file, Dialect dialect) throws IOException {
        char best = ',';
        long bestScore = 0;
        for (char candidate : new char[] {'\t', ';', ',', '|'}) {
            List<HeadRow> sample;
            try (Rows rows = new CsvRows(file, dialect.encoding(), candidate, Monitor.silent())) {
                sample = sample(rows, dialect);
            }
            int width = commonest(sample, HeadRow::width);
            long agreeing = sample.stream().filter(row -> row.width() == width).count();
            // A header counts for much: commas in the data alone may be decimal marks.
            boolean splitsHeader =
                    !sample.isEmpty() && header(sample, List.of()).width() > 1;
            long score = splitsHeader ? (width > 1 ? agreeing : 1) * 2 * Limits.COLUMNS + width : 0;
            if (score > 0 && candidate != ',' && cutsQuotedName(sample.get(0))) {
                score = 1;
            }
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** Tells whether a delimiter was found inside the quotes of a row such as {@code id,"a;b"}. */
    private static boolean cutsQuotedName(HeadRow row) {
        return row.cells().stream().anyMatch(cell -> OPEN_QUOTE.matcher(cell).find());
    }

    /** Returns the rows before the first malformed one, which the read itself will report. */
    static List<HeadRow> sample(Rows rows, Dialect dialect) throws IOException {
        List<HeadRow> sample = new ArrayList<>();
        try {
            HeadRow.sample(rows, dialect.headerRow(), sample);
            return sample;
        } catch (InputException malformed) {
            return sample;
        }
    }

    /** Returns the first row that has the wanted names, or else the first that is not a title. */
    static HeadRow header(List<HeadRow> sample, List<String> wanted) {
        int width = commonest(sample, row -> row.cells().size());
        for (HeadRow row : sample) {
            if (!wanted.isEmpty()
                    && row.filled() >= Math.min(2, width)
                    && wanted.stream().allMatch(row::has)) {
                return row;
            }
        }
        int first = 0;
        while (first < sample.size() - 1 && !spans(sample.get(first), width)) {
            first++;
        }
        HeadRow candidate = sample.get(first);
        if (!spans(candidate, width)) {
            return sample.get(0);
        }
        if (first > 0
                && candidate.numbers() > 0
                && !sample.get(first - 1).cells().get(0).startsWith("#")
                && sameShape(candidate, sample, first + 1)) {
            // That is data already, so the names above it are fewer than its cells.
            return sample.get(first - 1);
        }
        return isWideTitle(sample, first, width) ? sample.get(first + 1) : candidate;
    }

    private static boolean spans(HeadRow row, int width) {
        boolean comment = row.cells().get(0).startsWith("# ") && row.width() != width;
        return !comment
                && row.cells().size() >= width
                && row.filled() >= Math.max(Math.min(2, width), (width - row.indent() + 1) / 2);
    }

    private static boolean sameShape(HeadRow row, List<HeadRow> sample, int next) {
        return next == sample.size()
                || (sample.get(next).numbers() > 0 && sample.get(next).numbers() <= row.numbers());
    }

    /** A title with delimiters in it gives itself away by the row of names that follows, above rows of numbers. */
    private static boolean isWideTitle(List<HeadRow> sample, int index, int width) {
        if (index + 2 >= sample.size()) {
            return false;
        }
        HeadRow row = sample.get(index);
        HeadRow next = sample.get(index + 1);
        return next.isAllNames()
                && next.cells().size() >= width
                && sample.subList(index + 2, sample.size()).stream().allMatch(later -> later.numbers() > 0)
                && (!row.isAllNames() || next.afterGap() || row.width() != next.width());
    }

    /** Returns the commonest size, the larger of two that are as common. */
    private static int commonest(List<HeadRow> sample, ToIntFunction<HeadRow> size) {
        Map<Integer, Integer> counts = new TreeMap<>();
        sample.forEach(row -> counts.merge(size.applyAsInt(row), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
