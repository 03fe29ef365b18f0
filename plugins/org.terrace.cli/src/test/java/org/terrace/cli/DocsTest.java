package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.terrace.testing.Locations;
import picocli.CommandLine;

/** Runs each page's {@code ./terrace} commands in order, as a shell splits them, and follows its links. */
@DisabledOnOs(OS.WINDOWS)
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```sh\\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Locations.project("docs"))) {
            return Stream.concat(
                    Stream.of(Locations.project("README.md")),
                    docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    static Stream<Path> pagesWithCommands() throws IOException {
        return pages().filter(page -> !commands(page).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void theCommandsSucceed(Path page) throws Exception {
        String script = String.join("\n", commands(page));
        if (script.contains("../shared")) {
            script = script.replace("../shared", "'" + Locations.shared("") + "'");
        }
        writeTheFilesThatPagesName();
        Path log = folder.resolve("log");
        ProcessBuilder shell = new ProcessBuilder("bash", "-ec", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        shell.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "CLASSPATH",
                        System.getProperty("java.class.path")));
        int status = shell.start().waitFor();
        assertThat(status).as(Files.readString(log)).isZero();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksLeadSomewhere(Path page) {
        LINK.matcher(text(page)).results().forEach(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as("a link in %s", page).exists();
            if (link.group(2) != null) {
                assertThat(text(target)
                                .lines()
                                .filter(line -> line.startsWith("#"))
                                .map(DocsTest::anchor))
                        .as("a link in %s", page)
                        .contains(link.group(2));
            }
        });
    }

    @Test
    void eachOptionIsInItsCommandsSection() {
        List<String> sections =
                List.of(text(Locations.project("docs/command.md")).split("(?m)^## "));
        for (Class<?> command :
                Terrace.class.getAnnotation(CommandLine.Command.class).subcommands()) {
            CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.forAnnotatedObject(command);
            String section = sections.stream()
                    .filter(text -> List.of(
                                    text.lines().findFirst().orElseThrow().split("[ ,]+"))
                            .contains(spec.name()))
                    .findFirst()
                    .orElse("");
            assertThat(spec.options())
                    .allSatisfy(option ->
                            assertThat(section).as(spec.name()).containsPattern(option.longestName() + "[ `]"));
        }
    }

    private void writeTheFilesThatPagesName() throws IOException {
        SmallPortfolio portfolio = SmallPortfolio.writeTo(folder);
        String policies = Files.readString(portfolio.policies())
                .replaceFirst("id,zip,side,fuel,age,years,n,cost", "cover,postcode,zone,fuel,age,years,claims,cost")
                .replaceAll("(?m)^\\d*[0-4],", "full,")
                .replaceAll("(?m)^\\d+,", "basic,");
        Files.writeString(portfolio.policies(), policies);
        Files.writeString(folder.resolve("next-year.csv"), policies);
        Files.writeString(
                folder.resolve("geocoded.csv"),
                policies.replaceFirst("postcode", "lon,lat").replaceAll(",010(\\d)(\\d),", ",4.$1,50.$2,"));
        Files.writeString(
                folder.resolve("postcodes.geojson"),
                Files.readString(portfolio.map()).replace("\"zip\"", "\"postcode\""));

        Files.writeString(
                        folder.resolve("terrace"),
                        "exec \"$JAVA_HOME/bin/java\" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "
                                + Terrace.class.getName() + " \"$@\"\n")
                .toFile()
                .setExecutable(true);
    }

    private static List<String> commands(Path page) {
        return BLOCK.matcher(text(page))
                .results()
                .flatMap(block -> block.group(1).replace("\\\n", " ").lines())
                .filter(line -> line.startsWith("./terrace "))
                .toList();
    }

    private static String anchor(String heading) {
        return heading.replaceFirst("#+ ", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    private static String text(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
