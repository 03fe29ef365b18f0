package org.terrace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.knime.node.parameters.widget.choices.Label;
import org.terrace.cli.workflow.Node;
import org.terrace.nodes.dialog.Names;
import org.terrace.nodes.dialog.Setting;
import org.terrace.nodes.dialog.SettingFormat;
import org.terrace.nodes.step.NodeCatalog;
import org.terrace.nodes.step.NodeInfo;
import org.terrace.testing.Locations;

/** With -Dterrace.update, writes docs/nodes anew from the nodes' own help. */
class NodeReferenceTest {
    private static final Path FOLDER = Locations.project("docs/nodes");

    @Test
    void theReferenceIsWhatTheNodesSay() throws IOException {
        Map<String, String> pages = pages();
        if (Boolean.getBoolean("terrace.update")) {
            Files.createDirectories(FOLDER);
            for (Map.Entry<String, String> page : pages.entrySet()) {
                Files.writeString(FOLDER.resolve(page.getKey()), page.getValue());
            }
        }
        assertThat(FOLDER.toFile().list()).containsExactlyInAnyOrderElementsOf(pages.keySet());
        pages.forEach((file, text) -> assertThat(FOLDER.resolve(file))
                .as("%s; run with -Dterrace.update", file)
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(text));
    }

    private static Map<String, String> pages() {
        Map<String, String> pages = new TreeMap<>();
        StringBuilder index = new StringBuilder(
                "# Nodes\n\nThese pages are generated from the nodes. A key is what `--set` and flow variables go by.\n");
        NodeCatalog.current().stream()
                .collect(Collectors.groupingBy(NodeCatalog.NodeType::category, LinkedHashMap::new, Collectors.toList()))
                .forEach((category, types) -> {
                    index.append("\n## " + category.substring(0, 1).toUpperCase(Locale.ROOT) + category.substring(1)
                            + "\n\n| Node | Does |\n|---|---|\n");
                    types.stream()
                            .sorted(Comparator.comparing(type -> type.name().toLowerCase(Locale.ROOT)))
                            .forEach(type -> {
                                String file = Names.simplify(type.name()
                                                        .replace(" ", "0")
                                                        .replace("-", "0"))
                                                .replace('0', '-')
                                        + ".md";
                                index.append(row(
                                        "[" + type.name() + "](" + file + ")",
                                        markdown(type.step().info().summary())));
                                pages.put(file, page(Node.alone(type)));
                            });
                });
        pages.put("README.md", index.toString());
        return pages;
    }

    private static String page(Node node) {
        NodeInfo info = node.info();
        StringBuilder page = new StringBuilder("# " + info.name() + "\n\n" + markdown(info.summary()) + "\n\n");
        for (String paragraph : info.help().split("</p>")) {
            page.append(markdown(paragraph.replace("<p>", "")) + "\n\n");
        }
        page.append("| Port | Name | Holds |\n|---|---|---|\n");
        info.inputs()
                .forEach(port -> page.append(row(
                        port.isRepeatable() ? "In, as many as you add" : port.isOptional() ? "In, optional" : "In",
                        port.name(),
                        markdown(port.description()))));
        info.outputs().forEach(port -> page.append(row("Out", port.name(), markdown(port.description()))));
        page.append("\n| Setting | Key | Default | Meaning |\n|---|---|---|---|\n");
        for (Setting setting : node.settings()) {
            String value = SettingFormat.format(node.get(setting.key()));
            page.append(row(
                    markdown(setting.title()),
                    "`" + setting.key() + "`",
                    value.isEmpty() ? "" : "`" + value + "`",
                    markdown(setting.description()) + details(setting)));
        }
        return page.toString();
    }

    private static String details(Setting setting) {
        Class<?> type = setting.type();
        if (type.isEnum()) {
            return Arrays.stream(type.getFields())
                    .filter(java.lang.reflect.Field::isEnumConstant)
                    .map(constant -> {
                        Label label = constant.getAnnotation(Label.class);
                        return "<br>`" + constant.getName().toLowerCase(Locale.ROOT) + "`"
                                + (label == null
                                        ? ""
                                        : ": "
                                                + markdown(
                                                        label.description().isEmpty()
                                                                ? label.value()
                                                                : label.description()));
                    })
                    .collect(Collectors.joining());
        }
        return type.isArray() && type != String[].class
                ? Setting.allOf(type.getComponentType()).stream()
                        .map(part -> "<br>`" + part.key() + "`: " + markdown(part.description()) + details(part))
                        .collect(Collectors.joining())
                : "";
    }

    private static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String markdown(String xhtml) {
        return xhtml.replaceAll("\\s+", " ").strip().replaceAll("[*`\\[]", "\\\\$0");
    }
}
