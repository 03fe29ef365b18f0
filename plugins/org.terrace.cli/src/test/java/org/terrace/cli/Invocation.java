package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Table;
import org.terrace.formats.table.TableFile;
import org.terrace.formats.table.TableOptions;

/** One run of the command, in this process. */
record Invocation(int status, String out, String err) {
    /** Takes strings, paths and lists of them. */
    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] flat = flattened(Arrays.asList(arguments)).toArray(String[]::new);
        return new Invocation(
                Terrace.run(new PrintWriter(out), new PrintWriter(err), flat), out.toString(), err.toString());
    }

    private static Stream<String> flattened(Object argument) {
        return argument instanceof List<?> list
                ? list.stream().flatMap(Invocation::flattened)
                : Stream.of(argument.toString());
    }

    static Invocation succeeding(Object... arguments) {
        Invocation run = of(arguments);
        assertThat(run.status).as(run.err).isZero();
        return run;
    }

    /** Asserts exit status 2 with one message and no stack trace, and returns the message. */
    static String refused(Object... arguments) {
        Invocation run = of(arguments);
        assertThat(run.status).as(run.err).isEqualTo(2);
        assertThat(run.err).doesNotContain("Exception", "\tat ");
        List<String> errors =
                run.err.lines().filter(line -> line.startsWith("Error: ")).toList();
        assertThat(errors).hasSize(1);
        return errors.get(0);
    }

    static List<String> words(String line) {
        return List.of(line.split(" "));
    }

    static Table read(Path file) {
        return TableFile.read(file, TableOptions.of(List.of(), List.of(), TableOptions.Others.TEXT), Monitor.silent());
    }

    static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.column(column)::text)
                .toList();
    }

    /** Asserts the same texts, and numbers within a relative tolerance, in the expected table's columns. */
    static void assertAlike(Table actual, Table expected, double tolerance) {
        assertThat(actual.rowCount()).isEqualTo(expected.rowCount());
        for (String column : expected.schema().names()) {
            List<String> found = texts(actual, column);
            List<String> wanted = texts(expected, column);
            for (int row = 0; row < wanted.size(); row++) {
                double number = wanted.get(row) == null ? Double.NaN : Numbers.parse(wanted.get(row));
                if (Double.isNaN(number) || found.get(row) == null) {
                    assertThat(found.get(row)).as("%s, row %d", column, row + 1).isEqualTo(wanted.get(row));
                } else {
                    assertThat(Numbers.parse(found.get(row)))
                            .as("%s, row %d", column, row + 1)
                            .isCloseTo(number, within(1e-9 + tolerance * Math.abs(number)));
                }
            }
        }
    }

    /** Returns the nil and negative claims of a model's folder, which its other files do not count. */
    static double unpaidClaims(Path model) {
        Table losses = read(model.resolve("losses.csv"));
        return total(losses, "nil_claims") + total(losses, "negative_claims");
    }

    static double total(Table table, String column) {
        return Arrays.stream(table.numbers(column)).sum();
    }
}
