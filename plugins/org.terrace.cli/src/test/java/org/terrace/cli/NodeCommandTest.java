package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.terrace.cli.Invocation.read;
import static org.terrace.cli.Invocation.refused;
import static org.terrace.cli.Invocation.succeeding;
import static org.terrace.cli.Invocation.total;
import static org.terrace.cli.Invocation.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.terrace.engine.table.Table;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.testing.Locations;

class NodeCommandTest {
    @TempDir
    Path folder;

    @Test
    void nodesChainThroughFiles() throws IOException {
        SmallPortfolio data = SmallPortfolio.writeTo(folder);
        succeeding(
                "node",
                "glm-learner",
                "--in",
                data.policies(),
                words("--set claimsColumn=n factorColumns=fuel --set bands=age=30,50 --out"),
                folder.resolve("glm"));
        assertThat(folder.resolve("glm").toFile().list())
                .containsExactlyInAnyOrder("tariff.csv", "type_iii.csv", "fit.csv");
        succeeding(
                "node",
                "Tariff Predictor",
                "--in",
                data.policies(),
                folder.resolve("glm/tariff.csv"),
                "--out",
                folder.resolve("priced"));
        Table priced = read(folder.resolve("priced/policies.csv"));
        assertThat(total(priced, "expected")).isCloseTo(total(priced, "n"), within(1e-6));
    }

    @Test
    void aMapIsAnInputToo() throws IOException {
        succeeding(
                "node",
                "Adjacency Builder",
                "--in",
                SmallPortfolio.writeTo(folder).map(),
                words("--map-unit zip --set rule=rook --out"),
                folder);
        assertThat(read(folder.resolve("adjacency.csv")).rowCount()).isEqualTo(2 * 6 * 5);
    }

    @Test
    void textAmongNumbersNamesItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.csv"), "unit,exposure\na,1\nb,one\n");
        assertThat(refused("node", "Exposure Split", "--in", file, "--out", folder))
                .contains("'one'", "line 3");
    }

    @Test
    void wrongNamesListTheRightOnes() {
        assertThat(refused("node", "Kriging", "--out", folder)).contains("terrace nodes");
        assertThat(refused("node", "MVAC", "--set", "k=3", "--out", folder)).contains("territories");
        assertThat(refused("node", "MVAC", "--out", folder)).contains("Units input has no table");
    }

    @Test
    void everyNodeIsListedWithItsSettings() {
        String listing = succeeding("nodes").out();
        NodeCatalog.all().forEach(type -> assertThat(listing).contains(type.name() + " [" + type.category() + "]"));
        assertThat(listing).contains("xi=3", "fail|drop");
        assertThat(succeeding("nodes", "buhlmann-straub").out())
                .contains("Emanuelsson")
                .doesNotContain("<p>");
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        assertThat(Files.readString(Locations.project("pom.xml")))
                .contains("<version>" + succeeding("--version").out().strip().replace("Terrace ", "") + "</version>");
    }
}
