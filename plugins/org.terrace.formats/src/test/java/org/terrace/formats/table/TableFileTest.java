package org.terrace.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.ColumnSpec;
import org.terrace.engine.table.ColumnType;
import org.terrace.engine.table.NumberColumn;
import org.terrace.engine.table.Schema;
import org.terrace.engine.table.Table;
import org.terrace.engine.table.TextColumn;
import org.terrace.formats.Samples;
import org.terrace.formats.input.Limits;
import org.terrace.formats.table.Dialect.DecimalMark;
import org.terrace.formats.table.Dialect.NaText;

class TableFileTest {
    private static final String CLEAN =
            "unit,town,paid,claims\n01730,Li\u00e8ge,1234.5,1\n2A004,Mons,-0.25,0\n1000,,,2\n";

    private final List<String> warnings = new ArrayList<>();
    private TableOptions options = TableOptions.GUESS;

    @TempDir
    Path folder;

    private Table read(byte[] content) {
        return TableFile.read(Samples.write(folder, ".csv", content), options, Monitor.collecting(warnings::add));
    }

    private Table read(String content) {
        return read(Samples.utf8(content));
    }

    private void use(Dialect dialect) {
        options = new TableOptions(List.of(), List.of(), TableOptions.Others.GUESS, dialect);
    }

    private void assertClean(Table table) {
        assertThat(Samples.contents(table))
                .isEqualTo(Samples.contents(Table.of(
                        TextColumn.of("unit", "01730", "2A004", "1000"),
                        TextColumn.of("town", "Li\u00e8ge", "Mons", null),
                        NumberColumn.of("paid", 1234.5, -0.25, Double.NaN),
                        NumberColumn.of("claims", 1, 0, 2))));
    }

    private void assertRefused(byte[] content, String... phrases) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(phrases);
    }

    private void assertRefused(String content, String... phrases) {
        assertRefused(Samples.utf8(content), phrases);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeWithOrWithoutAMark(String encoding) {
        assertClean(read(CLEAN.getBytes(Charset.forName(encoding))));
        assertClean(read(("\uFEFF" + CLEAN).getBytes(Charset.forName(encoding))));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCodePageIsAssumedAloudOrNamed() {
        byte[] content = CLEAN.getBytes(StandardCharsets.ISO_8859_1);
        assertClean(read(content));
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("Windows-1252", "'Li\u00e8ge'", SettingMention.of("encoding"));
        use(new Dialect("windows-1250", '\0', DecimalMark.DETECT, 0, "", NaText.DETECT));
        assertThat(read(content).text("town").text(0)).isEqualTo("Li\u010dge");
        use(new Dialect("UTF-8", '\0', DecimalMark.DETECT, 0, "", NaText.DETECT));
        assertRefused(content, "not UTF-8");
    }

    @Test
    void otherSpellingsGiveTheSameTable() throws IOException {
        String european = CLEAN.replace(',', ';').replace('.', ',');
        for (String text : List.of(
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                european,
                european.replace("1234", "1.234"),
                european.replace("1234", "1\u00a0234"),
                CLEAN.replace("1234.5", "\"1,234.5\""),
                CLEAN.replace("1234", "1'234").replace('-', '\u2212'),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\n\n,,,\n"),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replaceAll("(?m)^", ",,"),
                CLEAN.replace(",", " , "),
                CLEAN.replace(",,,", ",,NA,"),
                CLEAN.replace(",", "\",\"").replaceAll("(?m)^(.+)$", "\"$1\""),
                CLEAN.strip())) {
            assertClean(read(text));
        }
        assertClean(read(Samples.gzip(Samples.utf8(CLEAN))));
        assertClean(read(Samples.zip(Map.of("p.csv", Samples.utf8(CLEAN), "__MACOSX/._p.csv", new byte[3]))));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Motor\n", "Motor,,,\n,,,\n", "Motor, 2024\nBy unit\n\n", "Motor, all, 2024, final\n", "sep=,\n"
            })
    void titlesAreSkippedAloud(String title) {
        assertClean(read(title + CLEAN));
        assertThat(warnings).singleElement().asString().contains(SettingMention.of("headerRow"));
    }

    @Test
    void theHeaderRowCanBeSet() {
        use(new Dialect("", '\0', DecimalMark.DETECT, 2, "", NaText.DETECT));
        assertClean(read("a,b,c,d\n" + CLEAN));
        assertRefused("a,b\n", "line 2", SettingMention.of("headerRow"));
    }

    @Test
    void anAmbiguousMarkIsSettledByTheFileOrTheSetting() {
        assertRefused("a;b\n1,234;5\n", "'1,234' in line 2", SettingMention.to("decimalMark", "comma"));
        assertRefused("a;b\n1.234;5\n", "'1.234' in line 2", SettingMention.to("decimalMark", "comma"));
        assertRefused("a,b\n\"1,234\",5\n", SettingMention.to("decimalMark", "comma"));
        assertThat(read("a,b\n1.234,5\n").numbers("a")).containsExactly(1.234);
        assertThat(read("a;b\n1.234;0,5\n").numbers("a")).containsExactly(1234);
        assertThat(read("a;b\n" + "1,234;1\n".repeat(50_000) + "0,5;1\n").numbers("a")[0])
                .isEqualTo(1.234);
        use(new Dialect("", '\0', DecimalMark.POINT, 0, "", NaText.DETECT));
        assertThat(read("a;b\n1,234;5\n").numbers("a")).containsExactly(1234);
        assertRefused("a;b\n0,5;5\n", "'0,5' in line 2", "decimal point", SettingMention.to("decimalMark", "comma"));
    }

    @ParameterizedTest
    @CsvSource({
        "x, 7, INTEGER",
        "x, -5, INTEGER",
        "x, 3000000000, NUMBER",
        "x, 1e+05, NUMBER",
        "x, 0.5, NUMBER",
        "x, NA, INTEGER",
        "x, 01730, TEXT",
        "x, 2A004, TEXT",
        "x, 2E004, TEXT",
        "x, 12345678901234567, TEXT",
        "x, 114 55, TEXT",
        "x, 01.02.2024, TEXT",
        "postcode, 7, TEXT",
        "polInseeCode, 7, TEXT",
        "FIPS, 7.0, TEXT",
        "claims_per_unit, 7, INTEGER",
        "unit, 0.5, NUMBER"
    })
    void theLastRowCanDecideTheType(String name, String last, ColumnType type) {
        assertThat(read(name + ",y\n" + "1,1\n".repeat(20_000) + last + ",1\n")
                        .column(name)
                        .spec()
                        .type())
                .isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "1.1 1.10 2 TEXT",
                "1,10 1,1 2 TEXT",
                "1.100 1.1 2 TEXT",
                "1.125 1.1250 2 TEXT",
                "-1.5 -1.50 2 TEXT",
                "1.1 1.10 0 NUMBER",
                "0.5 0.50 1 NUMBER"
            })
    void twoSpellingsOfAFractionAreNeverMergedSilently(String first, String second, String third, ColumnType type) {
        String text = "a;class\n" + ("x;" + first + "\n").repeat(2) + "x;" + second + "\nx;" + third + "\n";
        String clash = "'class' has '" + first + "' in line 2 and '" + second + "' in line 4";
        String asText = SettingMention.of("PortfolioReader.textColumns");
        assertThat(read(text).column("class").spec().type()).isEqualTo(ColumnType.NUMBER);
        assertThat(warnings).singleElement().asString().contains(clash, "read as one number", asText);
        warnings.clear();
        options = TableOptions.of(List.of(), List.of(), TableOptions.Others.GUESS_CODES);
        Table table = read(text);
        assertThat(table.column("class").spec().type()).isEqualTo(type);
        assertThat(table.text("class").levels()).hasSize(type.isNumeric() ? 2 : 3);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains(clash, type.isNumeric() ? asText : SettingMention.of("PortfolioReader.numberColumns"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 1.0 1.00", "1.10 1.20 1.10", "1.5e1 1.5e10", "1.1 11 110", "1.100 1100 2,5", "1.5 +1.5"})
    void otherSpellingsAreNumbersWithoutAWord(String values) {
        options = TableOptions.of(List.of(), List.of(), TableOptions.Others.GUESS_CODES);
        assertThat(read("a;b\nx;" + values.replace(" ", "\nx;")).column("b")).isInstanceOf(NumberColumn.class);
        assertThat(warnings).isEmpty();
    }

    @Test
    void onlyAColumnOfFewValuesHoldsCodes() {
        options = TableOptions.of(List.of(), List.of(), TableOptions.Others.GUESS_CODES);
        String text = IntStream.range(1, Spellings.MOST)
                .mapToObj(i -> i + ".1\n")
                .collect(Collectors.joining("", "x\n", "7.10\n"));
        assertThat(read(text + "1000.1\n").column("x")).isInstanceOf(NumberColumn.class);
        assertThat(warnings).isEmpty();
        assertThat(read(text + "1.1\n").text("x").levels()).hasSize(Spellings.MOST);
        assertThat(warnings).singleElement().asString().contains("'7.1' in line 8 and '7.10' in line 1001");
    }

    @Test
    void listingAColumnSettlesItsSpellings() {
        options = TableOptions.of(List.of("a"), List.of("b"), TableOptions.Others.GUESS_CODES);
        Table table = read("a,b\n1.1,1.1\n1.10,1.10\n");
        assertThat(Samples.values(table, "a")).containsExactly("1.1", "1.10");
        assertThat(table.numbers("b")).containsExactly(1.1, 1.1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void listsAreNotSuggestedToAUserWhoHasNone() {
        Path file = Samples.write(folder, ".csv", Samples.utf8("a\n1.1\n1.10\n"));
        TableFile.readWithFixedLists(file, options, Monitor.collecting(warnings::add));
        assertThat(warnings).singleElement().asString().endsWith("give one a letter.");
    }

    @Test
    void aStrayWordAmongNumbersIsNamed() {
        String text = "unit,paid\n" + "A,1\n".repeat(9) + "\"B\nC\",2\nD,n.k.\n";
        assertThat(read(text).column("paid")).isInstanceOf(TextColumn.class);
        assertThat(warnings).singleElement().asString().contains("'paid' has 'n.k.' in line 13");
        options = TableOptions.of(List.of(), List.of("PAID"), TableOptions.Others.SKIP);
        assertRefused(text, "Column 'paid' of sample", "'n.k.' in line 13", "Correct it");
        assertRefused("a;paid\nx;0.5\ny;0,5\n", "'0,5' in line 3", "'0.5' in line 2");
    }

    @Test
    void aListedColumnMayHoldALedgersAmounts() {
        String text = "a;paid\nx;(250,75)\nx;3-\nx;1.000,5 \u20ac\nx;-\u20ac2\nx;\uff17\n";
        assertThat(read(text).column("paid")).isInstanceOf(TextColumn.class);
        options = TableOptions.of(List.of(), List.of("paid"), TableOptions.Others.SKIP);
        assertThat(read(text).numbers("paid")).containsExactly(-250.75, -3, 1000.5, -2, 7);
        assertRefused(text + "x;$1\n", "'$1' in line 7", "one currency");
        assertRefused(text + "x;(-1)\n", "not a number");
    }

    @Test
    void aStrayByteSpoilsNothingElse() {
        byte[] content = Samples.utf8("a,b\n\u00e8 ?,1\n");
        content[7] = (byte) 0xE9;
        assertThat(read(content).text("a").text(0)).isEqualTo("\u00e8 \u00e9");
    }

    @Test
    void naIsALevelWhereTheFileSaysSo() {
        assertThat(Samples.values(read("\"a\",\"n\"\n\"NA\",1\nNA,2\n\"\",3\n"), "a"))
                .containsExactly("NA", null, "");
        assertThat(warnings).isEmpty();
        assertThat(Samples.values(read("a,n\nRM,1\nNA,2\n"), "a")).containsExactly("RM", "NA");
        assertThat(Samples.values(read("a,n\nDiesel,1\nNA,2\n"), "a")).containsExactly("Diesel", null);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains(SettingMention.of("naText")));
        use(new Dialect("", '\0', DecimalMark.DETECT, 0, "", NaText.TEXT));
        assertThat(Samples.values(read("a,n\nDiesel,1\nNA,2\n"), "a")).containsExactly("Diesel", "NA");
    }

    @Test
    void spellingsOfOneLevelAreOneLevel() {
        assertThat(read("a,n\nx\u00a0,1\nx,1\n\"x\",1\n\u00e9,1\n\"\u00e9\",1\n")
                        .text("a")
                        .levels())
                .containsExactly("x", "\u00e9");
    }

    @Test
    void oddRowsAndNamesAreCounted() {
        Table table = read("a,,a,b\n1,2,3,4\n1,2,3,4\n1,2\nTotal,2,3,4\n");
        assertThat(table.schema().names()).containsExactly("a", "column_2", "a_2", "b");
        assertThat(Samples.values(table, "b")).containsExactly("4", "4", null, "4");
        assertThat(String.join("\n", warnings))
                .contains("2 columns (now 'column_2', now 'a_2')", "1 row (line 4)", "totals in 1 row (line 5)");
        options = TableOptions.of(List.of("a"), List.of(), TableOptions.Others.SKIP);
        assertRefused("a,a\n1,2\n", "more than one column named 'a'");
    }

    @Test
    void brokenFilesAreExplained() throws IOException {
        assertRefused("a,b\n1,2\n1,2\n1,2,3\n", "3 cells in line 4");
        assertRefused("a,b\nx,1,5\ny,2,5\n", "3 cells in line 2");
        assertRefused("a,b\n1,2\n\"1,2\n3,4\n", "quote in line 3 that is never closed");
        assertRefused("a,b\n\"1,2\n3,\"x\"\n", "left open in line 2");
        assertRefused("", "is empty");
        assertRefused(" \n\n", "is empty");
        assertRefused(new byte[] {'P', 'A', 'R', '1', 0, 0, 0, 0, 7, 1}, "binary");
        assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}, ".xls");
        byte[] packed = Samples.gzip(Samples.utf8(CLEAN));
        assertRefused(Arrays.copyOf(packed, packed.length - 9), "cut short");
    }

    @Test
    void limitsAreEnforced() throws IOException {
        assertRefused("a,".repeat(Limits.COLUMNS + 1) + "\n", "10,000 columns");
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        bomb.write(Samples.gzip(Samples.utf8(CLEAN + CLEAN.repeat(60))));
        byte[] spaces = Samples.gzip(Samples.utf8((" ".repeat(1 << 14) + "\n").repeat(64)));
        for (int i = 0; i < 300; i++) {
            bomb.write(spaces);
        }
        assertRefused(bomb.toByteArray(), "unpacks to more than 256 MB");
        Map<String, byte[]> entries = new HashMap<>();
        IntStream.rangeClosed(0, Limits.ARCHIVE_ENTRIES).forEach(i -> entries.put(i + ".csv", new byte[0]));
        assertRefused(Samples.zip(entries), "10,000 entries");
        assertRefused(CLEAN.repeat(60) + "\"" + "x".repeat(Limits.LINE_BYTES), "64 MB in line 241");
    }

    @Test
    void skippingConfiguresFromTheHeadAndAChangedFileIsGuessedAgain() throws IOException {
        Path file = Samples.write(folder, ".csv", Samples.utf8("a,b\n" + "1,2\n".repeat(1000) + "\"open"));
        assertThat(TableFile.schema(file, TableOptions.of(List.of("a"), List.of(), TableOptions.Others.SKIP))
                        .names())
                .containsExactly("a");
        Files.writeString(file, "a\n1\n");
        assertThat(TableFile.schema(file, options)).isEqualTo(Schema.of(ColumnSpec.integer("a")));
        Files.writeString(file, "a\n1\nx\n");
        assertThat(TableFile.schema(file, options)).isEqualTo(Schema.of(ColumnSpec.text("a")));
    }

    @Test
    void numbersAreRoundedAsJavaRoundsThem() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> cells = IntStream.range(0, 20_000)
                .mapToObj(i -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 1 + random.nextInt(20))
                        .toPlainString())
                .toList();
        assertThat(read("x\n" + String.join("\n", cells)).numbers("x"))
                .containsExactly(cells.stream().mapToDouble(Double::parseDouble).toArray());
    }

    @Test
    void theFirstRowsAreReadWithoutTheRest() {
        Path file = Samples.write(folder, ".csv", Samples.utf8("a,b\n1,x\n\n2,y\nthree,z\n\"open"));
        assertThat(TableFile.readFirstRows(file, options, 2).numbers("a")).containsExactly(1, 2);
    }

    @Test
    void manyDistinctCodesAreWrittenBackAsRead() throws IOException {
        List<String> codes =
                IntStream.range(0, 70_000).mapToObj(i -> "\u00e9" + i).toList();
        Table table = read("policy\n" + String.join("\n", codes) + "\n \u00e97");
        Path written = folder.resolve("written.csv");
        CsvWriter.write(table, written);
        assertThat(read(Files.readAllBytes(written)).text("policy").levels()).isEqualTo(codes);
        assertThat(table.text("policy").codes()[70_000]).isEqualTo(7);
    }

    @Test
    void listsOfNamesReadBack() {
        List<String> names = List.of("a", "b, c", "say \"x\"", " d");
        assertThat(ColumnNames.parseList(ColumnNames.formatList(names))).isEqualTo(names);
        assertThat(ColumnNames.parseList(" a ,, b c,")).containsExactly("a", "b c");
        assertThatThrownBy(() -> ColumnNames.parseList("a,\"b")).isInstanceOf(InputException.class);
    }
}
