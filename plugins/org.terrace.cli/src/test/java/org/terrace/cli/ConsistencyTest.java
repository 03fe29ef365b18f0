package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.terrace.cli.workflow.Node;
import org.terrace.cli.workflow.WorkflowReader;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.testing.Locations;

/** The rules by which names stay alike across nodes. */
class ConsistencyTest {
    private static Stream<Setting> settings() {
        return NodeCatalog.all().stream()
                .flatMap(type -> Setting.allOf(type.step().parametersClass()).stream());
    }

    @Test
    void aKeyHasOneKindOfValue() {
        Map<String, Set<Class<?>>> kinds = settings()
                .collect(Collectors.groupingBy(
                        Setting::key,
                        Collectors.mapping(
                                setting -> {
                                    Class<?> type = setting.type();
                                    return type.isEnum()
                                            ? Enum.class
                                            : type.isArray() && type != String[].class ? Object[].class : type;
                                },
                                Collectors.toSet())));
        assertThat(kinds).allSatisfy((key, types) -> assertThat(types).as(key).hasSize(1));
    }

    @Test
    void aSettingThatPicksColumnsSaysSo() {
        assertThat(settings().filter(setting -> setting.picker().isPresent()))
                .isNotEmpty()
                .allSatisfy(setting ->
                        assertThat(setting.key()).matches(setting.type().isArray() ? "(.*C|c)olumns" : ".*Column"));
    }

    @Test
    void outputColumnsAreInLowerCase() {
        assertThat(ReleasesTest.releases()
                        .flatMap(release -> release.names().stream())
                        .filter(name -> name.contains(" has ")))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(name).matches(".* has [a-z][a-z0-9_]*"));
    }

    @Test
    void everyNodeIsInATestWorkflow() {
        List<String> used = Arrays.stream(
                        Locations.project("test-workflows").toFile().listFiles(File::isDirectory))
                .flatMap(folder -> WorkflowReader.read(folder.toPath(), folder.getName()).nodes().stream())
                .map(Node::name)
                .toList();
        assertThat(NodeCatalog.current().stream().map(NodeCatalog.NodeType::name))
                .isSubsetOf(used);
    }
}
