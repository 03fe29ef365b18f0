package org.terrace.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.Samples;
import org.terrace.formats.files.Content;
import org.terrace.formats.workbook.WorkbookWriter;

class AsWrittenTest {
    /** Cells that may stand with quotes or without. */
    private static final List<String> FREE = List.of(
            "",
            "NA",
            "#N/A",
            "null",
            "007",
            "1.10",
            "1e5",
            "-3",
            "+3.50",
            "-",
            "12345678901234567890",
            "2024-02-01",
            "01.02.2024",
            " x ",
            "  ",
            "\tx",
            "a;b",
            "a;b;c",
            "a|b",
            "a\tb",
            "'=1",
            "''-x",
            "'",
            "\u00a0",
            "\u00e9\ud83d\ude00",
            "x");

    private static final List<String> QUOTED = List.of("1,5", "-1,5", "1,234", "'1,234", "a\"\"b", "a\nb", "a\r\nb");

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Table read(byte[] content, String... numberColumns) throws IOException {
        Path file = Samples.write(folder, ".csv", content);
        Table table = TableFile.read(
                file,
                TableOptions.of(List.of(), List.of(numberColumns), TableOptions.Others.AS_WRITTEN),
                Monitor.collecting(warnings::add));
        Files.delete(file);
        return table;
    }

    private Table read(String content, String... numberColumns) throws IOException {
        return read(Samples.utf8(content), numberColumns);
    }

    private static byte[] bytes(Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toByteArray();
    }

    private static String csv(Table table) throws IOException {
        return new String(bytes(CsvWriter.content(table, Monitor.silent())), StandardCharsets.UTF_8);
    }

    private static String lines(String... lines) {
        return String.join("\r\n", lines) + "\r\n";
    }

    @Test
    void anyFileIsWrittenBackByteForByte() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 1500); round++) {
            int columns = 1 + random.nextInt(3);
            StringBuilder text = new StringBuilder("n");
            for (int column = 0; column < columns; column++) {
                text.append(random.nextInt(4) == 0 ? ",\"c;d;" + column + '"' : ",c" + column);
            }
            for (int row = 1 + random.nextInt(4); row > 0; row--) {
                text.append("\r\n").append(row);
                for (int column = 0; column < columns; column++) {
                    text.append(',').append(cell(random));
                }
            }
            String file = text + "\r\n";
            assertThat(csv(read(file, "n"))).isEqualTo(file);
            assertThat(csv(read(file))).isEqualTo(file);
        }
        assertThat(warnings).isEmpty();
    }

    private static String cell(SplittableRandom random) {
        if (random.nextInt(5) == 0) {
            return '"' + QUOTED.get(random.nextInt(QUOTED.size())) + '"';
        }
        String text = FREE.get(random.nextInt(FREE.size()));
        return random.nextInt(3) == 0 ? '"' + text + '"' : text;
    }

    @Test
    void onlyAnEmptyCellIsMissing() throws IOException {
        Table table = read(" n,x\n1, a \n2,NA\n3,\n4,\"\"\n5, \" b\" \n6,\"'=1\"\n7\n8,z \u001a", "n");
        assertThat(Samples.values(table, "x")).containsExactly(" a ", "NA", null, null, " b", "'=1", null, "z ");
        assertThat(warnings).singleElement().asString().contains("fewer cells");
    }

    @Test
    void spacesSurviveTheEndOfTheBuffer() throws IOException {
        String file = "x,y\r\n" + "  a  ,   b \r\n".repeat(30_000);
        assertThat(csv(read(file))).isEqualTo(file);
    }

    @Test
    void quotesAreAddedOnlyWhereCommasNeedThem() throws IOException {
        assertThat(csv(read("n;x\n1;1,5\n2;5\" pipe\n3;a|b\n4;-1.234,50\n")))
                .isEqualTo(lines("n,x", "1,\"1,5\"", "2,\"5\"\" pipe\"", "3,a|b", "4,\"-1.234,50\""));
    }

    @Test
    void aFormulaIsGuardedOnce() throws IOException {
        String guarded = lines("n,x", "1,\"'=1+1\"", "2,\"'@x\"", "3,\"' +x\"", "4,\"'-1+1\"", "5,\"'--\"");
        assertThat(csv(read("n,x\n1,=1+1\n2,\"@x\"\n3, +x\n4,-1+1\n5,--\n"))).isEqualTo(guarded);
        assertThat(csv(read(guarded))).isEqualTo(guarded);
    }

    @Test
    void aSingleColumnKeepsItsDelimiterAndItsRows() throws IOException {
        Table table = read("n,x\n1,a;b\n2,c;d\n3,\n4, \n5,e|f\n").keep(List.of("x"));
        assertThat(csv(table)).isEqualTo(lines("x", "\"a;b\"", "\"c;d\"", "#N/A", "#N/A ", "\"e|f\""));
        Table back = TableFile.read(
                Samples.write(folder, ".csv", Samples.utf8(csv(table))), TableOptions.GUESS, Monitor.silent());
        assertThat(Samples.values(back, "x")).containsExactly("a;b", "c;d", null, null, "e|f");
    }

    @Test
    void aDelimiterInEveryRowIsNotTakenForTheFiles() throws IOException {
        String file = "n,x\r\n" + "1,a;b;c|d\te\r\n".repeat(500);
        assertThat(csv(read(file))).isEqualTo(file);
    }

    @Test
    void aWorkbooksCellsPassThroughToo() throws IOException {
        Table sheet = Table.of(
                NumberColumn.of("n", 1, 2, 3, 4, 5, 6),
                TextColumn.of("x", "\u00a0\u00e9 ", "007", "1,5", "=1+1", " ", null),
                TextColumn.of("y", "#N/A", "1.10", "-", "'=1", "a", null));
        byte[] workbook = bytes(WorkbookWriter.content(Map.of("Quotes", sheet), Monitor.silent()));
        assertThat(csv(read(workbook, "n")))
                .isEqualTo(lines(
                        "n,x,y",
                        "1,\u00a0\u00e9 ,#N/A",
                        "2,007,1.10",
                        "3,\"1,5\",-",
                        "4,\"'=1+1\",'=1",
                        "5, ,a",
                        "6,,"));
        Table trimmed = TableFile.read(Samples.write(folder, ".xlsx", workbook), TableOptions.GUESS, Monitor.silent());
        assertThat(Samples.values(trimmed, "x")).containsExactly("\u00e9", "007", "1,5", "=1+1", null, null);
    }
}
