package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.texts;
import static org.terrace.cli.Invocation.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.terrace.cli.build.BuiltWorkflow;
import org.terrace.cli.build.CurrentTariff;
import org.terrace.cli.build.PortfolioColumns;
import org.terrace.cli.build.Records;
import org.terrace.cli.build.Request;
import org.terrace.cli.methods.Methods;
import org.terrace.cli.workflow.Assignment;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.Workflow;
import org.terrace.nodes.step.NodeCatalog;

/** Every node that a build of version 0.1.0 had still answers to its number, its name and its label, for every key. */
class ReleasedAddressesTest {
    private static final Path RELEASE = Release.ALL.resolve("0.1.0");

    @TempDir
    Path folder;

    private record Released(String number, String name, String label) {}

    /** The file lists the nodes of the workflows that 0.1.0 saved, for each method and kind of input. */
    static Stream<Arguments> builds() throws IOException {
        return Files.readAllLines(RELEASE.resolve("built-nodes.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .collect(Collectors.groupingBy(
                        cells -> List.of(cells[0], cells[1]),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                cells -> new Released("#" + cells[2], cells[3], cells[4]), Collectors.toList())))
                .entrySet()
                .stream()
                .map(build -> Arguments.of(build.getKey().get(0), build.getKey().get(1), build.getValue()));
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("builds")
    void eachAddressReachesItsNode(String method, String input, List<Released> nodes) throws IOException {
        Request.UserFiles files = files(input);
        List<String> names = Files.readAllLines(RELEASE.resolve("names.txt"));
        for (Released released : nodes) {
            Node defaults = Node.alone(NodeCatalog.byTypedName(released.name()));
            String prefix = released.name() + ": setting ";
            assertThat(names.stream().filter(name -> name.startsWith(prefix)))
                    .isNotEmpty()
                    .allMatch(name -> defaults.findSetting(
                                    name.substring(prefix.length()).split("[ .]", -1)[0])
                            .isPresent());
            boolean hasOwnName = nodes.stream()
                            .filter(other -> other.name().equals(released.name()))
                            .count()
                    == 1;
            for (String address :
                    List.of(released.number(), released.label(), hasOwnName ? released.name() : released.number())) {
                String key = harmlessKey(defaults);
                Assignment assignment = Assignment.parse(address + "." + key + "=" + defaults.text(key));
                Workflow workflow = BuiltWorkflow.of(
                                Methods.named(method), new Request(files, Map.of(), List.of(assignment)))
                        .workflow();
                assertThat(workflow.nodes().stream().filter(assignment::names))
                        .as(assignment.text())
                        .extracting(node -> "#" + node.id() + " " + node.name())
                        .containsExactly(released.number() + " " + released.name());
            }
        }
    }

    @Test
    void theNodesThatComeBackWriteTheirFilesAsAsked() throws IOException {
        Path out = folder.resolve("out");
        succeeding(
                SmallPortfolio.writeTo(folder).build(out),
                words("--set units.csv.columns=unit,x --set territories.csv.columns=territory,units"),
                words("--set report.html.title=Mine --set Policies.encoding=windows-1252 --set *.bands=age=40"),
                List.of("--set", "Tariff Export.file=data/book.xlsx"));

        assertThat(read(out.resolve("units.csv")).schema().names()).containsExactly("unit", "x");
        assertThat(read(out.resolve("territories.csv")).schema().names()).containsExactly("territory", "units");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("<h1>Mine</h1>", "windows-1252", "On the control sample");
        assertThat(texts(read(out.resolve("tariff.csv")), "upper"))
                .contains("40")
                .doesNotContain("30");
        assertThat(out.toFile().list())
                .contains("book.xlsx", "territories.geojson")
                .doesNotContain("tariff.xlsx");
    }

    /** Returns a setting that a build leaves at its default, or that means nothing to it. */
    private static String harmlessKey(Node node) {
        return Stream.of("sheet", "format", "unitColumn", "seed")
                .filter(key -> node.findSetting(key).isPresent())
                .findFirst()
                .orElseThrow();
    }

    private Request.UserFiles files(String input) throws IOException {
        SmallPortfolio data = SmallPortfolio.writeTo(folder);
        Path points = Files.writeString(folder.resolve("points.csv"), "zip,lon,lat\n01000,4,50\n01001,5,50\n");
        return new Request.UserFiles(
                data.policies(),
                input.startsWith("centroids") ? points : data.map(),
                "zip",
                new PortfolioColumns("zip", "years", "n", "", List.of(), Map.of(), List.of()),
                Records.PLAIN,
                new CurrentTariff(input.endsWith("current") ? "side" : "", "", ""));
    }
}
