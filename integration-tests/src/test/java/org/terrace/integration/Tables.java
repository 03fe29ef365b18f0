package org.terrace.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Column;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Table;
import org.terrace.formats.table.TableFile;
import org.terrace.formats.table.TableOptions;

/** Reads and compares the CSV files that a workflow wrote. */
final class Tables {
    private Tables() {}

    static Table read(Path file) {
        return TableFile.read(file, TableOptions.of(List.of(), List.of(), TableOptions.Others.TEXT), Monitor.silent());
    }

    static List<String> texts(Path file, String column) {
        Column values = read(file).column(column);
        return IntStream.range(0, values.size()).mapToObj(values::text).toList();
    }

    /** Asserts the same texts, and the same numbers to seven digits, in the expected file's columns. */
    static void assertAlike(Path actual, Path expected) {
        for (String column : read(expected).schema().names()) {
            assertThat(texts(actual, column))
                    .as("%s in %s", column, actual)
                    .usingElementComparator((found, wanted) -> isAlike(found, wanted) ? 0 : 1)
                    .containsExactlyElementsOf(texts(expected, column));
        }
    }

    private static boolean isAlike(String found, String wanted) {
        return Objects.equals(found, wanted)
                || (found != null
                        && wanted != null
                        && Math.abs(Numbers.parse(found) - Numbers.parse(wanted))
                                <= 1e-9 + 1e-7 * Math.abs(Numbers.parse(wanted)));
    }
}
